package kerf.scene;

import kerf.model.Model;
import kerf.model.Node;
import kerf.model.Volume;
import org.jspecify.annotations.Nullable;

/**
 * A model as whole rays are to be followed through it: every volume, hidden or not.
 *
 * @param weighsHidden whether hidden volumes add to the sums
 * @param endsWithWorld whether a ray that has left the world is done, though it might come back
 */
public record WalkScene(
    Visibility visibility, boolean weighsHidden, boolean endsWithWorld, Labels labels) {
  /** Which part each volume counts towards, and where rays stop. Parts are numbered from 0. */
  public interface Labels {
    Labels NONE = new Labels() {};

    default int parts() {
      return 1;
    }

    /**
     * Of a node that is placed in another, with its contents; NONE for the other's. The world has
     * no parent.
     */
    default int partOf(@Nullable Node parent, Node node) {
      return SceneLayout.NONE;
    }

    /** Of a volume's own material, whatever it is in; or NONE. */
    default int ownPartOf(Volume volume) {
      return SceneLayout.NONE;
    }

    /** {@link WalkLayout}'s flags for stopping at a node. */
    default int stopsAt(Node node) {
      return 0;
    }
  }

  /** All of a model, until a ray leaves it. */
  public static WalkScene whole(Model model, Labels labels) {
    return new WalkScene(Visibility.of(model), true, true, labels);
  }

  /** For X-ray pictures. */
  public static WalkScene shown(Visibility visibility) {
    return new WalkScene(visibility, false, false, Labels.NONE);
  }

  public Model model() {
    return visibility.model();
  }
}
