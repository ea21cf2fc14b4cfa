package kerf.viewer;

import java.util.List;
import kerf.load.GeometrySource;
import kerf.model.Census;
import kerf.model.Model;
import kerf.model.Volume;
import kerf.model.VolumePath;
import kerf.navigate.Navigator;
import kerf.slice.Slicer;

/** An open geometry, and what the viewer keeps about it. Compared by identity. */
public final class OpenGeometry {
  private final GeometrySource source;
  private final Model model;
  private final List<String> warnings;
  private final Slicer slicer;
  private final Census census;
  private final List<VolumePath> firstPlacements;

  OpenGeometry(GeometrySource source, Model model, List<String> warnings) {
    this.source = source;
    this.model = model;
    this.warnings = List.copyOf(warnings);
    slicer = new Slicer(new Navigator(model));
    census = new Census(model);
    firstPlacements = model.firstPlacements();
  }

  public GeometrySource source() {
    return source;
  }

  public Model model() {
    return model;
  }

  public List<String> warnings() {
    return warnings;
  }

  Slicer slicer() {
    return slicer;
  }

  long copies(Volume volume) {
    return census.copies(volume);
  }

  VolumePath firstPlacement(Volume volume) {
    return firstPlacements.get(model.indexOf(volume));
  }
}
