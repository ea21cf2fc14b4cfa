package kerf.gdml;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import kerf.gdml.Warnings.Kind;

/** Warns of the isotopes, elements and mixtures that Geant4 would refuse to make. */
final class Composition {
  private static final String REMEDY = "Geant4 refuses the file, and Kerf needs only the density";

  /** The category of unit that each child's value must have. */
  private static final Map<String, String> CATEGORIES =
      Map.of("atom", "Molar mass", "T", "Temperature", "P", "Pressure", "MEE", "Energy");

  /** Those defined so far in any file, by the names that Geant4 finds them by. */
  private final Set<String> known = new HashSet<>();

  /** Checks an isotope, an element or a material, which later ones may then be made of. */
  void check(Element e, String name, Scope scope) {
    try {
      int parts = 0;
      for (Element child : e.children()) {
        String category = CATEGORIES.get(child.tag());
        if (category != null && child.has("unit") && !Units.isOf(category, child.require("unit"))) {
          throw new DefinitionException(
              child, child + " has the unit " + DefinitionException.quote(child.require("unit")));
        }
        if (child.tag().equals("fraction") || child.tag().equals("composite")) {
          checkPart(child, e.tag().equals("material"), scope);
          parts++;
        }
      }
      if (parts == 0) {
        checkAtom(e, scope);
      }
    } catch (DefinitionException fault) {
      scope.warnings().add(Kind.COMPOSITION, fault, REMEDY);
    }
    known.add(Materials.stripped(name));
  }

  private void checkPart(Element part, boolean mayBeNist, Scope scope) {
    String name = Materials.stripped(scope.ref(part));
    if (!known.contains(name)
        && !(mayBeNist && (Materials.isNist(name) || Materials.isNist("G4_" + name)))) {
      throw new DefinitionException(
          part, "the ingredient " + DefinitionException.quote(name) + " is not defined above");
    }
    boolean counted = part.tag().equals("composite");
    double amount = counted ? scope.integer(part, "n") : scope.number(part, "n");
    if (counted ? amount < 1 : mayBeNist && (amount < 0 || amount > 1)) {
      throw new DefinitionException(
          part, "the " + part.tag() + " of " + DefinitionException.quote(name) + " is " + amount);
    }
  }

  private static void checkAtom(Element e, Scope scope) {
    boolean isotope = e.tag().equals("isotope");
    double protons = isotope ? scope.integer(e, "Z") : scope.number(e, "Z");
    Element atom = e.child("atom");
    double nucleons = isotope ? scope.integer(e, "N") : 0;
    if (!isotope && atom != null) {
      Units.Unit unit = Units.standard(atom.get("unit", "g/mole"));
      Units.Unit usual = Units.standard("g/mole");
      double scale = unit == null || usual == null ? 1 : unit.value() / usual.value();
      nucleons = scope.number(atom, "value") * scale;
    }
    // Geant4 lets a simple material go without a mass.
    if (Math.rint(protons) < 1
        || (Math.max(1, nucleons) < Math.rint(protons)
            && (nucleons > 1 || !e.tag().equals("material")))) {
      throw new DefinitionException(
          e, e + " has Z = " + protons + " and " + nucleons + " nucleons");
    }
  }
}
