package kerf.viewer;

import java.util.Optional;
import kerf.engine.RayGrid;
import kerf.math.Box;
import kerf.math.Vec3;
import kerf.model.VolumePath;
import kerf.render.Framing;
import kerf.view.Camera;
import kerf.view.CameraMoves;
import kerf.view.View;
import org.jspecify.annotations.Nullable;

/** Steers the camera. Rows and columns are the picture's. */
public final class CameraController {
  /** The cosine to the line of sight past which an axis cannot be up. */
  private static final double STEEPEST = 0.99;

  private final ViewerState state;

  /** Whether the viewer placed the camera last, and so may place it again. */
  private boolean automatic;

  CameraController(ViewerState state) {
    this.state = state;
    automatic = !state.launch().hasCamera();
  }

  boolean isAutomatic() {
    return automatic;
  }

  void setAutomatic(boolean value) {
    automatic = value;
  }

  void steer(Camera camera) {
    automatic = false;
    if (!camera.equals(state.camera())) {
      state.show(state.view().withCamera(camera));
    }
  }

  void orbit(double round, double over) {
    steer(CameraMoves.orbit(state.camera(), round, over));
  }

  /** Moves the geometry by so many pixels at the look point. */
  void pan(double down, double right) {
    Camera camera = state.camera();
    Vec3 step = camera.top().times(down).plus(-right, camera.right());
    steer(CameraMoves.shift(camera, step.times(state.viewport().pixelSize())));
  }

  /** Moves eye and look ahead, by a share of the picture's height. This also moves a slice. */
  void advance(double share) {
    double length = share * state.viewport().pixelSize() * state.view().height();
    steer(CameraMoves.shift(state.camera(), state.camera().ahead().times(length)));
  }

  /**
   * Magnifies about a pixel.
   *
   * @param seen the point that the pixel shows, if that is known
   */
  void magnify(double row, double column, @Nullable Vec3 seen, double factor) {
    Camera camera = state.camera();
    RayGrid grid = state.view().grid();
    Vec3 origin = grid.origin(row, column);
    Vec3 direction = grid.direction(row, column);
    double depth =
        seen == null || state.viewport().slicing()
            ? camera.distance()
            : seen.minus(origin).dot(camera.ahead());
    steer(
        CameraMoves.magnify(
            camera, origin.plus(depth / direction.dot(camera.ahead()), direction), factor));
  }

  void magnify(double factor) {
    magnify(state.view().height() / 2.0, state.view().width() / 2.0, null, factor);
  }

  void lookAt(Vec3 point) {
    steer(CameraMoves.lookAt(state.camera(), point));
  }

  void lookFrom(Vec3 side) {
    state.show(state.view().withCamera(CameraMoves.from(state.camera(), side)));
  }

  /** Goes from z up to y up, as most beam lines have it, and then to x. */
  void turnNextAxisUp() {
    Camera camera = state.camera();
    Vec3 up = Vec3.axis((camera.up().longestAxis() + 2) % 3);
    if (Math.abs(up.dot(camera.ahead())) > STEEPEST) {
      up = Vec3.axis((camera.up().longestAxis() + 1) % 3);
    }
    state.show(state.view().withCamera(camera.aimed(camera.eye(), camera.look(), up)));
    state.status().say("Up is " + "xyz".charAt(up.longestAxis()));
  }

  public void setParallel(boolean parallel) {
    Camera camera = state.camera();
    if (!parallel && camera.zoom() > 2 * CameraMoves.NATURAL_ZOOM) {
      // A parallel camera magnifies by its zoom, and a perspective one by coming closer.
      double distance =
          camera.eye().distance(camera.look()) * CameraMoves.NATURAL_ZOOM / camera.zoom();
      camera =
          camera
              .aimed(camera.look().plus(-distance, camera.ahead()), camera.look(), camera.up())
              .withZoom(CameraMoves.NATURAL_ZOOM);
    }
    state.show(state.view().withCamera(camera.withParallel(parallel)));
  }

  /** A slice starts in the axis plane that most nearly faces the eye. */
  public void setSlicing(boolean slicing) {
    Camera camera = state.camera();
    Camera facing = slicing ? CameraMoves.from(camera, CameraMoves.nearestSide(camera)) : camera;
    state.show(state.viewport().withSlicing(slicing).withView(state.view().withCamera(facing)));
  }

  public void frame(VolumePath path) {
    Box box = path.bounds();
    steer(
        CameraMoves.frame(
            state.camera(), box, (double) state.view().width() / state.view().height()));
  }

  /** Frames the best match of a search, and gives it. */
  public Optional<VolumePath> frameFirst(VolumeTree tree) {
    Optional<VolumePath> first = tree.rows().stream().findFirst().map(VolumeTree.Row::path);
    first.ifPresent(this::frame);
    return first;
  }

  /** Shows all that is shown. */
  public void frameAll() {
    View view = state.view();
    state.ask(
        "Framing",
        renderer -> Framing.snug(renderer, view),
        camera -> {
          if (state.camera().equals(view.camera())) {
            steer(camera);
            automatic = true;
          } else if (automatic) {
            // The user has turned to another side meanwhile.
            frameAll();
          }
        });
  }

  /** Takes what the user typed in a field, or shows why not. */
  public void enter(CameraField field, String text) {
    state.attempt(
        () -> {
          steer(field.read(state.camera(), text));
          state.status().clearError();
        });
  }
}
