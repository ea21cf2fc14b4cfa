package kerf.solid;

import java.util.List;
import kerf.csg.Region;
import kerf.math.Transform;
import kerf.math.Vec3;

/**
 * Geant4's {@code G4Para}: a box whose y edges lean by {@code alpha} towards x, and whose z edges
 * point along the polar angles {@code theta} and {@code phi}.
 */
public record Para(double halfX, double halfY, double halfZ, double alpha, double theta, double phi)
    implements Solid {
  public Para {
    Require.positive("half of x", halfX);
    Require.positive("half of y", halfY);
    Require.positive("half of z", halfZ);
    Require.finite("alpha", alpha);
    Require.finite("theta", theta);
    Require.finite("phi", phi);
  }

  @Override
  public String kind() {
    return "para";
  }

  @Override
  public List<String> warnings() {
    return isFlat()
        ? List.of(
            "alpha or theta is a right angle, which leaves no thickness; it is taken as empty")
        : Geant4Warnings.ifThin(halfX, halfY, halfZ);
  }

  private boolean isFlat() {
    return Shapes.isRightAngle(alpha) || Shapes.isRightAngle(theta);
  }

  @Override
  public Region region() {
    if (isFlat()) {
      return Region.Group.EMPTY;
    }
    Transform shear =
        new Transform(
            Vec3.X,
            new Vec3(Shapes.tan(alpha), 1, 0),
            Shapes.lean(theta, phi).with(2, 1),
            Vec3.ZERO);
    return new Cuboid(halfX, halfY, halfZ).region().transformed(shear);
  }
}
