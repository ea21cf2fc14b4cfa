package kerf.viewer;

import kerf.base.BadInputException;
import kerf.io.Text;
import kerf.math.Vec3;
import kerf.view.Camera;

/** The camera's settings as text that the user can edit. */
public enum CameraField {
  EYE,
  LOOK,
  UP,
  ZOOM,
  TMIN;

  public String text(Camera camera) {
    return switch (this) {
      case EYE -> Text.rounded(camera.eye(), 12);
      case LOOK -> Text.rounded(camera.look(), 12);
      case UP -> Text.rounded(camera.up(), 12);
      case ZOOM -> Text.rounded(camera.zoom(), 12);
      case TMIN -> Text.rounded(camera.tmin(), 12);
    };
  }

  Camera read(Camera camera, String text) {
    return switch (this) {
      case EYE -> aimed(camera, vector(text), camera.look());
      case LOOK -> aimed(camera, camera.eye(), vector(text));
      case UP -> camera.aimed(camera.eye(), camera.look(), vector(text));
      case ZOOM -> camera.withZoom(number(text));
      case TMIN -> camera.withTmin(number(text));
    };
  }

  /** An up that was only the default follows the eye. */
  private static Camera aimed(Camera camera, Vec3 eye, Vec3 look) {
    boolean usual = camera.up().equals(Camera.usualUp(camera.eye(), camera.look()));
    return camera.aimed(eye, look, usual ? Camera.usualUp(eye, look) : camera.up());
  }

  private Vec3 vector(String text) {
    Vec3 vector = Text.vector(text);
    if (!vector.isFinite()) {
      throw new BadInputException(this + " is '" + text + "'; expected three finite numbers X,Y,Z");
    }
    return vector;
  }

  private double number(String text) {
    double number = Text.finite(text);
    if (Double.isNaN(number)) {
      throw new BadInputException(this + " is '" + text + "'; expected a finite number");
    }
    return number;
  }
}
