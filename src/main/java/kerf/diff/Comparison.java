package kerf.diff;

import java.util.List;
import java.util.stream.Stream;
import kerf.base.Progress;
import kerf.inspect.Amount;
import kerf.io.Text;
import kerf.model.Model;

/**
 * What changed between two geometries.
 *
 * @param changes in the order of the tree
 * @param undecided solids that are written differently, and on which the proofs ran out of effort
 * @param renamed volumes and materials that have another name, which is no change
 */
public record Comparison(
    Model before, Model after, List<Change> changes, List<Change> undecided, List<Rename> renamed) {
  /** In mm. */
  public static final double USUAL_TOLERANCE = 0.001;

  public record Rename(String before, String after) {}

  public Comparison {
    changes = List.copyOf(changes);
    undecided = List.copyOf(undecided);
    renamed = List.copyOf(renamed);
  }

  /** Moves and differences of shape up to the tolerance, in mm, are let pass. */
  public static Comparison of(Model before, Model after, double tolerance, Progress progress) {
    return new ChangeFinder(before, after, tolerance, progress).comparison();
  }

  public boolean isSame() {
    return changes.isEmpty() && undecided.isEmpty();
  }

  /** The changes, and then the undecided. */
  public List<Change> all() {
    return Stream.concat(changes.stream(), undecided.stream()).toList();
  }

  public String summary() {
    Amount mass = changes.stream().map(Change::mass).reduce(Amount.ZERO, (a, b) -> a.plus(1, b));
    return (changes.isEmpty()
            ? "no changes"
            : Text.count(changes.size(), "change") + ", " + Change.massText(mass))
        + (undecided.isEmpty() ? "" : ", " + undecided.size() + " undecided")
        + (renamed.isEmpty() ? "" : "; " + renamed.size() + " only renamed");
  }
}
