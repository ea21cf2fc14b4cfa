package kerf.csg.surface;

import java.util.function.DoubleUnaryOperator;

/** Root finding that cannot leave its bracket. */
final class BracketedRoots {
  private static final int MAX_STEPS = 200;

  private BracketedRoots() {}

  /**
   * Where f changes between negative and not negative, given that it does from lo to hi. Uses false
   * position with the Illinois correction, and bisects every fourth step to bound the worst case.
   */
  static double between(DoubleUnaryOperator f, double lo, double hi) {
    double a = lo;
    double b = hi;
    double fa = f.applyAsDouble(a);
    double fb = f.applyAsDouble(b);
    boolean negativeAtA = fa < 0;
    double resolution = 0.25 * Math.ulp(Math.max(Math.abs(lo), Math.abs(hi)));
    int lastMoved = 0;
    for (int step = 1; step <= MAX_STEPS && b - a > resolution; step++) {
      double t = a + (b - a) * (fa / (fa - fb));
      if (step % 4 == 0 || !(t > a && t < b)) {
        t = 0.5 * (a + b);
      }
      double ft = f.applyAsDouble(t);
      if (ft == 0 || t <= a || t >= b) {
        return t;
      }
      if ((ft < 0) == negativeAtA) {
        a = t;
        fa = ft;
        fb *= lastMoved < 0 ? 0.5 : 1;
        lastMoved = -1;
      } else {
        b = t;
        fb = ft;
        fa *= lastMoved > 0 ? 0.5 : 1;
        lastMoved = 1;
      }
    }
    return 0.5 * (a + b);
  }

  /** Adds the root of a function that is monotonic from lo to hi, if it has one there. */
  static void addIfCrossed(DoubleUnaryOperator f, double lo, double hi, Crossings out) {
    if ((f.applyAsDouble(lo) < 0) != (f.applyAsDouble(hi) < 0)) {
      out.add(between(f, lo, hi), 0);
    }
  }
}
