package kerf.cli;

import static kerf.cli.Outcome.kerf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kerf.api.Backend;
import kerf.api.BudgetScan;
import kerf.api.Geometry;
import kerf.api.MaterialBudget;
import kerf.api.Ray;
import kerf.api.RayTracer;
import kerf.api.Xyz;
import kerf.engine.Engines;
import kerf.gdml.Samples;
import kerf.io.Npy;
import kerf.io.NpyReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Budgets of two iron shells, 10 and 20 mm thick, whose sums are known in closed form. */
class BudgetCommandTest {
  private static final double IRON = 17.5749;

  @TempDir Path folder;

  private Path shells(String name, int outer) throws IOException {
    String tube = "<tube name='%s' rmin='%s' rmax='%s' z='1900' deltaphi='360' aunit='deg'/>";
    String gdml =
        Samples.gdml(
            "",
            tube.formatted("a", 100, 110) + tube.formatted("b", 200, outer),
            Samples.volume("=Inner", "a", "") + Samples.volume("Outer", "b", ""),
            Samples.place("=Inner", "") + Samples.place("Outer", ""));
    return Files.writeString(folder.resolve(name), gdml.replace("G4_AIR", "G4_Galactic"));
  }

  private Outcome budget(String options, Object... more) throws IOException {
    return kerf("budget " + shells("shells.gdml", 220) + " --engine java " + options, more);
  }

  private static double mean(Outcome outcome) {
    outcome.results();
    return outcome.json().object("mean").number("x0") * IRON;
  }

  @ParameterizedTest
  @ValueSource(strings = {"java", "opencl"})
  void anglesRectanglesAndStops(String engine) throws IOException {
    Engines.device();
    String start = "--json --engine " + engine + " ";
    Map<String, Double> lengths = new LinkedHashMap<>();
    lengths.put("--eta 1", 30 * Math.cosh(1));
    lengths.put("--theta 30 --phi 0,90,5", 60.0);
    lengths.put("--cos-theta 0.6", 37.5);
    lengths.put("--eta 0 --to-distance 205", 15.0);
    lengths.put("--eta 0 --to-cylinder 150,900", 10.0);
    lengths.put("--theta 45 --to-cylinder 900,210", 20 * Math.sqrt(2));
    lengths.put("--eta 0 --until-entering Outer", 10.0);
    lengths.put("--eta 0 --until-leaving *Inner", 10.0);
    lengths.put("--eta 0 --phi 0 --origin 105,0,0", 25.0);
    lengths.put("--x 102,108,3 --y -1,1,2", 1900.0);
    lengths.put("--y 0 --z -5,5,4 --dir -1,0,0", 60.0);
    lengths.put("--origin 0,0,0 --dir 0,5,0", 30.0);
    for (Map.Entry<String, Double> one : lengths.entrySet()) {
      assertThat(mean(budget(start + one.getKey())))
          .as(one.getKey())
          .isCloseTo(one.getValue(), within(1e-4 * one.getValue()));
    }
  }

  @Test
  void partsAddUpToTheWhole() throws IOException {
    Map<String, String> row = budget("--eta 0 --split subdetector").table().get(0);
    assertThat(Samples.number(row, "x0:Outer") * IRON).isCloseTo(20, within(1e-3));
    assertThat(Samples.number(row, "x0:Outer") + Samples.number(row, "x0:=Inner"))
        .isCloseTo(Samples.number(row, "x0"), within(1e-12));
    assertThat(budget("--eta 0 --split material").table().get(0)).containsKey("lambda:G4_Fe");
    row = budget("--origin 0,0,0 --dir 1,0,0 --group near=*Inner").table().get(0);
    assertThat(Samples.number(row, "x0:other"))
        .isCloseTo(2 * Samples.number(row, "x0:near"), within(1e-9));
    assertThat(budget("").table()).hasSize(160);
  }

  @ParameterizedTest
  @ValueSource(strings = {"java", "opencl"})
  void shardsMergeToTheVerySameFile(String engine) throws IOException {
    Engines.device();
    String scan =
        "budget assets/detector.gdml --eta -2,2,601 --phi 0,360,7 --split material --engine "
            + engine
            + " -o";
    kerf(scan, folder.resolve("whole.json")).results();
    for (int i = 0; i < 3; i++) {
      kerf(scan, folder.resolve(i + ".json"), "--shard", i + "/3").results();
    }
    kerf(
            "merge -o",
            folder.resolve("merged.json"),
            folder.resolve("2.json"),
            folder.resolve("0.json"),
            folder.resolve("1.json"))
        .results();
    assertThat(folder.resolve("merged.json")).hasSameTextualContentAs(folder.resolve("whole.json"));
    kerf("merge", folder.resolve("2.json"), folder.resolve("0.json")).assertRefused("in no shard");
    kerf("merge", folder.resolve("whole.json"), folder.resolve("0.json"))
        .assertRefused("two shards");
  }

