package kerf.solid;

import java.util.List;
import kerf.csg.Region;
import kerf.csg.surface.Torus;
import kerf.math.Angles;

/** Geant4's {@code G4Torus}: a pipe of radii rmin and rmax, bent round a circle of radius rtor. */
public record Toroid(double rmin, double rmax, double rtor, double startPhi, double deltaPhi)
    implements Solid {
  public Toroid {
    Require.radii(rmin, rmax);
    Require.finite("rtor", rtor);
    Require.that(rtor >= rmax, "rtor", "be at least rmax", rtor);
    Require.phi(startPhi, deltaPhi);
  }

  @Override
  public String kind() {
    return "torus";
  }

  @Override
  public List<String> warnings() {
    double start = startPhi - Angles.FULL_TURN * Math.floor(startPhi / Angles.FULL_TURN);
    double end = start + Math.min(deltaPhi, Angles.FULL_TURN);
    boolean missed =
        end > (start > Math.PI ? 3 : 2) * Math.PI + Sector.SLACK
            && start < Angles.FULL_TURN - Sector.SLACK;
    return missed
        ? List.of("with this startphi Geant4's rays miss part of the torus; Kerf keeps it whole")
        : List.of();
  }

  @Override
  public Region region() {
    Sector sector = new Sector(startPhi, deltaPhi);
    Region bore = rmin == 0 ? Region.Group.EMPTY : Region.inside(new Torus(rtor, rmin));
    return Region.all(List.of(sector.wedge(), Region.inside(new Torus(rtor, rmax)), bore.not()))
        .within(sector.bounds(rtor - rmax, rtor + rmax, -rmax, rmax));
  }
}
