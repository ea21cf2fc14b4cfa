package kerf.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kerf.io.Text;
import kerf.model.Constituent;
import kerf.model.Material;

/** Compares materials by density and elements. */
final class MaterialComparison {
  /** In g/cm³. Each toolkit has its own least density, and all are below this. */
  static final double VACUUM = 2e-25;

  /** Densities agree to this share, and mass fractions to this much. */
  static final double CLOSE = 1e-6;

  /** Toolkits' tables of molar masses differ by up to this share. */
  private static final double MOLAR_MASS = 1e-3;

  private MaterialComparison() {}

  /** How the second differs from the first, whatever they are called. */
  static List<String> differences(Material before, Material after) {
    List<String> found = new ArrayList<>();
    if (Math.abs(Math.log(Math.max(before.density(), VACUUM) / Math.max(after.density(), VACUUM)))
        > CLOSE) {
      found.add(
          "density "
              + Text.rounded(before.density(), 7)
              + " to "
              + Text.rounded(after.density(), 7)
              + " g/cm3");
    }
    Map<Long, Double> was = shares(before);
    Map<Long, Double> is = shares(after);
    if (was.isEmpty() || is.isEmpty()) {
      return found;
    }
    if (!was.keySet().equals(is.keySet())) {
      found.add("other elements");
    } else if (was.keySet().stream()
        .anyMatch(z -> Math.abs(was.getOrDefault(z, 0.0) - is.getOrDefault(z, 0.0)) > 10 * CLOSE)) {
      found.add("other mass fractions");
    } else if (Math.abs(moles(before) / moles(after) - 1) > MOLAR_MASS) {
      found.add("other molar masses");
    }
    return found;
  }

  /** Mass fractions, by a hundred times the atomic number. None for a vacuum. */
  static Map<Long, Double> shares(Material material) {
    Map<Long, Double> shares = new TreeMap<>();
    for (Constituent part : material.composition()) {
      if (material.density() > VACUUM && part.fraction() > 0) {
        shares.merge(Math.round(100 * part.z()), part.fraction(), Double::sum);
      }
    }
    return shares;
  }

  private static double moles(Material material) {
    return material.composition().stream().mapToDouble(part -> part.fraction() / part.a()).sum();
  }
}
