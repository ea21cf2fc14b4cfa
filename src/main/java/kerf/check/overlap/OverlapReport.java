package kerf.check.overlap;

import java.util.List;
import kerf.model.Volume;

/**
 * What a check found. It counts each daughter with its mother, and each two siblings whose boxes
 * meet; other siblings are plainly apart.
 *
 * @param overlaps deepest first
 * @param many overlaps with a node that is marked MANY, which are no faults
 * @param undecided the pairs on which the effort ran out
 * @param clear how many pairs were proved clear
 * @param undecidedMany how many pairs with such a node the effort ran out on
 * @param piled how many more pairs were not checked, being in a pile of copies that are known to
 *     overlap
 * @param tooThin volumes thinner than the tolerance, which therefore can be in no overlap
 */
public record OverlapReport(
    List<Overlap> overlaps,
    List<Overlap> many,
    List<Pair> undecided,
    long clear,
    long undecidedMany,
    long piled,
    List<Volume> tooThin) {
  public OverlapReport {
    overlaps = List.copyOf(overlaps);
    many = List.copyOf(many);
    undecided = List.copyOf(undecided);
    tooThin = List.copyOf(tooThin);
  }

  public long pairs() {
    return clear + overlaps.size() + many.size() + undecided.size() + undecidedMany;
  }

  public boolean isClean() {
    return overlaps.isEmpty() && undecided.isEmpty();
  }
}
