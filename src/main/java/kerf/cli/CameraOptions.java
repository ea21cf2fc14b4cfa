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

  @Option(names = "--eye", paramLabel = "X,Y,Z", description = "In extents from the centre [EYE].")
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

  /** The text of one setting, and the option or variable that it came from. */
  private record Given(String name, String text) {
    BadInputException refusal(String expected) {
      return new BadInputException(name + " is '" + text + "'; expected " + expected);
    }

    Vec3 vector() {
      Vec3 vector = Text.vector(text);
      if (!vector.isFinite()) {
        throw refusal("three finite numbers X,Y,Z");
      }
      return vector;
    }

    double number() {
      double number = Text.finite(text);
      if (Double.isNaN(number)) {
        throw refusal("a finite number");
      }
      return number;
    }

    boolean isParallel() {
      return switch (text.strip().toLowerCase(Locale.ROOT)) {
        case "perspective", "0" -> false;
        case "parallel", "1" -> true;
        default -> throw refusal("perspective, parallel, 0 or 1");
      };
    }
  }

  /** The camera from options, variables and defaults, for a picture of this width over height. */
  Camera camera(Scene scene, double aspect, @Nullable Terminal terminal) {
    CentreExtent given = frame == null ? null : parseFrame(frame);
    Box box =
        given != null ? given.cube() : target != null ? around(target, scene) : scene.bounds();
    Given projection = given("--cam", cam, terminal);
    Camera usual = Camera.showing(box, aspect);
    if (projection != null && projection.isParallel()) {
      usual = usual.withParallel(true).fitting(box, aspect);
    }
    return over(given == null ? usual : usual.withFrame(given), false, terminal);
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
    Given newEye = given("--eye", eye, variables);
    Given newLook = given("--look", look, variables);
    Given newUp = given("--up", up, variables);
    Given newZoom = given("--zoom", zoom, variables);
    Given newTmin = given("--tmin", tmin, variables);
    Given newCam = given("--cam", cam, variables);
    Vec3 from = newEye == null ? base.eye() : newEye.vector();
    Vec3 to = newLook == null ? base.look() : newLook.vector();
    return new Camera(
        base.frame(),
        from,
        to,
        newUp != null ? newUp.vector() : keepUp ? base.up() : Camera.usualUp(from, to),
        newZoom == null ? base.zoom() : newZoom.number(),
        newTmin == null ? base.tmin() : newTmin.number(),
        newCam == null ? base.parallel() : newCam.isParallel());
  }

  private static @Nullable Given given(
      String option, @Nullable String text, @Nullable Terminal variables) {
    if (text != null) {
      return new Given(option, text);
    }
    String name = option.substring(2).toUpperCase(Locale.ROOT);
    String value = variables == null ? null : variables.variable(name);
    return value == null ? null : new Given("the variable " + name, value);
  }

  private static CentreExtent parseFrame(String text) {
    double[] numbers = Text.numbers(text, 4);
    if (Double.isNaN(numbers[0] + numbers[1] + numbers[2] + numbers[3])) {
      throw new Given("--frame", text).refusal("four finite numbers CX,CY,CZ,EXTENT");
    }
    return new CentreExtent(new Vec3(numbers[0], numbers[1], numbers[2]), numbers[3]);
  }

  private static Box around(String target, Scene scene) {
    VolumePath path = new Lookup(scene.model()).placed(target);
    return path.bounds();
  }
}
