package kerf.gdml;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import kerf.base.BadInputException;
import kerf.gdml.Warnings.Kind;
import kerf.model.Assembly;
import kerf.model.Node;
import kerf.model.Volume;
import org.jspecify.annotations.Nullable;

/** One GDML file: hands each definition to its table, and knows the file's setups. */
final class GdmlFile {
  private static final String DEFAULT_SETUP = "Default";

  private final ReadContext reading;
  private final Warnings warnings;
  private final Element root;
  private final Resolver resolver;
  private final Defines defines;
  private final Scope scope;
  private final Materials materials;
  private final Solids solids;
  private final Structure structure;
  private final Map<String, Element> setups = new LinkedHashMap<>();

  private GdmlFile(Path path, Element root, ReadContext reading) {
    this.reading = reading;
    this.root = root;
    warnings = reading.warnings;
    resolver = new Resolver(warnings, reading.faults);
    defines = new Defines(resolver, warnings);
    scope = new Scope(defines, warnings, reading.limits);
    materials = new Materials(reading.materials, resolver, warnings, defines);
    solids = new Solids(new SymbolTable<>("solid", resolver, warnings, reading.solids));
    structure = new Structure(path, reading, resolver, solids, materials);
  }

  static GdmlFile read(Path path, ReadContext reading) {
    GdmlFile document;
    try (XmlFile xml = new XmlFile(path, reading.includes, reading.warnings)) {
      Element root = xml.next();
      if (root == null) {
        throw new BadInputException(Element.where(path.toString(), 1) + ": the file is empty");
      }
      if (!root.tag().equals("gdml")) {
        String fault = "the root element is <" + root.tag() + ">, not <gdml>";
        reading.warnings.add(Kind.ROOT, root, fault, "reading it as GDML");
      }
      document = new GdmlFile(path, root, reading);
      document.readAll(xml);
    } catch (DefinitionException fault) {
      // This fault belongs to no definition, so the one that included the file must not keep it.
      throw new BadInputException(String.valueOf(fault.getMessage()), fault);
    }
    document.resolver.end();
    document.materials.checkReferences();
    return document;
  }

  /** Geant4 goes on with what came before any broken XML, which serves if that has the setup. */
  private void readAll(XmlFile xml) {
    try {
      readSection(root, xml);
      xml.finish();
    } catch (XmlParser.Broken broken) {
      if (setups.values().stream().allMatch(setup -> setup.child("world") == null)) {
        throw broken;
      }
      warnings.add(
          Kind.TRAILING_TEXT,
          broken.file,
          broken.line,
          broken.reason,
          "taking what comes before, as Geant4 does");
    }
  }

  /** Whether Geant4 allows a tag in a section. Any other tag that Kerf knows is a solid's. */
  private static boolean belongs(String tag, String section) {
    return switch (tag) {
      case "constant", "variable", "quantity", "expression", "matrix" -> section.equals("define");
      case "position", "rotation", "scale" -> section.equals("define");
      case "isotope", "element", "material" -> section.equals("materials");
      case "volume", "assembly", "skinsurface", "bordersurface" -> section.equals("structure");
      case "loop" -> section.equals("solids") || section.equals("structure");
      case "define" -> !section.equals("define") && !section.equals("structure");
      case "materials", "solids", "structure", "setup", "userinfo", "extension" ->
          !isSection(section) || section.equals("gdml");
      default -> section.equals("solids");
    };
  }

  private void checkPlace(Element e, Element section) {
    if (!belongs(e.tag(), section.tag())) {
      warnings.refused(Kind.MISPLACED_TAG, e, e + " lies in <" + section.tag() + ">");
    }
  }

  private static boolean isSection(String tag) {
    return switch (tag) {
      case "define", "materials", "solids", "structure", "gdml" -> true;
      default -> false;
    };
  }

