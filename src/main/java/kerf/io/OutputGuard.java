package kerf.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import kerf.base.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Vets one job's outputs before any long work. Each can be written, has a name that tells the
 * truth, and replaces neither an input nor a file of another kind. Wherever a path is null there is
 * no file.
 */
public final class OutputGuard {
  /** Names that promise a picture. No force makes a PNG one of these. */
  private static final List<String> PICTURES =
      List.of("png jpg jpeg pdf svg eps ps gif bmp tif tiff webp avif ppm exr".split(" "));

  /** Other names that promise a format. Any that is in neither list promises nothing. */
  private static final List<String> OTHERS =
      List.of(
          ("gdml xml root kerf npy npz json csv tsv txt log xlsx h5 hdf5 parquet html md gz bz2 xz"
                  + " zst zip tar stl obj gltf step mp4 mac sbt py")
              .split(" "));

  private final boolean force;
  private final String remedy;
  private final List<Path> inputs = new ArrayList<>();
  private final Set<Path> outputs = new HashSet<>();

  /**
   * Makes a guard.
   *
   * @param force whether the user has allowed any file to be replaced
   * @param remedy how the user can allow that, for the end of a refusal
   */
  public OutputGuard(boolean force, String remedy) {
    this.force = force;
    this.remedy = remedy;
  }

  /** Protects a file that the job reads. */
  public OutputGuard reading(@Nullable Path input) {
    if (input != null) {
      inputs.add(input);
    }
    return this;
  }

  /** Vets a file that the job will write. A device or a pipe takes anything. */
  public OutputGuard writing(@Nullable Path output, OutputKind kind) {
    if (output == null
        || (Files.exists(output) && !Files.isRegularFile(output) && !Files.isDirectory(output))) {
      return this;
    }
    AtomicFile.create(output).close();
    if (!outputs.add(real(output))) {
      throw new BadInputException("two outputs would both be " + output);
    }
    allowed(output, kind);
    return this;
  }

  /** Vets only the name and what would be lost, for a file whose folder may not be made yet. */
  public void allowed(Path output, OutputKind kind) {
    try {
      if (!force && Files.isRegularFile(output)) {
        checkLoss(output, kind);
      }
    } catch (IOException e) {
      throw Failures.writing(output, e);
    }
    checkName(output, kind);
  }

  /** Vets an array and the JSON file beside it. */
  public OutputGuard writingWithSidecar(@Nullable Path array) {
    return array == null
        ? this
        : writing(array, OutputKind.ARRAY).writing(sidecarOf(array), OutputKind.SIDECAR);
  }

  /** {@code OUT.json}, for {@code OUT.npy}. */
  public static Path sidecarOf(Path array) {
    String name = array.toString();
    return Path.of((name.endsWith(".npy") ? name.substring(0, name.length() - 4) : name) + ".json");
  }

  private void checkLoss(Path output, OutputKind kind) throws IOException {
    for (Path input : inputs) {
      if (Files.exists(input) && Files.isSameFile(input, output)) {
        throw new BadInputException("will not write over the input " + output + "; " + remedy);
      }
    }
    if (!kind.matches(output)) {
      throw new BadInputException(
          "will not write over " + output + ", which is not " + kind + "; " + remedy);
    }
  }

  private void checkName(Path output, OutputKind kind) {
    String extension = extension(output);
    boolean promises = PICTURES.contains(extension) || (!force && OTHERS.contains(extension));
    if (promises && !kind.extensions().contains(extension)) {
      throw new BadInputException(
          output + " would hold " + kind + ", so end its name in ." + kind.extensions().get(0));
    }
  }

  /** In lower case and without its dot; empty if there is none. */
  public static String extension(Path file) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  private static Path real(Path output) {
    Path absolute = output.toAbsolutePath();
    try {
      return Files.exists(absolute)
          ? absolute.toRealPath()
          : absolute.resolveSibling("").toRealPath().resolve(absolute.getFileName());
    } catch (IOException e) {
      throw Failures.writing(output, e);
    }
  }
}
