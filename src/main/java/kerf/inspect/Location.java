package kerf.inspect;

import kerf.model.VolumePath;
import org.jspecify.annotations.Nullable;

/**
 * Where a point is.
 *
 * @param path the deepest volume that holds it; null outside the world. On a surface, it is a shown
 *     volume on one side.
 */
public record Location(State state, @Nullable VolumePath path) {
  public enum State {
    /** In a shown volume. */
    SOLID,
    /** In a hidden volume, or outside the world. */
    AIR,
    /** Where the volume changes and either side is shown, which is where a ray would hit. */
    SURFACE
  }
}
