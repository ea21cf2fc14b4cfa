package kerf.check.sbt;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import kerf.base.Progress;
import kerf.io.OutputKind;
import kerf.solid.NamedSolid;

/**
 * The files and the terminal, as a batch test needs them. Failures are {@link BadInputException}s.
 */
public interface SbtEnvironment {
  /** Where a log or a picture that a macro names is kept. */
  Path resolve(Path name);

  /** Refuses a file that must not be written. A macro may name any. */
  void vet(Path file, OutputKind kind);

  List<String> read(Path file);

  /** Writes a whole file, making its folder if need be. */
  void write(Path file, String text);

  /** Writes a picture of 0xRRGGBB pixels, making its folder if need be. */
  void write(Path file, int width, int height, int[] pixels);

  /** Every solid that a geometry file names. */
  List<NamedSolid> solids(Path geometry);

  /** Prints a line of results. */
  void say(String line);

  void warn(String line);

  /** Does a long job, showing how far it has come. */
  <T> T during(String label, Function<Progress, T> job);

  /** The command to paste that replays one fault of a log. */
  String replayCommand(Path log, int number);
}
