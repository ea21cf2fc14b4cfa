package kerf.viewer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kerf.engine.EngineInfo;
import kerf.io.Shell;
import kerf.io.Text;
import kerf.render.Camera;
import kerf.render.Recipe;
import kerf.render.Shade;
import kerf.render.View;
import kerf.render.slice.Section;
import kerf.render.slice.SliceGrid;
import kerf.render.slice.SlicePainter;
import kerf.scene.Visibility;

/**
 * What the window is to show.
 *
 * @param slicing whether it is the section through the look point that faces the eye
 */
public record Sight(Document document, View view, boolean slicing) {
  Sight withView(View other) {
    return new Sight(document, other, slicing);
  }

  Sight withSlicing(boolean other) {
    return new Sight(document, view, other);
  }

  /** The distance between pixels at the look point, in mm. */
  public double pixelSize() {
    return 2 * view.camera().distance() / view.camera().zoom() / view.height();
  }

  SliceGrid sliceGrid() {
    Camera camera = view.camera();
    return new SliceGrid(
        camera.frame().toWorld(camera.look()),
        camera.right(),
        camera.top(),
        pixelSize(),
        view.width(),
        view.height());
  }

  /** A section has only two ways to be coloured. */
  public Shade palette() {
    return view.style().shade() == Shade.VOLUME ? Shade.VOLUME : Shade.MATERIAL;
  }

  SlicePainter paint(Section section, Visibility visibility) {
    return new SlicePainter(section, visibility, palette());
  }

  /** The shell command that draws this. */
  String command(EngineInfo device) {
    if (!slicing) {
      return new Recipe(document.source(), view, device).renderCommand(Path.of("view.png"), null);
    }
    SliceGrid grid = sliceGrid();
    List<String> words = new ArrayList<>(List.of("kerf", "slice"));
    words.addAll(document.source().arguments());
    words.add("--plane=" + Text.exact(grid.normal()));
    words.add("--centre=" + Text.exact(grid.centre()));
    words.add("--up=" + Text.exact(grid.up()));
    words.add("--width=" + Text.exact(grid.pixel() * grid.width()));
    words.add("--size=" + grid.width() + "x" + grid.height());
    words.addAll(List.of("--shade=" + palette(), "-o", "slice.png"));
    return Shell.join(words);
  }
}
