package kerf.gdml;

import java.nio.file.Path;
import java.util.function.Consumer;
import kerf.base.BadInputException;
import kerf.model.Model;

/** Opens GDML files, plain or gzipped. It never touches the network. */
public final class GdmlReader {
  private GdmlReader() {}

  /**
   * Reads a geometry, and tells which files it came from.
   *
   * @param warnings hears one line for each kind of fault that was let pass, if the read succeeds
   * @param opened hears each file's absolute path once, before it is opened, so also when the read
   *     fails: first {@code file}, then its entities and modules
   * @throws BadInputException naming the file, the line and the cause
   */
  public static Model read(
      Path file, ReadOptions options, Consumer<String> warnings, Consumer<Path> opened) {
    try {
      return new ReadContext(file, options, opened).model(warnings);
    } catch (OutOfMemoryError e) {
      throw BadInputException.outOfMemory(file, e);
    }
  }
}
