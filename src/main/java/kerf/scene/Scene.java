package kerf.scene;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.Supplier;
import kerf.base.BadInputException;
import kerf.math.Box;
import kerf.model.Model;
import kerf.scene.PackedScene.SolidLinker;
import org.jspecify.annotations.Nullable;

/** What is shown of a model, ready to pack for an engine. Its size follows the placements. */
public final class Scene {
  /** Identities are 32-bit integers on a device. */
  public static final long MAX_VOLUMES = Integer.MAX_VALUE - 1;

  private final Visibility visibility;
  private final Subtree.Table subtrees;
  private final Prototype root;

  /** By the class of their linkers. They pass from a scene to those made from it. */
  private final Map<Class<?>, ScenePacker> packers;

  private Scene(Visibility visibility, @Nullable Scene earlier) {
    this.visibility = visibility;
    subtrees = new Subtree.Table(visibility, earlier == null ? null : earlier.subtrees);
    root = new SceneBuilder(visibility.model()).build(subtrees.world);
    packers = earlier == null ? new HashMap<>() : earlier.packers;
  }

  public static Scene of(Visibility visibility) {
    requireCountable(visibility.model());
    return new Scene(visibility, null);
  }

  /**
   * Another selection from the same model. Only the volumes around what has changed are built, and
   * later packed, again. Use this scene and those made from it on one thread at a time.
   */
  public Scene showing(Visibility wanted) {
    return new Scene(wanted, this);
  }

  /** Packs the scene, with its solids linked by a linker of this kind. */
  public <L extends SolidLinker> PackedScene pack(Class<L> kind, Supplier<L> linker) {
    synchronized (packers) {
      ScenePacker packer = packers.remove(kind);
      packer = packer == null || packer.isBloated() ? new ScenePacker(linker.get()) : packer;
      PackedScene packed = packer.pack(root);
      packers.put(kind, packer);
      return packed;
    }
  }

  private static void requireCountable(Model model) {
    long count = model.world().expandedCount();
    if (count > MAX_VOLUMES) {
      throw new BadInputException(
          "the geometry has " + count + " placed volumes, and a picture can have " + MAX_VOLUMES);
    }
  }

  public Model model() {
    return visibility.model();
  }

  public Visibility visibility() {
    return visibility;
  }

  /** A box around what is shown; empty if nothing is. */
  public Box bounds() {
    return shownBounds(root, new IdentityHashMap<>());
  }

  private static Box shownBounds(Prototype prototype, Map<Prototype, Box> known) {
    Box bounds = prototype.has(SceneLayout.SHOWN) ? prototype.bounds() : known.get(prototype);
    if (bounds == null) {
      bounds = Box.EMPTY;
      for (Instance instance : prototype.instances()) {
        bounds =
            bounds.union(
                shownBounds(instance.prototype(), known).transformed(instance.outerFromLocal()));
      }
      bounds = bounds.intersection(prototype.bounds());
      known.put(prototype, bounds);
    }
    return bounds;
  }

  Prototype root() {
    return root;
  }
}
