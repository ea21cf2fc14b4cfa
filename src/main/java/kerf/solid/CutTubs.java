package kerf.solid;

import java.util.List;
import kerf.csg.Region;
import kerf.math.Vec3;

/**
 * Geant4's {@code G4CutTubs}: a tube whose ends are the planes through (0, 0, ±halfZ) with these
 * outward normals. The normals need not be unit, and a zero one means a square end.
 */
public record CutTubs(
    double rmin,
    double rmax,
    double halfZ,
    double startPhi,
    double deltaPhi,
    Vec3 lowNormal,
    Vec3 highNormal)
    implements Solid {
  public CutTubs {
    Require.radii(rmin, rmax);
    Require.positive("half of z", halfZ);
    Require.phi(startPhi, deltaPhi);
    Require.finite("the low normal", lowNormal);
    Require.finite("the high normal", highNormal);
    lowNormal = lowNormal.maxAbs() == 0 ? new Vec3(0, 0, -1) : lowNormal;
    highNormal = highNormal.maxAbs() == 0 ? Vec3.Z : highNormal;
    Require.that(lowNormal.unit().z() < -Sector.SLACK, "lowZ", "be negative", lowNormal.z());
    Require.that(highNormal.unit().z() > Sector.SLACK, "highZ", "be positive", highNormal.z());
  }

  @Override
  public String kind() {
    return "cutTube";
  }

  @Override
  public List<String> warnings() {
    Vec3 slope = highNormal.times(1 / highNormal.z()).minus(lowNormal.times(1 / lowNormal.z()));
    Sector turned = new Sector(startPhi - Math.atan2(slope.y(), slope.x()), deltaPhi);
    double closing = slope.with(2, 0).length() * turned.bounds(rmin, rmax, 0, 0).max().x();
    return Geant4Warnings.refusedIf(closing >= 2 * halfZ, "its ends cross");
  }

  @Override
  public Region region() {
    Sector sector = new Sector(startPhi, deltaPhi);
    Region low = Region.below(lowNormal, new Vec3(0, 0, -halfZ));
    Region high = Region.below(highNormal, new Vec3(0, 0, halfZ));
    return Region.all(
            List.of(low, high, Shapes.cylinder(rmax), Shapes.cylinder(rmin).not(), sector.wedge()))
        .within(sector.bounds(rmin, rmax, -reach(lowNormal), reach(highNormal)));
  }

  /** The largest |z| of an end, which is on the side that its normal leans away from. */
  private double reach(Vec3 normal) {
    Sector turned = new Sector(startPhi - Math.atan2(normal.y(), normal.x()), deltaPhi);
    double tilt = normal.with(2, 0).length() / Math.abs(normal.z());
    return halfZ - tilt * turned.bounds(rmin, rmax, 0, 0).min().x();
  }
}
