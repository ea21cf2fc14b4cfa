package kerf.cli;

import static kerf.cli.Outcome.kerf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import kerf.api.Backend;
import kerf.api.Geometry;
import kerf.api.RayTracer;
import kerf.api.Shot;
import kerf.gdml.Samples;
import kerf.io.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Users' files come to no harm, are read however they come, and a blank result is explained. */
class UsersFilesTest {
  private static final String RENDER = "render assets/wedge.gdml --engine java --size 16x12";
  private static final String SLICE = "slice assets/wedge.gdml --size 16x12";
  private static final String QUERY = "query assets/wedge.gdml --origin 150,30,0 --dir -1,0,0";
  private static final String SCAN = "scan assets/wedge.gdml --engine java --count 1";
  private static final Path VIEW = Path.of("src/test/resources/released/0.1.0/cell.view.json");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        RENDER + " --isect | run.npy | run.json",
        RENDER + " --isect | run.npy | run.npy",
        RENDER + " -o | other.gdml | other.gdml",
        RENDER + " --turntable 2 -o | a.png | a-001.png",
        SLICE + " --npy | run.npy | run.json",
        SLICE + " -o | a.png | a.png",
        QUERY + " -o | a.tsv | a.tsv",
        SCAN + " --records | a.npy | a.npy",
        "pick assets/wedge.gdml --engine java --window 1 -o | run.npy | run.json",
        "save assets/wedge.gdml -o | a.kerf | a.kerf"
      })
  void onlyForceReplacesAFileOfAnotherKind(String command, String output, String own)
      throws IOException {
    Path mine = Files.writeString(folder.resolve(own), "{\"run\": 7}");
    kerf(command, folder.resolve(output)).assertRefused(own, "--force");
    assertThat(folder.toFile().list()).containsExactly(own);
    assertThat(mine).hasContent("{\"run\": 7}");
    kerf(command, folder.resolve(output), "--force").results();
    assertThat(Files.size(mine)).isGreaterThan(20);
    if (!output.endsWith(".gdml")) {
      Outcome again = kerf(command, folder.resolve(output));
      again.results();
      assertThat(again.err()).doesNotContain("warning");
    }
  }

  @Test
  void anInputIsKeptEvenIfItIsOfTheSameKind() throws IOException {
    Path isect = folder.resolve("run.npy");
    kerf(RENDER, "--isect", isect).results();
    kerf(RENDER, "--isect", isect, "--view", folder.resolve("run.json")).assertRefused("input");
    Path views = folder.resolve("views.txt");
    Files.writeString(views, "--name a --view " + Shell.quote(folder + "/b-a.json"));
    Files.copy(folder.resolve("run.json"), folder.resolve("b-a.json"));
    kerf(RENDER, "--views", views, "--isect", folder.resolve("b.npy")).assertRefused("input");
    Path link = Files.createLink(folder.resolve("link.npy"), isect);
    kerf("query assets/wedge.gdml --rays", isect, "--isect", link).assertRefused("input");
  }

  @Test
  void aNameTellsTheTruth() {
    kerf(RENDER, "-o", folder.resolve("x.jpg"), "--force").assertRefused("x.jpg", ".png");
    kerf(SLICE, "-o", folder.resolve("x.PDF")).assertRefused("x.PDF", ".png");
    kerf(QUERY, "-o", folder.resolve("x.json")).assertRefused("x.json", ".tsv");
    kerf("save assets/wedge.gdml -o", folder.resolve("x.gdml")).assertRefused(".kerf");
    assertThat(folder).isEmptyDirectory();
    kerf(RENDER, "-o", folder.resolve("tmp.Xq3")).results();
    kerf(QUERY, "-o", folder.resolve("x.csv")).results();
    assertThat(folder.resolve("x.csv")).content().startsWith("inside,t,").contains("\n0,120,");
  }

  @Test
  void aMacroAndTheApiMeetTheSameGuard() throws IOException {
    Path mine = Files.copy(Path.of("assets/wedge.gdml"), folder.resolve("mine"));
    Path macro = folder.resolve("a.sbt");
    Files.writeString(macro, "/solid/G4Orb 1\n/test/errorFileName mine\n/test/run\n");
    assertThat(kerf("sbt --log-dir", folder, macro).err()).contains("will not write over");
    Geometry geometry = Geometry.load(mine);
    try (RayTracer tracer = geometry.open(Backend.JAVA)) {
      Shot shot = tracer.shot(8, 8);
      assertThatThrownBy(() -> tracer.render(shot, mine)).hasMessageContaining("force");
      assertThatThrownBy(() -> shot.save(mine)).hasMessageContaining("force");
      assertThatThrownBy(() -> geometry.save(mine)).hasMessageContaining("force");
      assertThat(mine).hasSameBinaryContentAs(Path.of("assets/wedge.gdml"));
      shot.save(mine, true);
      Shot.load(mine).zoom(2).save(mine);
    }
  }

  @Test
  void pipesServeAsFiles() throws IOException {
    Outcome.require("command -v bash");
    Files.writeString(folder.resolve("rays"), "ox oy oz dx dy dz\n150 30 0 -1 0 0\n");
    kerf(QUERY, "--isect", folder.resolve("rays.npy")).results();
    String query = Shell.join(Outcome.process(List.of(), "query").command());
    String wedge = " <(gzip < " + Shell.quote(Path.of("assets/wedge.gdml").toAbsolutePath() + "");
    for (String rays :
        List.of(
            "<(cat rays)",
            "<(head -1 rays | gzip; sleep 1; tail -1 rays | gzip)",
            "<(cat rays.npy)")) {
      ProcessBuilder shell = new ProcessBuilder("bash", "-c", query + wedge + ") --rays " + rays);
      assertThat(Outcome.of(shell.directory(folder.toFile())).table())
          .singleElement()
          .satisfies(row -> assertThat(row).containsEntry("t", "120"));
    }
  }

  @Test
  void aViewOpensAsPeopleEditIt() throws IOException {
    String edited =
        Files.readString(VIEW)
            .replace("\"zoom\": 1.4", "// closer\n\"zoom\": \"1.4\"")
            .replace("\"203040\"", "\"203040\",")
            .replace("kerf-view", "KERF-VIEW ")
            .replace("\"show\": \"Barrel\"", "\"show\": \" BARREL.\", \"why\": \"foam\"");
    Path file = Files.writeString(folder.resolve("a.json"), "```json\n" + edited + "```\n");
    String render = "render src/test/resources/released/0.1.0/cell.gdml --engine java --view";
    kerf(render, VIEW, "-o", folder.resolve("a.png")).results();
    kerf(render, file, "-o", folder.resolve("b.png")).results();
    assertThat(folder.resolve("b.png")).hasSameBinaryContentAs(folder.resolve("a.png"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--hide * | every volume is hidden",
        "--cut +x@-200 | the cut takes away",
        "--tmin 50 | tmin skips",
        "--eye 3,0,0 --look 4,0,0 | which lies from -100,-100,-100"
      })
  void aBlankPictureSaysWhy(String options, String cause) {
    Path png = folder.resolve("a.png");
    assertThat(kerf(RENDER + " " + options, "-o", png).err()).contains("shows nothing", cause);
    assertThat(kerf(RENDER, "-o", png).err()).isEmpty();
  }

  @Test
  void aDaughterOutsideTheWorldIsNamed() throws IOException {
    String far = Samples.place("V", "<position name='p' z='5000'/>");
    String text = Samples.gdml("", "<orb name='s' r='9'/>", Samples.volume("V", "s", ""), far);
    Path file = Files.writeString(folder.resolve("a.gdml"), text);
    for (String command : List.of("render --engine java", "slice")) {
      assertThat(kerf(command + " --size 16x12 -o", folder.resolve("a.png"), file).err())
          .contains("nothing", "/World/V_PV:0 lies wholly outside its mother");
    }
  }

  @Test
  void aModuleIsAlsoSoughtInTheWorkingFolderWithinTheRules() throws IOException {
    Path parts = Files.createDirectories(folder.resolve("geometry/parts"));
    Files.copy(Path.of("assets/wedge.gdml"), parts.resolve("wedge.gdml"));
    Files.copy(Path.of("assets/wedge.gdml"), folder.resolve("loose.gdml"));
    for (String name : List.of("geometry/parts/wedge.gdml", "loose.gdml")) {
      String module = "<physvol><file name='" + name + "'/></physvol>";
      Files.writeString(folder.resolve("geometry/top.gdml"), Samples.gdml("", "", "", module));
      ProcessBuilder info = Outcome.process(List.of(), "info", "geometry/top.gdml");
      Outcome outcome = Outcome.of(info.directory(folder.toFile()));
      if (name.equals("loose.gdml")) {
        outcome.assertRefused("--include-dir");
      } else {
        assertThat(outcome.results()).contains("3 placed");
      }
    }
  }
}
