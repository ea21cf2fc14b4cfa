package kerf.gdml;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import kerf.io.Resources;
import org.jspecify.annotations.Nullable;

/**
 * Units and constants, in Geant4's system: mm, rad, ns, MeV, e+. Geant4 has two tables that differ:
 * its evaluator's, for expressions, and {@code G4UnitDefinition}'s, for unit attributes.
 */
final class Units {
  // Categories, as Geant4 spells them.
  static final String LENGTH = "Length";
  static final String ANGLE = "Angle";
  static final String DENSITY = "Volumic Mass";

  record Unit(double value, String category) {}

  private static final Map<String, Double> CONSTANTS = new HashMap<>(512);
  private static final Map<String, Unit> UNITS = new HashMap<>(512);

  /** What files use though Geant4 does not know it. */
  private static final Map<String, Unit> FOREIGN = new HashMap<>();

  static {
    for (List<String> row : Resources.table(Units.class, "geant4-units.tsv")) {
      String[] cells = row.toArray(new String[0]);
      if (cells.length > 1 && !cells[1].isEmpty()) {
        CONSTANTS.put(cells[0], Double.valueOf(cells[1]));
      }
      if (cells.length > 2) {
        UNITS.put(cells[0], new Unit(Double.parseDouble(cells[2]), cells[3]));
      }
    }
    foreign(25.4, LENGTH, "in inch inches");
    foreign(304.8, LENGTH, "ft foot feet");
    foreign(0.0254, LENGTH, "mil thou");
    foreign(1e6, LENGTH, "kilometre");
    foreign(1e3, LENGTH, "metre");
    foreign(100, LENGTH, "dm decimeter decimetre");
    foreign(10, LENGTH, "centimetre");
    foreign(1, LENGTH, "millimetre");
    foreign(1e-3, LENGTH, "\u00b5m \u03bcm micron micrometre");
    foreign(1e-6, LENGTH, "nanometre");
    foreign(1e-7, LENGTH, "Ang");
    foreign(1e-12, LENGTH, "fm");
    foreign(Math.PI / 180, ANGLE, "\u00b0");
    foreign(1e4, "", "centilitre");
    foreign(1e3, "", "millilitre");
    foreign(1, "", "eplus");
    foreign(1e-2, "", "perCent");
    foreign(1e-3, "", "kev perThousand");
    foreign(1e-6, "", "perMillion");
    foreign(Objects.requireNonNull(CONSTANTS.get("ampere")), "", "amper");
    foreign(2 * Math.PI, "", "twopi");
    foreign(Math.PI / 2, "", "halfpi");
  }

  static final double GRAM_PER_CM3 = Objects.requireNonNull(UNITS.get("g/cm3")).value();

  private Units() {}

  /** What a name means in Geant4's expressions. */
  static @Nullable Double constant(String name) {
    return CONSTANTS.get(name);
  }

  /** What a unit attribute means to Geant4. */
  static @Nullable Unit standard(String name) {
    return UNITS.get(name);
  }

  static boolean isOf(String category, String name) {
    Unit unit = UNITS.get(name);
    return unit != null && unit.category().equals(category);
  }

  /** A name that Geant4 lacks, but whose meaning is plain. */
  static @Nullable Unit foreign(String name) {
    return FOREIGN.get(name);
  }

  /** The length or angle that a unit attribute means in any letter case, or in the plural. */
  static @Nullable Unit respelled(String name) {
    String lower = name.strip().toLowerCase(Locale.ROOT);
    Unit unit = UNITS.getOrDefault(lower, FOREIGN.get(lower));
    if (unit == null && lower.length() > 3 && lower.endsWith("s")) {
      String singular = lower.substring(0, lower.length() - 1);
      unit = UNITS.getOrDefault(singular, FOREIGN.get(singular));
    }
    return unit != null && (unit.category().equals(LENGTH) || unit.category().equals(ANGLE))
        ? unit
        : null;
  }

  private static void foreign(double value, String category, String names) {
    for (String name : names.split(" ", -1)) {
      FOREIGN.put(name, new Unit(value, category));
    }
  }
}
