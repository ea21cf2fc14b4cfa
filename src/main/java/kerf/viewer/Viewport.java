package kerf.viewer;

import kerf.engine.EngineInfo;
import kerf.inspect.ReplayCommands;
import kerf.render.Appearance;
import kerf.render.RenderSpec;
import kerf.render.Renderer;
import kerf.slice.Section;
import kerf.slice.SliceGrid;
import kerf.slice.SlicePainter;
import kerf.view.Camera;
import kerf.view.Shade;
import kerf.view.View;

/**
 * What the window is to show.
 *
 * @param slicing whether it is the section through the look point that faces the eye
 */
public record Viewport(OpenGeometry geometry, View view, boolean slicing) {
  Viewport withView(View other) {
    return new Viewport(geometry, other, slicing);
  }

  Viewport withSlicing(boolean other) {
    return new Viewport(geometry, view, other);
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

  /** A section is coloured only in the ways that are lit. */
  public Shade palette() {
    return view.style().shade().isLit() ? view.style().shade() : Shade.MATERIAL;
  }

  public Appearance appearance() {
    return geometry.appearance(palette(), view.style().paints());
  }

  SlicePainter paint(Section section, Renderer renderer) {
    return new SlicePainter(
        section,
        renderer.scene(view.selection()).visibility(),
        view.style().withShade(palette()),
        renderer.overlays(view.style()));
  }

  /** The shell command that draws this. */
  String command(EngineInfo device) {
    return slicing
        ? ReplayCommands.slice(
            geometry.source(), sliceGrid(), view.selection(), view.style().withShade(palette()))
        : ReplayCommands.render(new RenderSpec(geometry.source(), view, device));
  }
}
