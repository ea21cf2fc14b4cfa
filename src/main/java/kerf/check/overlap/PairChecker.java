package kerf.check.overlap;

import java.util.concurrent.ConcurrentHashMap;
import kerf.csg.Pruning;
import kerf.csg.Region;
import kerf.csg.trace.Body;
import kerf.math.Box;
import kerf.math.Parallelepiped;
import kerf.math.Transform;
import kerf.math.Vec3;

/**
 * Checks two solids for an overlap, and caches the result, since detectors repeat the same few
 * neighbours many times. Safe to share between threads.
 */
final class PairChecker {
  /** No tolerance is finer than this, in mm, plus {@link #FINEST_SHARE} of the solids' size. */
  private static final double FINEST = 1e-7;

  private static final double FINEST_SHARE = 2e-12;

  /** Shifts and turns are rounded to these steps, which are far finer than that. */
  private static final double SHIFT_STEP = 0x1p-28;

  private static final double TURN_STEP = 0x1p-43;

  /** The rounded transform is also the one checked, so no result depends on which came first. */
  private record Case(Pair.Kind kind, Body a, Body b, Transform aFromB) {}

  private final OverlapOptions options;
  private final ConcurrentHashMap<Case, PairResult> known = new ConcurrentHashMap<>();

  PairChecker(OverlapOptions options) {
    this.options = options;
  }

  PairResult check(Pair.Kind kind, Body a, Body b, Transform aFromB) {
    if (a.bounds().isEmpty() || (kind == Pair.Kind.SIBLING && boxesApart(a, b, aFromB))) {
      return PairResult.Plain.CLEAR;
    }
    Case key = new Case(kind, a, b, rounded(aFromB));
    PairResult result = known.get(key);
    if (result == null) {
      result = decide(key);
      known.put(key, result);
    }
    return result;
  }

  /** Whether a face of one solid's own box parts it from the other's. */
  private boolean boxesApart(Body a, Body b, Transform aFromB) {
    double thin = options.tolerance();
    return thickness(a.bounds().intersection(b.bounds().transformed(aFromB))) <= thin
        || thickness(b.bounds().intersection(a.bounds().transformed(aFromB.inverse()))) <= thin;
  }

  private PairResult decide(Case pair) {
    Body a = pair.a();
    Body b = pair.b();
    Transform bFromA = pair.aFromB().inverse();
    double finest = FINEST + FINEST_SHARE * (a.bounds().reach() + b.bounds().reach());
    double tolerance = Math.max(options.tolerance(), finest);
    Region nearA = Pruning.prune(b.region(), Parallelepiped.of(a.bounds()).transformed(bFromA));
    PenetrationSearch search;
    if (pair.kind() == Pair.Kind.PROTRUSION) {
      search =
          new PenetrationSearch(a.bounds(), a.region(), nearA.transformed(pair.aFromB()).not());
    } else {
      Parallelepiped boxOfB = Parallelepiped.of(b.bounds()).transformed(pair.aFromB());
      search =
          new PenetrationSearch(
              a.bounds().intersection(boxOfB.bounds()),
              boxed(Pruning.prune(a.region(), boxOfB), a.bounds()),
              boxed(nearA, b.bounds()).transformed(pair.aFromB()));
    }
    return search.decide(tolerance, options.effort());
  }

  /** The box's shortest side; negative if it is empty. */
  static double thickness(Box box) {
    Vec3 size = box.max().minus(box.min());
    return Math.min(size.x(), Math.min(size.y(), size.z()));
  }

  /** A pruned region is only right inside the other solid's box, so each is cut to its own. */
  private static Region boxed(Region region, Box box) {
    Region cut = region;
    for (int axis = 0; axis < 3; axis++) {
      cut = cut.and(Region.slab(Vec3.axis(axis), box.min().get(axis), box.max().get(axis)));
    }
    return cut;
  }

  private static Transform rounded(Transform t) {
    return new Transform(
        rounded(t.x(), TURN_STEP),
        rounded(t.y(), TURN_STEP),
        rounded(t.z(), TURN_STEP),
        rounded(t.origin(), SHIFT_STEP));
  }

  private static Vec3 rounded(Vec3 v, double step) {
    Vec3 steps =
        new Vec3(Math.rint(v.x() / step), Math.rint(v.y() / step), Math.rint(v.z() / step));
    return Vec3.ZERO.plus(step, steps);
  }
}
