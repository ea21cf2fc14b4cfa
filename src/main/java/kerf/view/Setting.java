package kerf.view;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kerf.base.BadInputException;
import kerf.io.Text;
import kerf.math.Vec3;

/** The text of one setting, and the option, variable or field that it came from. */
public record Setting(String name, String text) {
  private static final Pattern WITH_UNIT = Pattern.compile("(.*?)(mm|cm|m)\\s*");

  public BadInputException refusal(String expected) {
    return new BadInputException(name + " is '" + text + "'; expected " + expected);
  }

  public Vec3 vector() {
    Vec3 vector = Text.vector(commas(text));
    if (!vector.isFinite()) {
      throw refusal("three finite numbers X,Y,Z");
    }
    return vector;
  }

  /** Spaces may part the numbers, and brackets may hold them. */
  private static String commas(String text) {
    return text.replaceAll("[()\\[\\]]", " ").strip().replaceAll("\\s*,\\s*|\\s+", ",");
  }

  /** A point in extents from the frame's centre; or, if a unit follows, one in the world. */
  public Vec3 point(CentreExtent frame) {
    Matcher unit = WITH_UNIT.matcher(text);
    if (!unit.matches()) {
      return vector();
    }
    return frame.fromWorld(
        new Setting(name, unit.group(1).replace(unit.group(2), ""))
            .vector()
            .times(millimetres(unit.group(2))));
  }

  /** A length in extents, or with a unit. */
  public double length(CentreExtent frame) {
    Matcher unit = WITH_UNIT.matcher(text);
    return unit.matches()
        ? new Setting(name, unit.group(1)).number() * millimetres(unit.group(2)) / frame.extent()
        : number();
  }

  private static double millimetres(String unit) {
    return unit.equals("mm") ? 1 : unit.equals("cm") ? 10 : 1000;
  }

  public double number() {
    double number = Text.finite(text);
    if (Double.isNaN(number)) {
      throw refusal("a finite number");
    }
    return number;
  }

  public boolean isParallel() {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "perspective", "0" -> false;
      case "parallel", "1" -> true;
      default -> throw refusal("perspective, parallel, 0 or 1");
    };
  }
}
