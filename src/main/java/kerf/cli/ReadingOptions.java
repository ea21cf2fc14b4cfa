package kerf.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import kerf.diff.Ghost;
import kerf.load.GeometrySource;
import kerf.model.Model;
import kerf.root.RootOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to read a geometry. */
class ReadingOptions {
  @Option(
      names = "--solid",
      paramLabel = "NAME",
      description = "Only this solid, in its own frame.")
  private @Nullable String solid;

  @Option(names = "--setup", paramLabel = "NAME", description = "The setup whose world to take.")
  private @Nullable String setup;

  @Option(
      names = "--include-dir",
      paramLabel = "DIR",
      description = "A folder that included files may lie in, besides the geometry's own.")
  private List<Path> includeFolders = new ArrayList<>();

  @Option(
      names = "--key",
      paramLabel = "NAME",
      description = "The geometry to take, of a ROOT file that holds several.")
  private @Nullable String key;

  @Option(
      names = "--units",
      paramLabel = "cm|mm",
      description = "Of a ROOT file's lengths. Default cm.")
  private String units = "cm";

  @Option(names = "--strict", description = "Make each warning about the file an error.")
  private boolean strict;

  GeometrySource source(Path file) {
    return new GeometrySource(file, solid, setup, includeFolders, RootOptions.of(key, units));
  }

  Model load(GeometrySource source, Terminal terminal) {
    return load(source, terminal::warn, opened -> {});
  }

  Model load(GeometrySource source, Consumer<String> warnings, Consumer<Path> opened) {
    Model model = source.load(strict, warnings, opened);
    Path old = source.against();
    return old == null
        ? model
        : Ghost.of(source.likewise(old).load(strict, warnings, opened), model);
  }

  /** All of a file, whatever {@code --solid} says. */
  Model loadWhole(GeometrySource source, Terminal terminal) {
    return source.against() != null
        ? load(source, terminal)
        : source.readWhole(strict, terminal::warn, opened -> {});
  }
}
