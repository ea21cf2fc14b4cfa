package kerf.solid;

import java.util.List;

/** Geant4's {@code G4MultiUnion}: the union of any number of placed solids. */
public record MultiUnion(List<Operand> operands) implements Composite {
  public MultiUnion {
    operands = List.copyOf(operands);
    Require.positive("the number of nodes", operands.size());
    Require.fewFaces(CompositeFlattener.faces(operands));
  }

  @Override
  public String kind() {
    return "multiUnion";
  }
}
