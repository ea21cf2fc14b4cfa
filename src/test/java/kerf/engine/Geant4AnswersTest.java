package kerf.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import kerf.gdml.Samples;
import kerf.math.Vec3;
import kerf.model.Lookup;
import kerf.model.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every kind of solid and of placement, against answers from Geant4 11.4.0. */
class Geant4AnswersTest {
  @ParameterizedTest
  @EnumSource(Engines.class)
  void solids(Engines engine) throws IOException {
    solids(engine, "hard-shapes", "hard-shapes");
    solids(engine, "shapes", "shapes");
  }

  /**
   * These come from public bug reports against other ray tracers, and their answers are analytic.
   */
  @ParameterizedTest
  @EnumSource(Engines.class)
  void raysThatOtherTracersGotWrong(Engines engine) throws IOException {
    solids(engine, "hard-shapes", "reported");
  }

  private static void solids(Engines engine, String geometry, String answers) throws IOException {
    Lookup lookup = new Lookup(Samples.read(Samples.geant4(geometry + ".gdml.gz")));
    Map<String, List<Map<String, String>>> bySolid =
        Samples.table(Samples.geant4(answers + ".tsv.gz")).stream()
            .collect(Collectors.groupingBy(row -> row.get("solid")));
    assertThat(bySolid).isNotEmpty();
    bySolid.forEach(
        (name, rows) -> {
          Rays rays = new Rays(rows.size());
          for (int i = 0; i < rows.size(); i++) {
            rays.set(i, Samples.vector(rows.get(i), "o"), Samples.vector(rows.get(i), "d"), 0);
          }
          try (Tracer tracer = engine.load(Model.ofSolid(lookup.solid(name)))) {
            Hits hits = tracer.trace(rays, Cut.NONE);
            for (int i = 0; i < rows.size(); i++) {
              compare(engine, rows.get(i), hits, i);
            }
          }
        });
  }

  private static void compare(Engines engine, Map<String, String> row, Hits hits, int ray) {
    double t = Samples.number(row, "t");
    assertThat(hits.startsInside(ray)).as("%s", row).isEqualTo(row.get("inside").equals("1"));
    assertThat(hits.isHit(ray)).as("%s", row).isEqualTo(Double.isFinite(t));
    if (hits.isHit(ray)) {
      double tolerance = engine.isSingle() ? 2e-5 * Samples.number(row, "scale") : 2e-6;
      assertThat(hits.t(ray)).as("%s", row).isCloseTo(t, within(tolerance));
      Vec3 normal = Samples.vector(row, "n");
      if (normal.length() > 0) {
        assertThat(hits.normal(ray).dot(normal)).as("%s", row).isGreaterThan(0.999);
      }
    }
  }

  @Test
  void replicasDivisionsAssembliesAndReflections() throws IOException {
    Model model = Samples.read(Samples.geant4("structure.gdml.gz"));
    assertThat(model.world().expandedCount()).isEqualTo(214);
    Samples.assertTraces(model, Samples.geant4("structure.tsv.gz"), 24);
  }
}
