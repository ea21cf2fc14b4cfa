package kerf.budget;

import java.util.Arrays;
import java.util.Locale;
import kerf.base.BadInputException;
import kerf.base.Names;
import kerf.io.Text;
import kerf.math.Angles;
import kerf.math.Vec3;

/**
 * Equal bins of one coordinate. A ray goes through the centre of each. Angles are degrees, and
 * lengths mm.
 */
public record ScanAxis(Kind kind, double min, double max, int bins) {
  public static final int MAX_BINS = 1_000_000;

  public enum Kind {
    ETA("η", 50),
    THETA("θ (deg)", 180),
    COS_THETA("cos θ", 1),
    PHI("φ (deg)", 720),
    X("x (mm)", 1e15),
    Y("y (mm)", 1e15),
    Z("z (mm)", 1e15);

    private final String label;
    private final double largest;

    Kind(String label, double largest) {
      this.label = label;
      this.largest = largest;
    }

    public static Kind parse(String key) {
      return Arrays.stream(values())
          .filter(one -> one.key().equals(Names.folded(key).replace('-', '_')))
          .findFirst()
          .orElseThrow(
              () ->
                  new BadInputException(
                      "there is no axis '"
                          + key
                          + "'; expected eta, theta, cos_theta, phi, x, y or z"));
    }

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }

    String label() {
      return label;
    }

    /** The unit vector along a length; zero for an angle. */
    Vec3 along() {
      return this == X ? Vec3.X : this == Y ? Vec3.Y : this == Z ? Vec3.Z : Vec3.ZERO;
    }
  }

  public ScanAxis {
    double least = kind == Kind.THETA ? 0 : -kind.largest;
    if (!(least <= min && min <= max && max <= kind.largest) || bins < 1 || bins > MAX_BINS) {
      throw new BadInputException(
          "%s is %s,%s,%s; it needs %s <= MIN <= MAX <= %s, and 1 to %s bins"
              .formatted(
                  kind.key(),
                  Text.exact(min),
                  Text.exact(max),
                  bins,
                  Text.exact(least),
                  Text.exact(kind.largest),
                  MAX_BINS));
    }
  }

  /** Reads {@code MIN,MAX,N}, or one value. */
  public static ScanAxis parse(Kind kind, String text) {
    double only = Text.finite(text);
    double[] numbers = Double.isNaN(only) ? Text.numbers(text, 3) : new double[] {only, only, 1};
    if (Double.isNaN(numbers[0] + numbers[1]) || numbers[2] != Math.rint(numbers[2])) {
      throw new BadInputException(
          "--"
              + kind.key().replace('_', '-')
              + " is '"
              + text
              + "'; expected MIN,MAX,N, or one value");
    }
    return new ScanAxis(kind, numbers[0], numbers[1], (int) numbers[2]);
  }

  public double centre(int bin) {
    return min + (max - min) * (bin + 0.5) / bins;
  }

  /** The factor that a bin of an angle gives to each component of a direction. */
  Vec3 factors(int bin) {
    double value = centre(bin);
    double angle = Math.toRadians(value);
    double across =
        kind == Kind.ETA
            ? 1 / Math.cosh(value)
            : kind == Kind.THETA ? Angles.sin(angle) : Math.sqrt(1 - value * value);
    return switch (kind) {
      case ETA -> new Vec3(across, across, Math.tanh(value));
      case THETA -> new Vec3(across, across, Angles.cos(angle));
      case COS_THETA -> new Vec3(across, across, value);
      case PHI -> new Vec3(Angles.cos(angle), Angles.sin(angle), 1);
      default -> new Vec3(1, 1, 1);
    };
  }
}
