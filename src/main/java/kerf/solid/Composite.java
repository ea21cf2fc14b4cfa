package kerf.solid;

import java.util.Map;
import kerf.csg.Region;

/** A solid made of others. Its region is built without recursion, however deeply they nest. */
public sealed interface Composite extends Solid
    permits BooleanSolid, MultiUnion, Scaled, Reflected, Displaced, Trimmed {
  /** How the operands combine. */
  enum Operation {
    UNION,
    /** The first operand less the others. */
    SUBTRACTION,
    INTERSECTION
  }

  default Operation operation() {
    return Operation.UNION;
  }

  @Override
  default Region region() {
    return CompositeFlattener.compose(this);
  }

  @Override
  default Map<String, Object> parameters() {
    return Map.of();
  }

  @Override
  default long faces() {
    return CompositeFlattener.faces(operands());
  }
}
