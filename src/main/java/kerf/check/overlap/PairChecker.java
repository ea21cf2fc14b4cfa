package kerf.check.overlap;

import java.util.concurrent.ConcurrentHashMap;
import kerf.csg.proof.BodyPair;
import kerf.csg.trace.Body;

/**
 * Checks two solids for an overlap, and caches the result, since detectors repeat the same few
 * neighbours many times. Safe to share between threads.
 */
final class PairChecker {
  /** No tolerance is finer than this, in mm, plus {@link #FINEST_SHARE} of the solids' size. */
  private static final double FINEST = 1e-7;

  private static final double FINEST_SHARE = 2e-12;

  private record Case(Pair.Kind kind, BodyPair bodies) {}

  private final OverlapOptions options;
  private final ConcurrentHashMap<Case, PairResult> known = new ConcurrentHashMap<>();

  PairChecker(OverlapOptions options) {
    this.options = options;
  }

  PairResult check(Pair.Kind kind, BodyPair bodies) {
    if (bodies.a().bounds().isEmpty()
        || (kind == Pair.Kind.SIBLING && bodies.boxesApart(options.tolerance()))) {
      return PairResult.Plain.CLEAR;
    }
    Case key = new Case(kind, bodies.rounded());
    PairResult result = known.get(key);
    if (result == null) {
      result = decide(kind, key.bodies());
      known.put(key, result);
    }
    return result;
  }

  private PairResult decide(Pair.Kind kind, BodyPair pair) {
    Body a = pair.a();
    double finest = FINEST + FINEST_SHARE * (a.bounds().reach() + pair.b().bounds().reach());
    PenetrationSearch search =
        kind == Pair.Kind.PROTRUSION
            ? new PenetrationSearch(a.bounds(), a.region(), pair.outsideB())
            : new PenetrationSearch(pair.room(), pair.aNearB(), pair.bNearA());
    return search.decide(Math.max(options.tolerance(), finest), options.effort());
  }
}
