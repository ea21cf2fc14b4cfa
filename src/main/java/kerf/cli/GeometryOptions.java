package kerf.cli;

import java.nio.file.Path;
import kerf.load.GeometrySource;
import kerf.model.Model;
import picocli.CommandLine.Parameters;

/** The geometry that a command works on, and how to read it. */
class GeometryOptions extends ReadingOptions {
  static final String FORMATS = "A GDML or ROOT file, gzipped or not, or a .kerf file.";

  @Parameters(index = "0", paramLabel = "GEOMETRY", description = FORMATS)
  private Path file;

  GeometrySource source() {
    return source(file);
  }

  Model load(Terminal terminal) {
    return load(source(), terminal);
  }
}
