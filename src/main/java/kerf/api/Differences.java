package kerf.api;

import java.util.List;
import kerf.diff.Change;
import kerf.diff.Comparison;

/**
 * What changed between two geometries.
 *
 * @param edits one for each edit, however many copies show it
 * @param undecided solids that are written differently, and were proved neither the same nor
 *     different
 */
public record Differences(List<Difference> edits, List<Difference> undecided) {
  /**
   * One edit.
   *
   * @param kind added, removed, moved, reshaped, material or undecided
   * @param volume the logical name of what it is to
   * @param place its first copy: in the new geometry, or if it was removed in the old
   * @param mass what it adds, in kg
   */
  public record Difference(
      String kind, String volume, String detail, Place place, long copies, double mass) {}

  public Differences {
    edits = List.copyOf(edits);
    undecided = List.copyOf(undecided);
  }

  static Differences of(Comparison comparison) {
    return new Differences(of(comparison.changes()), of(comparison.undecided()));
  }

  private static List<Difference> of(List<Change> changes) {
    return changes.stream()
        .map(
            change ->
                new Difference(
                    change.kind().toString(),
                    change.volume(),
                    change.detail(),
                    Place.of(change.site().path()),
                    change.copies(),
                    change.mass().value()))
        .toList();
  }

  public boolean isSame() {
    return edits.isEmpty() && undecided.isEmpty();
  }
}
