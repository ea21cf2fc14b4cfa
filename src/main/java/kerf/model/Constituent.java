package kerf.model;

/**
 * One element's share of a material.
 *
 * @param z its atomic number, which is not whole for an average over several elements
 * @param a its molar mass, in g/mole
 * @param fraction of the material's mass
 */
public record Constituent(double z, double a, double fraction) {
  private static final double AVOGADRO = 6.02214076e23;
  private static final double FINE_STRUCTURE = 1 / 137.035999084;

  /** The classical radius of the electron, in cm. */
  private static final double ELECTRON_RADIUS = 2.8179403262e-13;

  /**
   * Tsai's two radiation logarithms for hydrogen to beryllium, where Thomas and Fermi's atom fails.
   */
  private static final double[] ELASTIC = {5.31, 4.79, 4.74, 4.71};

  private static final double[] INELASTIC = {6.144, 5.621, 5.805, 5.924};

  /** The nuclear interaction length of one nucleon, in g/cm². */
  private static final double NUCLEON = 35;

  public Constituent times(double share) {
    return new Constituent(z, a, fraction * share);
  }

  public boolean isValid() {
    return z >= 0.5 && z < 200 && a > 0 && a < 1e6 && fraction >= 0 && fraction < 1e30;
  }

  /**
   * Radiation lengths in 1 g/cm² of the pure element, by Tsai's formula with the Coulomb
   * correction.
   */
  double radiationLengthsPerMass() {
    double s = FINE_STRUCTURE * z * FINE_STRUCTURE * z;
    double coulomb = s * (1 / (1 + s) + 0.20206 - 0.0369 * s + 0.0083 * s * s - 0.002 * s * s * s);
    int light = (int) Math.rint(Math.max(1, z)) - 1;
    double elastic = light < ELASTIC.length ? ELASTIC[light] : Math.log(184.15 / Math.cbrt(z));
    double inelastic =
        light < INELASTIC.length ? INELASTIC[light] : Math.log(1194 / Math.cbrt(z * z));
    double atom =
        4
            * FINE_STRUCTURE
            * ELECTRON_RADIUS
            * ELECTRON_RADIUS
            * z
            * (z * (elastic - coulomb) + inelastic);
    return atom * AVOGADRO / a;
  }

  /**
   * Interaction lengths in the same, by Geant4's rule: a nucleus is as large as its nucleons to the
   * power 2/3, but for hydrogen's.
   */
  double interactionLengthsPerMass() {
    double nucleons = Math.max(1, a);
    return (Math.rint(z) <= 1 ? nucleons : Math.cbrt(nucleons * nucleons)) / (a * NUCLEON);
  }
}
