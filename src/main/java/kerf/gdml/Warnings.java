package kerf.gdml;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/** The faults that a read lets pass: the first of each kind, and how many lines have one. */
final class Warnings {
  enum Kind {
    ENCODING,
    TRAILING_TEXT,
    ROOT,
    UNKNOWN_TAG,
    MISPLACED_TAG,
    REPEATED_TAG,
    UNKNOWN_ATTRIBUTE,
    MISSING_ATTRIBUTE,
    SPELLING,
    UNIT,
    REDEFINED,
    REPEATED_NAME,
    LATE_DEFINITION,
    UNUSED_FAULT,
    MATERIAL,
    COMPOSITION,
    FRACTIONS,
    NATURAL_ELEMENT,
    MATERIAL_NAME,
    OPTICS,
    LOOP,
    SKIPPED_LOOP,
    SHAPE,
    REFLECTION,
    SCALE,
    COPIES,
    EMPTY_PLACEMENT,
    STRAY_PLACEMENT,
    MODULE,
    SETUP
  }

  private record Tally(String first, Map<String, BitSet> linesByFile) {}

  private final boolean strict;
  private final Map<Kind, Tally> tallies = new LinkedHashMap<>();

  Warnings(boolean strict) {
    this.strict = strict;
  }

  /**
   * Notes a fault, or under {@code --strict} refuses the file for it.
   *
   * @param remedy what the reader does about it
   */
  void add(Kind kind, Element at, String fault, String remedy) {
    add(kind, at.file(), at.line(), fault, remedy);
  }

  void add(Kind kind, DefinitionException fault, String remedy) {
    add(kind, fault.file(), fault.line(), fault.reason(), remedy);
  }

  void add(Kind kind, String file, int line, String fault, String remedy) {
    if (strict) {
      throw new ReadAbortedException(
          Element.where(file, line), fault + " (an error under --strict)");
    }
    Tally tally = tallies.get(kind);
    if (tally == null) {
      String text = remedy.isEmpty() ? fault : fault + "; " + remedy;
      tally = new Tally(Element.where(file, line) + ": " + text, new HashMap<>());
      tallies.put(kind, tally);
    }
    tally.linesByFile().computeIfAbsent(file, name -> new BitSet()).set(line);
  }

  /** Notes something that Geant4 refuses, and that Kerf takes as it is written. */
  void refused(Kind kind, Element at, String fault) {
    add(kind, at, fault, "Geant4 refuses the file, and Kerf takes it as written");
  }

  void unknownTag(Element element, String parent) {
    String fault = "unknown tag <" + element.tag() + "> in <" + parent + ">";
    add(Kind.UNKNOWN_TAG, element, fault, "skipped");
  }

  void report(Consumer<String> out) {
    for (Tally tally : tallies.values()) {
      int others = -1;
      for (BitSet lines : tally.linesByFile().values()) {
        others += lines.cardinality();
      }
      String more = others == 1 ? " more line)" : " more lines)";
      out.accept(others == 0 ? tally.first() : tally.first() + " (likewise on " + others + more);
    }
  }
}
