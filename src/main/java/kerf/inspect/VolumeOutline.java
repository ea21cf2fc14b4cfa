package kerf.inspect;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import kerf.io.Text;
import kerf.model.Daughter;
import kerf.model.Model;
import kerf.model.Volume;

/**
 * The volume tree as indented text. Each logical volume is opened once, so its length is bounded.
 */
public final class VolumeOutline {
  private final boolean eachPlacement;
  private final Consumer<String> lines;
  private final Map<Volume, Integer> levelsWritten = new HashMap<>();

  /** With {@code eachPlacement} false, sibling copies of one volume share a line. */
  public VolumeOutline(boolean eachPlacement, Consumer<String> lines) {
    this.eachPlacement = eachPlacement;
    this.lines = lines;
  }

  /** Writes the volume, and so many levels below it. */
  public void write(Volume top, int levels) {
    write("", "", top, levels);
  }

  private void write(String indent, String label, Volume volume, int levels) {
    long inside = volume.expandedCount() - 1;
    int wanted = levels > Model.MAX_NESTING ? Integer.MAX_VALUE : levels;
    boolean seen = levelsWritten.getOrDefault(volume, -1) >= wanted;
    String again = seen && levels > 0 ? ", as above" : "";
    String contents = inside == 0 ? "" : ", " + Text.count(inside, "volume") + " inside" + again;
    String what = volume.solid().shape().kind() + " of " + Text.name(volume.material().name());
    lines.accept(indent + label + Text.name(volume.name()) + "  (" + what + contents + ")");
    if (seen || levels == 0) {
      return;
    }
    levelsWritten.put(volume, wanted);
    Map<Volume, Integer> counts = new LinkedHashMap<>();
    for (Daughter daughter : volume.daughters()) {
      if (eachPlacement) {
        String place =
            Text.name(daughter.placement().name())
                + ":"
                + daughter.index()
                + ShapeText.pose(daughter.motherFromLocal());
        write(indent + "  ", place + "  ", daughter.volume(), levels - 1);
      } else {
        counts.merge(daughter.volume(), 1, Integer::sum);
      }
    }
    counts.forEach(
        (inner, count) -> write(indent + "  ", count > 1 ? count + " x " : "", inner, levels - 1));
  }
}
