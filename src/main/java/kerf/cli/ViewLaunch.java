package kerf.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import kerf.engine.Engine;
import kerf.load.GeometrySource;
import kerf.model.Model;
import kerf.render.Renderer;
import kerf.view.Style;
import kerf.view.View;
import kerf.viewer.Launch;
import org.jspecify.annotations.Nullable;

/** Gives the viewer what the options of {@code view} say. */
record ViewLaunch(
    @Nullable GeometrySource source,
    ReadingOptions geometry,
    ViewOptions options,
    EngineOptions engine,
    Terminal terminal)
    implements Launch {
  @Override
  public GeometrySource source(Path file) {
    return GeometrySource.of(file, geometry.source(file).includeFolders());
  }

  @Override
  public Model load(GeometrySource source, Consumer<String> warnings, Consumer<Path> opened) {
    return geometry.load(source, warnings, opened);
  }

  @Override
  public Engine openEngine() {
    return engine.open(terminal);
  }

  /** At rest the window shows the best picture, unless the options ask for another. */
  @Override
  public View firstView(Renderer renderer, int width, int height) {
    View view = options.view(renderer, width, height, terminal);
    Style best =
        view.style()
            .withSamples(Style.BEST.samples())
            .withOutlines(true)
            .withOcclusion(true)
            .withOverlaps(true);
    return options.hasFinish() ? view : view.withStyle(best);
  }

  @Override
  public boolean isAutomatic() {
    return options.isAuto();
  }

  @Override
  public boolean hasCamera() {
    return options.hasCamera(terminal);
  }

  @Override
  public void print(List<String> lines) {
    lines.forEach(terminal.out()::println);
    terminal.out().flush();
  }

  @Override
  public void warn(String message) {
    terminal.warn(message);
  }
}
