package kerf.cli;

import java.util.Locale;
import kerf.base.BadInputException;
import kerf.io.Text;
import kerf.math.Box;
import kerf.math.Vec3;
import kerf.model.Lookup;
import kerf.model.VolumePath;
import kerf.scene.Scene;
import kerf.view.Camera;
import kerf.view.CentreExtent;
import kerf.view.Setting;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The camera's options, and the variables that stand in for them. */
final class CameraOptions {
  @Option(
      names = "--frame",
      paramLabel = "CX,CY,CZ,EXTENT",
      description =
          "The origin and unit, in mm, of eye, look and tmin. Default: around what is shown.")
  private @Nullable String frame;

  @Option(names = "--target", paramLabel = "VOLUME", description = "Frame this volume or /path.")
  private @Nullable String target;

  @Option(
      names = "--eye",
      paramLabel = "X,Y,Z",
      description = "In extents from the centre, or with mm, cm or m after it in the world [EYE].")
  private @Nullable String eye;

  @Option(names = "--look", paramLabel = "X,Y,Z", description = "Likewise; default 0,0,0 [LOOK].")
  private @Nullable String look;

  @Option(names = "--up", paramLabel = "X,Y,Z", description = "Default z, or y along z [UP].")
  private @Nullable String up;

  @Option(names = "--zoom", paramLabel = "Z", description = "Default 1 [ZOOM].")
  private @Nullable String zoom;

  @Option(
      names = "--tmin",
      paramLabel = "T",
      description = "Extents skipped along each ray [TMIN].")
  private @Nullable String tmin;

  @Option(names = "--cam", paramLabel = "C", description = "perspective or 0, parallel or 1 [CAM].")
  private @Nullable String cam;

  /** The camera from options, variables and defaults, for a picture of this width over height. */
  Camera camera(Scene scene, double aspect, @Nullable Terminal terminal) {
    CentreExtent given = frame == null ? null : parseFrame(frame);
    Box box =
        given != null ? given.cube() : target != null ? around(target, scene) : scene.bounds();
    Setting projection = given("--cam", cam, terminal);
    Setting upward = given("--up", up, terminal);
    Camera usual =
        upward == null || given("--eye", eye, terminal) != null
            ? Camera.showing(box, aspect)
            : Camera.showing(box, aspect, upward.vector());
    if (projection != null && projection.isParallel()) {
      usual = usual.withParallel(true).fitting(box, aspect);
    }
    return over(given == null ? usual : usual.withFrame(given), false, terminal);
  }

  @Nullable Vec3 up() {
    return up == null ? null : new Setting("--up", up).vector();
  }

  /** Whether anything says where the camera is, as opposed to how it projects. */
  boolean isPlaced(Terminal terminal) {
    return frame != null
        || target != null
        || given("--eye", eye, terminal) != null
        || given("--look", look, terminal) != null
        || given("--zoom", zoom, terminal) != null;
  }

  /** A saved camera with the options laid over it. Like an option, it beats the variables. */
  Camera over(Camera saved, Scene scene) {
    CentreExtent other =
        frame != null
            ? parseFrame(frame)
            : target != null ? CentreExtent.around(around(target, scene)) : saved.frame();
    // An up that was only the default follows the eye.
    boolean keepUp =
        (eye == null && look == null)
            || !saved.up().equals(Camera.usualUp(saved.eye(), saved.look()));
    return over(saved.withFrame(other), keepUp, null);
  }

  private Camera over(Camera base, boolean keepUp, @Nullable Terminal variables) {
    if (frame != null && target != null) {
      throw new BadInputException("give --frame or --target, not both");
    }
    Setting newEye = given("--eye", eye, variables);
    Setting newLook = given("--look", look, variables);
    Setting newUp = given("--up", up, variables);
    Setting newZoom = given("--zoom", zoom, variables);
    Setting newTmin = given("--tmin", tmin, variables);
    Setting newCam = given("--cam", cam, variables);
    Vec3 from = newEye == null ? base.eye() : newEye.point(base.frame());
    Vec3 to = newLook == null ? base.look() : newLook.point(base.frame());
    return new Camera(
        base.frame(),
        from,
        to,
        newUp != null ? newUp.vector() : keepUp ? base.up() : Camera.usualUp(from, to),
        newZoom == null ? base.zoom() : newZoom.number(),
        newTmin == null ? base.tmin() : newTmin.length(base.frame()),
        newCam == null ? base.parallel() : newCam.isParallel());
  }

  private static @Nullable Setting given(
      String option, @Nullable String text, @Nullable Terminal variables) {
    if (text != null) {
      return new Setting(option, text);
    }
    String name = option.substring(2).toUpperCase(Locale.ROOT);
    String value = variables == null ? null : variables.variable(name);
    return value == null ? null : new Setting("the variable " + name, value);
  }

  private static CentreExtent parseFrame(String text) {
    double[] numbers = Text.numbers(text, 4);
    if (Double.isNaN(numbers[0] + numbers[1] + numbers[2] + numbers[3])) {
      throw new Setting("--frame", text).refusal("four finite numbers CX,CY,CZ,EXTENT");
    }
    return new CentreExtent(new Vec3(numbers[0], numbers[1], numbers[2]), numbers[3]);
  }

  private static Box around(String target, Scene scene) {
    VolumePath path = new Lookup(scene.model()).placed(target);
    return path.bounds();
  }
}
