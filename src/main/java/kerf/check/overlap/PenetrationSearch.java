package kerf.check.overlap;

import kerf.csg.Region;
import kerf.csg.proof.WitnessSearch;
import kerf.csg.proof.WitnessSearch.Outcome;
import kerf.math.Box;
import kerf.math.Vec3;

/**
 * Two regions in one frame that should have next to nothing in common.
 *
 * @param room holds all that they share
 */
record PenetrationSearch(Box room, Region a, Region b) {
  /**
   * Lets a search's 1% of doubt fall above the tolerance, so that an overlap of just that passes.
   */
  private static final double BENEFIT = 1.01;

  /** The depth is sought to this ratio, with this effort at each step. */
  private static final double DEPTH_RATIO = 1.002;

  private static final long DEPTH_EFFORT = 300;

  PairResult decide(double tolerance, long effort) {
    Outcome outcome = search(BENEFIT * tolerance / 2, effort);
    Vec3 point = outcome.point();
    if (point == null) {
      return outcome.decided() ? PairResult.Plain.CLEAR : PairResult.Plain.UNDECIDED;
    }
    point = deepest(point, tolerance / 2);
    double radius = radius(point);
    // Where a function is steeper than its least slope, a point can pass and yet be too shallow.
    if (2 * radius <= tolerance) {
      return PairResult.Plain.UNDECIDED;
    }
    Region nearer = WitnessSearch.depth(a, point) < WitnessSearch.depth(b, point) ? a : b;
    return new PairResult.Witness(point, 2 * radius, steepest(nearer, point, radius));
  }

  private Outcome search(double radius, long effort) {
    return WitnessSearch.find(room, a.and(b), radius, effort);
  }

  /** Bisects on the radius of a ball that fits in both. */
  private Vec3 deepest(Vec3 first, double least) {
    Vec3 best = first;
    double found = radius(first);
    double lo = Math.max(found, least);
    double hi = room.thickness() / 2;
    while (hi > DEPTH_RATIO * lo) {
      double middle = Math.sqrt(lo * hi);
      Vec3 point = search(middle, DEPTH_EFFORT).point();
      double radius = point == null ? 0 : radius(point);
      if (point != null && radius > found) {
        best = point;
        found = radius;
      }
      hi = point == null ? middle : hi;
      lo = point == null ? lo : Math.max(middle, radius);
    }
    return best;
  }

  private double radius(Vec3 p) {
    return Math.min(WitnessSearch.depth(a, p), WitnessSearch.depth(b, p));
  }

  /** The direction in which the depth changes fastest, from a little off any ridge through p. */
  private static Vec3 steepest(Region region, Vec3 p, double radius) {
    Vec3 off = p.plus(radius, new Vec3(0.31, 0.17, 0.23));
    double here = WitnessSearch.depth(region, off);
    Vec3 gradient = Vec3.ZERO;
    for (int axis = 0; axis < 3; axis++) {
      Vec3 beside = off.plus(0.01 * radius, Vec3.axis(axis));
      gradient = gradient.with(axis, here - WitnessSearch.depth(region, beside));
    }
    return gradient.maxAbs() > 0 ? gradient.unit() : Vec3.X;
  }
}
