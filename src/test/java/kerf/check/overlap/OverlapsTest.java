package kerf.check.overlap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import kerf.base.Progress;
import kerf.csg.Region;
import kerf.gdml.Samples;
import kerf.math.Transform;
import kerf.math.Vec3;
import kerf.model.Model;
import kerf.model.Placement;
import kerf.model.Toys;
import kerf.model.Volume;
import kerf.model.VolumePath;
import kerf.solid.Cuboid;
import kerf.solid.Lattice;
import kerf.solid.Orb;
import kerf.solid.Solid;
import kerf.solid.Toroid;
import kerf.solid.Tubs;
import kerf.solid.TwistedTubs;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class OverlapsTest {
  private static OverlapReport check(Model model) {
    return OverlapChecker.find(model, OverlapOptions.DEFAULT, Progress.NONE);
  }

  private static Volume iron(String name, Solid shape, Placement... daughters) {
    return Toys.volume(name, shape.region(), daughters);
  }

  private static Transform anyPose(Random random) {
    return Transform.translation(Lattice.anywhere(random).times(500))
        .times(Transform.rotation(Lattice.anywhere(random), 6 * random.nextDouble()));
  }

  /**
   * Two parts that go this far into each other: face to face, ball to face, in a bore, or twisted.
   */
  private static Model planted(long seed, double depth) {
    Random random = new Random(seed);
    double a = 20 + 80 * random.nextDouble();
    double b = 20 + 80 * random.nextDouble();
    double turn = 2 * Math.PI;
    return switch (random.nextInt(7)) {
      case 0 ->
          siblings(
              random, new Cuboid(a, b, 30), new Cuboid(b, 10, a), Toys.at(a + b - depth, 3, 4));
      case 1 ->
          siblings(
              random,
              new Orb(a),
              new Orb(b),
              Transform.translation(Lattice.anywhere(random).times(a + b - depth)));
      case 2 -> siblings(random, new Cuboid(a, 50, 50), new Orb(b), Toys.at(a + b - depth, 7, -9));
      case 3 ->
          siblings(
              random,
              new Tubs(a, a + b, 50, 0, turn),
              new Tubs(0, a + depth, 80, 0, turn),
              Toys.at(0, 0, 11));
      case 4 ->
          siblings(
              random,
              new Tubs(0, a, 200, 0, turn),
              new Tubs(0, b, 200, 0, turn),
              Toys.at(a + b - depth, 0, 0).times(Transform.rotation(Vec3.X, 1)));
      case 5 -> {
        Solid cell = new TwistedTubs(0.5, 100, 100 + a, -b, b, 0.4);
        yield siblings(random, cell, cell, Transform.rotation(Vec3.Z, 0.4 - depth / 100));
      }
      default -> {
        Transform inside = Transform.translation(Lattice.anywhere(random).times(b + depth));
        yield Toys.world(
            2000,
            Toys.place(
                iron("mother", new Orb(a + b), Toys.place(iron("ball", new Orb(a)), inside)),
                anyPose(random)));
      }
    };
  }

  private static Model siblings(Random random, Solid first, Solid second, Transform apart) {
    Transform pose = anyPose(random);
    return Toys.world(
        2000,
        Toys.place(iron("first", first), pose),
        Toys.place(iron("second", second), pose.times(apart)));
  }

  private static boolean holds(VolumePath path, Vec3 point) {
    return path.volume().solid().body().contains(path.worldFromLocal().inverse().point(point));
  }

  @Property(tries = 120, seed = "4")
  void aPlantedOverlapIsFoundWithATrueWitness(@ForAll Random random) {
    double depth = 0.01 * Math.pow(100, random.nextInt(3) * 0.5 * random.nextDouble());
    OverlapReport report = check(planted(random.nextLong(), depth));
    assertThat(report.overlaps()).hasSize(1);
    Overlap found = report.overlaps().get(0);
    assertThat(holds(found.pair().a(), found.point())).isTrue();
    assertThat(holds(found.pair().b(), found.point()))
        .isEqualTo(found.pair().kind() == Pair.Kind.SIBLING);
    assertThat(found.depth()).isBetween(depth / 3, 2.1 * depth);
  }

  @Property(tries = 120, seed = "5")
  void theSamePartsAreProvedClearWhenTheyOnlyTouch(@ForAll Random random) {
    OverlapReport report = check(planted(random.nextLong(), 0));
    assertThat(report.overlaps()).isEmpty();
    assertThat(report.undecided()).isEmpty();
  }

  @Test
  void aFaceBuriedInABooleanIsNoProtrusion() {
    Region halves =
        Toys.box(50, 50, 50)
            .transformed(Toys.at(-50, 0, 0))
            .or(Toys.box(50, 50, 50).transformed(Toys.at(50, 0, 0)));
    Volume mother =
        Toys.volume(
            "mother",
            halves,
            Toys.place(Toys.volume("astride", Toys.cube(50)), Transform.IDENTITY));
    OverlapReport report = check(Toys.model(mother));
    assertThat(report.clear()).isEqualTo(report.pairs()).isEqualTo(1);
  }

  @Test
  void aPairThatRunsOutOfEffortIsNeverCalledClear() {
    Solid ring = new Toroid(0, 10, 50, 0, 2 * Math.PI);
    Model model =
        siblings(
            new Random(1),
            ring,
            ring,
            Toys.at(3, 0, 0)
                .times(Transform.rotation(Vec3.X, Math.PI / 2))
                .times(Toys.at(50, 0, 0)));
    OverlapReport report =
        OverlapChecker.find(model, new OverlapOptions(0.001, 1, 0, 1), Progress.NONE);
    assertThat(report.undecided()).hasSize(1);
    assertThat(check(model).undecided()).isEmpty();
  }

  @Test
  void theAssetsHaveOnlyTheFaultsThatTheyDeclare() {
    assertThat(check(Samples.asset("overlaps")).overlaps().stream().map(Overlap::sentence))
        .containsExactly(
            "high_float sticks out of Tank by 15 mm",
            "tank overlaps bracket by 10 mm",
            "sleeve overlaps shaft by 0.0199 mm");
    for (String name : List.of("detector", "stereo-cells", "stereo-chamber", "wedge")) {
      OverlapReport report = check(Samples.asset(name));
      assertThat(report.clear()).as(name).isEqualTo(report.pairs());
    }
  }
}
