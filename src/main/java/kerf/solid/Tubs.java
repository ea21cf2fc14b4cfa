package kerf.solid;

import java.util.List;
import kerf.csg.Region;

/** Geant4's {@code G4Tubs}: a tube, or a sector of one. */
public record Tubs(double rmin, double rmax, double halfZ, double startPhi, double deltaPhi)
    implements Solid {
  public Tubs {
    Require.radii(rmin, rmax);
    Require.positive("half of z", halfZ);
    Require.phi(startPhi, deltaPhi);
  }

  @Override
  public String kind() {
    return "tube";
  }

  @Override
  public Region region() {
    Sector sector = new Sector(startPhi, deltaPhi);
    Region wall = Shapes.cylinder(rmax).minus(Shapes.cylinder(rmin));
    return Region.all(List.of(Shapes.ends(halfZ), wall, sector.wedge()))
        .within(sector.bounds(rmin, rmax, -halfZ, halfZ));
  }
}
