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
import kerf.render.Camera;
import kerf.render.Renderer;
import kerf.render.Style;
import kerf.render.View;
import org.jspecify.annotations.Nullable;

/** The sight on show and its picture, and the way from the window's thread to the studio's. */
public final class Stage {
  private static final String PREPARING = "Preparing the scene";

  private final Host host;
  private final Launch launch;
  private final Status status;
  private final Studio studio;
  private @Nullable Sight sight;
  private @Nullable Supplier<EngineInfo> device;
  private @Nullable Picture picture;
  private Runnable drafted = () -> {};
  private int width;
  private int height;

  Stage(Host host, Launch launch) {
    this.host = host;
    this.launch = launch;
    status = new Status(launch);
    studio =
        new Studio(
            launch,
            new Studio.Audience() {
              @Override
              public void show(Picture drawn) {
                host.post(() -> receive(drawn));
              }

              @Override
              public void drawingFailed(Throwable cause) {
                host.post(() -> retreat(cause));
              }
            });
  }

  /** Whether a geometry is open. Until one is, there is no sight, view or device. */
  public boolean isReady() {
    return sight != null;
  }

  public Sight sight() {
    return Objects.requireNonNull(sight);
  }

  public View view() {
    return sight().view();
  }

  public Camera camera() {
    return view().camera();
  }

  public Document document() {
    return sight().document();
  }

  public EngineInfo device() {
    return Objects.requireNonNull(device).get();
  }

  /** The latest, which may be of an earlier sight. */
  public @Nullable Picture picture() {
    return picture;
  }

  public Status status() {
    return status;
  }

  /** The device, the picture's size and the frame rate, for a corner of the window. */
  public String facts() {
    if (sight == null) {
      return "";
    }
    String pace = status.pace().isEmpty() ? "" : status.pace() + "  ·  ";
    return pace
        + view().width()
        + "×"
        + view().height()
        + "  ·  "
        + (device().isJava() ? "Java" : "OpenCL")
        + ", "
        + device().precisionName();
  }

  Host host() {
    return host;
  }

  Launch launch() {
    return launch;
  }

  Studio studio() {
    return studio;
  }

  /** Sets the picture's size, in the screen's own pixels. */
  public void resize(int newWidth, int newHeight) {
    if (newWidth > 0 && newHeight > 0 && (newWidth != width || newHeight != height)) {
      width = newWidth;
      height = newHeight;
      if (sight != null) {
        show(sight);
      }
    }
  }

  /** Gives views the window's present size, if that is known yet. Usable on any thread. */
  UnaryOperator<View> sizing() {
    int wide = width;
    int high = height;
    return view -> wide == 0 ? view : view.withSize(wide, high);
  }

  /** Has this run whenever the first picture of a sight arrives. */
  void onDraft(Runnable listener) {
    drafted = listener;
  }

  void open(Sight first, Supplier<EngineInfo> on) {
    device = on;
    show(first);
  }

  void show(Sight next) {
    if (sight == null
        || sight.document() != next.document()
        || !sight.view().selection().equals(next.view().selection())) {
      status.begin(PREPARING);
    }
    sight = sized(next);
    studio.draw(sight);
  }

  private Sight sized(Sight any) {
    return any.withView(sizing().apply(any.view()));
  }

  void show(View view) {
    show(sight().withView(view));
  }

  public void restyle(Style style) {
    show(view().withStyle(style));
  }

  private void receive(Picture drawn) {
    if (picture == null || !picture.sight().equals(drawn.sight())) {
      status.countDraft(drawn);
      drafted.run();
    }
    picture = drawn;
    if (drawn.sight().document() == document()
        && drawn.sight().view().selection().equals(view().selection())) {
      status.end(PREPARING);
    }
  }

  /** Goes back to the last sight that could be drawn. */
  private void retreat(Throwable cause) {
    status.fail(cause);
    if (picture != null
        && picture.sight().document() == document()
        && !sized(picture.sight()).equals(sight)) {
      show(picture.sight());
    }
    status.end(PREPARING);
  }

  /** Asks a question on the studio's thread, and acts on the answer on the window's. */
  <T> void ask(String label, Function<Renderer, T> question, Consumer<T> answer) {
    Document asked = document();
    status.begin(label);
    studio.submit(
        () ->
            deliver(
                label,
                () -> question.apply(studio.renderer(asked)),
                found -> {
                  if (asked == document()) {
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
