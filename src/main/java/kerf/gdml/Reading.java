package kerf.gdml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import kerf.base.BadInputException;
import kerf.gdml.Warnings.Kind;
import kerf.model.Model;
import kerf.model.Volume;
import kerf.solid.NamedSolid;

/** One read: the top file, its modules, and all that they share. */
final class Reading {
  final Warnings warnings;
  final Includes includes;
  final Limits limits = new Limits();
  final List<Fault> faults = new ArrayList<>();
  final Materials.Store materials = new Materials.Store();
  final Map<String, Definition<NamedSolid>> solids = new LinkedHashMap<>();
  final Map<String, Definition<Branch>> volumes = new HashMap<>();
  final Surfaces surfaces = new Surfaces();

  private final Path top;
  private final ReadOptions options;
  private final Map<Path, Document> finished = new HashMap<>();
  private final Set<Path> unfinished = new LinkedHashSet<>();

  Reading(Path top, ReadOptions options, Consumer<Path> opened) {
    this.top = top;
    this.options = options;
    this.warnings = new Warnings(options.strict());
    this.includes = new Includes(top, options.includeFolders(), opened);
  }

  Model model(Consumer<String> out) {
    Volume world = document(top).world(options.setup());
    for (Fault fault : faults) {
      warnings.add(Kind.UNUSED_FAULT, fault, "the world does not use it");
    }
    List<NamedSolid> named = new ArrayList<>();
    for (Definition<NamedSolid> definition : solids.values()) {
      NamedSolid solid = definition.value();
      if (solid != null) {
        named.add(solid);
      }
    }
    Model model = new Model(world, named, surfaces.checked(volumes, warnings));
    warnings.report(out);
    return model;
  }

  /** The module that a {@code <file>} in {@code includer} names. Each is read once. */
  Document module(Element at, Path includer) {
    String name = at.require("name");
    Path path = includes.resolveModule(at, includer, warnings);
    if (unfinished.contains(Includes.real(path))) {
      throw new BadInputException(
          at.where() + ": a cycle of modules: " + Fault.quote(name) + " includes itself");
    }
    Limits.check(at, unfinished.size(), Limits.MODULE_NESTING, "modules inside each other");
    return document(path);
  }

  private Document document(Path path) {
    Path real = Includes.real(path);
    Document document = finished.get(real);
    if (document == null) {
      unfinished.add(real);
      document = Document.read(path, this);
      unfinished.remove(real);
      finished.put(real, document);
    }
    return document;
  }
}
