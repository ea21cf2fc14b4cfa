package kerf.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kerf.math.Line;
import kerf.math.Vec3;
import kerf.model.Model;
import kerf.solid.Lattice;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Rays aimed at edges, along faces and through axes of random Boolean trees. */
class BooleanTreeTest {
  private static final int TREES = Integer.getInteger("trees", 150);

  /**
   * Trees with a ray that skims the point where a face is tangent to a curve, or runs down a cusp.
   */
  private static final int[] ONCE_WRONG = {895, 1587, 1605, 2394};

  private static final int RAYS = 96;

  /** Each ray passes a lattice point this far from its origin. */
  private static final double LEAD = 256;

  /** How near, in mm, the truth must be to an answer. */
  private static final double NEAR = 0.02;

  private record Crossing(double t, boolean leaves) {}

  @ParameterizedTest
  @EnumSource(Engines.class)
  void crossingsAlternateAndAgreeWithMembership(Engines engine) {
    int crossings = 0;
    for (int seed :
        IntStream.concat(IntStream.range(0, TREES), IntStream.of(ONCE_WRONG)).toArray()) {
      Random random = new Random(seed * 7919L);
      Lattice tree = Lattice.tree(random, 1 + seed % 4);
      Rays rays = new Rays(RAYS);
      for (int ray = 0; ray < RAYS; ray++) {
        Vec3 direction = Lattice.direction(random);
        rays.set(ray, Lattice.point(random, 3).plus(-LEAD, direction), direction, 0);
      }
      try (Tracer tracer = engine.load(Model.ofSolid(tree.solid()))) {
        List<List<Crossing>> found = follow(tracer, rays);
        for (int ray = 0; ray < RAYS; ray++) {
          String replay =
              "seed "
                  + seed
                  + ", ray "
                  + ray
                  + " from "
                  + rays.origin(ray)
                  + " along "
                  + rays.direction(ray)
                  + ": "
                  + found.get(ray);
          check(tree, Line.of(rays.origin(ray), rays.direction(ray)), found.get(ray), replay);
          crossings += found.get(ray).size();
        }
      }
    }
    assertThat(crossings).isGreaterThan(TREES * RAYS / 2);
  }

  /** Asks again from just past each hit, until every ray misses. */
  private static List<List<Crossing>> follow(Tracer tracer, Rays rays) {
    List<List<Crossing>> found =
        Stream.<List<Crossing>>generate(ArrayList::new).limit(rays.count()).toList();
    for (boolean any = true; any; ) {
      Hits hits = tracer.trace(rays, Cut.NONE);
      any = false;
      for (int ray = 0; ray < rays.count(); ray++) {
        if (hits.isHit(ray)) {
          assertThat(hits.normal(ray).length()).isCloseTo(1, within(1e-5));
          found.get(ray).add(new Crossing(hits.t(ray), hits.startsInside(ray)));
          rays.set(ray, rays.origin(ray), rays.direction(ray), hits.t(ray) + NEAR / 20);
          any = true;
        }
      }
    }
    return found;
  }

  private static void check(Lattice tree, Line line, List<Crossing> crossings, String replay) {
    boolean inside = false;
    double from = LEAD / 2;
    for (Crossing crossing : crossings) {
      // Only a span too short to step into may break the alternation, and that takes a grazed edge.
      if (crossing.leaves() != inside) {
        assertThat(isNear(tree, line, from, true) && isNear(tree, line, from, false))
            .as("alternation, " + replay)
            .isTrue();
      }
      assertThat(isNear(tree, line, crossing.t(), true) && isNear(tree, line, crossing.t(), false))
          .as("a seam at %s, %s", crossing.t(), replay)
          .isTrue();
      checkStretch(tree, line, from, crossing.t(), crossing.leaves(), replay);
      inside = !crossing.leaves();
      from = crossing.t();
    }
    checkStretch(tree, line, from, 1.5 * LEAD, false, replay);
  }

  private static void checkStretch(
      Lattice tree, Line line, double from, double to, boolean inside, String replay) {
    for (double t = from + 0.11; t < to; t += 0.73) {
      if (!isNear(tree, line, t, inside)) {
        throw new AssertionError(
            (inside ? "not inside at " : "not outside at ") + t + ", " + replay);
      }
    }
  }

  /**
   * Whether some point near this one of the ray is in the solid, or out of it. A cusp is flat along
   * an axis, or if the ray runs down its edge, thin all round the ray.
   */
  private static boolean isNear(Lattice tree, Line line, double t, boolean inside) {
    Random random = new Random(1);
    for (int i = 0; i < 300_000; i++) {
      Vec3 step = Lattice.anywhere(random).times(NEAR * random.nextDouble());
      int axis = i / 3 % 3;
      Vec3 near =
          switch (i % 3) {
            case 0 -> line.at(t).plus(step);
            case 1 -> line.at(t).plus(step.with(axis, step.get(axis) * 1e-4));
            default -> line.at(t + step.get(axis)).plus(1e-4, step);
          };
      if (tree.holds().test(near) == inside) {
        return true;
      }
    }
    return false;
  }
}
