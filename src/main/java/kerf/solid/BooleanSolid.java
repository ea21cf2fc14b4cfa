package kerf.solid;

import java.util.List;
import java.util.Locale;

/** The union, subtraction or intersection of two placed solids. */
public record BooleanSolid(Operation operation, Operand first, Operand second)
    implements Composite {
  public BooleanSolid {
    Require.fewFaces(CompositeFlattener.faces(List.of(first, second)));
  }

  @Override
  public String kind() {
    return operation.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public List<Operand> operands() {
    return List.of(first, second);
  }
}
