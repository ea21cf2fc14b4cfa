package kerf.solid;

import java.util.List;
import kerf.csg.Region;

/** Geant4's {@code G4TwistedBox}: a box that turns by {@code twist} from end to end. */
public record TwistedBox(double twist, double halfX, double halfY, double halfZ) implements Solid {
  public TwistedBox {
    TwistedTrap.requireTwist(twist);
    Require.positive("half of x", halfX);
    Require.positive("half of y", halfY);
    Require.positive("half of z", halfZ);
  }

  @Override
  public String kind() {
    return "twistedbox";
  }

  @Override
  public List<String> warnings() {
    return Geant4Warnings.ifTwisted(twist, halfX, halfY, halfZ);
  }

  @Override
  public Region region() {
    return new TwistedTrd(halfX, halfX, halfY, halfY, halfZ, twist).region();
  }
}