  private void readSection(Element section, XmlFile xml) {
    BiConsumer<Element, Scope> taker = (child, inner) -> take(child, inner, section);
    for (Element child = xml.next(); child != null; child = xml.next()) {
      String tag = child.tag();
      if (isSection(tag)
          || tag.equals("loop")
          || tag.equals("setup")
          || tag.equals("tessellated")) {
        checkPlace(child, section);
      }
      if (isSection(tag)) {
        readSection(child, xml);
      } else if (tag.equals("userinfo") || tag.equals("extension")) {
        xml.skip();
      } else if (tag.equals("tessellated")) {
        solids.stream(child, xml, scope);
      } else if (tag.equals("setup")) {
        // Noted first, since the file may end within it.
        takeSetup(child);
        xml.complete(child);
      } else if (tag.equals("volume") || tag.equals("assembly")) {
        take(structure.complete(child, xml, scope), scope, section);
      } else {
        scope.unroll(xml.complete(child), taker);
      }
    }
  }

  private void takeSetup(Element setup) {
    if (setups.put(setup.get("name", DEFAULT_SETUP), setup) != null) {
      scope.warnOfRepeat(setup, root);
    }
  }

  /** A tag says what it defines, so it is understood in any section. */
  private void take(Element e, Scope inner, Element section) {
    if (defines.read(e, inner)
        || structure.read(e, inner)
        || solids.read(e, inner)
        || materials.read(e, inner)
        || reading.surfaces.read(e, inner)) {
      checkPlace(e, section);
      return;
    }
    if (e.tag().equals("setup")) {
      takeSetup(e);
    } else if (e.tag().equals("opticalsurface")) {
      materials.noteReferences(e);
    } else if (isSection(e.tag())) {
      inner.unrollChildren(e, (child, innermost) -> take(child, innermost, e));
    } else if (section.tag().equals("solids") && e.has("name")) {
      solids.refuse(e, inner);
    } else if (e.tag().equals("physvol")) {
      throw new DefinitionException(e, e + " lies outside any volume");
    } else {
      warnings.unknownTag(e, section.tag());
    }
  }

  /** The volume or assembly with this name, for a {@code <file volname>}. */
  PendingVolume branch(String name, Element at) {
    return structure.find(name, at);
  }

  /** What the setup with this name, or the default one, calls the world. */
  PendingVolume top(@Nullable String setupName) {
    Element setup = setup(setupName);
    if (setup != null) {
      Element world = scope.requireChild(setup, "world");
      return structure.find(world.require("ref"), world);
    }
    String last = structure.outermostName(root);
    if (last == null) {
      throw new DefinitionException(
          root, "the file has no <setup> and no <volume>, so it is not a geometry");
    }
    String remedy = "taking " + DefinitionException.quote(last) + " as the world";
    warnings.add(Kind.SETUP, root, "the file has no <setup>", remedy);
    return structure.find(last, root);
  }

  Volume world(@Nullable String setupName) {
    Node top = top(setupName).node();
    if (top instanceof Assembly) {
      String fault = "the world is the assembly " + DefinitionException.quote(top.name());
      warnings.add(
          Kind.SETUP, root, fault, "Geant4 refuses the file, and Kerf puts a box round it");
    }
    return Structure.world(top);
  }

  private @Nullable Element setup(@Nullable String name) {
    Element setup = setups.get(name == null ? DEFAULT_SETUP : name);
    if (setup != null || (name == null && setups.isEmpty())) {
      return setup;
    }
    StringJoiner known = new StringJoiner(", ").setEmptyValue("none");
    for (String other : setups.keySet()) {
      known.add(DefinitionException.quote(other));
    }
    if (name != null) {
      throw new BadInputException(
          root.file() + " has no setup " + DefinitionException.quote(name) + "; it has " + known);
    }
    setup = setups.values().iterator().next();
    if (setups.size() > 1) {
      String fault = "none of the setups " + known + " is called 'Default'";
      warnings.add(Kind.SETUP, setup, fault, "taking the first (see --setup)");
    }
    return setup;
  }
}
