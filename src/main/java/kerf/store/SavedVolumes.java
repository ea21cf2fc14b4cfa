package kerf.store;

import static kerf.store.SavedArray.NONE;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kerf.math.Transform;
import kerf.model.Assembly;
import kerf.model.Auxiliary;
import kerf.model.Material;
import kerf.model.Model;
import kerf.model.Node;
import kerf.model.Placement;
import kerf.model.Volume;
import kerf.solid.NamedSolid;

/** Volumes, assemblies and placements to and from a saved model. The world comes last. */
final class SavedVolumes {
  private final SavedTables tables;
  private final SavedRows volumes;
  private final SavedRows instances;
  private final SavedRows identities;
  final IdentityHashMap<Node, Integer> nodeRows = new IdentityHashMap<>();
  final IdentityHashMap<Placement, Integer> instanceRows = new IdentityHashMap<>();
  final Map<Material, Integer> materials = new LinkedHashMap<>();
  final List<Integer> manyRows = new ArrayList<>();

  SavedVolumes(SavedTables tables) {
    this.tables = tables;
    volumes = tables.rows(SavedArray.VOLUMES);
    instances = tables.rows(SavedArray.INSTANCES);
    identities = tables.rows(SavedArray.IDENTITIES);
  }

  /** Adds a node after all that it holds, and returns its row. */
  int write(Node node, Map<NamedSolid, Integer> solidRows) {
    Integer known = nodeRows.get(node);
    if (known != null) {
      return known;
    }
    for (Placement placement : node.placements()) {
      write(placement.node(), solidRows);
    }
    int first = instances.count();
    long offset = node instanceof Volume ? 1 : 0;
    for (Placement placement : node.placements()) {
      int name = tables.indexOf(placement.name());
      int placed = write(placement.node(), solidRows);
      int transform = tables.indexOf(placement.motherFromLocal());
      instanceRows.put(placement, instances.add(name, placement.copyNumber(), placed, transform));
      if (placement.many()) {
        manyRows.add(instances.count() - 1);
      }
      identities.add((double) offset, (double) placement.node().expandedCount());
      offset += placement.node().expandedCount();
    }
    int solid = NONE;
    int material = NONE;
    if (node instanceof Volume volume) {
      solid = solidRows.getOrDefault(volume.solid(), NONE);
      material = materials.computeIfAbsent(volume.material(), key -> materials.size());
    }
    int name = tables.indexOf(node.name());
    int row = volumes.add(name, solid, material, first, instances.count() - first);
    nodeRows.put(node, row);
    return row;
  }

  Volume read(List<NamedSolid> solids, SavedManifest manifest) {
    List<Material> known = manifest.materials();
    Map<Integer, List<Auxiliary>> auxiliaries = manifest.auxiliaries();
    Set<Integer> many = manifest.many();
    List<Node> nodes = new ArrayList<>(volumes.count());
    int[] depths = new int[volumes.count()];
    long[] opened = new long[volumes.count()];
    for (int row = 0; row < volumes.count(); row++) {
      List<Placement> placements = new ArrayList<>();
      int first = tables.first(volumes, row, 3, SavedArray.INSTANCES);
      for (int at = first; at < first + volumes.number(row, 4); at++) {
        int placed = instances.index(at, 2, row);
        placements.add(placement(at, nodes.get(placed), many.contains(at)));
        depths[row] = Math.max(depths[row], depths[placed] + 1);
        opened[row] += nodes.get(placed) instanceof Volume ? 1 : opened[placed];
      }
      if (depths[row] >= Model.MAX_NESTING || opened[row] > Model.MAX_DAUGHTERS) {
        throw volumes.fault(row, "it is past the limit on nesting or on daughters");
      }
      String name = tables.name(volumes, row, 0);
      if (volumes.isNone(row, 1)) {
        nodes.add(new Assembly(name, placements));
      } else {
        NamedSolid solid = solids.get(volumes.index(row, 1, solids.size()));
        Material material = known.get(volumes.index(row, 2, known.size()));
        nodes.add(
            new Volume(
                name, solid, material, placements, auxiliaries.getOrDefault(row, List.of())));
      }
    }
    if (nodes.isEmpty() || !(nodes.get(nodes.size() - 1) instanceof Volume world)) {
      throw volumes.fault(nodes.size() - 1, "the last row must be the world");
    }
    return world;
  }

  private Placement placement(int row, Node node, boolean many) {
    Transform motherFromLocal = tables.transform(instances, row, 3);
    if (!motherFromLocal.isNearlyRigid()) {
      throw instances.fault(row, "its transform does not keep lengths");
    }
    String name = tables.name(instances, row, 0);
    return new Placement(name, (int) instances.number(row, 1), node, motherFromLocal, many);
  }
}
