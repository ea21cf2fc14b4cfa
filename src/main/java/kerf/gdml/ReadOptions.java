package kerf.gdml;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to read a GDML file.
 *
 * @param strict whether every warning is an error
 * @param includeFolders where entities and modules may lie, besides under the top file's folder
 * @param setup the name of the setup whose world to take; null for the file's default
 */
public record ReadOptions(boolean strict, List<Path> includeFolders, @Nullable String setup) {

  public ReadOptions {
    includeFolders = List.copyOf(includeFolders);
  }
}
