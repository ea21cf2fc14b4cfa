package kerf.model;

import java.util.List;

/**
 * What a volume is made of.
 *
 * @param density in g/cm³
 * @param radiationLength X0 in mm; NaN if it is unknown
 * @param interactionLength the nuclear one, λ, likewise
 * @param composition empty if it is unknown
 */
public record Material(
    String name,
    double density,
    double radiationLength,
    double interactionLength,
    List<Constituent> composition) {
  private static final double MM_A_CM = 10;

  /** Geant4's cap, in mm. */
  private static final double LONGEST_INTERACTION = Math.pow(10, 23);

  public Material {
    composition = List.copyOf(composition);
  }

  /** A material of which only the density is known. */
  public Material(String name, double density) {
    this(
        name,
        density,
        density == 0 ? Double.POSITIVE_INFINITY : Double.NaN,
        density == 0 ? Double.POSITIVE_INFINITY : Double.NaN,
        List.of());
  }

  public static Material vacuum(String name) {
    return new Material(name, 0);
  }

  /** With its lengths worked out as Geant4 does. */
  public static Material of(String name, double density, List<Constituent> composition) {
    double radiation = 0;
    double interaction = 0;
    for (Constituent part : composition) {
      radiation += part.fraction() * part.radiationLengthsPerMass();
      interaction += part.fraction() * part.interactionLengthsPerMass();
    }
    return composition.isEmpty()
        ? new Material(name, density)
        : new Material(
            name,
            density,
            MM_A_CM / (density * radiation),
            Math.min(LONGEST_INTERACTION, MM_A_CM / (density * interaction)),
            composition);
  }

  public Material withLengths(double radiation, double interaction) {
    return new Material(name, density, radiation, interaction, composition);
  }

  public boolean hasLengths() {
    return !Double.isNaN(radiationLength + interactionLength);
  }
}
