package kerf.solid;

import java.util.List;
import kerf.csg.Region;
import kerf.math.Box;
import kerf.math.Transform;

/** Geant4's {@code G4EllipticalTube}. */
public record EllipticalTube(double semiX, double semiY, double halfZ) implements Solid {
  public EllipticalTube {
    Require.positive("dx", semiX);
    Require.positive("dy", semiY);
    Require.positive("dz", halfZ);
  }

  @Override
  public String kind() {
    return "eltube";
  }

  @Override
  public List<String> warnings() {
    return Geant4Warnings.ifThin(semiX, semiY, halfZ);
  }

  @Override
  public Region region() {
    Region wall = Shapes.cylinder(semiX).transformed(Transform.scale(1, semiY / semiX, 1));
    return Shapes.ends(halfZ).and(wall).within(Box.centred(semiX, semiY, halfZ));
  }
}
