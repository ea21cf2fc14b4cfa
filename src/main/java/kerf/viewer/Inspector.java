package kerf.viewer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import kerf.engine.EngineInfo;
import kerf.io.Text;
import kerf.math.Vec3;
import kerf.model.VolumePath;
import org.jspecify.annotations.Nullable;

/** Names what is under the mouse, and questions the pixels that are clicked. */
public final class Inspector {
  private final ViewerState state;
  private @Nullable PickedPoint hovered;

  /** Tells an answer that is still wanted from one that the mouse has left behind. */
  private boolean hovering;

  private @Nullable Inspection latest;
  private @Nullable PickedPoint previous;
  private @Nullable VolumePath subject;

  Inspector(ViewerState state) {
    this.state = state;
  }

  public @Nullable PickedPoint hovered() {
    return hovered;
  }

  public @Nullable Inspection latest() {
    return latest;
  }

  /** The pick before the latest, if both hit something. */
  public @Nullable PickedPoint previous() {
    return previous;
  }

  /** The volume that was last picked or chosen in a list, on which the keys act. */
  public @Nullable VolumePath subject() {
    return subject;
  }

  public void choose(VolumePath path) {
    subject = path;
  }

  /** The distance between the last two picks in words; empty if there is none. */
  public String distance() {
    PickedPoint to = latest == null ? null : latest.spot();
    if (previous == null || to == null) {
      return "";
    }
    Vec3 step = to.position().minus(previous.position());
    return Text.rounded(step.length(), 9) + " mm from the last pick, by " + Text.rounded(step, 7);
  }

  void hover(int row, int column) {
    Viewport viewport = state.viewport();
    if (!isWithin(row, column)) {
      leave();
      return;
    }
    hovering = true;
    RenderThread renderThread = state.renderThread();
    renderThread.hoverTask(
        () -> {
          Optional<PickedPoint> spot =
              PickedPoint.at(renderThread.renderer(viewport.geometry()), viewport, row, column);
          state
              .host()
              .post(
                  () ->
                      hovered =
                          hovering && viewport.geometry() == state.geometry()
                              ? spot.orElse(null)
                              : null);
        });
  }

  boolean isHovering() {
    return hovering;
  }

  void leave() {
    hovering = false;
    hovered = null;
  }

  void find(int row, int column, Consumer<PickedPoint> then) {
    Viewport viewport = state.viewport();
    if (isWithin(row, column)) {
      state.ask(
          "Picking",
          renderer -> PickedPoint.at(renderer, viewport, row, column),
          spot -> spot.ifPresent(then));
    }
  }

  void pick(int row, int column) {
    if (isWithin(row, column)) {
      pick(state.viewport(), row, column);
    }
  }

  /** Picks a pixel of any viewport of the open geometry, such as an earlier pick's neighbour. */
  public void pick(Viewport viewport, int row, int column) {
    EngineInfo device = state.device();
    state.ask(
        "Picking",
        renderer -> Inspection.of(renderer, viewport, device, row, column),
        this::accept);
  }

  private void accept(Inspection inspection) {
    PickedPoint spot = inspection.spot();
    previous = latest == null || spot == null ? null : latest.spot();
    latest = inspection;
    subject = spot == null ? null : spot.path();
    List<String> lines = new ArrayList<>(inspection.report());
    if (!distance().isEmpty()) {
      lines.add("distance   " + distance());
    }
    lines.add("");
    state.launch().print(lines);
  }

  private boolean isWithin(int row, int column) {
    return row >= 0 && column >= 0 && row < state.view().height() && column < state.view().width();
  }

  void forget() {
    leave();
    latest = null;
    previous = null;
    subject = null;
  }
}
