package kerf.solid;

import java.util.List;
import kerf.csg.Region;

/** Geant4's {@code G4Polyhedra} by (r, z) corners, whose radii reach the edges between sides. */
public record GenericPolyhedra(double startPhi, double deltaPhi, int sides, List<Vec2> corners)
    implements Solid {
  public GenericPolyhedra {
    deltaPhi = Sector.orFull(startPhi, deltaPhi).delta();
    corners = List.copyOf(corners);
    Sweep.checkFaceted(corners, new Sector(startPhi, deltaPhi), sides);
  }

  @Override
  public String kind() {
    return "genericPolyhedra";
  }

  @Override
  public long faces() {
    return Sweep.facetedFaces(Trapezium.of(corners).size(), sides);
  }

  @Override
  public Region region() {
    return Sweep.faceted(
        corners, new Sector(startPhi, deltaPhi), sides, Math.cos(deltaPhi / sides / 2));
  }
}
