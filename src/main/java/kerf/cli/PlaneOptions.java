package kerf.cli;

import java.util.Locale;
import kerf.base.BadInputException;
import kerf.io.Text;
import kerf.math.Box;
import kerf.math.Vec3;
import kerf.model.Lookup;
import kerf.model.Model;
import kerf.model.VolumePath;
import kerf.scene.Scene;
import kerf.scene.Visibility;
import kerf.slice.SliceGrid;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a slice lies, and how much of its plane it shows. */
final class PlaneOptions {
  @Option(
      names = {"--plane", "--normal"},
      paramLabel = "NORMAL[=MM]",
      description =
          "x, y, z, -x, -y, -z or NX,NY,NZ, which points at you. With =MM the plane is that far"
              + " from the origin, and otherwise it goes through the centre. Default z.")
  private String plane = "z";

  @Option(
      names = {"--centre", "--center"},
      paramLabel = "X,Y,Z",
      description = "In mm. Default: the middle of what is shown.")
  private @Nullable Vec3 centre;

  @Option(names = "--width", paramLabel = "MM", description = "Default: all that is shown fits.")
  private @Nullable Double width;

  @Option(
      names = "--target",
      paramLabel = "VOLUME",
      description = "Take those two defaults from this volume, by name or /path.")
  private @Nullable String target;

  @Option(
      names = "--up",
      paramLabel = "X,Y,Z",
      description = "Default z, or y when looking along z.")
  private @Nullable Vec3 up;

  @Option(
      names = "--size",
      paramLabel = "WxH",
      description = "The section's pixels, without axes and legend. Default 1200x900.")
  private String size = "1200x900";

  SliceGrid grid(Visibility visibility) {
    long[] sides =
        Arguments.pair("--size", size.toLowerCase(Locale.ROOT), 'x', "WxH, such as 800x600");
    SliceGrid.requireSize(sides[0], sides[1]);
    if (width != null && width <= 0) {
      throw new BadInputException("--width must be positive, not " + Text.exact(width));
    }
    String[] parts = plane.split("[=@]", 2);
    Vec3 normal = normal(parts[0].strip().toLowerCase(Locale.ROOT));
    double offset = parts.length == 2 ? Text.finite(parts[1]) : 0;
    if (!normal.isFinite() || normal.maxAbs() == 0 || Double.isNaN(offset)) {
      throw new BadInputException(
          "--plane is '" + plane + "'; expected one like z, x=250 or 1,1,0");
    }
    Box box = centre != null && width != null ? new Box(centre, centre) : subject(visibility);
    Vec3 middle = centre != null ? centre : box.centre();
    if (parts.length == 2) {
      // -z=5 is the plane z = 5, seen from below.
      Vec3 along = parts[0].contains(",") ? normal : normal.abs();
      middle = middle.plus(-along.dot(middle), along).plus(offset, along);
    }
    Vec3 top = up != null ? up : SliceGrid.usualUp(normal);
    SliceGrid grid =
        SliceGrid.facing(
            middle, normal, top, width != null ? width : 1, (int) sides[0], (int) sides[1]);
    return width != null ? grid : grid.framing(box);
  }

  /** Unit; or zero or not finite, if the text is no direction. */
  private static Vec3 normal(String text) {
    if (text.matches("[+-]?[xyz]")) {
      return Vec3.axis(text.charAt(text.length() - 1) - 'x').times(text.startsWith("-") ? -1 : 1);
    }
    return Text.vector(text).unit();
  }

  /** The box around the target, or else around what is shown. */
  private Box subject(Visibility visibility) {
    Model model = visibility.model();
    Box box = Box.EMPTY;
    if (target == null && model.world().expandedCount() <= Scene.MAX_VOLUMES) {
      box = Scene.of(visibility).bounds();
    }
    if (box.isEmpty()) {
      VolumePath path = target == null ? model.root() : new Lookup(model).placed(target);
      box = path.bounds();
    }
    return box.isEmpty() ? Box.centred(1, 1, 1) : box;
  }
}
