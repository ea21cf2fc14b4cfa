package kerf.view;

import kerf.io.Text;
import kerf.math.Box;
import kerf.math.Vec3;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/** The ways in which a camera moves. Points are in the world, in mm. */
public final class CameraMoves {
  /** The zoom of a camera that the viewer places: a lens of 44° from top to bottom. */
  public static final double NATURAL_ZOOM = 2.5;

  /** How near, in radians, an orbit comes to its pole. */
  private static final double POLE = 0.01;

  /** The narrowest and widest half-heights of a picture, in extents. */
  private static final double NARROWEST = 1e-9;

  private static final double WIDEST = 1e4;

  private CameraMoves() {}

  /** Turns the eye about the look point: round the up direction, and then towards it. */
  public static Camera orbit(Camera camera, double round, double over) {
    Vector3d up = Camera.joml(camera.up().unit());
    Vector3d arm = Camera.joml(camera.eye().minus(camera.look()));
    double polar = arm.angle(up);
    double tilt = polar - Math.max(POLE, Math.min(Math.PI - POLE, polar - over));
    Vector3d hinge = new Vector3d(arm).cross(up).normalize();
    new Quaterniond().rotateAxis(round, up).rotateAxis(tilt, hinge).transform(arm);
    return tidy(
        camera, camera.look().plus(new Vec3(arm.x, arm.y, arm.z)), camera.look(), camera.up());
  }

  public static Camera shift(Camera camera, Vec3 by) {
    Vec3 step = by.times(1 / camera.frame().extent());
    return tidy(camera, camera.eye().plus(step), camera.look().plus(step), camera.up());
  }

  public static Camera lookAt(Camera camera, Vec3 point) {
    Vec3 look = camera.frame().fromWorld(point);
    if (camera.parallel()) {
      return tidy(camera, look.plus(camera.eye().minus(camera.look())), look, camera.up());
    }
    double ahead = look.minus(camera.eye()).dot(camera.ahead());
    return ahead > NARROWEST
        ? tidy(camera, look.plus(-ahead, camera.ahead()), look, camera.up())
        : camera;
  }

  /** Magnifies the picture, while the anchor stays at its pixel. */
  public static Camera magnify(Camera camera, Vec3 anchor, double factor) {
    double span = halfHeight(camera) / factor;
    if ((factor > 1 && span < NARROWEST) || (factor < 1 && span > WIDEST)) {
      return camera;
    }
    Vec3 fixed = camera.frame().fromWorld(anchor);
    Vec3 pull = fixed.minus(camera.look()).times(1 - 1 / factor);
    if (camera.parallel()) {
      // The eye keeps its distance, so that it does not end up inside the geometry.
      Vec3 step = pull.plus(-pull.dot(camera.ahead()), camera.ahead());
      Camera zoomed = camera.withZoom(Double.parseDouble(Text.rounded(camera.zoom() * factor, 6)));
      return tidy(zoomed, camera.eye().plus(step), camera.look().plus(step), camera.up());
    }
    Vec3 eye = fixed.plus(1 / factor, camera.eye().minus(fixed));
    return tidy(camera, eye, camera.look().plus(pull), camera.up());
  }

  /**
   * Looks exactly along an axis, from the side that this unit vector points to. Up stays, if it
   * can.
   */
  public static Camera from(Camera camera, Vec3 side) {
    Vec3 eye = camera.look().plus(camera.eye().distance(camera.look()), side);
    return tidy(
        camera,
        eye,
        camera.look(),
        side.cross(camera.up().unit()).length() > POLE
            ? camera.up()
            : Camera.usualUp(side, Vec3.ZERO));
  }

  /** The unit vector along the axis that is nearest the way from look to eye. */
  public static Vec3 nearestSide(Camera camera) {
    int axis = camera.ahead().longestAxis();
    return Vec3.ZERO.with(axis, camera.ahead().get(axis) > 0 ? -1 : 1);
  }

  /** Looks at a box from the same direction, and just shows all of it. */
  public static Camera frame(Camera camera, Box box, double aspect) {
    if (box.isEmpty()) {
      return camera;
    }
    Vec3 look = camera.frame().fromWorld(box.centre());
    Camera lens = camera.parallel() ? camera.withZoom(NATURAL_ZOOM) : camera;
    Camera fitted = lens.aimed(look.minus(camera.ahead()), look, camera.up()).fitting(box, aspect);
    return tidy(fitted, fitted.eye(), fitted.look(), fitted.up());
  }

  private static double halfHeight(Camera camera) {
    return camera.eye().distance(camera.look()) / camera.zoom();
  }

  /** Drops the digits that are far below a pixel, so that fields and commands stay short. */
  private static Camera tidy(Camera camera, Vec3 eye, Vec3 look, Vec3 up) {
    double span = eye.distance(look) / Math.max(1, camera.zoom());
    double scale = Math.pow(10, Math.max(0, Math.ceil(5 - Math.log10(span))));
    return camera.aimed(rounded(eye, scale), rounded(look, scale), up);
  }

  private static Vec3 rounded(Vec3 v, double scale) {
    return new Vec3(
        Math.rint(v.x() * scale) / scale + 0,
        Math.rint(v.y() * scale) / scale + 0,
        Math.rint(v.z() * scale) / scale + 0);
  }
}
