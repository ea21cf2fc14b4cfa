package kerf.solid;

import java.util.List;
import kerf.csg.Region;
import kerf.math.Box;
import kerf.math.Transform;

/**
 * Geant4's {@code G4EllipticalCone}: (x/slopeX)² + (y/slopeY)² &lt; (apexZ − z)², for |z| less than
 * both {@code cutZ} and {@code apexZ}. The slopes have no unit.
 */
public record EllipticalCone(double slopeX, double slopeY, double apexZ, double cutZ)
    implements Solid {
  public EllipticalCone {
    Require.positive("dx", slopeX);
    Require.positive("dy", slopeY);
    Require.positive("zmax", apexZ);
    Require.positive("zcut", cutZ);
  }

  @Override
  public String kind() {
    return "elcone";
  }

  @Override
  public List<String> warnings() {
    return Geant4Warnings.ifThin(slopeX * apexZ / 10, slopeY * apexZ / 10, cutZ);
  }

  @Override
  public Region region() {
    double halfZ = Math.min(cutZ, apexZ);
    Region round = new Wall(slopeX * apexZ, -slopeX).revolved();
    return Shapes.ends(halfZ)
        .and(round.transformed(Transform.scale(1, slopeY / slopeX, 1)))
        .within(Box.centred(slopeX * (apexZ + halfZ), slopeY * (apexZ + halfZ), halfZ));
  }
}
