package kerf.viewer;

import java.util.Optional;
import kerf.base.Names;
import kerf.engine.Hits;
import kerf.engine.PixelWindow;
import kerf.io.Text;
import kerf.math.Vec3;
import kerf.model.Model;
import kerf.model.VolumePath;
import kerf.render.Renderer;
import kerf.slice.SliceGrid;

/** A place in the world that a pixel shows, and the volume there. */
public record PickedPoint(VolumePath path, Vec3 position) {
  /** The most characters of a name that a panel shows. The terminal gets it whole. */
  public static final int LONGEST_NAME = 60;

  public String name() {
    return Text.brief(Names.plain(path.volume().name()), LONGEST_NAME);
  }

  public String material() {
    return Text.brief(Names.plain(path.volume().material().name()), LONGEST_NAME);
  }

  /** The volume, its material and the place, in one line. */
  public String summary() {
    return "%s  ·  %s  ·  %s mm"
        .formatted(
            name(), material(), Text.tidy(position, 10 * position.maxAbs()).replace(",", ", "));
  }

  /** What a pixel of a viewport shows, if anything. */
  static Optional<PickedPoint> at(Renderer renderer, Viewport viewport, int row, int column) {
    Model model = viewport.geometry().model();
    if (viewport.slicing()) {
      SliceGrid grid = viewport.sliceGrid();
      Vec3 point = grid.point(row, column);
      return viewport.geometry().slicer().locate(point).map(path -> new PickedPoint(path, point));
    }
    Hits hits = renderer.trace(viewport.view(), new PixelWindow(row, column, 1, 1));
    return hits.isHit(0)
        ? Optional.of(new PickedPoint(model.path(hits.identity(0)), hits.position(0)))
        : Optional.empty();
  }
}
