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
import kerf.diff.Comparison;
import kerf.diff.Ghost;
import kerf.engine.EngineInfo;
import kerf.io.Text;
import kerf.load.GeometrySource;
import kerf.math.Box;
import kerf.model.Model;
import kerf.render.EmptyViewDiagnosis;
import kerf.render.Framing;
import kerf.render.Layers;
import kerf.render.Renderer;
import kerf.render.overview.Overview;
import kerf.view.CameraMoves;
import kerf.view.Selection;
import kerf.view.SelectionRule;
import kerf.view.Style;
import kerf.view.View;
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

  private record Opened(Viewport viewport, Supplier<EngineInfo> device, String note) {}

  private final ViewerState state;
  private final CameraController cameraController;
  private final Runnable replaced;
  private final Watcher watcher;

  /** Counts loads, so that only the latest has its way. */
  private int loads;

  private @Nullable Throwable firstFailure;

  /** Makes one that calls {@code replaced} whenever another document has come on show. */
  Loader(ViewerState state, CameraController cameraController, Runnable replaced) {
    this.state = state;
    this.cameraController = cameraController;
    this.replaced = replaced;
    watcher = new Watcher(() -> state.host().post(this::reload));
  }

  void start() {
    watcher.start();
    RenderThread renderThread = state.renderThread();
    renderThread.submit(
        () -> {
          try {
            renderThread.engine().warmUp();
          } catch (RuntimeException | VirtualMachineError e) {
            state.host().post(() -> failed(Reason.FIRST, e));
          }
        });
    GeometrySource source = state.launch().source();
    if (source == null) {
      state.status().say("Open a GDML or ROOT file from the File menu, or drop one here");
    } else {
      load(source, Reason.FIRST);
    }
  }

  /** Why the geometry on the command line could not be shown, which closes the window. */
  @Nullable Throwable firstFailure() {
    return firstFailure;
  }

  void open(Path file) {
    load(state.launch().source(file), Reason.OTHER);
  }

  void reload() {
    if (state.isReady()) {
      load(state.geometry().source(), Reason.AGAIN);
    }
  }

  private void load(GeometrySource source, Reason reason) {
    int number = ++loads;
    String label = "Opening " + source.title();
    state.status().begin(label);
    Map<Path, String> stamps =
        new ConcurrentHashMap<>(Map.of(source.file(), Watcher.stamp(source.file())));
    Executor ending =
        outcome ->
            state
                .host()
                .post(
                    () -> {
                      state.status().end(label);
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
          OpenGeometry geometry = read(source, stamps);
          state.host().post(() -> prepare(geometry, reason, success, failure));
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

  private OpenGeometry read(GeometrySource source, Map<Path, String> stamps) {
    List<String> warnings = new ArrayList<>();
    Model model =
        state.launch().load(source, warnings::add, file -> stamps.put(file, Watcher.stamp(file)));
    warnings.forEach(state.launch()::warn);
    return new OpenGeometry(source, model, warnings);
  }

  private void prepare(
      OpenGeometry geometry, Reason reason, Consumer<Opened> success, Consumer<Throwable> failure) {
    View old = state.isReady() ? state.view() : null;
    UnaryOperator<View> sizing = state.sizing();
    boolean chosen =
        reason == Reason.OTHER || (reason == Reason.FIRST && state.launch().isAutomatic());
    boolean placing = !chosen && reason == Reason.FIRST && cameraController.isAutomatic();
    RenderThread renderThread = state.renderThread();
    renderThread.submit(
        () ->
            guarded(
                failure,
                () -> {
                  renderThread.stopRefining();
                  Renderer renderer = renderThread.renderer(geometry);

                  View view =
                      sizing.apply(
                          viewFor(
                              renderer,
                              old,
                              reason,
                              sizing.apply(View.showing(Box.EMPTY, 1280, 800))));
                  if (placing) {
                    view =
                        view.withCamera(
                            Framing.snug(
                                renderer,
                                view.withCamera(view.camera().withZoom(CameraMoves.NATURAL_ZOOM))));
                  }
                  String note =
                      reason == Reason.AGAIN ? "Reloaded" : advice(renderer, view, chosen);
                  success.accept(
                      new Opened(
                          new Viewport(geometry, view, false), renderer.engine()::info, note));
                }));
  }

  private View viewFor(Renderer renderer, @Nullable View old, Reason reason, View size) {
    if (reason == Reason.FIRST) {
      return state.launch().firstView(renderer, size.width(), size.height());
    }
    if (reason == Reason.AGAIN && old != null) {
      return old.withSelection(old.selection().fitting(renderer.model()))
          .withStyle(old.style().fitting(renderer.model()));
    }
    View overview = Overview.of(renderer.scene(Selection.USUAL), size.width(), size.height(), null);
    Style style =
        old == null
            ? Style.BEST.withOverlaps(true)
            : old.style().withPaints(List.of()).withOverlays(List.of());
    return overview.withStyle(style.withShade(overview.style().shade()));
  }

  private static String advice(Renderer renderer, View view, boolean chosen) {
    Optional<String> blank = EmptyViewDiagnosis.ofPicture(renderer, view);
    if (blank.isPresent()) {
      return "T" + blank.get().substring(1);
    }
    Optional<Comparison> changes = Ghost.comparison(renderer.model());
    if (changes.isPresent()) {
      return "Found " + changes.get().summary() + ". N goes to the next, and ? lists the keys";
    }
    List<String> hidden =
        view.selection().rules().stream()
            .filter(rule -> rule.action() == SelectionRule.Action.HIDE)
            .map(rule -> Text.brief(rule.name(), 30))
            .toList();
    if (chosen && !(hidden.isEmpty() && view.cuts().isEmpty())) {
      String names = Text.listed(hidden, 3);
      return (hidden.isEmpty() ? "Cut a wedge away" : "Hid " + names + ", and cut a wedge away")
          + ". R brings everything back, and ? lists the keys";
    }
    List<String> layer = Layers.outer(renderer, view);
    boolean wrapped = layer.size() == 1 && renderer.model().world().expandedCount() > 2;
    return (wrapped ? "P peels off " + layer.get(0) : "P peels off the outer layer")
        + ", C cuts, and ? lists the keys";
  }

  private void adopt(Opened opened, Reason reason) {
    Viewport viewport = opened.viewport();
    if (reason == Reason.AGAIN) {
      // The camera may have moved while the file was read.
      View view =
          state
              .view()
              .withSelection(viewport.view().selection())
              .withStyle(viewport.view().style());
      viewport = new Viewport(viewport.geometry(), view, state.viewport().slicing());
    } else if (reason == Reason.OTHER) {
      cameraController.setAutomatic(true);
    }
    state.open(viewport, opened.device());
    replaced.run();
    if (reason != Reason.AGAIN) {
      RecentFiles.note(viewport.geometry().source().file());
    }
    state.status().clearError();
    state.status().say(opened.note());
  }

  private void failed(Reason reason, Throwable cause) {
    if (reason == Reason.FIRST) {
      firstFailure = firstFailure == null ? cause : firstFailure;
      state.host().closeWindow();
      return;
    }
    state.status().fail(cause);
    if (state.isReady()) {
      state.show(state.viewport());
    }
  }

  @Override
  public void close() {
    watcher.close();
  }
}
