package kerf.solid;

import java.util.List;

/**
 * The solid of a ROOT node marked MANY, which is the first operand, less all that it gives way to.
 */
public record Trimmed(List<Operand> operands) implements Composite {
  public Trimmed {
    operands = List.copyOf(operands);
    Require.positive("the number of operands", operands.size());
    Require.fewFaces(CompositeFlattener.faces(operands));
  }

  @Override
  public String kind() {
    return "trimmed";
  }

  @Override
  public Operation operation() {
    return Operation.SUBTRACTION;
  }
}
