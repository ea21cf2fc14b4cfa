package kerf.solid;

import java.util.List;
import kerf.csg.Region;

/** Geant4's {@code G4Polycone}. The planes may run either way in z. */
public record Polycone(double startPhi, double deltaPhi, List<ZPlane> planes) implements Solid {
  public Polycone {
    deltaPhi = Sector.orFull(startPhi, deltaPhi).delta();
    planes = List.copyOf(planes);
    Sweep.bands(ZPlane.outline(planes));
  }

  @Override
  public String kind() {
    return "polycone";
  }

  @Override
  public long faces() {
    return 4L * planes.size();
  }

  @Override
  public List<String> warnings() {
    return Geant4Warnings.ifFolded(planes);
  }

  @Override
  public Region region() {
    return Sweep.round(ZPlane.outline(planes), new Sector(startPhi, deltaPhi));
  }
}
