package kerf.viewer;

import java.util.List;
import java.util.Optional;
import kerf.io.Text;
import kerf.math.Vec3;
import kerf.plot.Axis;
import kerf.view.Camera;
import kerf.view.View;
import org.joml.Vector4d;

/** Where the marks that lie over the picture go, so that every toolkit draws the same. */
public final class Guides {
  /** A place in the picture's pixels. */
  public record ScreenPoint(double x, double y) {}

  /** A bar of a round length at the look point. */
  public record Ruler(double pixels, String label) {}

  private Guides() {}

  /** Where a point of the world appears, unless it is behind the eye. */
  public static Optional<ScreenPoint> project(Viewport viewport, Vec3 point) {
    View view = viewport.view();
    Camera camera = viewport.slicing() ? view.camera().withParallel(true) : view.camera();
    Vector4d clip =
        new Vector4d(point.x(), point.y(), point.z(), 1)
            .mul(camera.clipFromWorld((double) view.width() / view.height()));
    double x = 0.5 * (1 + view.width() * (1 + clip.x / clip.w));
    double y = 0.5 * (1 + view.height() * (1 - clip.y / clip.w));
    return clip.w > 0 ? Optional.of(new ScreenPoint(x, y)) : Optional.empty();
  }

  /** The longest of 1, 2 and 5 times a power of ten that fits in so many pixels. */
  public static Ruler ruler(Viewport viewport, double room) {
    double most = room * viewport.pixelSize();
    double power = Math.pow(10, Math.floor(Math.log10(most)));
    double length = power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
    double unit = length >= 1000 ? 1000 : length >= 1 ? 1 : 0.001;
    String label = Text.rounded(length / unit, 3) + (unit > 1 ? " m" : unit == 1 ? " mm" : " µm");
    return new Ruler(length / viewport.pixelSize(), label);
  }

  /** The scales along the top and the left of a slice; none for a 3D view. */
  public static List<Axis> scales(Viewport viewport) {
    return viewport.slicing()
        ? List.of(viewport.sliceGrid().across(), viewport.sliceGrid().down())
        : List.of();
  }
}
