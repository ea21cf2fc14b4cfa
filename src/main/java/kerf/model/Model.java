package kerf.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import kerf.base.Jobs;
import kerf.solid.Composite;
import kerf.solid.NamedSolid;

/** A whole geometry. Immutable, and safe to share between threads. */
public final class Model {
  /**
   * The most volumes and assemblies inside each other. Readers hold to it, so walks may recurse.
   */
  public static final int MAX_NESTING = 256;

  /** The most daughters of one volume, once its assemblies are opened. */
  public static final int MAX_DAUGHTERS = 20_000_000;

  private final Volume world;
  private final List<NamedSolid> solids;
  private final OpticalSurfaces surfaces;
  private final List<Volume> volumes = new ArrayList<>();
  private final List<Node> nodes = new ArrayList<>();
  private final IdentityHashMap<Node, Integer> indices = new IdentityHashMap<>();
  private final Map<Class<?>, Object> derived = new ConcurrentHashMap<>();

  /**
   * Makes the model of everything inside {@code world}.
   *
   * @param solids every solid that the file names, placed or not
   */
  public Model(Volume world, List<NamedSolid> solids, OpticalSurfaces surfaces) {
    this.world = world;
    this.solids = List.copyOf(solids);
    this.surfaces = surfaces;
    gather(world, indices);
  }

  /** The geometry that is one solid in its own frame. */
  public static Model ofSolid(NamedSolid solid) {
    Volume only = new Volume(solid.name(), solid, new Material("solid", 1), List.of(), List.of());
    return new Model(only, List.of(solid), OpticalSurfaces.NONE);
  }

  private void gather(Node node, Map<Node, Integer> seen) {
    if (!seen.containsKey(node)) {
      for (Placement placement : node.placements()) {
        gather(placement.node(), seen);
      }
      seen.put(node, volumes.size());
      nodes.add(node);
      if (node instanceof Volume volume) {
        volumes.add(volume);
      }
    }
  }

  /** Something costly that follows from the model alone. It is made on first use, and then kept. */
  public <T> T derived(Class<T> kind, Function<Model, T> maker) {
    Object known = derived.get(kind);
    if (known == null) {
      known = maker.apply(this);
      derived.put(kind, known);
    }
    return kind.cast(known);
  }

  public Volume world() {
    return world;
  }

  public List<NamedSolid> solids() {
    return solids;
  }

  public OpticalSurfaces surfaces() {
    return surfaces;
  }

  /** The logical volumes in use, each after all that it holds, so the world comes last. */
  public List<Volume> volumes() {
    return Collections.unmodifiableList(volumes);
  }

  /** Likewise, with the assemblies. */
  public List<Node> nodes() {
    return Collections.unmodifiableList(nodes);
  }

  /** The place of one of this model's volumes in {@link #volumes}. */
  public int indexOf(Volume volume) {
    Integer index = indices.get(volume);
    if (index == null) {
      throw new IllegalArgumentException(volume + " is not in this model");
    }
    return index;
  }

  /** The Booleans in use that are proved to hold no point. Finding them compiles every Boolean. */
  public List<NamedSolid> emptySolids() {
    Set<NamedSolid> composites = new LinkedHashSet<>();
    for (Volume volume : volumes) {
      NamedSolid solid = volume.solid().untrimmed();
      if (solid.shape() instanceof Composite) {
        composites.add(solid);
      }
    }
    List<NamedSolid> all = List.copyOf(composites);
    Jobs.share(all.size(), 8, i -> all.get(i).body());
    return all.stream().filter(solid -> solid.body().bounds().isEmpty()).toList();
  }

  public VolumePath root() {
    return VolumePath.root(world);
  }

  /** The first placed copy of each logical volume, in the order of {@link #volumes}. */
  public List<VolumePath> firstPlacements() {
    VolumePath[] paths = new VolumePath[volumes.size()];
    paths[paths.length - 1] = root();
    for (int i = paths.length - 1; i >= 0; i--) {
      for (Daughter daughter : volumes.get(i).daughters()) {
        int index = indexOf(daughter.volume());
        long identity = paths[i].identity() + daughter.identityOffset();
        if (paths[index] == null || identity < paths[index].identity()) {
          paths[index] = paths[i].child(daughter);
        }
      }
    }
    return List.of(paths);
  }

  /** The placed volume with this identity. */
  public VolumePath path(long identity) {
    return root().descendant(identity);
  }
}
