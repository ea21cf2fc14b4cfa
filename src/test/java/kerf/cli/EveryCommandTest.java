package kerf.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import kerf.gdml.Samples;
import kerf.io.Json;
import kerf.io.JsonObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Commands on a ball of radius 100 with a quarter cut out, whose answers are known. */
class EveryCommandTest {
  private static final String WEDGE = " assets/wedge.gdml ";

  @TempDir Path folder;

  private JsonObject json(String command) throws IOException {
    return Json.read(
        Files.writeString(folder.resolve("out.json"), Outcome.kerf(command + " --json").results()));
  }

  @Test
  void sbtRunsAMacroAndLogsEachRun() {
    assertThat(Outcome.kerf("sbt assets/tubs.sbt --log-dir", folder).results())
        .contains("G4Tubs, on a grid: 0 errors", "0 errors in 2 geometry runs", "1 voxel run");
    assertThat(folder.resolve("log").toFile().list())
        .containsExactlyInAnyOrder("tubs.log", "tubs-grid.log", "tubs-voxel.log");
  }

  @Test
  void sbtTestsASolidOfAGeometry() {
    assertThat(
            Outcome.kerf("sbt --solid Wedged --points 100" + WEDGE + "--log-dir", folder).results())
        .contains("Wedged: 0 errors in 10 voxels");
  }

  @Test
  void sbtDrawsAVoxelAndNamesABadLine() throws IOException {
    Path macro =
        Files.writeString(
            folder.resolve("a.sbt"),
            """
        /solid/G4Box 1 2 3
        /voxel/target 0 0 0
        /voxel/picture/voxel -2 0.5 -9 9 1 0
        /voxel/picture/translate 0 1 0
        /voxel/picture/rotate 0 0 1 0
        /voxel/picture/point 0 0 0
        /voxel/picture/limit x -1 1
        /voxel/picture/draw voxel.png
        /voxel/picture/debug
        """);
    assertThat(Outcome.kerf("sbt --log-dir", folder, macro).out())
        .containsPattern("CalculateExtent.y. = -1000\\.\\d+ to 3000\\.")
        .contains("passes");
    assertThat(ImageIO.read(folder.resolve("voxel.png").toFile()).getWidth()).isEqualTo(800);
    Outcome bad = Outcome.kerf("sbt", Files.writeString(macro, "\n/test/maxPoints many\n"));
    assertThat(bad.status()).isEqualTo(2);
    assertThat(bad.err()).contains("a.sbt", "2", "many");
  }

  @Test
  void scanRecordsHitsOnTheSurfaceAndPlotsThem() {
    Path records = folder.resolve("scan.npy");
    assertThat(
            Outcome.kerf(
                    "scan --engine java --plane xy --step 15" + WEDGE + "-o",
                    folder.resolve("scan.png"),
                    "--records",
                    records)
                .results())
        .isEqualTo("108900 rays, 28749 hits, 0 faults\n");
    assertThat(folder.resolve("scan.png")).isNotEmptyFile();
    assertThat(Outcome.kerf("query" + WEDGE + "--rays", records).table())
        .filteredOn(row -> !row.get("t").equals("inf"))
        .isNotEmpty()
        .allMatch(row -> Samples.vector(row, "").length() < 100.001);
  }

  @Test
  void aSavedModelAnswersAsItsSourceDoes() {
    Path saved = folder.resolve("a.kerf");
    Outcome.kerf("save assets/detector.gdml -o", saved).results();
    String trace = "trace --origin 0,0,0 --dir 3,1,2";
    assertThat(Outcome.kerf(trace, saved).results())
        .isEqualTo(Outcome.kerf(trace, "assets/detector.gdml").results())
        .hasSizeGreaterThan(500);
    assertThat(Outcome.kerf("info", saved).results()).contains("1491 placed");
  }

  @Test
  void benchCountsTheHitsOfItsFrame() throws IOException {
    JsonObject bench =
        json("bench --engine java --size 200x200 --cam 1 --frame 0,0,0,100 --eye 0,0,2" + WEDGE);
    assertThat(bench.number("hit_share")).isCloseTo(0.75 * Math.PI / 16, within(0.003));
    assertThat(bench.number("frame_ms")).isPositive();
    // One tile looks at the middle of the ball, and each of its rays is tested once.
    JsonObject counts =
        json("bench --counters --seconds 0 --engine java --size 4x4 --zoom 50 --eye -2,-2,0.1"
                + WEDGE)
            .object("counters");
    assertThat(
            List.of(
                counts.number("solid_tests"),
                counts.number("live_lanes"),
                counts.number("second_passes")))
        .containsExactly(1.0, 1.0, 0.0);
    assertThat(Outcome.kerf("bench --engine java --size 8x8" + WEDGE).results())
        .contains("Mrays/s", "Java");
  }

  @Test
  void infoWeighsWithinItsOwnError() throws IOException {
    JsonObject water = json("info --mass" + WEDGE).object("mass").objects("materials").get(0);
    assertThat(water.number("mass_kg")).isCloseTo(Math.PI, within(water.number("mass_error_kg")));
    assertThat(Outcome.kerf("info --mass" + WEDGE).results())
        .containsPattern("3\\.141\\d+ +0\\.000\\d+ +G4_WATER");
  }

  @Test
  void treeFoldsRepeatedDaughters() {
    assertThat(Outcome.kerf("tree assets/overlaps.gdml").results())
        .contains("Hall  (box of G4_AIR, 7 volumes inside)", "    2 x Float  (orb of");
  }
}
