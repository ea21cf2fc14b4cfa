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
final class ReadContext {
  final Warnings warnings;
  final Includes includes;
  final ReadLimits limits = new ReadLimits();
  final List<DefinitionException> faults = new ArrayList<>();
  final Materials.Store materials = new Materials.Store();
  final Map<String, Definition<NamedSolid>> solids = new LinkedHashMap<>();
  final Map<String, Definition<PendingVolume>> volumes = new HashMap<>();
  final Surfaces surfaces = new Surfaces();

  private final Path top;
  private final ReadOptions options;
  private final Map<Path, GdmlFile> finished = new HashMap<>();
  private final Set<Path> unfinished = new LinkedHashSet<>();

  ReadContext(Path top, ReadOptions options, Consumer<Path> opened) {
    this.top = top;
    this.options = options;
    this.warnings = new Warnings(options.strict());
    this.includes = new Includes(top, options.includeFolders(), opened);
  }

  Model model(Consumer<String> out) {
    Volume world = document(top).world(options.setup());
    for (DefinitionException fault : faults) {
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
  GdmlFile module(Element at, Path includer) {
    String name = at.require("name");
    Path path = includes.resolveModule(at, includer, warnings);
    if (unfinished.contains(Includes.real(path))) {
      throw new BadInputException(
          at.where()
              + ": a cycle of modules: "
              + DefinitionException.quote(name)
              + " includes itself");
    }
    ReadLimits.check(at, unfinished.size(), ReadLimits.MODULE_NESTING, "modules inside each other");
    return document(path);
  }

  private GdmlFile document(Path path) {
    Path real = Includes.real(path);
    GdmlFile document = finished.get(real);
    if (document == null) {
      unfinished.add(real);
      document = GdmlFile.read(path, this);
      unfinished.remove(real);
      finished.put(real, document);
    }
    return document;
  }
}
