package kerf.solid;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import kerf.csg.Region;
import kerf.math.OrientedBox;

/** A shape in its own frame. Constructors refuse invalid dimensions, quoting the value. */
public interface Solid {
  /** The most half-spaces that one solid may name, a shared operand counting at each use. */
  int MAX_FACES = 1_000_000;

  /** The shape's GDML tag, such as {@code tube}. */
  String kind();

  /** The shape as logic over half-spaces, with finite bounds. Made afresh by each call. */
  Region region();

  /** For a shape that leans in its own frame, a box that is much tighter than its region's. */
  default Optional<OrientedBox> orientedBox() {
    return Optional.empty();
  }

  /**
   * The shape's dimensions by name, in its constructor's order. A value is a number, a {@link Vec3}
   * or a list of small records.
   */
  default Map<String, Object> parameters() {
    return Parameters.of(this);
  }

  /** The solids that this one is made from. None for a primitive. */
  default List<Operand> operands() {
    return List.of();
  }

  /** What Geant4 would object to in the dimensions, and how Kerf reads them. */
  default List<String> warnings() {
    return List.of();
  }

  /** About how many half-spaces {@link #region} names, found without making it. */
  default long faces() {
    return 6;
  }
}
