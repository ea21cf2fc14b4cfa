package kerf.gdml;

import java.util.Map;
import kerf.math.Transform;
import kerf.math.Vec3;

/**
 * Gathers the position, rotation and scale among an element's children. The last of each holds, as
 * far as it goes.
 */
final class PlacementTransform {
  private static final Vec3 UNSCALED = new Vec3(1, 1, 1);

  /** Geant4 writes a scale this near 1 for a rotation matrix that was typed with few digits. */
  private static final double ROUNDED = 1e-3;

  private static final int MOST_TURNS = 1 << 12;

  private Vec3 position = Vec3.ZERO;
  private Vec3 angles = Vec3.ZERO;
  private Vec3 scale = UNSCALED;

  private final Element parent;
  private boolean moved;
  private boolean turned;
  private boolean scaled;

  PlacementTransform(Element parent) {
    this.parent = parent;
  }

  /** Takes a child if {@code tag}, which is its own less any prefix, is a position or rotation. */
  boolean read(String tag, Element child, Scope scope) {
    switch (tag) {
      case "position" -> position = scope.restated(child, position, Units.LENGTH);
      case "rotation" -> angles = scope.restated(child, angles, Units.ANGLE);
      case "positionref" -> position = scope.defines().positions().get(scope.ref(child), child);
      case "rotationref" -> angles = scope.defines().rotations().get(scope.ref(child), child);
      default -> {
        return false;
      }
    }
    boolean move = tag.startsWith("position");
    if (move ? moved : turned) {
      scope.warnOfRepeat(child, parent);
    }
    moved |= move;
    turned |= !move;
    return true;
  }

  /** Takes a child if it is a scale. */
  boolean readScale(Element child, Scope scope) {
    switch (child.tag()) {
      case "scale" -> scale = scope.restated(child, scale, "");
      case "scaleref" -> scale = scope.defines().scales().get(scope.ref(child), child);
      default -> {
        return false;
      }
    }
    if (scaled) {
      scope.warnOfRepeat(child, parent);
    }
    scaled = true;
    return true;
  }

  Vec3 scale() {
    return scale;
  }

  /** Refuses a placement's scale if it flattens the volume, and warns if it would resize it. */
  void checkScale(Element placement, Warnings warnings) {
    if (scale.abs().minus(UNSCALED).maxAbs() > ROUNDED) {
      String fault =
          placement + " has the scale " + scale.x() + ", " + scale.y() + ", " + scale.z();
      if (scale.x() == 0 || scale.y() == 0 || scale.z() == 0) {
        throw new DefinitionException(placement, fault);
      }
      warnings.add(Warnings.Kind.SCALE, placement, fault, "only its signs count");
    }
  }

  /** How a part lies in a solid: the rotation turns the part. */
  Transform solidFromPart() {
    Transform turn = Scope.rotation(angles);
    return new Transform(turn.x(), turn.y(), turn.z(), position);
  }

  /**
   * How a volume lies in its mother: the rotation turns the frame, so the volume turns the other
   * way. Only the signs of the scale count.
   */
  Transform motherFromLocal() {
    if (angles.maxAbs() == 0 && scale.minus(UNSCALED).maxAbs() == 0) {
      return Transform.translation(position);
    }
    Transform turn = Scope.rotation(angles);
    return new Transform(
        turn.row(0).times(Math.signum(scale.x())),
        turn.row(1).times(Math.signum(scale.y())),
        turn.row(2).times(Math.signum(scale.z())),
        position);
  }

  /** Likewise, sharing the axes of those that were turned by the same angles. */
  Transform motherFromLocal(Map<Vec3, Transform> turns) {
    if (angles.maxAbs() == 0 || scaled) {
      return motherFromLocal();
    }
    if (turns.size() > MOST_TURNS) {
      turns.clear();
    }
    Transform turn = turns.computeIfAbsent(angles, key -> motherFromLocal());
    return new Transform(turn.x(), turn.y(), turn.z(), position);
  }
}
