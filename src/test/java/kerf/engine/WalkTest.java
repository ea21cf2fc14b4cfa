package kerf.engine;

import static kerf.model.Toys.at;
import static kerf.model.Toys.box;
import static kerf.model.Toys.place;
import static kerf.model.Toys.volume;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kerf.gdml.Samples;
import kerf.math.Box;
import kerf.math.Transform;
import kerf.math.Vec3;
import kerf.model.Material;
import kerf.model.Model;
import kerf.model.Placement;
import kerf.model.Toys;
import kerf.model.Volume;
import kerf.navigate.Navigator;
import kerf.navigate.Segment;
import kerf.scene.WalkScene;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whole rays on every engine, against the navigator, ROOT, and cases worked out by hand. */
class WalkTest {
  private static Walker load(Engines engine, Model model) {
    return engine.get().load(WalkScene.whole(model, WalkScene.Labels.NONE));
  }

  private static double[] sums(Walker walker, Rays rays) {
    return walker.sum(RayLattice.of(rays, 0, rays.count()), WalkLimits.NONE);
  }

  /** Through points of the volumes themselves, so that small ones get their share. */
  private static Rays aimed(Model model, int count) {
    Random random = new Random(14);
    Rays rays = new Rays(count);
    for (int i = 0; i < count; i++) {
      Box box = model.path(random.nextLong(model.world().expandedCount())).bounds();
      Vec3 direction =
          new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
      Vec3 aside = direction.perpendicular().times(random.nextDouble() * box.thickness() / 2);
      rays.set(
          i,
          box.centre()
              .plus(aside)
              .plus(-3 * random.nextDouble() * box.halfSize().length(), direction),
          direction,
          0);
    }
    return rays;
  }

  @ParameterizedTest
  @EnumSource(Engines.class)
  void segmentsAndSumsAreTheNavigators(Engines engine) {
    for (Model model :
        List.of(
            Samples.asset("detector"),
            Samples.asset("overlaps"),
            Samples.read(Samples.geant4("structure.gdml.gz")),
            Samples.readRoot(Samples.root("many.root")))) {
      Navigator navigator = new Navigator(model);
      Rays rays = aimed(model, 300);
      try (Walker walker = load(engine, model)) {
        double[] sums = sums(walker, rays);
        List<List<double[]>> found =
            new ArrayList<>(
                Stream.generate(() -> new ArrayList<double[]>()).limit(rays.count()).toList());
        for (Segments run : walker.trace(rays)) {
          IntStream.range(0, run.count())
              .forEach(
                  i ->
                      found
                          .get(run.ray(i))
                          .add(new double[] {(double) run.identity(i), run.end(i)}));
        }
        for (int ray = 0; ray < rays.count(); ray++) {
          List<Segment> truth = navigator.trace(rays.origin(ray), rays.direction(ray));
          double mass =
              truth.stream()
                  .mapToDouble(
                      one ->
                          (one.exit() - one.enter())
                              * one.path().volume().material().density()
                              / 10)
                  .sum();
          assertThat(sums[3 * ray + 2])
              .as("ray %d", ray)
              .isCloseTo(mass, within(1e-7 + (engine.isSingle() ? 5e-3 : 1e-7) * mass));
          if (!engine.isSingle()) {
            assertThat(found.get(ray)).as("ray %d", ray).hasSameSizeAs(truth);
            for (int i = 0; i < truth.size(); i++) {
              assertThat(found.get(ray).get(i))
                  .containsExactly(
                      new double[] {(double) truth.get(i).path().identity(), truth.get(i).exit()},
                      within(1e-6));
            }
          }
          if (ray % 23 == 0) {
            assertThat(walker.sum(RayLattice.of(rays, ray, 1), WalkLimits.NONE))
                .containsExactly(Arrays.copyOfRange(sums, 3 * ray, 3 * ray + 3));
          }
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"JAVA", "PACKETS"})
  void everyShapeSumsAsInRoot(Engines engine) throws IOException {
    List<Map<String, String>> rows = Samples.table(Samples.root("shapes-budget.tsv.gz"));
    try (Walker walker = load(engine, Samples.readRoot(Samples.root("shapes.root")))) {
      for (Map<String, String> row : rows) {
        double[] sums =
            sums(walker, Engines.ray(Samples.vector(row, "o"), Samples.vector(row, "d"), 0));
        for (int i = 0; i < 3; i++) {
          assertThat(sums[i] / Samples.number(row, List.of("x0", "lambda", "g_cm2").get(i)))
              .as("%s", row)
              .isCloseTo(1, within(engine.isSingle() ? 1e-3 : 1e-6));
        }
      }
    }
  }

  /**
   * At a kilometre a float has steps of 60 µm. The second sensor lies flat on a block of nothing.
   */
  @ParameterizedTest
  @EnumSource(Engines.class)
  void aThinSensorFarAwayIsNotLost(Engines engine) {
    Material nothing = Material.vacuum("nothing");
    Volume sensor = volume("sensor", box(0.025, 20, 20));
    Volume block = volume("block", box(50, 20, 20), nothing, List.of());
    Model model =
        Toys.model(
            volume(
                "world",
                Toys.cube(2e6),
                nothing,
                List.of(
                    place(sensor, at(1e6, 0, 0)),
                    place(block, at(1.1e6 + 50.025, 0, 0)),
                    place(sensor, at(1.1e6, 0, 0)))));
    try (Walker walker = load(engine, model)) {
      assertThat(sums(walker, Engines.ray(new Vec3(0, 1, 2), Vec3.X, 0))[2])
          .isCloseTo(2 * 0.005 * 8, within(1e-5));
    }
  }

  /** Every shell's box holds the origin, and there are more than a device lists at once. */
  @ParameterizedTest
  @EnumSource(Engines.class)
  void hundredsOfShellsInAnyOrder(Engines engine) {
    List<Placement> shells = new ArrayList<>();
    for (int i = 1; i <= 200; i++) {
      shells.add(
          place(
              volume("shell" + i, Toys.pipe(2 * i, 2 * i + (i % 2 == 0 ? 2 : 1), 500)),
              Transform.IDENTITY));
    }
    Collections.shuffle(shells, new Random(1));
    try (Walker walker =
        load(
            engine,
            Toys.model(volume("world", Toys.cube(600), Material.vacuum("nothing"), shells)))) {
      Rays across = Engines.ray(new Vec3(-700, 0, 3), Vec3.X, 0);
      assertThat(sums(walker, across)[2]).isCloseTo(2 * 300 * 0.8, within(1e-2));
      assertThat(walker.trace(across).get(0).count()).isEqualTo(603);
    }
  }

  @ParameterizedTest
  @EnumSource(Engines.class)
  void aRayInASharedFaceIsInOneVolume(Engines engine) {
    Volume half = volume("half", box(5, 20, 20));
    Transform turn = Transform.rotation(Vec3.Z, Math.PI);
    Volume pair =
        volume(
            "pair",
            box(10, 20, 20),
            Toys.AIR,
            List.of(place(half, at(-5, 0, 0)), place(half, at(5, 0, 0).times(turn))));
    try (Walker walker =
        load(
            engine,
            Toys.model(
                volume(
                    "world",
                    Toys.cube(900),
                    Material.vacuum("nothing"),
                    List.of(place(pair, at(300, 0, 0))))))) {
      assertThat(sums(walker, Engines.ray(new Vec3(300, -100, 0), Vec3.Y, 0))[2])
          .isCloseTo(32, within(1e-3));
    }
  }
}
