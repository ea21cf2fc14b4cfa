package kerf.csg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kerf.base.Progress;
import kerf.csg.trace.Body;
import kerf.gdml.Samples;
import kerf.inspect.Masses;
import kerf.math.Box;
import kerf.math.Interval;
import kerf.math.Parallelepiped;
import kerf.math.Span;
import kerf.math.Vec3;
import kerf.model.Toys;
import kerf.solid.Lattice;
import kerf.solid.NamedSolid;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Ranges, pruning and division, over every kind of surface and many decades of box size. */
class IntervalArithmeticTest {
  private static final List<Body> BODIES =
      Stream.of("shapes", "hard-shapes")
          .flatMap(name -> Samples.read(Samples.geant4(name + ".gdml.gz")).solids().stream())
          .map(NamedSolid::body)
          .filter(body -> !body.bounds().isEmpty())
          .toList();

  private static Body anyBody(Random random) {
    return BODIES.get(random.nextInt(BODIES.size()));
  }

  private static Vec3 within(Box box, Random random) {
    Vec3 size = box.halfSize().times(2);
    return box.min()
        .plus(
            new Vec3(
                size.x() * random.nextDouble(),
                size.y() * random.nextDouble(),
                size.z() * random.nextDouble()));
  }

  /** Mostly about a point of the surface, where the answer is hard. */
  private static Box anyBox(Body body, Random random) {
    Vec3 centre = within(body.bounds(), random);
    Vec3 way = Lattice.anywhere(random);
    List<Span> spans = body.spans(centre, way);
    centre = spans.isEmpty() ? centre : centre.plus(spans.get(0).enter(), way);
    Vec3 half =
        Lattice.anywhere(random)
            .abs()
            .times(body.bounds().reach() * Math.pow(10, -6 * random.nextDouble()));
    centre = centre.plus(half.length(), Lattice.anywhere(random));
    return new Box(centre.minus(half), centre.plus(half));
  }

  private static List<Vec3> samples(Box box, Random random) {
    return IntStream.range(0, 24)
        .mapToObj(i -> i < 8 ? box.corner(i) : within(box, random))
        .toList();
  }

  @Property(tries = 4000, seed = "1")
  void aRangeHoldsEveryValueInItsBox(@ForAll Random random) {
    Body body = anyBody(random);
    Box box = anyBox(body, random);
    Interval range = RegionRange.of(body.region(), Parallelepiped.of(box)).range();
    for (Vec3 point : samples(box, random)) {
      assertThat(RegionRange.potential(body.region(), point)).isBetween(range.lo(), range.hi());
    }
  }

  @Property(tries = 4000, seed = "2")
  void aPrunedSetAgreesWithTheWholeInItsBox(@ForAll Random random) {
    Body body = anyBody(random);
    Box box = anyBox(body, random);
    Region pruned = Pruning.prune(body.region(), Parallelepiped.of(box));
    assertThat(pruned.size()).isLessThanOrEqualTo(body.region().size());
    for (Vec3 point : samples(box, random)) {
      assertThat(pruned.contains(point)).isEqualTo(body.region().contains(point));
    }
  }

  @Property(tries = 200, seed = "3")
  void aDivisionAndTightBoundsAgreeWithTheTextbook(@ForAll Random random) {
    Lattice tree = Lattice.tree(random, 3);
    Box room = Box.centred(90, 90, 90);
    RegionKdTree kdTree =
        RegionKdTree.of(tree.solid().body().region(), room, RegionKdTree.SplitRule.halving(2, 9));
    for (int i = 0; i < 300; i++) {
      Vec3 point = within(room, random).times(0.6);
      assertThat(kdTree.leafAt(point).region().contains(point)).isEqualTo(tree.holds().test(point));
      assertThat(!tree.holds().test(point) || tree.solid().body().bounds().contains(point))
          .isTrue();
    }
  }

  @Test
  void pruningLeavesOnlyTheHoleThatIsNear() {
    Region plate = Toys.box(500, 20, 5);
    for (int hole = -40; hole <= 40; hole++) {
      plate = plate.minus(Toys.rod(3, 10).transformed(Toys.at(10 * hole, 0, 0)));
    }
    Region region = Body.of(plate).region();
    assertThat(
            Pruning.prune(
                    region, Parallelepiped.of(new Box(new Vec3(101, -1, -1), new Vec3(104, 1, 1))))
                .size())
        .isEqualTo(1);
  }

  @Test
  void massesHoldTheExactValue() {
    Masses.OfMaterial water = Masses.of(Samples.asset("wedge"), Progress.NONE).materials().get(0);
    double exact = 0.75 * 4 / 3 * Math.PI * 1e6;
    assertThat(water.material().name()).isEqualTo("G4_WATER");
    assertThat(Math.abs(water.volume().value() - exact))
        .isLessThanOrEqualTo(water.volume().error());
    assertThat(water.volume().error()).isLessThan(1e-3 * exact);
  }
}
