package kerf.solid;

import java.util.List;
import kerf.csg.Region;
import kerf.math.Box;

/** Geant4's {@code G4Orb}: a full ball. */
public record Orb(double radius) implements Solid {
  public Orb {
    Require.positive("r", radius);
  }

  @Override
  public String kind() {
    return "orb";
  }

  @Override
  public List<String> warnings() {
    return Geant4Warnings.ifThin(radius / 5);
  }

  @Override
  public Region region() {
    return Shapes.ball(radius).within(Box.centred(radius, radius, radius));
  }
}
