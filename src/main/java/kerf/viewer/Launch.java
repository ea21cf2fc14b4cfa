package kerf.viewer;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import kerf.engine.Engine;
import kerf.load.GeometrySource;
import kerf.model.Model;
import kerf.scene.Scene;
import kerf.view.Selection;
import kerf.view.View;

/** What the command line asks the viewer to open, and where the viewer's words go. */
public interface Launch {
  GeometrySource source();

  /** Reads a geometry. This is called off the window's thread, as are the next two. */
  Model load(GeometrySource source, Consumer<String> warnings, Consumer<Path> opened);

  Engine openEngine();

  /** The view that the options describe. */
  View firstView(Function<Selection, Scene> scenes);

  /** Whether the user has placed the camera, so that the viewer must not. */
  boolean hasCamera();

  /** Prints results. */
  void print(List<String> lines);

  void warn(String message);
}
