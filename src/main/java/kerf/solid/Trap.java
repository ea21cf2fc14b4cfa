package kerf.solid;

import java.util.ArrayList;
import java.util.List;
import kerf.csg.Region;
import kerf.math.Box;
import kerf.math.Vec3;

/**
 * Geant4's {@code G4Trap}: two trapezia, whose centres lie on the line with polar angles {@code
 * theta} and {@code phi}. At the low end the half-widths are x1 at −y1 and x2 at +y1; at the high
 * end, x3 at −y2 and x4 at +y2.
 *
 * <p>A side whose corners are slightly out of plane becomes the plane that fits them best.
 */
public record Trap(
    double halfZ,
    double theta,
    double phi,
    double halfY1,
    double halfX1,
    double halfX2,
    double alpha1,
    double halfY2,
    double halfX3,
    double halfX4,
    double alpha2)
    implements Solid {
  /** Geant4 refuses a corner that is farther than this from its side's plane, in mm. */
  private static final double FLAT = 1e-6;

  /** Kerf refuses one that is farther than this share of the solid's size. */
  private static final double MENDABLE = 0.01;

  public Trap {
    Require.positive("half of z", halfZ);
    Require.tapering("half of y1", halfY1, "half of y2", halfY2);
    Require.notNegative("half of x1", halfX1);
    Require.notNegative("half of x2", halfX2);
    Require.notNegative("half of x3", halfX3);
    Require.notNegative("half of x4", halfX4);
    Require.positive("one of x1 to x4", halfX1 + halfX2 + halfX3 + halfX4);
    Require.slant("theta", theta);
    Require.finite("phi", phi);
    Require.slant("alpha1", alpha1);
    Require.slant("alpha2", alpha2);
    Vec3 top = Shapes.lean(theta, phi).with(2, 1).times(halfZ);
    List<Vec3> corners = new ArrayList<>(end(top.negate(), halfY1, halfX1, halfX2, alpha1));
    corners.addAll(end(top, halfY2, halfX3, halfX4, alpha2));
    double warp = warp(corners);
    if (warp > Math.max(FLAT, MENDABLE * Box.around(corners).reach())) {
      throw new DimensionException(
          "the sides must be flat, but a corner is " + warp + " mm out of plane");
    }
  }

  @Override
  public String kind() {
    return "trap";
  }

  @Override
  public List<String> warnings() {
    double warp = warp(corners());
    return warp <= FLAT
        ? List.of()
        : List.of("a corner is " + (float) warp + " mm out of plane; its side is taken as flat");
  }

  @Override
  public Region region() {
    List<Vec3> corners = corners();
    Region.Plane left = side(corners, 0);
    Region.Plane right = side(corners, 1);
    Box bounds = Box.EMPTY;
    for (int i = 0; i < corners.size(); i++) {
      Region.Plane side = i % 2 == 0 ? left : right;
      Vec3 corner = corners.get(i);
      bounds = bounds.including(corner.plus(-side.value(corner) / side.normal().x(), Vec3.X));
    }
    Wall front = Wall.through(-corners.get(0).y(), -halfZ, -corners.get(4).y(), halfZ);
    Wall back = Wall.through(corners.get(2).y(), -halfZ, corners.get(6).y(), halfZ);
    Region acrossY = front.facing(Vec3.Y.negate()).and(back.facing(Vec3.Y));
    return Region.all(List.of(Shapes.ends(halfZ), left, right, acrossY)).within(bounds);
  }

  /** The eight corners. Bits 0, 1 and 2 of the index choose the high side in x, y and z. */
  private List<Vec3> corners() {
    Vec3 top = Shapes.lean(theta, phi).with(2, 1).times(halfZ);
    List<Vec3> corners = new ArrayList<>(end(top.negate(), halfY1, halfX1, halfX2, alpha1));
    corners.addAll(end(top, halfY2, halfX3, halfX4, alpha2));
    return corners;
  }

  /** The corners of a trapezium, in the order of {@link #corners}. */
  static List<Vec3> end(Vec3 centre, double halfY, double frontX, double backX, double alpha) {
    Vec3 up = new Vec3(halfY * Shapes.tan(alpha), halfY, 0);
    Vec3 front = centre.minus(up);
    Vec3 back = centre.plus(up);
    return List.of(
        front.plus(-frontX, Vec3.X),
        front.plus(frontX, Vec3.X),
        back.plus(-backX, Vec3.X),
        back.plus(backX, Vec3.X));
  }

  /** The plane of side 0 (−x) or 1 (+x): parallel to both diagonals, and midway between them. */
  private static Region.Plane side(List<Vec3> corners, int side) {
    Vec3 a = corners.get(side);
    Vec3 b = corners.get(side + 2);
    Vec3 c = corners.get(side + 6);
    Vec3 d = corners.get(side + 4);
    Vec3 normal = c.minus(a).cross(d.minus(b)).unit().times(side == 0 ? -1 : 1);
    return new Region.Plane(normal, normal.dot(a.plus(c).plus(b.plus(d))) / 4);
  }

  private static double warp(List<Vec3> corners) {
    return Math.max(
        Math.abs(side(corners, 0).value(corners.get(0))),
        Math.abs(side(corners, 1).value(corners.get(1))));
  }
}
