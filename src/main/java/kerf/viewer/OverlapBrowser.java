package kerf.viewer;

import java.util.List;
import kerf.base.Progress;
import kerf.check.overlap.Overlap;
import kerf.check.overlap.OverlapChecker;
import kerf.check.overlap.OverlapGroup;
import kerf.check.overlap.OverlapOptions;
import kerf.check.overlap.OverlapReport;
import kerf.io.Text;
import kerf.math.Vec3;
import kerf.model.Model;
import kerf.view.Camera;
import kerf.view.CameraMoves;
import kerf.view.CentreExtent;
import kerf.view.CutPlane;
import kerf.view.View;
import org.jspecify.annotations.Nullable;

/** Checks the open geometry for overlaps in the background, and flies to what it finds. */
public final class OverlapBrowser {
  private static final String LABEL = "Looking for overlaps";

  private final ViewerState state;
  private final CameraController cameraController;
  private final Inspector inspector;
  private @Nullable Thread running;
  private @Nullable OverlapReport report;
  private List<OverlapGroup> groups = List.of();
  private int current = -1;

  OverlapBrowser(ViewerState state, CameraController cameraController, Inspector inspector) {
    this.state = state;
    this.cameraController = cameraController;
    this.inspector = inspector;
  }

  public boolean isRunning() {
    return running != null;
  }

  /** Null until a check has ended. */
  public @Nullable OverlapReport report() {
    return report;
  }

  /** The overlaps by cause, deepest first. */
  public List<OverlapGroup> groups() {
    return groups;
  }

  /** The index of the group that was last flown to, or -1. */
  public int current() {
    return current;
  }

  public void start() {
    forget();
    Model model = state.geometry().model();
    Progress progress = state.progress(LABEL);
    state.status().begin(LABEL);
    Thread thread =
        new Thread(
            () -> {
              Thread self = Thread.currentThread();
              try {
                OverlapReport found = OverlapChecker.find(model, OverlapOptions.DEFAULT, progress);
                state.host().post(() -> end(self, () -> accept(found)));
              } catch (RuntimeException | VirtualMachineError e) {
                state.host().post(() -> end(self, () -> state.status().fail(e)));
              }
            },
            "kerf-overlaps");
    thread.setDaemon(true);
    running = thread;
    thread.start();
  }

  /** A check that was called off has nothing to say. */
  private void end(Thread thread, Runnable outcome) {
    if (thread.equals(running)) {
      forget();
      outcome.run();
    }
  }

  private void accept(OverlapReport found) {
    report = found;
    groups = OverlapGroup.of(found.overlaps());
    state.status().say(summary(found) + (found.overlaps().isEmpty() ? "" : "; O goes to the next"));
  }

  public static String summary(OverlapReport report) {
    String rest = report.undecided().size() + " undecided and " + report.clear() + " proved clear";
    return Text.count(report.overlaps().size(), "overlap") + ", " + rest;
  }

  /** Starts a check or, after one, goes to the next overlap. */
  void advance() {
    if (!groups.isEmpty()) {
      visit((current + 1) % groups.size());
    } else if (!isRunning()) {
      start();
    }
  }

  /**
   * Slices through a group's deepest overlap, and leaves a cut there for when the slice is closed.
   */
  public void visit(int index) {
    Overlap overlap = groups.get(index).deepest();
    current = index;
    View view = state.view();
    Vec3 side = Vec3.axis(overlap.viewAxis());
    CentreExtent frame = view.camera().frame();
    Vec3 look = frame.fromWorld(overlap.point());
    double distance =
        CameraMoves.NATURAL_ZOOM
            * overlap.viewWidth()
            / 2
            / frame.extent()
            * view.height()
            / view.width();
    Camera camera =
        new Camera(
            frame,
            look.plus(distance, side),
            look,
            Camera.usualUp(side, Vec3.ZERO),
            CameraMoves.NATURAL_ZOOM,
            0,
            view.camera().parallel());
    cameraController.setAutomatic(false);
    inspector.choose(overlap.pair().a());
    View there =
        view.withCamera(camera)
            .withCuts(List.of(CutPlane.through(overlap.point(), side)))
            .withStyle(view.style().withOverlaps(true));
    state.show(new Viewport(state.geometry(), there, true));
    state.status().say(groups.get(index).sentence());
  }

  public void forget() {
    if (running != null) {
      running.interrupt();
    }
    running = null;
    report = null;
    groups = List.of();
    current = -1;
    state.status().end(LABEL);
  }
}
