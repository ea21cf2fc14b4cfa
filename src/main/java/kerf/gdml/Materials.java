package kerf.gdml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kerf.gdml.Warnings.Kind;
import kerf.model.Constituent;
import kerf.model.Material;
import org.jspecify.annotations.Nullable;

/** One file's materials. No fault here can spoil the geometry, so each is a warning. */
final class Materials {
  /** What all the files of one read share. */
  static final class Store {
    private final Map<String, Definition<Material>> materials = new HashMap<>();

    /**
     * The first material of each {@linkplain #stripped stripped} name, which is Geant4's choice.
     */
    private final Map<String, String> firstNames = new HashMap<>();

    /**
     * Each material's {@linkplain #amounts amounts}, by its full name, to tell twins from
     * namesakes.
     */
    private final Map<String, String> contents = new HashMap<>();

    private final Composition composition = new Composition();
    private final Map<String, Material> undefined = new HashMap<>();
  }

  /** Dense enough to be shown by default. */
  private static final double UNKNOWN_DENSITY = 1;

  /** The least that Geant4 allows, in g/cm³. */
  private static final double VACUUM = 1e-25;

  private static final String ASSUMED = "taking its density as 1 g/cm3";

  private final Store store;
  private final Warnings warnings;
  private final Defines defines;
  private final SymbolTable<Material> table;

  /** Optical properties, whose references are checked at the end. */
  private final List<Element> references = new ArrayList<>();

  Materials(Store store, Resolver resolver, Warnings warnings, Defines defines) {
    this.store = store;
    this.warnings = warnings;
    this.defines = defines;
    this.table = new SymbolTable<>("material", resolver, warnings, store.materials);
  }

  /** Takes an element if it is an isotope, an element or a material. */
  boolean read(Element e, Scope scope) {
    String tag = e.tag();
    if (!tag.equals("material") && !tag.equals("element") && !tag.equals("isotope")) {
      return false;
    }
    if (!e.has("name")) {
      warnings.add(Kind.MATERIAL, e, e + " has no name", "skipped");
      return true;
    }
    String name = scope.name(e, "name");
    List<Constituent> composition = store.composition.read(e, name, scope);
    noteReferences(e);
    if (tag.equals("material")) {
      store.firstNames.putIfAbsent(stripped(name), name);
      store.contents.putIfAbsent(name, amounts(e));
      table.add(name, e, () -> material(name, e, composition, scope));
    }
    return true;
  }

  /** The numbers that make a material what it is. Twins may name their ingredients otherwise. */
  private static String amounts(Element material) {
    StringBuilder all = new StringBuilder(material.get("Z", ""));
    for (Element child : material.children()) {
      if (List.of("D", "Dref", "atom", "fraction", "composite").contains(child.tag())) {
        all.append(' ').append(child.get("value", child.get("n", child.get("ref", ""))));
      }
    }
    return all.toString();
  }

  /** Keeps the references among the children of a material or an optical surface. */
  void noteReferences(Element parent) {
    for (Element child : parent.children()) {
      if (child.tag().equals("property") && child.get("ref", "").indexOf('[') < 0) {
        references.add(child);
      }
    }
  }

  private Material material(String name, Element e, List<Constituent> composition, Scope scope) {
    try {
      double density = density(e, scope);
      if (density > ReadLimits.SIZE) {
        throw new DefinitionException(e, e + " has the density " + density + " g/cm3");
      }
      if (density < 0 || (density == 0 && e.child("D") == null)) {
        String fault = e + (density < 0 ? " has a negative density" : " has no density");
        warnings.add(Kind.MATERIAL, e, fault, "taking it as a vacuum, as Geant4 does");
      }
      return density > VACUUM || !composition.isEmpty()
          ? Material.of(name, density > 0 ? density : VACUUM, composition)
          : new Material(name, VACUUM)
              .withLengths(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    } catch (DefinitionException fault) {
      Material nist = nist(name);
      warnings.add(Kind.MATERIAL, fault, nist == null ? ASSUMED : "taking Geant4's density");
      return nist == null
          ? new Material(name, UNKNOWN_DENSITY)
          : Material.of(name, nist.density(), nist.composition());
    }
  }

  private double density(Element material, Scope scope) {
    Element d = null;
    for (Element child : material.children()) {
      if (child.tag().equals("D") || child.tag().equals("Dref")) {
        if (d != null) {
          scope.warnOfRepeat(child, material);
        }
        d = child;
      }
    }
    if (material.children().isEmpty()) {
      throw new DefinitionException(material, material + " has no <D>");
    } else if (d == null) {
      return 0;
    } else if (d.tag().equals("Dref")) {
      return scope.value(scope.ref(d), d) / Units.GRAM_PER_CM3;
    }
    Units.Unit unit = Units.standard(d.get("unit", "g/cm3"));
    if (unit != null && !unit.category().equals(Units.DENSITY)) {
      throw new DefinitionException(
          d, DefinitionException.quote(d.require("unit")) + " is not a unit of density");
    }
    if (!d.has("value")) {
      warnings.add(Kind.MATERIAL, d, d + " has no value", "taking it as a vacuum, as Geant4 does");
    }
    double value = scope.number(d, "value");
    return d.has("unit") ? value * (defines.unit(d) / Units.GRAM_PER_CM3) : value;
  }

  /** Geant4 knows a material by what comes before any 0x in its name. */
  static String stripped(String name) {
    int suffix = name.indexOf("0x");
    return suffix < 0 ? name : name.substring(0, suffix);
  }

  private static @Nullable Material nist(String name) {
    return name.startsWith("G4_") ? Nist.material(stripped(name)) : null;
  }

  /** The material of a volume. */
  Material of(Element volume, Scope scope) {
    Element reference = scope.child(volume, "materialref");
    if (reference == null || !reference.has("ref")) {
      warnings.add(Kind.MATERIAL, volume, volume + " has no material", ASSUMED);
      return undefined("unknown");
    }
    String name = scope.ref(reference);
    String first = store.firstNames.get(stripped(name));
    String meant = store.contents.get(name);
    if (first != null && meant != null && !meant.equals(store.contents.get(first))) {
      String fault =
          "Geant4 drops the 0x suffix, and so takes %s for %s, which differs"
              .formatted(DefinitionException.quote(first), DefinitionException.quote(name));
      warnings.add(Kind.MATERIAL_NAME, reference, fault, "so does Kerf");
    }
    Material found = first == null ? nist(name) : table.peek(first, reference);
    found = found == null ? table.find(name, reference) : found;
    if (found == null) {
      warnings.add(Kind.MATERIAL, reference, table.describe(name) + " is not defined", ASSUMED);
      return undefined(name);
    }
    return found;
  }

  private Material undefined(String name) {
    return store.undefined.computeIfAbsent(name, key -> new Material(key, UNKNOWN_DENSITY));
  }

  /** Warns of optical tables that the file never defined. */
  void checkReferences() {
    for (Element e : references) {
      String name = e.get("ref", "");
      if (!defines.hasMatrix(name) && !defines.has(name)) {
        String fault = "the optical table " + DefinitionException.quote(name) + " is not defined";
        warnings.add(Kind.OPTICS, e, fault, "Kerf does not need it");
      }
    }
    references.clear();
  }
}
