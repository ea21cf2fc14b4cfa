package kerf.scene;

import java.util.IdentityHashMap;
import java.util.Map;
import kerf.base.BadInputException;
import kerf.math.Box;
import kerf.model.Model;

/** What is shown of a model, ready to pack for an engine. Its size follows the placements. */
public final class Scene {
  /** Identities are 32-bit integers on a device. */
  public static final long MAX_VOLUMES = Integer.MAX_VALUE - 1;

  private final Visibility visibility;
  private final Prototype root;

  private Scene(Visibility visibility, Prototype root) {
    this.visibility = visibility;
    this.root = root;
  }

  public static Scene of(Visibility visibility) {
    requireCountable(visibility.model());
    return new Scene(visibility, new SceneBuilder(visibility).build());
  }

  /** Refuses a model that has too many identities for a device. */
  public static void requireCountable(Model model) {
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
