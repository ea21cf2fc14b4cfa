package kerf.viewer;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kerf.load.GeometrySource;
import kerf.model.Census;
import kerf.model.Model;
import kerf.model.Volume;
import kerf.model.VolumePath;
import kerf.navigate.Navigator;
import kerf.render.Appearance;
import kerf.slice.Slicer;
import kerf.view.Paint;
import kerf.view.Shade;

/** An open geometry, and what the viewer keeps about it. Compared by identity. */
public final class OpenGeometry {
  private final GeometrySource source;
  private final Model model;
  private final List<String> warnings;
  private final Slicer slicer;
  private final Census census;
  private final Map<List<Object>, Appearance> appearances = new HashMap<>();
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

  /** For the panels' swatches. */
  synchronized Appearance appearance(Shade shade, List<Paint> paints) {
    List<Object> key = List.of(shade, paints);
    appearances.keySet().retainAll(Set.of(key));
    return appearances.computeIfAbsent(key, absent -> new Appearance(model, shade, paints));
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
