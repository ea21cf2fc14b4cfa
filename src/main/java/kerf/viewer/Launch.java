package kerf.viewer;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import kerf.engine.Engine;
import kerf.load.GeometrySource;
import kerf.model.Model;
import kerf.render.Renderer;
import kerf.view.View;
import org.jspecify.annotations.Nullable;

/** What the command line asks the viewer to open, and where the viewer's words go. */
public interface Launch {
  /** Null for an empty window. */
  @Nullable GeometrySource source();

  /** Another file that the user opens. */
  GeometrySource source(Path file);

  /** Reads a geometry. This is called off the window's thread, as are the next two. */
  Model load(GeometrySource source, Consumer<String> warnings, Consumer<Path> opened);

  Engine openEngine();

  /** The view that the options describe, for a picture of this size. */
  View firstView(Renderer renderer, int width, int height);

  /** Whether that view is one that Kerf chose. */
  boolean isAutomatic();

  /** Whether the user has placed the camera, so that the viewer must not. */
  boolean hasCamera();

  /** Prints results. */
  void print(List<String> lines);

  void warn(String message);
}
