package kerf.model;

import java.util.ArrayList;
import java.util.List;
import kerf.math.Box;
import kerf.math.Transform;

/**
 * A volume directly inside another, once assemblies are opened.
 *
 * @param index its place among the mother's daughters
 * @param placement the innermost placement, which names it
 * @param motherFromLocal includes the assemblies' transforms
 * @param identityOffset its identity less its mother's
 * @param many whether it or one of those assemblies is {@linkplain Placement#many marked MANY}
 */
public record Daughter(
    int index,
    Placement placement,
    Volume volume,
    Transform motherFromLocal,
    long identityOffset,
    boolean many) {
  /** The daughters of a volume that has these placements. */
  public static List<Daughter> opened(List<Placement> placements) {
    List<Daughter> found = new ArrayList<>();
    open(placements, Transform.IDENTITY, 1, false, found);
    return List.copyOf(found);
  }

  private static void open(
      List<Placement> placements,
      Transform motherFromHere,
      long firstOffset,
      boolean many,
      List<Daughter> out) {
    long offset = firstOffset;
    for (Placement placement : placements) {
      Transform motherFromLocal = motherFromHere.timesSharing(placement.motherFromLocal());
      if (placement.node() instanceof Volume volume) {
        out.add(
            new Daughter(
                out.size(), placement, volume, motherFromLocal, offset, many || placement.many()));
      } else if (placement.node().expandedCount() > 0) {
        open(placement.node().placements(), motherFromLocal, offset, many || placement.many(), out);
      }
      offset += placement.node().expandedCount();
    }
  }

  /** The box around its solid, in the mother's frame. */
  public Box bounds() {
    return volume.solid().body().bounds().transformed(motherFromLocal);
  }
}
