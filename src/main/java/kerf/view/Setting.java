package kerf.view;

import java.util.Locale;
import kerf.base.BadInputException;
import kerf.io.Text;
import kerf.math.Vec3;

/** The text of one setting, and the option, variable or field that it came from. */
public record Setting(String name, String text) {
  public BadInputException refusal(String expected) {
    return new BadInputException(name + " is '" + text + "'; expected " + expected);
  }

  public Vec3 vector() {
    Vec3 vector = Text.vector(text);
    if (!vector.isFinite()) {
      throw refusal("three finite numbers X,Y,Z");
    }
    return vector;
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
