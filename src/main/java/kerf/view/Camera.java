package kerf.view;

import java.util.ArrayList;
import java.util.List;
import kerf.base.BadInputException;
import kerf.engine.Precision;
import kerf.engine.RayGrid;
import kerf.io.Text;
import kerf.math.Box;
import kerf.math.Vec3;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/**
 * Where the rays start and go. Half the picture's height spans |look − eye| / zoom at the look
 * point, in both projections.
 *
 * @param eye in extents from the frame's centre, as are {@code look} and {@code tmin}
 */
public record Camera(
    CentreExtent frame, Vec3 eye, Vec3 look, Vec3 up, double zoom, double tmin, boolean parallel) {

  /** The side from which a geometry is first seen. */
  private static final Vec3 USUAL_SIDE = new Vec3(-1, -1, 0.7).unit();

  /** The sine of the least elevation from which a first view looks. */
  private static final double ABOVE = 0.1;

  /** The sine below which up counts as along the line of sight. */
  private static final double ALONG = 1e-9;

  public Camera {
    require(Double.isFinite(zoom) && zoom > 0, "zoom must be positive, not ", zoom);
    require(Double.isFinite(tmin) && tmin >= 0, "tmin must be 0 or more, not ", tmin);
    Vec3 gaze = look.minus(eye);
    if (gaze.length() == 0) {
      throw new BadInputException("eye and look are the same point, " + Text.exact(eye));
    }
    double offset = Math.max(Math.max(eye.maxAbs(), look.maxAbs()), gaze.length() / zoom);
    double reach = frame.centre().maxAbs() + frame.extent() * Math.max(offset, tmin);
    require(
        reach < Precision.FARTHEST_SINGLE,
        "the camera reaches too far for single precision, in mm: ",
        reach);
    if (isAlong(gaze, up)) {
      throw new BadInputException(
          "up is " + Text.exact(up) + ", and must point across the line from eye to look");
    }
  }

  private static void require(boolean holds, String rule, double value) {
    if (!holds) {
      throw new BadInputException(rule + Text.exact(value));
    }
  }

  private static boolean isAlong(Vec3 gaze, Vec3 up) {
    return !(gaze.unit().cross(up.unit()).length() > ALONG);
  }

  /** The z axis, or the y axis when looking along z. */
  public static Vec3 usualUp(Vec3 eye, Vec3 look) {
    return isAlong(look.minus(eye), Vec3.Z) ? Vec3.Y : Vec3.Z;
  }

  /** The usual first camera: it shows all of the box, in a picture of this width over height. */
  public static Camera showing(Box box, double aspect) {
    CentreExtent frame = CentreExtent.around(box);
    return new Camera(frame, USUAL_SIDE, Vec3.ZERO, Vec3.Z, 1, 0, false).fitting(box, aspect);
  }

  /** The usual first camera, but from above in a world that has another way up. */
  public static Camera showing(Box box, double aspect, Vec3 up) {
    if (!(up.length() > 0) || up.unit().dot(USUAL_SIDE) > ABOVE) {
      return showing(box, aspect);
    }
    Vec3 level = new Vec3(-1, -1, -1).plus(up.unit().dot(new Vec3(1, 1, 1)), up.unit());
    Vec3 side =
        (level.length() > ALONG ? level.unit() : up.perpendicular()).plus(0.5, up.unit()).unit();
    return new Camera(CentreExtent.around(box), side, Vec3.ZERO, up, 1, 0, false)
        .fitting(box, aspect);
  }

  /** This camera with its eye moved along the line of sight until the box just fits. */
  public Camera fitting(Box box, double aspect) {
    Box shown = box.isEmpty() ? frame.cube() : box;
    List<Vec3> corners = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      corners.add(shown.corner(i));
    }
    return fitting(corners, aspect);
  }

  /** Likewise for points of the world. */
  public Camera fitting(List<Vec3> points, double aspect) {
    double distance = 0;
    for (Vec3 point : points) {
      Vec3 corner = frame.fromWorld(point).minus(look);
      double across = Math.max(Math.abs(corner.dot(top())), Math.abs(corner.dot(right())) / aspect);
      double needed = 1.05 * zoom * across;
      double nearer = -corner.dot(ahead());
      distance = Math.max(distance, parallel ? Math.max(needed, 1.01 * nearer) : needed + nearer);
    }
    return distance > 0 ? aimed(look.plus(-distance, ahead()), look, up) : this;
  }

  public Camera aimed(Vec3 newEye, Vec3 newLook, Vec3 newUp) {
    return new Camera(frame, newEye, newLook, newUp, zoom, tmin, parallel);
  }

  public Camera withFrame(CentreExtent other) {
    return new Camera(other, eye, look, up, zoom, tmin, parallel);
  }

  public Camera withZoom(double other) {
    return new Camera(frame, eye, look, up, other, tmin, parallel);
  }

  public Camera withTmin(double other) {
    return new Camera(frame, eye, look, up, zoom, other, parallel);
  }

  public Camera withParallel(boolean other) {
    return new Camera(frame, eye, look, up, zoom, tmin, other);
  }

  /** The unit vector from eye to look. */
  public Vec3 ahead() {
    return look.minus(eye).unit();
  }

  public Vec3 right() {
    return ahead().cross(up.unit()).unit();
  }

  public Vec3 top() {
    return right().cross(ahead());
  }

  /** From eye to look, in mm. */
  public double distance() {
    return frame.extent() * look.distance(eye);
  }

  /** The projection whose x and y, over w, run from -1 to 1 across a picture of this aspect. */
  public Matrix4d clipFromWorld(double aspect) {
    double half = (parallel ? distance() : 1) / zoom;
    Matrix4d lens =
        parallel
            ? new Matrix4d().orthoSymmetric(2 * half * aspect, 2 * half, 0, 1)
            : new Matrix4d().frustum(-half * aspect, half * aspect, -half, half, 1, 2);
    return lens.lookAt(joml(frame.toWorld(eye)), joml(frame.toWorld(look)), joml(up));
  }

  static Vector3d joml(Vec3 v) {
    return new Vector3d(v.x(), v.y(), v.z());
  }

  /** The rays of a picture of this size. Saved rays hold its rounding, so it stays as written. */
  public RayGrid grid(int width, int height) {
    double step = (parallel ? distance() : 1) / zoom * 2 / height;
    return new RayGrid(
        width,
        height,
        parallel,
        frame.toWorld(eye),
        ahead(),
        right().times(step),
        top().times(-step),
        tmin * frame.extent());
  }
}
