package kerf.check.overlap;

import kerf.math.Vec3;

/** What is known about two solids in one relative position. */
sealed interface PairResult {
  enum Plain implements PairResult {
    CLEAR,
    UNDECIDED
  }

  /** As {@link Overlap}, in the first solid's frame. */
  record Witness(Vec3 point, double depth, Vec3 across) implements PairResult {}
}
