package kerf.solid;

import java.util.List;

/** Geant4's {@code G4DisplacedSolid}: a solid moved by any map that does not flatten it. */
public record Displaced(Operand operand) implements Composite {
  @Override
  public String kind() {
    return "displacedSolid";
  }

  @Override
  public List<Operand> operands() {
    return List.of(operand);
  }
}
