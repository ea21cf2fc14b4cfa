package kerf.api;

import java.util.ArrayList;
import java.util.List;
import kerf.check.overlap.Overlap;
import kerf.check.overlap.OverlapReport;
import kerf.check.overlap.Pair;

/**
 * The outcome of a check for overlaps.
 *
 * @param overlaps deepest first; none with a ROOT node that is marked MANY, since those give way
 * @param clear how many pairs were proved clear
 * @param undecided how many pairs the effort ran out on
 */
public record Findings(List<Finding> overlaps, long clear, long undecided) {
  /**
   * Two siblings that overlap, or a daughter {@code a} that sticks out of its mother {@code b}.
   *
   * @param depth the diameter of a ball about the point that lies wholly in the fault
   */
  public record Finding(Place a, Place b, boolean protrusion, Xyz point, double depth) {}

  public Findings {
    overlaps = List.copyOf(overlaps);
  }

  static Findings of(OverlapReport report) {
    return of(report.overlaps(), report.clear(), report.undecided().size());
  }

  static Findings of(List<Overlap> overlaps, long clear, long undecided) {
    List<Finding> found = new ArrayList<>();
    for (Overlap overlap : overlaps) {
      Pair pair = overlap.pair();
      found.add(
          new Finding(
              Place.of(pair.a()),
              Place.of(pair.b()),
              pair.kind() == Pair.Kind.PROTRUSION,
              Xyz.of(overlap.point()),
              overlap.depth()));
    }
    return new Findings(found, clear, undecided);
  }

  /** Whether every pair was proved clear. */
  public boolean isClean() {
    return overlaps.isEmpty() && undecided == 0;
  }
}
