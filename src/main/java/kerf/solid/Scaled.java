package kerf.solid;

import java.util.List;
import java.util.Map;
import kerf.math.Transform;
import kerf.math.Vec3;

/** Geant4's {@code G4ScaledSolid}: a solid stretched along the axes. Negative factors mirror it. */
public record Scaled(NamedSolid solid, Vec3 scale) implements Composite {
  public Scaled {
    Require.positive("the size of the x scale", Math.abs(scale.x()));
    Require.positive("the size of the y scale", Math.abs(scale.y()));
    Require.positive("the size of the z scale", Math.abs(scale.z()));
  }

  @Override
  public String kind() {
    return "scaledSolid";
  }

  @Override
  public List<String> warnings() {
    double least = Math.min(scale.x(), Math.min(scale.y(), scale.z()));
    return least < 0
        ? Geant4Warnings.refusedIf(true, "a scale is negative")
        : Geant4Warnings.ifThin(least);
  }

  @Override
  public Map<String, Object> parameters() {
    return Map.of("scale", scale);
  }

  @Override
  public List<Operand> operands() {
    return List.of(new Operand(solid, Transform.scale(scale.x(), scale.y(), scale.z())));
  }
}
