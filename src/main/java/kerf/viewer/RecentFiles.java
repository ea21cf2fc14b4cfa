package kerf.viewer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kerf.base.BadInputException;
import kerf.engine.opencl.CacheFolders;
import kerf.io.AtomicFile;
import kerf.io.Failures;
import kerf.io.Resources;

/** The files that the File menu offers: those last opened, and the sample. */
public final class RecentFiles {
  private static final int MOST = 8;

  private RecentFiles() {}

  private static Path list() {
    return CacheFolders.kernels().resolve("recent.txt");
  }

  /** The latest first, without those that are gone. */
  public static List<Path> all() {
    try {
      return Files.readAllLines(list()).stream()
          .map(Path::of)
          .filter(Files::isRegularFile)
          .limit(MOST)
          .toList();
    } catch (IOException | InvalidPathException none) {
      return List.of();
    }
  }

  /** Says whether the list could be kept. */
  static boolean note(Path file) {
    try {
      Files.createDirectories(list().resolveSibling(""));
      AtomicFile.save(
          list(),
          Stream.concat(Stream.of(file.toAbsolutePath().normalize()), all().stream())
              .distinct()
              .map(one -> one + "\n")
              .collect(Collectors.joining()));
      return true;
    } catch (IOException | BadInputException unwritable) {
      return false;
    }
  }

  /**
   * A copy of the jar's sample detector, since commands and isect files must be able to name it.
   */
  public static Path sample() {
    Path file = list().resolveSibling("sample-detector.gdml");
    try {
      Files.createDirectories(file.resolveSibling(""));
      AtomicFile.save(file, Resources.text(RecentFiles.class, "/kerf/assets/detector.gdml"));
      return file;
    } catch (IOException e) {
      throw Failures.writing(file, e);
    }
  }
}
