package kerf;

import static kerf.cli.Outcome.kerf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kerf.api.Shot;
import kerf.cli.Outcome;
import kerf.gdml.Samples;
import kerf.io.NpyReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A file of every stored format, as release 0.1.0 wrote it, still opens whole. Never make these
 * files again: a new release gets a folder of its own.
 */
class ReleasedFilesTest {
  private static final Path RELEASED = Path.of("src/test/resources/released/0.1.0");
  private static final Path GDML = RELEASED.resolve("cell.gdml");

  @TempDir Path folder;

  private static double[] numbers(Path npy) {
    try (NpyReader array = NpyReader.open(npy)) {
      return array.values(0, (int) array.size());
    }
  }

  private static int[] bits(Path npy) {
    try (NpyReader array = NpyReader.open(npy)) {
      return array.bits(0, (int) array.size());
    }
  }

  /** Each value by its JSON pointer, less those that tell of the machine and the release. */
  private static Map<String, String> values(String json) throws IOException {
    Map<String, String> values = new HashMap<>();
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      while (parser.nextToken() != null) {
        if (parser.currentToken().isScalarValue()) {
          boolean numeric = parser.currentToken().isNumeric();
          values.put(
              parser.getParsingContext().pathAsPointer().toString(),
              numeric ? Float.toString(parser.getFloatValue() + 0f) : parser.getText());
        }
      }
    }
    values
        .keySet()
        .removeIf(key -> key.matches(".*/(kerf|kerf_version|geometry.*|device|command)"));
    assertThat(values).isNotEmpty();
    return values;
  }

  private static void assertKeeps(String json, String released) throws IOException {
    assertThat(values(json))
        .containsAllEntriesOf(values(Files.readString(RELEASED.resolve(released))));
  }

  @ParameterizedTest
  @CsvSource({"cell.kerf, cell.view.json", "cell.gdml, frame.json"})
  void aModelAndAViewGiveTheirPicture(String geometry, String view) {
    Path isect = folder.resolve("frame.npy");
    kerf(
            "render --engine java --isect",
            isect,
            RELEASED.resolve(geometry),
            "--view",
            RELEASED.resolve(view))
        .results();
    int[] then = bits(RELEASED.resolve("frame.npy"));
    int[] now = bits(isect);
    assertThat(now).hasSameSizeAs(then);
    for (int i = 0; i < then.length; i++) {
      if (i % 8 == 7) {
        assertThat(now[i]).as("word %d", i).isEqualTo(then[i]);
      } else {
        assertThat(Float.intBitsToFloat(now[i]))
            .as("word %d", i)
            .isCloseTo(Float.intBitsToFloat(then[i]), within(1e-4f));
      }
    }
  }

  @Test
  void aModelKeepsItsNamesMaterialsSurfacesAndColours() throws IOException {
    Path model = RELEASED.resolve("cell.kerf");
    for (String command : List.of("tree --placements", "tree --solid Cage")) {
      assertThat(kerf(command, model).results()).isEqualTo(kerf(command, GDML).results());
    }
    assertThat(kerf("query --origin 0,300,0 --dir 0,-1,0", model).table().get(0))
        .containsEntry("boundary", "G4_AIR/Skin/Skin/G4_Cu");
    kerf("render --engine java --size 64x48 -o", folder.resolve("a.png"), model).results();
    kerf("render --engine java --size 64x48 -o", folder.resolve("b.png"), GDML).results();
    assertThat(folder.resolve("a.png")).hasSameBinaryContentAs(folder.resolve("b.png"));
  }

  @Test
  void aViewKeepsEverySetting() throws IOException {
    Shot.load(RELEASED.resolve("cell.view.json")).save(folder.resolve("again.json"));
    assertKeeps(Files.readString(folder.resolve("again.json")), "cell.view.json");
  }

  @Test
  void anIsectFileIsPickedAndItsSidecarKept() throws IOException {
    Path window = folder.resolve("all.npy");
    Outcome pick = kerf("pick --pixel 12,16 --window 99 -o", window, RELEASED.resolve("frame.npy"));
    assertThat(pick.results()).contains("they agree", "/Hall/barrel:0/Sector_PV:");
    assertThat(pick.err()).doesNotContain("warning");
    assertThat(window).hasSameBinaryContentAs(RELEASED.resolve("frame.npy"));
    assertKeeps(Files.readString(folder.resolve("all.json")), "frame.json");
  }

  @Test
  void scanRecordsAreRaysThatFindWhatTheyFound() {
    double[] records = numbers(RELEASED.resolve("scan.npy"));
    List<Map<String, String>> rows =
        kerf("query", GDML, "--rays", RELEASED.resolve("scan.npy")).table();
    assertThat(rows).hasSize(150);
    for (int ray = 0; ray < rows.size(); ray++) {
      double t = Samples.number(rows.get(ray), "t");
      assertThat(Double.isFinite(t) ? t : 0).isCloseTo(records[16 * ray + 3], within(1e-4));
    }
  }

  @Test
  void aSliceKeepsItsLayout() throws IOException {
    kerf("slice --plane y=1 --size 40x30 --npy", folder.resolve("slice.npy"), GDML).results();
    assertThat(folder.resolve("slice.npy")).hasSameBinaryContentAs(RELEASED.resolve("slice.npy"));
    assertKeeps(Files.readString(folder.resolve("slice.json")), "slice.json");
  }

  @Test
  void overlapsKeepTheirLayout() throws IOException {
    assertKeeps(kerf("overlaps --json", GDML).out(), "overlaps.json");
  }

  @Test
  void batchTestLogsReplay() {
    assertThat(kerf("sbt", RELEASED.resolve("rays.log"), RELEASED.resolve("voxels.log")).results())
        .contains("error 3 (T0: DistanceToIn(p,v) < DistanceToIn(p)): passes")
        .contains("0 errors in 5 replays");
  }
}
