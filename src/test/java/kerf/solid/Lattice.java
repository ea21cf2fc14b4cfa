package kerf.solid;

import java.util.Random;
import java.util.function.Predicate;
import kerf.math.Transform;
import kerf.math.Vec3;

/**
 * Random Boolean trees whose faces, edges and axes lie on one lattice, so that they coincide all
 * the time. Membership is worked out here from the textbook formulas, apart from Kerf's own.
 */
public record Lattice(NamedSolid solid, Predicate<Vec3> holds) {
  public static final double STEP = 10;

  public static Lattice tree(Random random, int depth) {
    if (depth == 0) {
      return primitive(random);
    }
    Lattice first = tree(random, depth - 1);
    Lattice second = tree(random, random.nextInt(depth));
    Transform pose = pose(random);
    Transform back = pose.inverse();
    Predicate<Vec3> moved = p -> second.holds.test(back.point(p));
    int choice = random.nextInt(5);
    Composite.Operation operation =
        choice < 2
            ? Composite.Operation.UNION
            : choice < 4 ? Composite.Operation.SUBTRACTION : Composite.Operation.INTERSECTION;
    Solid shape =
        new BooleanSolid(operation, Operand.of(first.solid), new Operand(second.solid, pose));
    return of(
        shape,
        choice < 2 ? first.holds.or(moved) : first.holds.and(choice < 4 ? moved.negate() : moved));
  }

  private static Lattice of(Solid shape, Predicate<Vec3> holds) {
    return new Lattice(new NamedSolid(shape.kind(), shape), holds);
  }

  private static Lattice primitive(Random random) {
    double a = STEP * (1 + random.nextInt(3));
    double b = STEP * (1 + random.nextInt(3));
    double c = STEP * (1 + random.nextInt(3));
    double start = Math.PI / 4 * random.nextInt(8);
    double delta = Math.PI / 4 * Math.min(8, 1 + random.nextInt(11));
    Predicate<Vec3> sector =
        p -> (Math.atan2(p.y(), p.x()) - start + 4 * Math.PI) % (2 * Math.PI) <= delta;
    Predicate<Vec3> layer = p -> Math.abs(p.z()) < c;
    return switch (random.nextInt(7)) {
      case 0, 1 ->
          of(new Cuboid(a, b, c), layer.and(p -> Math.abs(p.x()) < a && Math.abs(p.y()) < b));
      case 2, 3 ->
          of(
              new Tubs(a - STEP, a - STEP + b, c, start, delta),
              layer.and(sector).and(p -> across(p) > a - STEP && across(p) < a - STEP + b));
      case 4 -> of(new Sphere(0, a, start, delta, 0, Math.PI), sector.and(p -> p.length() < a));
      case 5 ->
          of(
              new Cons(0, a, 0, b - STEP, c, start, delta),
              layer.and(sector).and(p -> across(p) < a + (b - STEP - a) * (p.z() + c) / (2 * c)));
      default ->
          of(
              new Trd(a, b, b, b, c),
              layer.and(
                  p ->
                      Math.abs(p.y()) < b
                          && Math.abs(p.x()) < a + (b - a) * (p.z() + c) / (2 * c)));
    };
  }

  private static double across(Vec3 p) {
    return Math.hypot(p.x(), p.y());
  }

  /**
   * A move along the lattice and a quarter turn, whose sines and cosines are rounded as a file's
   * are.
   */
  public static Transform pose(Random random) {
    Transform turn =
        Transform.rotation(Vec3.axis(random.nextInt(3)), Math.PI / 2 * random.nextInt(4));
    return Transform.translation(point(random, 2)).times(turn);
  }

  public static Vec3 point(Random random, int reach) {
    int side = 2 * reach + 1;
    return new Vec3(
            random.nextInt(side) - reach,
            random.nextInt(side) - reach,
            random.nextInt(side) - reach)
        .times(STEP);
  }

  /** Along an axis or a diagonal, or between lattice points, or anywhere. */
  public static Vec3 direction(Random random) {
    int kind = random.nextInt(4);
    Vec3 way = kind == 3 ? anywhere(random) : point(random, kind == 2 ? 3 : 1);
    return way.length() == 0 || kind == 0
        ? Vec3.axis(random.nextInt(3)).times(random.nextBoolean() ? 1 : -1)
        : way.unit();
  }

  public static Vec3 anywhere(Random random) {
    return new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
  }
}
