package kerf.gdml;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import kerf.base.BadInputException;

/** Decides which file an entity or module names, and whether it may be read. */
final class Includes {
  /** Where to look after the including file's own folder, spelled as the user spelled them. */
  private final List<Path> searched = new ArrayList<>();

  /** The same folders with links followed. Every include must really lie under one of them. */
  private final List<Path> allowed = new ArrayList<>();

  private final Set<Path> announced = new HashSet<>();
  private final Consumer<Path> opened;

  Includes(Path top, List<Path> folders, Consumer<Path> opened) {
    this.opened = opened;
    announce(top);
    searched.add(folderOf(top));
    for (Path folder : folders) {
      if (!Files.isDirectory(folder)) {
        throw new BadInputException("--include-dir " + folder + " is not a folder");
      }
      searched.add(folder);
    }
    if (Files.isSymbolicLink(top)) {
      searched.add(folderOf(real(top)));
    }
    for (Path folder : searched) {
      allowed.add(real(folder));
    }
  }

  /**
   * The regular file that {@code name} means when written in {@code includer}.
   *
   * @param where the file and line to blame
   */
  Path resolve(String name, Path includer, String where) {
    return resolve(name, includer, where, false);
  }

  /**
   * Likewise for a {@code <file>}, which Geant4 seeks in the working folder, and Kerf there too.
   */
  Path resolveModule(Element module, Path includer, Warnings warnings) {
    String name = module.require("name");
    Path file = resolve(name, includer, module.where(), true);
    Path fromHere = parse(name, "");
    if (Files.exists(fromHere) && !real(fromHere).equals(real(file))) {
      String fault =
          "run from here, Geant4 would read "
              + DefinitionException.quote(real(fromHere).toString());
      warnings.add(
          Warnings.Kind.MODULE,
          module,
          fault,
          "Kerf reads " + DefinitionException.quote(file.toString()));
    }
    return file;
  }

  private Path resolve(String name, Path includer, String where, boolean alsoFromHere) {
    String refusal = where + ": cannot include " + DefinitionException.quote(name) + ": ";
    Path path = parse(name, refusal);
    Path file = folderOf(includer).resolve(path);
    for (Path folder : searched) {
      if (!Files.exists(file) && Files.exists(folder.resolve(path))) {
        file = folder.resolve(path);
      }
    }
    if (alsoFromHere && !Files.exists(file) && Files.exists(path)) {
      file = path;
    }
    if (!isAllowed(real(file))) {
      throw new BadInputException(
          refusal + "it lies outside the geometry's folder; allow its folder with --include-dir");
    }
    announce(file);
    if (!Files.exists(file)) {
      throw new BadInputException(
          refusal + "no such file; if it lies elsewhere, name its folder with --include-dir");
    }
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(refusal + "it is not a regular file");
    }
    return file;
  }

  private static Path parse(String name, String refusal) {
    String slashed = name.strip().replace('\\', '/');
    try {
      if (slashed.regionMatches(true, 0, "file:", 0, 5)) {
        URI uri = URI.create(slashed.replace(" ", "%20"));
        slashed = uri.getSchemeSpecificPart();
        slashed = slashed.startsWith("///") ? slashed.substring(2) : slashed;
      }
      // Two leading slashes name another machine on Windows.
      if (slashed.contains("://") || slashed.startsWith("//")) {
        throw new BadInputException(
            refusal + "Kerf never uses the network; name a local copy (see --include-dir)");
      }
      return Path.of(slashed);
    } catch (InvalidPathException e) {
      throw new BadInputException(refusal + "it is not a file name on this system", e);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(refusal + "it is not a valid address", e);
    }
  }

  private boolean isAllowed(Path realFile) {
    for (Path folder : allowed) {
      if (realFile.startsWith(folder)) {
        return true;
      }
    }
    return false;
  }

  private void announce(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    if (announced.add(absolute)) {
      opened.accept(absolute);
    }
  }

  private static Path folderOf(Path file) {
    Path parent = file.getParent();
    return parent == null ? Path.of("") : parent;
  }

  /** The absolute path with links followed, as far as it exists. */
  static Path real(Path path) {
    Path absolute = path.toAbsolutePath();
    for (Path known = absolute; known != null; known = known.getParent()) {
      if (Files.exists(known)) {
        try {
          Path real = known.toRealPath();
          return known.equals(absolute)
              ? real
              : real.resolve(absolute.subpath(known.getNameCount(), absolute.getNameCount()))
                  .normalize();
        } catch (IOException e) {
          break; // A pipe exists, but has no real path.
        }
      }
    }
    return absolute.normalize();
  }
}
