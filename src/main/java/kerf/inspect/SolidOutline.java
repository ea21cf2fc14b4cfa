package kerf.inspect;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import kerf.csg.Region;
import kerf.io.Text;
import kerf.solid.NamedSolid;
import kerf.solid.Operand;

/**
 * A solid as indented text: its Boolean tree as written, then the half-spaces that it compiles to.
 */
public final class SolidOutline {
  /** Deeper lines are numbered instead, since a chain of subtractions can be thousands deep. */
  private static final int DEEPEST_INDENT = 24;

  private record Entry(Operand operand, int level) {}

  private SolidOutline() {}

  /** Writes so many levels of each tree. */
  public static void write(NamedSolid solid, int levels, Consumer<String> lines) {
    Set<NamedSolid> opened = new HashSet<>();
    Deque<Entry> waiting = new ArrayDeque<>(List.of(new Entry(Operand.of(solid), 0)));
    while (!waiting.isEmpty()) {
      Entry line = waiting.pop();
      NamedSolid part = line.operand().solid();
      List<Operand> operands = line.level() < levels ? part.shape().operands() : List.of();
      boolean again = !operands.isEmpty() && !opened.add(part);
      String placed = ShapeText.of(part) + ShapeText.pose(line.operand().wholeFromPart());
      lines.accept(Text.printable(indent(line.level()) + placed + (again ? ", as above" : "")));
      for (int i = operands.size() - 1; i >= 0 && !again; i--) {
        waiting.push(new Entry(operands.get(i), line.level() + 1));
      }
    }
    Region region = solid.body().region();
    lines.accept("");
    lines.accept(
        "As " + Text.count(region.size(), "half-space") + ", with coincident surfaces merged:");
    write(region, false, 0, levels, lines);
  }

  private static void write(
      Region region, boolean outside, int level, int levels, Consumer<String> lines) {
    if (region instanceof Region.Complement complement) {
      write(complement.inner(), !outside, level, levels, lines);
    } else if (region instanceof Region.Plane plane) {
      lines.accept(indent(level) + ShapeText.of(outside ? plane.not() : plane));
    } else if (region instanceof Region.Curved curved) {
      lines.accept(indent(level) + ShapeText.of(curved, outside));
    } else if (region instanceof Region.Group group) {
      String logic =
          group.all() ? (outside ? "not all of" : "all of") : outside ? "none of" : "any of";
      lines.accept(indent(level) + logic + (group.parts().isEmpty() ? " nothing" : ""));
      for (Region part : level < levels ? group.parts() : List.<Region>of()) {
        write(part, false, level + 1, levels, lines);
      }
    }
  }

  private static String indent(int level) {
    return "  ".repeat(Math.min(level, DEEPEST_INDENT))
        + (level > DEEPEST_INDENT ? "[" + level + "] " : "");
  }
}
