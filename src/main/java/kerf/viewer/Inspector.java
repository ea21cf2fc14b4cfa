package kerf.viewer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import kerf.csg.Vec3;
import kerf.engine.EngineInfo;
import kerf.io.Text;
import kerf.model.VolumePath;
import org.jspecify.annotations.Nullable;

/** Names what is under the mouse, and questions the pixels that are clicked. */
public final class Inspector {
  private final Stage stage;
  private @Nullable Spot hovered;

  /** Tells an answer that is still wanted from one that the mouse has left behind. */
  private boolean hovering;

  private @Nullable Inspection latest;
  private @Nullable Spot previous;
  private @Nullable VolumePath subject;

  Inspector(Stage stage) {
    this.stage = stage;
  }

  public @Nullable Spot hovered() {
    return hovered;
  }

  public @Nullable Inspection latest() {
    return latest;
  }

  /** The pick before the latest, if both hit something. */
  public @Nullable Spot previous() {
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
    Spot to = latest == null ? null : latest.spot();
    if (previous == null || to == null) {
      return "";
    }
    Vec3 step = to.position().minus(previous.position());
    return Text.rounded(step.length(), 9) + " mm from the last pick, by " + Text.rounded(step, 7);
  }

  void hover(int row, int column) {
    Sight sight = stage.sight();
    if (!isWithin(row, column)) {
      leave();
      return;
    }
    hovering = true;
    Studio studio = stage.studio();
    studio.glance(
        () -> {
          Optional<Spot> spot = Spot.at(studio.renderer(sight.document()), sight, row, column);
          stage
              .host()
              .post(
                  () ->
                      hovered =
                          hovering && sight.document() == stage.document()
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

  void find(int row, int column, Consumer<Spot> then) {
    Sight sight = stage.sight();
    if (isWithin(row, column)) {
      stage.ask(
          "Picking",
          renderer -> Spot.at(renderer, sight, row, column),
          spot -> spot.ifPresent(then));
    }
  }

  void pick(int row, int column) {
    if (isWithin(row, column)) {
      pick(stage.sight(), row, column);
    }
  }

  /** Picks a pixel of any sight of the open geometry, such as an earlier pick's neighbour. */
  public void pick(Sight sight, int row, int column) {
    EngineInfo device = stage.device();
    stage.ask(
        "Picking", renderer -> Inspection.of(renderer, sight, device, row, column), this::accept);
  }

  private void accept(Inspection inspection) {
    Spot spot = inspection.spot();
    previous = latest == null || spot == null ? null : latest.spot();
    latest = inspection;
    subject = spot == null ? null : spot.path();
    List<String> lines = new ArrayList<>(inspection.report());
    if (!distance().isEmpty()) {
      lines.add("distance   " + distance());
    }
    lines.add("");
    stage.launch().print(lines);
  }

  private boolean isWithin(int row, int column) {
    return row >= 0 && column >= 0 && row < stage.view().height() && column < stage.view().width();
  }

  void forget() {
    leave();
    latest = null;
    previous = null;
    subject = null;
  }
}
