package kerf.root;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kerf.model.Constituent;
import kerf.model.Material;
import kerf.root.file.RootObject;

/** TGeo's media and materials. */
final class GeoMaterials {
  /** In g/cm³. ROOT's vacuum has no density, or next to none. */
  private static final double VACUUM = 1e-15;

  /** ROOT stores about this for a length that it could not work out. */
  private static final double UNSET = 1e29;

  private final double unit;
  private final RootWarnings warnings;
  private final Map<Integer, Material> byMedium = new HashMap<>();
  private final Map<Material, Material> distinct = new HashMap<>();

  GeoMaterials(double unit, RootWarnings warnings) {
    this.unit = unit;
    this.warnings = warnings;
  }

  /** ROOT takes a volume with no medium as a vacuum. */
  Material of(RootObject volume) {
    RootObject medium = volume.optional("fMedium");
    return byMedium.computeIfAbsent(
        medium == null ? 0 : medium.identity(),
        key -> {
          RootObject material = medium == null ? null : medium.optional("fMaterial");
          return distinct.computeIfAbsent(
              material == null ? Material.vacuum("dummy") : read(material), same -> same);
        });
  }

  private Material read(RootObject stored) {
    String name = stored.name();
    double density = stored.number("fDensity");
    if (!(density >= 0 && density < 1e30)) {
      warnings.add(stored, name, "has the density " + density, "it is taken as a vacuum");
      return Material.vacuum(name);
    }
    Material mixed = Material.of(name, density, composition(stored));
    if (density <= VACUUM) {
      return mixed.withLengths(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    return mixed.withLengths(
        length(stored, "fRadLen", mixed.radiationLength()),
        length(stored, "fIntLen", mixed.interactionLength()));
  }

  private double length(RootObject material, String member, double workedOut) {
    double stored = material.number(member);
    // ROOT's own vacuum has a Z under 1, and may have any density.
    boolean empty = stored >= UNSET && Double.isNaN(workedOut);
    return empty
        ? Double.POSITIVE_INFINITY
        : stored > 0 && stored < UNSET ? stored * unit : workedOut;
  }

  /** Empty if any part is no element. */
  private static List<Constituent> composition(RootObject material) {
    boolean mixture = material.isA("TGeoMixture");
    double[] protons = material.numbers(mixture ? "fZmixture" : "fZ", 0);
    double[] masses = material.numbers(mixture ? "fAmixture" : "fA", protons.length);
    double[] shares = mixture ? material.numbers("fWeights", protons.length) : new double[] {1};
    List<Constituent> parts = new ArrayList<>();
    for (int i = 0; i < Math.min(protons.length, shares.length); i++) {
      parts.add(new Constituent(protons[i], masses[i], shares[i]));
    }
    return parts.stream().allMatch(Constituent::isValid) ? parts : List.of();
  }
}
