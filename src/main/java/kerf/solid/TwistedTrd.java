package kerf.solid;

import java.util.List;
import kerf.csg.Region;

/** Geant4's {@code G4TwistedTrd}: a {@link Trd} that turns by {@code twist} from end to end. */
public record TwistedTrd(
    double halfX1, double halfX2, double halfY1, double halfY2, double halfZ, double twist)
    implements Solid {
  public TwistedTrd {
    Require.positive("half of x1", halfX1);
    Require.positive("half of x2", halfX2);
    Require.positive("half of y1", halfY1);
    Require.positive("half of y2", halfY2);
    Require.positive("half of z", halfZ);
    TwistedTrap.requireTwist(twist);
  }

  @Override
  public String kind() {
    return "twistedtrd";
  }

  @Override
  public List<String> warnings() {
    return Geant4Warnings.ifTwisted(twist, halfX1, halfX2, halfY1, halfY2, halfZ);
  }

  @Override
  public Region region() {
    return new TwistedTrap(twist, halfZ, 0, 0, halfY1, halfX1, halfX1, halfY2, halfX2, halfX2, 0)
        .region();
  }
}
