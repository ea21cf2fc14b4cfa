package kerf.solid;

import java.util.ArrayList;
import java.util.List;
import kerf.csg.Region;
import kerf.csg.surface.Ruled;
import kerf.csg.surface.Twisted;
import kerf.math.Box;
import kerf.math.Tolerance;
import kerf.math.Transform;
import kerf.math.Vec3;

/**
 * Geant4's {@code G4TwistedTrap}: a {@link Trap} with one {@code alpha}, whose cross-section turns
 * steadily about its own centre, by {@code twist} from end to end.
 */
public record TwistedTrap(
    double twist,
    double halfZ,
    double theta,
    double phi,
    double halfY1,
    double halfX1,
    double halfX2,
    double halfY2,
    double halfX3,
    double halfX4,
    double alpha)
    implements Solid {
  /** How many cross-sections the bounds are taken from. */
  private static final int SLICES = 16;

  public TwistedTrap {
    requireTwist(twist);
    Require.positive("half of z", halfZ);
    Require.slant("Theta", theta);
    Require.finite("Phi", phi);
    Require.positive("half of y1", halfY1);
    Require.positive("half of x1", halfX1);
    Require.positive("half of x2", halfX2);
    Require.positive("half of y2", halfY2);
    Require.positive("half of x3", halfX3);
    Require.positive("half of x4", halfX4);
    Require.slant("Alph", alpha);
  }

  static void requireTwist(double twist) {
    Require.that(
        Math.abs(twist) <= Math.PI / 2, "PhiTwist", "be at most a quarter turn (rad)", twist);
  }

  @Override
  public String kind() {
    return "twistedtrap";
  }

  @Override
  public List<String> warnings() {
    if (theta < 0 || theta > Math.PI / 2 || Math.abs(alpha) > Math.PI / 2) {
      return Geant4Warnings.refusedIf(
          true, "Theta is negative, or it or Alph is past a quarter turn");
    }
    boolean tapers = halfX1 != halfX2 && halfX3 != halfX4;
    if (tapers
        && Math.abs(halfY1 * (halfX3 - halfX4) / (halfX1 - halfX2) - halfY2) > Tolerance.LENGTH) {
      return Geant4Warnings.refusedIf(true, "its sides would not be flat without the twist");
    }
    return Geant4Warnings.ifTwisted(twist, halfX1, halfX2, halfX3, halfX4, halfY1, halfY2, halfZ);
  }

  @Override
  public Region region() {
    Wall y = Wall.through(halfY1, -halfZ, halfY2, halfZ);
    Wall front = Wall.through(halfX1, -halfZ, halfX3, halfZ);
    Wall back = Wall.through(halfX2, -halfZ, halfX4, halfZ);
    double rate = twist / (2 * halfZ);
    double reach =
        Math.max(Box.around(corners(-halfZ)).reach(), Box.around(corners(halfZ)).reach())
            * Math.sqrt(2);
    Transform shear = new Transform(Vec3.X, Vec3.Y, Shapes.lean(theta, phi).with(2, 1), Vec3.ZERO);
    List<Region> faces = new ArrayList<>(List.of(Shapes.ends(halfZ)));
    for (int sign = -1; sign <= 1; sign += 2) {
      Ruled across = new Ruled(0, 0, sign, 0, -y.base(), -y.slope(), 0);
      for (Ruled face : List.of(across, side(sign, y, front, back))) {
        faces.add(Region.inside(new Twisted(face, rate, halfZ, reach)).transformed(shear));
      }
    }
    return Region.all(faces).within(bounds(shear, reach));
  }

  /**
   * Before the twist, the side is ±(x − y·tan α) &lt; (front + back)/2 + y·(back − front)/2h, where
   * h is the half-height at that z. Multiplying by h makes it a ruled face.
   */
  private Ruled side(int sign, Wall height, Wall front, Wall back) {
    double scale = 1 / height.base();
    double growth = height.slope() * scale;
    double tilt = sign * Shapes.tan(alpha);
    double width = (front.base() + back.base()) / 2;
    double widening = (front.slope() + back.slope()) / 2;
    return new Ruled(
        sign,
        sign * growth,
        -tilt - (back.base() - front.base()) * scale / 2,
        -tilt * growth - (back.slope() - front.slope()) * scale / 2,
        -width,
        -widening - width * growth,
        -widening * growth);
  }

  /** The corners of the cross-section at height z, before it is turned, moved or lifted. */
  private List<Vec3> corners(double z) {
    return Trap.end(
        Vec3.ZERO,
        Wall.through(halfY1, -halfZ, halfY2, halfZ).at(z),
        Wall.through(halfX1, -halfZ, halfX3, halfZ).at(z),
        Wall.through(halfX2, -halfZ, halfX4, halfZ).at(z),
        alpha);
  }

  /** The box around some cross-sections, grown by the most that an edge can bow between two. */
  private Box bounds(Transform shear, double reach) {
    Box box = Box.EMPTY;
    for (int slice = 0; slice <= SLICES; slice++) {
      double share = (double) slice / SLICES - 0.5;
      Transform turn = Transform.rotation(Vec3.Z, twist * share);
      for (Vec3 corner : corners(2 * halfZ * share)) {
        box = box.including(shear.point(turn.point(corner).with(2, 2 * halfZ * share)));
      }
    }
    double bow = reach * Math.abs(twist) * (Math.abs(twist) + 4) / (8 * SLICES * SLICES);
    Box grown = box.grown(bow);
    return new Box(grown.min().with(2, -halfZ), grown.max().with(2, halfZ));
  }
}
