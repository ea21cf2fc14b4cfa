package kerf.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import kerf.engine.Engines;
import kerf.gdml.Samples;
import kerf.io.Json;
import kerf.io.JsonObject;
import kerf.io.Shell;
import kerf.math.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From a picture to a pixel's ray, and back. */
class RenderAndPickTest {
  private static final String WEDGE =
      "render assets/wedge.gdml --frame 0,0,0,100 --eye 2,0,0 --size 64x48 ";

  @TempDir Path folder;

  private static String engine(String name) {
    if (name.contains("opencl")) {
      Engines.device();
    }
    return " --engine " + name + " ";
  }

  @ParameterizedTest
  @ValueSource(strings = {"java", "opencl", "opencl --precision double"})
  void aPixelHasTheSpecifiedRayAndItsQueryRepeatsIt(String engine) throws IOException {
    Path isect = folder.resolve("a b.npy");
    Outcome.kerf(WEDGE + engine(engine) + "--zoom 2 --tmin 0.1 --isect", isect).results();
    Files.writeString(
        folder.resolve("pick.json"), Outcome.kerf("pick --json --pixel 20,37", isect).results());
    JsonObject pick = Json.read(folder.resolve("pick.json"));
    assertThat(pick.vector("origin")).isEqualTo(new Vec3(200, 0, 0));
    assertThat(pick.number("tmin")).isEqualTo(10);
    assertThat(
            pick.vector("direction")
                .distance(new Vec3(-200, 100.0 * 5 / 24, 100.0 * 4 / 24).unit()))
        .isLessThan(2e-7);
    assertThat(pick.flag("agree")).isTrue();
    Map<String, String> again = Outcome.kerf(pick.text("query_on_device")).table().get(0);
    assertThat((float) Samples.number(again, "t"))
        .isEqualTo((float) pick.object("device").number("t"));
    assertThat(again).containsEntry("path", "/Room/ball:0");
  }

  @Test
  void variablesStandInForOptionsAndLoseToThem() {
    String pick =
        "pick assets/wedge.gdml --engine java --frame 0,0,0,100 --size 64x48 --pixel 24,40";
    Map<String, String> variables = Map.of("EYE", "0,3,0", "CAM", "1", "ZOOM", "3");
    assertThat(Outcome.kerf(variables, pick).results())
        .contains("direction  0,-1,0")
        .isEqualTo(Outcome.kerf(pick + " --eye=0,3,0 --cam parallel --zoom 3").results());
    assertThat(Outcome.kerf(variables, pick + " --eye -3,0,0").results())
        .contains("direction  1,0,0");
  }

  @Test
  void normalShadingIsOnWhite() throws IOException {
    Outcome.kerf(WEDGE + "--engine java --shade normal --eye=-2,0,0 -o", folder.resolve("a.png"))
        .results();
    BufferedImage image = ImageIO.read(folder.resolve("a.png").toFile());
    assertThat(image.getRGB(0, 0)).isEqualTo(0xFFFFFFFF);
    assertThat(image.getRGB(32, 24)).isEqualTo(0xFF008080);
  }

  @Test
  void aWindowOfPixelsIsAnIsectFileToo() {
    Path window = folder.resolve("w.npy");
    String whole =
        Outcome.kerf(
                "pick assets/detector.gdml --engine java --cut +z --hide Absorber --pixel 530,950"
                    + " --window 2 -o",
                window)
            .results();
    assertThat(Outcome.kerf("query assets/detector.gdml --rays", window).table()).hasSize(25);
    String direction =
        whole.lines().filter(line -> line.startsWith("direction")).findFirst().orElseThrow();
    assertThat(Outcome.kerf("pick --pixel 530,950", window).results())
        .contains(direction, "--hide=Absorber", "they agree");
  }

  @Test
  void shardsOfATurntableAddUpToTheWhole() throws IOException {
    Outcome.kerf(WEDGE + "--engine java --turntable 4 -o", folder.resolve("all.png")).results();
    for (int shard = 0; shard < 3; shard++) {
      Outcome.kerf(
              WEDGE + "--engine java --turntable 4 --shard " + shard + "/3 -o",
              folder.resolve("part.png"))
          .results();
    }
    for (int i = 0; i < 4; i++) {
      assertThat(folder.resolve("part-00" + i + ".png"))
          .hasSameBinaryContentAs(folder.resolve("all-00" + i + ".png"));
    }
    Path views = Files.writeString(folder.resolve("views.txt"), "--name back --eye -2,0,0\n");
    Outcome.kerf(WEDGE + "--engine java --views", views, "-o", folder.resolve("v.png")).results();
    assertThat(Files.mismatch(folder.resolve("v-back.png"), folder.resolve("all-000.png")))
        .isNotNegative();
  }

  @Test
  void thePythonExampleFindsOddPixelsAndQueriesThem() throws IOException {
    Path launcher =
        Files.writeString(
            folder.resolve("kerf"),
            "#!/bin/sh\nexec " + Shell.join(Outcome.process(List.of()).command()) + " \"$@\"\n");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    Outcome.kerf(
            "render assets/detector.gdml --engine java --size 160x90 --zoom 2 --isect",
            folder.resolve("a.npy"))
        .results();
    ProcessBuilder python =
        new ProcessBuilder(
            Outcome.python(),
            "docs/odd_pixels.py",
            "assets/detector.gdml",
            folder.resolve("a.npy").toString());
    python.environment().put("PATH", folder + File.pathSeparator + System.getenv("PATH"));
    List<Map<String, String>> rows = Outcome.of(python).table();
    assertThat(rows)
        .isNotEmpty()
        .allSatisfy(
            row -> {
              assertThat(Samples.number(row, "cpu_t"))
                  .isCloseTo(Samples.number(row, "t"), within(1e-2));
              assertThat(row.get("path")).startsWith("/Cavern/");
            });
  }

  @Test
  void anInterruptedRenderLeavesNoFile() throws Exception {
    Path kept = Files.writeString(folder.resolve("a.png"), "the old picture");
    Process process =
        Outcome.process(
                List.of(),
                "render",
                "assets/detector.gdml",
                "--engine=java",
                "--size=16000x16000",
                "--best",
                "-o",
                kept)
            .start();
    while (process.isAlive() && folder.toFile().list().length < 2) {
      Thread.sleep(20);
    }
    process.destroy();
    assertThat(process.waitFor()).isNotZero();
    assertThat(folder.toFile().list()).containsExactly("a.png");
    assertThat(kept).hasContent("the old picture");
  }

  @Test
  void aWriteThatRunsOutOfRoomLeavesNoFile() {
    List<String> words = new ArrayList<>(List.of("sh", "-c", "ulimit -f 200; exec \"$@\"", "sh"));
    words.addAll(
        Outcome.process(
                List.of("-XX:-UsePerfData"),
                "render",
                "assets/wedge.gdml",
                "--engine=java",
                "--size=400x400",
                "--isect",
                folder.resolve("a.npy"))
            .command());
    // The coverage agent would run out of room too.
    words.removeIf(word -> word.startsWith("-javaagent"));
    Outcome.of(new ProcessBuilder(words)).assertRefused("a.npy");
    assertThat(folder).isEmptyDirectory();
  }
}
