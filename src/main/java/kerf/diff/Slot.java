package kerf.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import kerf.base.Names;
import kerf.math.Transform;
import kerf.model.Node;
import kerf.model.Placement;
import kerf.model.Volume;

/**
 * A placement within a volume or an assembly.
 *
 * @param place includes the transforms of any assemblies that were opened to reach it
 * @param offset the identity of its first volume, less its holder's
 */
record Slot(Placement placement, Transform place, long offset) {
  /** As the file has them, but for assemblies that hold nothing. */
  static List<Slot> within(Node holder) {
    return within(holder, Transform.IDENTITY, holder instanceof Volume ? 1 : 0);
  }

  private static List<Slot> within(Node holder, Transform outer, long first) {
    List<Slot> slots = new ArrayList<>();
    long offset = first;
    for (Placement placement : holder.placements()) {
      if (placement.node().expandedCount() > 0) {
        slots.add(new Slot(placement, outer.timesSharing(placement.motherFromLocal()), offset));
      }
      offset += placement.node().expandedCount();
    }
    return slots;
  }

  /** The volumes that it comes to. */
  Stream<Slot> opened() {
    return node() instanceof Volume
        ? Stream.of(this)
        : within(node(), place, offset).stream().flatMap(Slot::opened);
  }

  Node node() {
    return placement.node();
  }

  String name() {
    return Names.plain(node().name());
  }
}
