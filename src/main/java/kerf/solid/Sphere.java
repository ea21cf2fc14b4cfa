package kerf.solid;

import java.util.List;
import kerf.csg.Region;
import kerf.math.Box;
import kerf.math.Vec3;

/** Geant4's {@code G4Sphere}: a shell, cut in azimuth and in polar angle. Theta stops at π. */
public record Sphere(
    double rmin,
    double rmax,
    double startPhi,
    double deltaPhi,
    double startTheta,
    double deltaTheta)
    implements Solid {
  public Sphere {
    Require.radii(rmin, rmax);
    Require.phi(startPhi, deltaPhi);
    Require.notNegative("starttheta", startTheta);
    Require.less("starttheta", startTheta, "π", Math.PI);
    Require.positive("deltatheta", deltaTheta);
  }

  @Override
  public String kind() {
    return "sphere";
  }

  @Override
  public Region region() {
    Sector sector = new Sector(startPhi, deltaPhi);
    double endTheta = Math.min(startTheta + deltaTheta, Math.PI);
    // Seen in a plane through the axis, the solid is a sector whose x is z and whose y is the
    // radius.
    Box section = new Sector(startTheta, endTheta - startTheta).bounds(rmin, rmax, 0, 0);
    Region shell = Shapes.ball(rmax).minus(Shapes.ball(rmin));
    Vec3 lo = section.min();
    Vec3 hi = section.max();
    return Region.all(List.of(shell, cap(endTheta), cap(startTheta).not(), sector.wedge()))
        .within(sector.bounds(lo.y(), hi.y(), lo.x(), hi.x()));
  }

  /** The points whose polar angle is less than theta. */
  private static Region cap(double theta) {
    if (theta <= Sector.SLACK || theta >= Math.PI - Sector.SLACK) {
      return theta < 1 ? Region.Group.EMPTY : Region.Group.FULL;
    }
    if (Math.abs(theta - Math.PI / 2) <= Sector.SLACK) {
      return Region.below(Vec3.Z, 0).not();
    }
    Region nappe = new Wall(0, Math.tan(theta)).revolved();
    return theta < Math.PI / 2 ? nappe : nappe.not();
  }
}
