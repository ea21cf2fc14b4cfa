package kerf.solid;

import java.util.List;
import kerf.csg.Region;

/** Geant4's {@code G4GenericPolycone}: an outline of (r, z) corners, turned about the z axis. */
public record GenericPolycone(double startPhi, double deltaPhi, List<Vec2> corners)
    implements Solid {
  public GenericPolycone {
    deltaPhi = Sector.orFull(startPhi, deltaPhi).delta();
    corners = List.copyOf(corners);
    Sweep.bands(corners);
  }

  @Override
  public String kind() {
    return "genericPolycone";
  }

  @Override
  public long faces() {
    return 4L * Trapezium.of(corners).size();
  }

  @Override
  public Region region() {
    return Sweep.round(corners, new Sector(startPhi, deltaPhi));
  }
}
