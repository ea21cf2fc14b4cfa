package kerf.gdml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kerf.model.Assembly;
import kerf.model.Model;
import kerf.model.Node;
import kerf.model.Placement;
import kerf.model.Volume;
import kerf.solid.NamedSolid;
import kerf.solid.Solid;

/**
 * A volume or an assembly, with what the reader must know to place it or to give it a new shape.
 */
final class PendingVolume {
  /** Placements that depend on the shape of their mother, as a replica's and a division's do. */
  @FunctionalInterface
  interface Slices {
    List<Placement> of(NamedSolid mother);
  }

  /** What a volume or an assembly holds, gathered in the file's order. */
  static final class Contents {
    private final List<Placement> fixed = new ArrayList<>();
    private final List<Slices> slices = new ArrayList<>();
    private int depth;
    private long opened;

    void add(Placement placement, PendingVolume placed) {
      fixed.add(placement);
      depth = Math.max(depth, placed.contents.depth + 1);
      opened += placed.node instanceof Assembly ? placed.contents.opened : 1;
    }

    void add(Slices more, PendingVolume sliced) {
      slices.add(more);
      depth = Math.max(depth, sliced.contents.depth + 1);
    }

    void checkLimits(Element at) {
      ReadLimits.check(at, depth + 1, Model.MAX_NESTING, "volumes inside each other");
      ReadLimits.check(at, (double) opened, Model.MAX_DAUGHTERS, "daughters of one volume");
    }

    List<Placement> placements() {
      return fixed;
    }

    List<Placement> placements(NamedSolid mother) {
      if (slices.isEmpty()) {
        return fixed;
      }
      List<Placement> all = new ArrayList<>(fixed);
      for (Slices more : slices) {
        all.addAll(more.of(mother));
      }
      return all;
    }
  }

  private final Node node;
  private final Contents contents;
  private Map<Solid, Volume> byShape = Map.of();

  /** Whether some volume or assembly holds this one. */
  boolean placed;

  PendingVolume(Node node, Contents contents) {
    this.node = node;
    this.contents = contents;
  }

  Node node() {
    return node;
  }

  /** The volume that {@code copier} makes copies of. */
  Volume volume(Element copier) {
    if (node instanceof Volume volume) {
      return volume;
    }
    throw new DefinitionException(
        copier, copier + " cannot copy the assembly " + DefinitionException.quote(node.name()));
  }

  /** This volume with another shape, and the same contents. Equal shapes share one volume. */
  Volume reshaped(Solid shape, Element copier) {
    Volume own = volume(copier);
    if (byShape.isEmpty()) {
      byShape = new HashMap<>(Map.of(own.solid().shape(), own));
    }
    Volume known = byShape.get(shape);
    if (known == null) {
      NamedSolid solid = new NamedSolid(own.solid().name(), shape);
      List<Placement> placements = contents.placements(solid);
      known = new Volume(own.name(), solid, own.material(), placements, own.auxiliaries());
      byShape.put(shape, known);
    }
    return known;
  }
}