  @Test
  void aChangeFailsAboveItsSize() throws IOException {
    Path thinner = shells("thinner.gdml", 215);
    assertThat(budget("--eta -1,1,4 --fail-above 21 --against", thinner).status()).isZero();
    Outcome failed = budget("--eta -1,1,4 --fail-above 19 --against", thinner);
    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.err()).contains("+20%");
  }

  @Test
  void figuresNeedNoFontsAndReplaceOnlyFigures() throws IOException {
    Path geometry = shells("shells.gdml", 220);
    ProcessBuilder process =
        Outcome.process(
            List.of(),
            "budget",
            geometry,
            "--engine=java",
            "--against",
            shells("old.gdml", 215),
            "-o",
            folder.resolve("a.svg"),
            "-o",
            folder.resolve("a.pdf"),
            "-o",
            folder.resolve("a.png"),
            "-o",
            folder.resolve("a.npy"),
            "--map",
            folder.resolve("map.svg"));
    process
        .environment()
        .put(
            "FONTCONFIG_FILE",
            Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>").toString());
    Outcome.of(process).results();
    Outcome.of(process).results();
    assertThat(Files.readString(folder.resolve("a.svg"))).contains("<svg", "rgb(136,204,238)");
    assertThat(Files.readString(folder.resolve("map.svg"))).contains("data:image/png");
    assertThat(Files.readString(folder.resolve("a.pdf"), StandardCharsets.ISO_8859_1))
        .startsWith("%PDF");
    try (NpyReader rays = NpyReader.open(folder.resolve("a.npy"))) {
      assertThat(rays.shape()).containsExactly(160L, 180L, 3L, 3L);
    }
    budget("-o", Files.writeString(folder.resolve("thesis.pdf"), "%PDF-1.5 mine"))
        .assertRefused("--force");
  }

  @Test
  void whatIsUnknownOrAmbiguousIsSaid() throws IOException {
    Outcome overlapping = kerf("budget assets/overlaps.gdml --engine java --eta 0 --phi 0");
    assertThat(overlapping.err()).contains("has overlaps");
    assertThat(budget("--eta 0").err()).doesNotContain("warning");
    Path unknown =
        Files.writeString(
            folder.resolve("unknown.gdml"),
            Files.readString(shells("shells.gdml", 220)).replace("G4_Fe", "Mystery"));
    Outcome outcome = kerf("budget --engine java --eta 0", unknown);
    assertThat(outcome.table().get(0)).containsEntry("x0", "nan").containsEntry("lambda", "nan");
    assertThat(outcome.err()).contains("composition of 1 material is unknown (Mystery)");
    assertThat(kerf("info", unknown).results()).contains("unknown");
    budget("--eta 3,1,5").assertRefused("MIN <= MAX");
    budget("--eta 0 --x 1").assertRefused("against phi");
    budget("--until-leaving Outr").assertRefused("Outer");
  }

  @Test
  void traceWritesAnArrayOnAnyEngine() throws IOException {
    Engines.device();
    Path array = folder.resolve("segments.npy");
    kerf(
            "trace --origin 0,0,0 --dir 1,0,0 --engine opencl",
            shells("shells.gdml", 220),
            "-o",
            array)
        .results();
    try (NpyReader segments = NpyReader.open(array)) {
      assertThat(segments.values(4, 12))
          .containsExactly(
              new double[] {0, 100, 110, 1, 0, 110, 200, 0, 0, 200, 220, 2}, within(1e-9));
    }
  }

  @Test
  void aLargeTableIsTracedInOrderAndInDoublePrecision() throws IOException {
    int count = 100_000;
    Path table = folder.resolve("rays.npy");
    try (Npy rays = Npy.create(table, Npy.Type.FLOAT64, count, 6)) {
      for (int i = 0; i < count; i++) {
        rays.write(new double[] {1e-4 * i, 0, 0, 1, 0, 0});
      }
      rays.commit();
    }
    Path array = folder.resolve("segments.npy");
    kerf("trace", shells("shells.gdml", 220), "--rays", table, "-o", array).results();
    try (NpyReader segments = NpyReader.open(array)) {
      for (int i = 0; i < count; i += 997) {
        assertThat(segments.values(20L * i + 4, 4))
            .containsExactly(new double[] {i, 100 - 1e-4 * i, 110 - 1e-4 * i, 1}, within(1e-9));
      }
    }
  }

  @Test
  void theApiGivesTheSame() throws IOException {
    try (RayTracer tracer = Geometry.load(shells("shells.gdml", 220)).open(Backend.JAVA)) {
      MaterialBudget budget =
          tracer.budget(
              BudgetScan.USUAL
                  .over("eta", -1, 1, 1)
                  .over("phi", 0, 360, 1)
                  .split("subdetector")
                  .toCylinder(210, 500));
      assertThat(budget.mean().x0() * IRON).isCloseTo(20, within(1e-3));
      assertThat(budget.profile("Outer").get(0).gramsPerCm2()).isCloseTo(7.874, within(1e-9));
      assertThat(tracer.budget(List.of(new Ray(Xyz.ORIGIN, new Xyz(1, 0, 0)))).get(0).x0() * IRON)
          .isCloseTo(30, within(1e-3));
    }
  }
}
