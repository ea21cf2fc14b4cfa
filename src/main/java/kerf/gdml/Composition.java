package kerf.gdml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kerf.gdml.Warnings.Kind;
import kerf.io.Text;
import kerf.model.Constituent;
import kerf.model.Material;
import org.jspecify.annotations.Nullable;

/**
 * Works out what isotopes, elements and materials are made of, as Geant4 does, and warns of those
 * that Geant4 would refuse to make. The first definition of a name holds.
 */
final class Composition {
  private static final String REMEDY =
      "Geant4 refuses the file, and Kerf goes on without that composition";

  /** How far from 1 a mixture's fractions may add up before Geant4 warns. */
  private static final double WHOLE = 1e-3;

  /** A difference in Z, or a share of A, beyond which another element was meant. */
  private static final double MEANT = 0.05;

  /** The category of unit that each child's value must have. */
  private static final Map<String, String> CATEGORIES =
      Map.of("atom", "Molar mass", "T", "Temperature", "P", "Pressure", "MEE", "Energy");

  // Those defined so far in any file, by the names that Geant4 finds them by. Empty if unknown.
  private final Map<String, List<Constituent>> isotopes = new HashMap<>();
  private final Map<String, List<Constituent>> elements = new HashMap<>();
  private final Map<String, List<Constituent>> symbols = new HashMap<>();
  private final Map<String, List<Constituent>> materials = new HashMap<>();

  /**
   * Reads an isotope, an element or a material, which later ones may then be made of. Empty if it
   * is broken.
   */
  List<Constituent> read(Element e, String name, Scope scope) {
    List<Constituent> made;
    try {
      made = compose(e, scope);
    } catch (DefinitionException fault) {
      scope.warnings().add(Kind.COMPOSITION, fault, REMEDY);
      made = List.of();
    }
    made = made.stream().allMatch(Constituent::isValid) ? made : List.of();
    if (e.tag().equals("element") && e.has("formula")) {
      symbols.putIfAbsent(e.require("formula"), made);
    }
    (e.tag().equals("material") ? materials : e.tag().equals("element") ? elements : isotopes)
        .putIfAbsent(Materials.stripped(name), made);
    return made;
  }

  private List<Constituent> compose(Element e, Scope scope) {
    List<Element> parts = new ArrayList<>();
    for (Element child : e.children()) {
      String category = CATEGORIES.get(child.tag());
      if (category != null && child.has("unit") && !Units.isOf(category, child.require("unit"))) {
        throw new DefinitionException(
            child, child + " has the unit " + DefinitionException.quote(child.require("unit")));
      }
      if (child.tag().equals("fraction") || child.tag().equals("composite")) {
        parts.add(child);
      }
    }
    if (!parts.isEmpty()) {
      return mixture(e, parts, scope);
    }
    return List.of(e.tag().equals("material") ? natural(e, atom(e, scope), scope) : atom(e, scope));
  }

  /** Geant4 makes a material that has only Z and A of the natural element nearest in Z. */
  private static Constituent natural(Element e, Constituent given, Scope scope) {
    Constituent taken = Nist.element(Math.round(given.z())).orElse(given);
    if (Math.abs(taken.z() - given.z()) > MEANT
        || (given.a() > 0 && Math.abs(taken.a() / given.a() - 1) > MEANT)) {
      String fault =
          e
              + " has Z = "
              + Text.rounded(given.z(), 6)
              + " and A = "
              + Text.rounded(given.a(), 6)
              + ", but Geant4 takes the natural element with Z = "
              + Math.round(taken.z());
      scope
          .warnings()
          .add(
              Kind.NATURAL_ELEMENT,
              e,
              fault,
              "so does Kerf, for its radiation and interaction lengths");
    }
    return taken;
  }

  private List<Constituent> mixture(Element e, List<Element> parts, Scope scope) {
    boolean material = e.tag().equals("material");
    // By Z and A, so that mixtures of mixtures stay short.
    Map<Constituent, Double> shares = new LinkedHashMap<>();
    boolean known = true;
    boolean byMass = material;
    double total = 0;
    for (Element part : parts) {
      String name = Materials.stripped(scope.ref(part));
      List<Constituent> ingredient =
          material ? ingredient(name) : isotopes.getOrDefault(name, elements.get(name));
      if (ingredient == null) {
        throw new DefinitionException(
            part, "the ingredient " + DefinitionException.quote(name) + " is not defined above");
      }
      boolean counted = part.tag().equals("composite");
      double amount = counted ? scope.integer(part, "n") : scope.number(part, "n");
      if (counted ? amount < 1 : material && (amount < 0 || amount > 1)) {
        throw new DefinitionException(
            part, "the " + part.tag() + " of " + DefinitionException.quote(name) + " is " + amount);
      }
      known &= !ingredient.isEmpty();
      byMass &= !counted;
      for (Constituent one : ingredient) {
        double share =
            amount * one.fraction() * (material && counted && ingredient.size() == 1 ? one.a() : 1);
        shares.merge(new Constituent(one.z(), one.a(), 1), share, Double::sum);
        total += share;
      }
    }
    if (known && byMass && Math.abs(total - 1) > WHOLE) {
      scope
          .warnings()
          .add(
              Kind.FRACTIONS,
              e,
              "the fractions of " + e + " add up to " + Text.rounded(total, 6),
              "they are scaled to 1, as in Geant4");
    }
    List<Constituent> made = new ArrayList<>();
    for (Map.Entry<Constituent, Double> share : shares.entrySet()) {
      made.add(share.getKey().times(share.getValue() / total));
    }
    if (!known || material) {
      return known ? made : List.of();
    }
    // An element's mass is the mean of its isotopes', by their abundances.
    return List.of(
        new Constituent(
            made.get(0).z(), made.stream().mapToDouble(one -> one.a() * one.fraction()).sum(), 1));
  }

  /** Geant4 takes an element of the name, or with that formula, before a material. */
  private @Nullable List<Constituent> ingredient(String name) {
    List<Constituent> element = elements.getOrDefault(name, symbols.get(name));
    Constituent standard = element == null ? Nist.element(name) : null;
    if (element != null || standard != null) {
      return standard != null ? List.of(standard) : element;
    }
    Material nist = Nist.material(name);
    return materials.getOrDefault(name, nist == null ? isotopes.get(name) : nist.composition());
  }

  private static Constituent atom(Element e, Scope scope) {
    boolean isotope = e.tag().equals("isotope");
    double protons = isotope ? scope.integer(e, "Z") : scope.number(e, "Z");
    Element atom = e.child("atom");
    double mass = 0;
    if (atom != null) {
      Units.Unit unit = Units.standard(atom.get("unit", "g/mole"));
      Units.Unit usual = Units.standard("g/mole");
      mass =
          scope.number(atom, "value")
              * (unit == null || usual == null ? 1 : unit.value() / usual.value());
    }
    double nucleons = isotope ? scope.integer(e, "N") : mass;
    // Geant4 lets a simple material go without a mass.
    if (Math.rint(protons) < 1
        || (Math.max(1, nucleons) < Math.rint(protons)
            && (nucleons > 1 || !e.tag().equals("material")))) {
      throw new DefinitionException(
          e, e + " has Z = " + protons + " and " + nucleons + " nucleons");
    }
    return new Constituent(protons, mass > 0 ? mass : nucleons, 1);
  }
}
