package kerf.viewer;

import kerf.io.Text;
import kerf.math.Vec3;
import kerf.view.Camera;
import kerf.view.CentreExtent;
import kerf.view.Setting;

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

  /** What the fields' numbers are measured in. */
  public static String units(Camera camera) {
    CentreExtent frame = camera.frame();
    return "In units of "
        + Text.rounded(frame.extent(), 6)
        + " mm from "
        + Text.tidy(frame.centre(), frame.extent()).replace(",", ", ")
        + "; or end with mm for the world's own";
  }

  Camera read(Camera camera, String text) {
    Setting given = new Setting(name(), text);
    return switch (this) {
      case EYE -> aimed(camera, given.point(camera.frame()), camera.look());
      case LOOK -> aimed(camera, camera.eye(), given.point(camera.frame()));
      case UP -> camera.aimed(camera.eye(), camera.look(), given.vector());
      case ZOOM -> camera.withZoom(given.number());
      case TMIN -> camera.withTmin(given.length(camera.frame()));
    };
  }

  /** An up that was only the default follows the eye. */
  private static Camera aimed(Camera camera, Vec3 eye, Vec3 look) {
    boolean usual = camera.up().equals(Camera.usualUp(camera.eye(), camera.look()));
    return camera.aimed(eye, look, usual ? Camera.usualUp(eye, look) : camera.up());
  }
}
