package kerf.inspect;

import kerf.io.Text;
import kerf.model.Material;

/** Materials, and amounts of them, in words. What is unknown is called so. */
public final class MaterialText {
  private MaterialText() {}

  public static String figure(double value) {
    return Double.isNaN(value) ? "unknown" : Text.rounded(value, 4);
  }

  /** Its density and its two lengths. */
  public static String of(Material material) {
    String lengths =
        material.hasLengths()
            ? "X0 %s mm, lambda %s mm"
                .formatted(figure(material.radiationLength()), figure(material.interactionLength()))
            : "composition unknown";
    return figure(material.density()) + " g/cm3, " + lengths;
  }

  /** Radiation lengths, interaction lengths and g/cm². */
  public static String ofSums(double x0, double lambda, double mass) {
    return (Double.isNaN(x0 + lambda)
            ? "X0 and lambda unknown"
            : figure(x0) + " X0, " + figure(lambda) + " lambda")
        + ", "
        + figure(mass)
        + " g/cm2";
  }
}
