package kerf.csg.proof;

import kerf.csg.Pruning;
import kerf.csg.Region;
import kerf.csg.trace.Body;
import kerf.math.Box;
import kerf.math.Parallelepiped;
import kerf.math.Transform;
import kerf.math.Vec3;

/** Two bodies in one relative position. Its boxes and regions are in the first one's frame. */
public record BodyPair(Body a, Body b, Transform aFromB) {
  /** Shifts and turns are rounded to these steps, which are far finer than any tolerance. */
  private static final double SHIFT_STEP = 0x1p-28;

  private static final double TURN_STEP = 0x1p-43;

  /**
   * A key for pairs that differ only by rounding. Examine it too, so that no result depends on
   * which came first.
   */
  public BodyPair rounded() {
    Transform t = aFromB;
    return new BodyPair(
        a,
        b,
        new Transform(
            rounded(t.x(), TURN_STEP),
            rounded(t.y(), TURN_STEP),
            rounded(t.z(), TURN_STEP),
            rounded(t.origin(), SHIFT_STEP)));
  }

  private static Vec3 rounded(Vec3 v, double step) {
    Vec3 steps =
        new Vec3(Math.rint(v.x() / step), Math.rint(v.y() / step), Math.rint(v.z() / step));
    return Vec3.ZERO.plus(step, steps);
  }

  /** Whether a face of one body's own box parts it from the other's, but for a layer this thin. */
  public boolean boxesApart(double thin) {
    return room().thickness() <= thin
        || b.bounds().intersection(a.bounds().transformed(aFromB.inverse())).thickness() <= thin;
  }

  /** A box that holds all that they share. */
  public Box room() {
    return a.bounds().intersection(b.bounds().transformed(aFromB));
  }

  /** The first body, as far as it matters inside the second's box. */
  public Region aNearB() {
    return boxed(
        Pruning.prune(a.region(), Parallelepiped.of(b.bounds()).transformed(aFromB)), a.bounds());
  }

  public Region bNearA() {
    return boxed(prunedB(), b.bounds()).transformed(aFromB);
  }

  /** All that is not in the second body, as far as it matters inside the first's box. */
  public Region outsideB() {
    return prunedB().transformed(aFromB).not();
  }

  private Region prunedB() {
    return Pruning.prune(b.region(), Parallelepiped.of(a.bounds()).transformed(aFromB.inverse()));
  }

  /** A pruned region is only right inside the other body's box, so each is cut to its own. */
  private static Region boxed(Region region, Box box) {
    Region cut = region;
    for (int axis = 0; axis < 3; axis++) {
      cut = cut.and(Region.slab(Vec3.axis(axis), box.min().get(axis), box.max().get(axis)));
    }
    return cut;
  }
}
