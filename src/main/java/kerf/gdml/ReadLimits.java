package kerf.gdml;

import java.util.List;
import kerf.model.Placement;

/** The bounds past which a file is refused, and how much of them one read has used. */
final class ReadLimits {
  /** Entity references expanded in one file. */
  static final int ENTITY_REFERENCES = 100_000;

  static final int ENTITY_NESTING = 32;

  /** Characters that entities may add to one file, beyond one copy of each included file. */
  static final int ENTITY_GROWTH = 4_000_000;

  /** Characters in one attribute, comment or run of text. */
  static final int TEXT_LENGTH = 8_000_000;

  static final int ELEMENT_NESTING = 100;
  static final int EXPRESSION_NESTING = 200;
  static final int MODULE_NESTING = 16;

  /** Elements that loops repeat, in all. */
  static final int LOOP_ELEMENTS = 10_000_000;

  /** Copies that replicas, divisions and parameterisations make, in all. */
  static final int COPIES = 5_000_000;

  /** Placed volumes in the expanded tree. */
  static final long EXPANDED = 1_000_000_000_000_000L;

  /** The largest length in mm, or other dimension. Its fourth power is far from overflowing. */
  static final double SIZE = 1e30;

  private long loopElements;
  private long copies;

  void spendOnLoop(Element loop, long elements) {
    loopElements += elements;
    check(loop, (double) loopElements, LOOP_ELEMENTS, "elements repeated by loops");
  }

  void spendOnCopies(Element at, long count) {
    copies += count;
    check(at, (double) copies, COPIES, "copies made by replicas, divisions and parameterisations");
  }

  static void checkExpansion(Element at, List<Placement> placements) {
    double count = 1;
    for (Placement placement : placements) {
      count += (double) placement.node().expandedCount();
    }
    check(at, count, EXPANDED, "volumes in the expanded tree");
  }

  static double checkSize(Element at, double value) {
    if (!(Math.abs(value) <= SIZE)) {
      throw new DefinitionException(
          at, at + " has the value " + value + ", past the limit of 1e30");
    }
    return value;
  }

  /** A limit ends the read at once, even within a definition that nothing uses. */
  static void check(Element at, double amount, long limit, String what) {
    if (amount > limit) {
      throw new ReadAbortedException(at.where(), "past the limit of " + limit + " " + what);
    }
  }
}
