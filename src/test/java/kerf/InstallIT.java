package kerf;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import kerf.cli.Outcome;
import kerf.io.Shell;
import kerf.viewer.Desktop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tries the packaged product as a stranger would. */
class InstallIT {
  @TempDir Path folder;

  private static String shell(Path where, String script) {
    return Outcome.of(new ProcessBuilder("sh", "-ec", script).directory(where.toFile())).results();
  }

  private void tryOut(Path install) throws Exception {
    Path work = Files.createDirectory(folder.resolve("else where"));
    String kerf = install.resolve("bin/kerf").toString();
    String geometry = install.resolve("assets/detector.gdml").toString();
    shell(
        work,
        Shell.join(
            List.of(kerf, "render", geometry, "--size=160x90", "-o", "a.png", "--isect", "a.npy")));
    shell(install, "chmod -R a-w .");
    try (Desktop desktop = new Desktop(work)) {
      assertThat(ImageIO.read(work.resolve("a.png").toFile()).getWidth()).isEqualTo(160);
      assertThat(shell(work, Shell.join(List.of(kerf, "pick", "a.npy"))))
          .contains("they agree", "/Cavern/");
      desktop.open(new ProcessBuilder(kerf, "view", geometry, "--toolkit=glfw", "--size=400x300"));
      desktop.await(
          "the picture",
          () -> Optional.of(desktop.screen().getRGB(305, 50)).filter(pixel -> pixel == 0xFFF3F4F6));
      desktop.xdotool("mousemove 500 194 click 1");
      assertThat(desktop.nextLine("verdict")).contains("agree");
      assertThat(desktop.quit()).isZero();
    } finally {
      shell(install, "chmod -R u+w .");
    }
  }

  @Test
  void theArchiveWorksWhereverItIsUnpacked() throws Exception {
    Path install = Files.createDirectory(folder.resolve("my tools"));
    shell(
        Path.of("."),
        "tar -xzf target/kerf-*.tar.gz --strip-components 1 -C " + Shell.quote(install.toString()));
    assertThat(install.resolve("bin/kerf.cmd")).content().contains("\r\n");
    tryOut(install);
  }

  @Test
  void aCloneBuildsItselfOnFirstUse() throws Exception {
    Outcome.require("git rev-parse HEAD");
    shell(
        folder,
        "git clone -q " + Shell.quote("file://" + Path.of("").toAbsolutePath()) + " 'my clone'");
    tryOut(folder.resolve("my clone"));
  }

  @Test
  void theLauncherOpensAnyPathInAnyLocale() {
    String root = Shell.quote(Path.of("").toAbsolutePath().toString());
    for (String locale : List.of("LANG=C", "LC_ALL=POSIX", "LANG=xx_YY.UTF-8")) {
      String script =
          "d=$(printf 'Geh\\303\\244use'); mkdir -p $d; cd $d; cp "
              + root
              + "/assets/wedge.gdml $d.gdml; env -u LC_ALL -u LC_CTYPE "
              + locale
              + " KERF_JAR="
              + root
              + "/target/kerf.jar sh "
              + root
              + "/src/dist/kerf save $d.gdml -o $d.kerf; test -s $d.kerf; cd ..; rm -r $d; echo saved";
      assertThat(shell(folder, script)).contains("saved");
    }
  }
}
