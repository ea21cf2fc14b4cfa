package kerf.load;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import kerf.base.BadInputException;
import kerf.gdml.GdmlReader;
import kerf.gdml.ReadOptions;
import kerf.io.Text;
import kerf.model.Lookup;
import kerf.model.Model;
import kerf.root.RootOptions;
import kerf.root.RootReader;
import kerf.solid.NamedSolid;
import kerf.store.SavedModel;
import org.jspecify.annotations.Nullable;

/**
 * Where a geometry comes from, and the one place that turns that into a model.
 *
 * @param solid the one solid to take, in its own frame; null for the whole world
 * @param setup null for the file's default
 * @param against an older file, if what is to be shown is the changes since; loading takes no
 *     notice of it
 */
public record GeometrySource(
    Path file,
    @Nullable String solid,
    @Nullable String setup,
    List<Path> includeFolders,
    RootOptions root,
    @Nullable Path against) {

  public GeometrySource {
    includeFolders = List.copyOf(includeFolders);
  }

  public GeometrySource(
      Path file,
      @Nullable String solid,
      @Nullable String setup,
      List<Path> includeFolders,
      RootOptions root) {
    this(file, solid, setup, includeFolders, root, null);
  }

  public GeometrySource against(@Nullable Path old) {
    return new GeometrySource(file, solid, setup, includeFolders, root, old);
  }

  /** The whole world of a file that needs no choices. */
  public static GeometrySource of(Path file, List<Path> includeFolders) {
    return new GeometrySource(file, null, null, includeFolders, RootOptions.DEFAULT);
  }

  /** Another file, read with those of these choices that its format has. */
  public GeometrySource likewise(Path other) {
    Format format = Format.of(other);
    return new GeometrySource(
        other,
        solid,
        format == Format.GDML ? setup : null,
        includeFolders,
        format == Format.ROOT ? root : RootOptions.DEFAULT);
  }

  /**
   * Reads all of the file, whatever {@link #solid} says.
   *
   * @param strict whether every warning is an error
   * @param opened hears of each file that the geometry comes from
   */
  public Model readWhole(boolean strict, Consumer<String> warnings, Consumer<Path> opened) {
    Format format = Format.of(file);
    if (format != Format.ROOT && !root.equals(RootOptions.DEFAULT)) {
      throw new BadInputException(
          file + " is no ROOT file, so it has no keys, and states its own units");
    }
    if (format == Format.GDML) {
      return GdmlReader.read(
          file, new ReadOptions(strict, includeFolders, setup), warnings, opened);
    }
    if (setup != null) {
      throw new BadInputException(
          file
              + " is "
              + (format == Format.ROOT ? "a ROOT file" : "a saved model")
              + ", which has no setups");
    }
    opened.accept(file.toAbsolutePath());
    return format == Format.ROOT
        ? RootReader.read(file, root, strict, warnings)
        : SavedModel.read(file);
  }

  /** As {@link #readWhole}, but only what this names, and with a warning of empty solids. */
  public Model load(boolean strict, Consumer<String> warnings, Consumer<Path> opened) {
    Model whole = readWhole(strict, warnings, opened);
    Model model = solid == null ? whole : Model.ofSolid(new Lookup(whole).solid(solid));
    List<NamedSolid> empty = model.emptySolids();
    if (!empty.isEmpty()) {
      String others = empty.size() > 1 ? " (likewise " + (empty.size() - 1) + " more)" : "";
      String message =
          file + ": the solid " + Text.name(empty.get(0).name()) + " is empty" + others;
      if (strict) {
        throw new BadInputException(message);
      }
      warnings.accept(message + ", so no point is in it or in its daughters");
    }
    return model;
  }

  /** A short name, for a picture or a window. */
  public String title() {
    return solid != null ? solid : String.valueOf(file.getFileName());
  }
}
