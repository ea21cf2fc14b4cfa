package kerf.solid;

import java.util.List;
import kerf.csg.Region;

/** Geant4's {@code G4Polyhedra} by z planes, whose radii reach the middles of the flat sides. */
public record Polyhedra(double startPhi, double deltaPhi, int sides, List<ZPlane> planes)
    implements Solid {
  public Polyhedra {
    deltaPhi = Sector.orFull(startPhi, deltaPhi).delta();
    planes = List.copyOf(planes);
    Sweep.checkFaceted(ZPlane.outline(planes), new Sector(startPhi, deltaPhi), sides);
  }

  @Override
  public String kind() {
    return "polyhedra";
  }

  @Override
  public long faces() {
    return Sweep.facetedFaces(planes.size() - 1, sides);
  }

  @Override
  public List<String> warnings() {
    return Geant4Warnings.ifFolded(planes);
  }

  @Override
  public Region region() {
    return Sweep.faceted(ZPlane.outline(planes), new Sector(startPhi, deltaPhi), sides, 1);
  }
}
