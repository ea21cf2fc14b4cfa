package kerf.scene;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import kerf.model.Daughter;
import kerf.model.Volume;
import kerf.scene.Visibility.State;
import org.jspecify.annotations.Nullable;

/**
 * A logical volume, and what is shown of it and of all inside it. Equal subtrees are one object
 * (hash consing), even from one selection to the next, so what was built for one is kept with it.
 */
final class Subtree {
  private static final Subtree[] CLOSED = {};

  final Volume volume;
  final boolean shown;

  /** One for each of the volume's daughters, or none at the depth limit. */
  final Subtree[] daughters;

  /** The volume itself, with its contents. */
  @Nullable Prototype whole;

  /** What stands for it where its own surface does not matter. */
  @Nullable Prototype dissolved;

  private Subtree(Volume volume, boolean shown, Subtree[] daughters) {
    this.volume = volume;
    this.shown = shown;
    this.daughters = daughters;
  }

  /** The subtrees of one selection. */
  static final class Table {
    private final Map<Key, Subtree> subtrees = new HashMap<>();
    final Subtree world;

    /** Takes over those of an earlier table that are still the same. */
    Table(Visibility visibility, @Nullable Table earlier) {
      Map<Key, Subtree> kept = earlier == null ? Map.of() : earlier.subtrees;
      world = find(visibility, visibility.root(), new HashMap<>(), kept, subtrees);
    }

    private static Subtree find(
        Visibility visibility,
        State state,
        Map<State, Subtree> seen,
        Map<Key, Subtree> kept,
        Map<Key, Subtree> subtrees) {
      Subtree subtree = seen.get(state);
      if (subtree != null) {
        return subtree;
      }
      Subtree[] daughters = CLOSED;
      if (visibility.opens(state)) {
        daughters = new Subtree[state.volume().daughters().size()];
        for (Daughter daughter : state.volume().daughters()) {
          daughters[daughter.index()] =
              find(visibility, visibility.child(state, daughter), seen, kept, subtrees);
        }
      }
      Subtree fresh = new Subtree(state.volume(), visibility.shows(state), daughters);
      Key key = new Key(fresh);
      subtree = subtrees.get(key);
      if (subtree == null) {
        subtree = kept.getOrDefault(key, fresh);
        subtrees.put(new Key(subtree), subtree);
      }
      seen.put(state, subtree);
      return subtree;
    }
  }

  /** Compares a subtree by its parts, and those by identity. */
  private record Key(Subtree of) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Key key
          && of.volume == key.of.volume
          && of.shown == key.of.shown
          && Arrays.equals(of.daughters, key.of.daughters);
    }

    @Override
    public int hashCode() {
      return of.volume.hashCode() + 31 * (Arrays.hashCode(of.daughters) + (of.shown ? 1 : 0));
    }
  }
}
