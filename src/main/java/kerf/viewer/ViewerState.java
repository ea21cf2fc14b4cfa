package kerf.viewer;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import kerf.base.BadInputException;
import kerf.base.Progress;
import kerf.engine.EngineInfo;
import kerf.render.Renderer;
import kerf.view.Camera;
import kerf.view.Style;
import kerf.view.View;
import org.jspecify.annotations.Nullable;

/**
 * The viewport on show and its picture, and the way from the window's thread to the render thread.
 */
public final class ViewerState {
  private static final String PREPARING = "Preparing the scene";

  private final WindowHost host;
  private final Launch launch;
  private final StatusMessages status;
  private final RenderThread renderThread;
  private @Nullable Viewport viewport;
  private @Nullable Supplier<EngineInfo> device;
  private @Nullable Picture picture;
  private Runnable drafted = () -> {};
  private int width;
  private int height;

  ViewerState(WindowHost host, Launch launch) {
    this.host = host;
    this.launch = launch;
    status = new StatusMessages(launch);
    renderThread =
        new RenderThread(
            launch,
            new RenderThread.Listener() {
              @Override
              public void show(Picture drawn) {
                host.post(() -> receive(drawn));
              }

              @Override
              public void note(String text) {
                launch.warn(text);
                host.post(() -> status.say(text));
              }

              @Override
              public void drawingFailed(Throwable cause) {
                host.post(() -> retreat(cause));
              }
            });
  }

  /** Whether a geometry is open. Until one is, there is no viewport, view or device. */
  public boolean isReady() {
    return viewport != null;
  }

  public Viewport viewport() {
    return Objects.requireNonNull(viewport);
  }

  public View view() {
    return viewport().view();
  }

  public Camera camera() {
    return view().camera();
  }

  public OpenGeometry geometry() {
    return viewport().geometry();
  }

  public EngineInfo device() {
    return Objects.requireNonNull(device).get();
  }

  /** The latest, which may be of an earlier viewport. */
  public @Nullable Picture picture() {
    return picture;
  }

  public StatusMessages status() {
    return status;
  }

  /** The device, the picture's size and the frame rate, for a corner of the window. */
  public String facts() {
    if (viewport == null) {
      return "";
    }
    String pace = status.pace().isEmpty() ? "" : status.pace() + "  ·  ";
    String engine = (device().isJava() ? "Java" : "OpenCL") + ", " + device().precisionName();
    return pace + view().width() + "×" + view().height() + "  ·  " + engine;
  }

  WindowHost host() {
    return host;
  }

  Launch launch() {
    return launch;
  }

  RenderThread renderThread() {
    return renderThread;
  }

  /** Sets the picture's size, in the screen's own pixels. */
  public void resize(int newWidth, int newHeight) {
    if (newWidth > 0 && newHeight > 0 && (newWidth != width || newHeight != height)) {
      width = newWidth;
      height = newHeight;
      if (viewport != null) {
        show(viewport);
      }
    }
  }

  /** Gives views the window's present size, if that is known yet. Usable on any thread. */
  UnaryOperator<View> sizing() {
    int wide = width;
    int high = height;
    return view -> wide == 0 ? view : view.withSize(wide, high);
  }

  /** Has this run whenever the first picture of a viewport arrives. */
  void onDraft(Runnable listener) {
    drafted = listener;
  }

  void open(Viewport first, Supplier<EngineInfo> on) {
    device = on;
    show(first);
  }

  void show(Viewport next) {
    if (viewport == null
        || viewport.geometry() != next.geometry()
        || !viewport.view().selection().equals(next.view().selection())) {
      status.begin(PREPARING);
    }
    viewport = sized(next);
    renderThread.draw(viewport);
  }

  private Viewport sized(Viewport any) {
    return any.withView(sizing().apply(any.view()));
  }

  void show(View view) {
    show(viewport().withView(view));
  }

  public void restyle(Style style) {
    show(view().withStyle(style));
  }

  private void receive(Picture drawn) {
    if (picture == null || !picture.viewport().equals(drawn.viewport())) {
      status.countDraft(drawn);
      drafted.run();
    }
    picture = drawn;
    if (drawn.viewport().geometry() == geometry()
        && drawn.viewport().view().selection().equals(view().selection())) {
      status.end(PREPARING);
    }
  }

  /** Goes back to the last viewport that could be drawn. */
  private void retreat(Throwable cause) {
    status.fail(cause);
    if (picture != null
        && picture.viewport().geometry() == geometry()
        && !sized(picture.viewport()).equals(viewport)) {
      show(picture.viewport());
    }
    status.end(PREPARING);
  }

  /** Asks a question on the render thread, and acts on the answer on the window's. */
  <T> void ask(String label, Function<Renderer, T> question, Consumer<T> answer) {
    OpenGeometry asked = geometry();
    status.begin(label);
    renderThread.submit(
        () ->
            deliver(
                label,
                () -> question.apply(renderThread.renderer(asked)),
                found -> {
                  if (asked == geometry()) {
                    answer.accept(found);
                  }
                }));
  }

  /** Does the work on the calling thread, and hands its result or failure to the window's. */
  private <T> void deliver(String label, Supplier<T> work, Consumer<T> answer) {
    try {
      T found = work.get();
      host.post(
          () -> {
            status.end(label);
            attempt(() -> answer.accept(found));
          });
    } catch (RuntimeException | VirtualMachineError e) {
      host.post(
          () -> {
            status.end(label);
            status.fail(e);
          });
    }
  }

  /** Does something that the user asked for, and shows the cause if it is refused. */
  public void attempt(Runnable work) {
    try {
      work.run();
    } catch (BadInputException e) {
      status.fail(e);
    }
  }

  /** Moves an activity's bar from any thread, in steps of a hundredth. */
  Progress progress(String label) {
    AtomicLong last = new AtomicLong(-1);
    return (done, total) -> {
      long percent = 100 * done / Math.max(1, total);
      if (last.getAndSet(percent) != percent) {
        host.post(() -> status.advance(label, (double) percent / 100));
      }
    };
  }
}
