package kerf.viewer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import kerf.base.Jobs;
import kerf.engine.EngineInfo;
import kerf.model.Model;
import kerf.render.Blankness;
import kerf.render.Renderer;
import kerf.render.Selection;
import kerf.render.Source;
import kerf.render.Style;
import kerf.render.View;
import org.jspecify.annotations.Nullable;

/**
 * Opens geometry in the background, and opens it again when its files change. Until a new one is
 * whole, the old one stays on show.
 */
final class Loader implements AutoCloseable {

  private enum Reason {
    FIRST,
    OTHER,
    AGAIN
  }

  private record Opened(Sight sight, Supplier<EngineInfo> device, String note) {}

  private final Stage stage;
  private final Pilot pilot;
  private final Runnable replaced;
  private final Watcher watcher;

  /** Counts loads, so that only the latest has its way. */
  private int loads;

  private @Nullable Throwable firstFailure;

  /** Makes one that calls {@code replaced} whenever another document has come on show. */
  Loader(Stage stage, Pilot pilot, Runnable replaced) {
    this.stage = stage;
    this.pilot = pilot;
    this.replaced = replaced;
    watcher = new Watcher(() -> stage.host().post(this::reload));
  }

  void start() {
    watcher.start();
    Studio studio = stage.studio();
    studio.submit(
        () -> {
          try {
            studio.engine().warmUp();
          } catch (RuntimeException | VirtualMachineError e) {
            stage.host().post(() -> failed(Reason.FIRST, e));
          }
        });
    load(stage.launch().source(), Reason.FIRST);
  }

  /** Why the geometry on the command line could not be shown, which closes the window. */
  @Nullable Throwable firstFailure() {
    return firstFailure;
  }

  void open(Path file) {
    load(new Source(file, null, null, stage.launch().source().includeFolders()), Reason.OTHER);
  }

  void reload() {
    if (stage.isReady()) {
      load(stage.document().source(), Reason.AGAIN);
    }
  }

  private void load(Source source, Reason reason) {
    int number = ++loads;
    String label = "Opening " + source.title();
    stage.status().begin(label);
    Map<Path, String> stamps =
        new ConcurrentHashMap<>(Map.of(source.file(), Watcher.stamp(source.file())));
    Executor ending =
        outcome ->
            stage
                .host()
                .post(
                    () -> {
                      stage.status().end(label);
                      if (number == loads) {
                        outcome.run();
                      }
                    });
    Consumer<Throwable> failure =
        cause ->
            ending.execute(
                () -> {
                  if (reason == Reason.AGAIN) {
                    watcher.watch(stamps);
                  }
                  failed(reason, cause);
                });
    Consumer<Opened> success =
        opened ->
            ending.execute(
                () -> {
                  watcher.watch(stamps);
                  adopt(opened, reason);
                });
    Runnable reading =
        () -> {
          Document document = read(source, stamps);
          stage.host().post(() -> prepare(document, reason, success, failure));
        };
    Jobs.thread("kerf-reader", () -> guarded(failure, reading)).start();
  }

  private static void guarded(Consumer<Throwable> failure, Runnable work) {
    try {
      work.run();
    } catch (RuntimeException | VirtualMachineError e) {
      failure.accept(e);
    }
  }

  private Document read(Source source, Map<Path, String> stamps) {
    List<String> warnings = new ArrayList<>();
    Model model =
        stage.launch().load(source, warnings::add, file -> stamps.put(file, Watcher.stamp(file)));
    warnings.forEach(stage.launch()::warn);
    return new Document(source, model, warnings);
  }

  private void prepare(
      Document document, Reason reason, Consumer<Opened> success, Consumer<Throwable> failure) {
    View old = stage.isReady() ? stage.view() : null;
    UnaryOperator<View> sizing = stage.sizing();
    boolean placing = reason == Reason.OTHER || (reason == Reason.FIRST && pilot.isAutomatic());
    Studio studio = stage.studio();
    studio.submit(
        () ->
            guarded(
                failure,
                () -> {
                  studio.stopRefining();
                  Renderer renderer = studio.renderer(document);

                  View view = sizing.apply(viewFor(renderer, old, reason));
                  if (placing) {
                    view =
                        view.withCamera(
                            Framing.snug(
                                renderer,
                                view.withCamera(view.camera().withZoom(Moves.NATURAL_ZOOM))));
                  }
                  String note = reason == Reason.AGAIN ? "Reloaded" : advice(renderer, view);
                  success.accept(
                      new Opened(new Sight(document, view, false), renderer.engine()::info, note));
                }));
  }

  private View viewFor(Renderer renderer, @Nullable View old, Reason reason) {
    if (reason == Reason.FIRST) {
      return stage.launch().firstView(renderer::scene);
    }
    if (reason == Reason.AGAIN && old != null) {
      return old.withSelection(old.selection().fitting(renderer.model()));
    }
    View usual = View.showing(renderer.scene(Selection.USUAL).bounds(), 1280, 800);
    return usual.withStyle(old == null ? Style.BEST : old.style());
  }

  private static String advice(Renderer renderer, View view) {
    Optional<String> blank = Blankness.ofPicture(renderer, view);
    if (blank.isPresent()) {
      return "T" + blank.get().substring(1);
    }
    List<String> layer = Layers.outer(renderer, view);
    boolean wrapped = layer.size() == 1 && renderer.model().world().expandedCount() > 2;
    return (wrapped ? "P peels off " + layer.get(0) : "P peels off the outer layer")
        + ", C cuts, and ? lists the keys";
  }

  private void adopt(Opened opened, Reason reason) {
    Sight sight = opened.sight();
    if (reason == Reason.AGAIN) {
      // The camera may have moved while the file was read.
      View view = stage.view().withSelection(sight.view().selection());
      sight = new Sight(sight.document(), view, stage.sight().slicing());
    } else if (reason == Reason.OTHER) {
      pilot.setAutomatic(true);
    }
    stage.open(sight, opened.device());
    replaced.run();
    stage.status().clearError();
    stage.status().say(opened.note());
  }

  private void failed(Reason reason, Throwable cause) {
    if (reason == Reason.FIRST) {
      firstFailure = firstFailure == null ? cause : firstFailure;
      stage.host().closeWindow();
      return;
    }
    stage.status().fail(cause);
    if (stage.isReady()) {
      stage.show(stage.sight());
    }
  }

  @Override
  public void close() {
    watcher.close();
  }
}
