package kerf.api;

import java.nio.file.Path;
import kerf.io.OutputGuard;
import kerf.io.OutputKind;

/** Puts the API's files through the guard that the commands use. */
final class Outputs {
  private Outputs() {}

  static Path vetted(Path file, OutputKind kind, boolean force) {
    new OutputGuard(force, "choose another name, or pass true for force").writing(file, kind);
    return file;
  }
}
