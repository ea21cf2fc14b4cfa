package kerf.root;

import static kerf.cli.Outcome.kerf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import kerf.api.Geometry;
import kerf.api.Ray;
import kerf.api.Xyz;
import kerf.cli.Outcome;
import kerf.csg.trace.Body;
import kerf.engine.Cut;
import kerf.engine.Engines;
import kerf.engine.Hits;
import kerf.engine.Rays;
import kerf.engine.Tracer;
import kerf.gdml.Samples;
import kerf.io.JsonObject;
import kerf.math.Box;
import kerf.math.Vec3;
import kerf.model.Auxiliary;
import kerf.model.Constituent;
import kerf.model.Daughter;
import kerf.model.Lookup;
import kerf.model.Model;
import kerf.model.Volume;
import kerf.navigate.Navigator;
import kerf.navigate.OverlapScanline;
import kerf.navigate.Segment;
import kerf.scene.Scene;
import kerf.scene.Visibility;
import kerf.store.SavedModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** TGeo's shapes, matrices, divisions and materials, against answers from ROOT 6.40. */
class RootReaderTest {
  @TempDir Path folder;

  private static Model read(String name) {
    return Samples.readRoot(Samples.root(name + ".root"));
  }

  private Model reloaded(Model model) {
    SavedModel.write(model, folder.resolve("a.kerf"));
    return SavedModel.read(folder.resolve("a.kerf"));
  }

  @ParameterizedTest
  @CsvSource({
    "shapes,shapes,35",
    "shapes-lz4,shapes,35",
    "shapes-lzma,shapes,35",
    "shapes-zstd,shapes,35",
    "divisions,divisions,163"
  })
  void raysCrossWhatTheyDoInRoot(String file, String answers, long volumes) throws IOException {
    for (Model model : List.of(read(file), reloaded(read(file)))) {
      assertThat(model.world().expandedCount()).isEqualTo(volumes);
      Samples.assertTraces(model, Samples.root(answers + ".tsv.gz"), 16);
    }
  }

  @Test
  void oddShapesHoldThePointsThatRootsDo() throws IOException {
    for (Model model : List.of(read("odd"), reloaded(read("odd")))) {
      Lookup lookup = new Lookup(model);
      for (Map<String, String> row : Samples.table(Samples.root("odd.tsv.gz"))) {
        Body body = lookup.volumes(row.get("solid")).get(0).solid().body();
        assertThat(body.contains(Samples.vector(row, "")))
            .as("%s", row)
            .isEqualTo(row.get("inside").equals("1"));
      }
    }
    assertThat(kerf("info", Samples.root("odd.root")).err())
        .contains("key hall;1, byte", "crossing_sector", "Contains");
    kerf("info --strict", Samples.root("odd.root")).assertRefused("flat");
  }

  @ParameterizedTest
  @ValueSource(strings = {"many", "open"})
  void manyNodesReflectedDivisionsAndFittedShapes(String name) throws IOException {
    for (Model model : List.of(read(name), reloaded(read(name)))) {
      Navigator navigator = new Navigator(model);
      for (Map<String, String> row : Samples.table(Samples.root(name + ".tsv.gz"))) {
        assertThat(navigator.locate(Samples.vector(row, "")).orElseThrow().volume().name())
            .as("%s", row)
            .isEqualTo(row.get("volume"));
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Engines.class)
  void everyEngineDrawsEveryShape(Engines engine) {
    for (String name : List.of("shapes", "divisions", "many")) {
      Model model = read(name);
      Navigator navigator = new Navigator(model);
      Visibility shown =
          Visibility.of(model)
              .with(new Visibility.Rule(Visibility.Action.SHOW, new Visibility.Placed(0), true))
              .with(new Visibility.Rule(Visibility.Action.HIDE, new Visibility.Placed(0), false));
      Random random = new Random(3);
      List<Daughter> targets = model.world().daughters();
      Rays rays = new Rays(20 * targets.size());
      for (int i = 0; i < rays.count(); i++) {
        Box box = targets.get(i % targets.size()).bounds();
        Vec3 direction =
            new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
        Vec3 aside = direction.perpendicular().times(random.nextDouble() * box.thickness() / 2);
        rays.set(
            i,
            box.centre().plus(aside).plus(-1.1 * box.halfSize().length(), direction),
            direction,
            0);
      }
      try (Tracer tracer = engine.get().load(Scene.of(shown))) {
        Hits hits = tracer.trace(rays, Cut.NONE);
        int found = 0;
        for (int i = 0; i < rays.count(); i++) {
          List<Segment> segments = navigator.trace(rays.origin(i), rays.direction(i));
          if (segments.size() > 1 && segments.get(0).path().identity() == 0) {
            found++;
            assertThat(hits.t(i))
                .as("%s, ray %d", name, i)
                .isCloseTo(segments.get(0).exit(), within(engine.isSingle() ? 0.05 : 1e-6));
          }
        }
        assertThat(found).isGreaterThan(rays.count() / 3);
      }
    }
  }

  @Test
  void aSectionThroughManyNodesHasNothingToPaintRed() {
    OverlapScanline scanline = new OverlapScanline(read("many"));
    for (double y : new double[] {0.5, 35}) {
      assertThat(scanline.faults(new Vec3(-100, y, 1), Vec3.X, Vec3.Z, 1, 200).cardinality())
          .isZero();
    }
  }

  @Test
  void overlapsOfManyNodesAreListedApart() {
    Outcome outcome = kerf("overlaps --json", Samples.root("many.root"));
    JsonObject json = outcome.json();
    assertThat(json.objects("many")).hasSize(3);
    assertThat(json.objects("overlaps")).noneMatch(one -> one.text("a").startsWith("container"));
  }

  @Test
  void materialsColoursAndFlags() {
    Lookup lookup = new Lookup(reloaded(read("many")));
    Volume wedge = lookup.volumes("wedge").get(0);
    assertThat(wedge.auxiliaries()).extracting(Auxiliary::value).contains("ff9933", "0.3");
    assertThat(wedge.material().composition()).containsExactly(new Constituent(26, 55.845, 1));
    assertThat(wedge.material().radiationLength()).isCloseTo(17.57, within(0.05));
    assertThat(lookup.invisible())
        .extracting(Volume::name)
        .contains("ball", "peg")
        .doesNotContain("wedge", "slab");
  }

  @Test
  void keysCyclesFoldersAndUnits() {
    Path file = Samples.root("keys.root");
    kerf("info", file).assertRefused("--key", "hall;2", "parts/group");
    kerf("info --key nothing", file).assertRefused("nothing", "chain");
    kerf("info", Samples.root("none.root")).assertRefused("note;1 (TNamed)");
    assertThat(kerf("info --key hall", file).results()).contains("2 placed");
    assertThat(kerf("info --key 'hall;1'", file).results()).contains("1 placed");
    assertThat(kerf("info --key parts/group", file).results())
        .contains("-220,-40,-60 to 220,40,60");
    assertThat(kerf("info --key parts/group --units mm", file).results())
        .contains("-22,-4,-6 to 22,4,6");
  }

  @Test
  void aChainOfAThousandUnionsNeedsNoDeepStack() {
    Geometry chain = Geometry.loadRoot(Samples.root("keys.root"), "chain", "cm");
    assertThat(chain.trace(new Ray(Xyz.ORIGIN, new Xyz(1, 0, 0))).get(0).exit())
        .isCloseTo(999 * 15 + 10, within(1e-6));
  }
}
