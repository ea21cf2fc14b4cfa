package kerf.check.sbt;

import java.nio.file.Path;

/** The settings that the {@code /test/} and {@code /voxel/} commands each have. */
final class RunSettings {
  PointCloud cloud = PointCloud.DEFAULT;
  int maxErrors;
  Path log;

  RunSettings(int maxErrors, String log) {
    this.maxErrors = maxErrors;
    this.log = Path.of(log);
  }

  /** Carries out a command, and says whether there is such a one. */
  boolean execute(String name, CommandTokens tokens) {
    switch (name) {
      case "target" ->
          cloud = cloud.withTarget(tokens.end(tokens.withUnit().lengths("the target")));
      case "widths" -> cloud = cloud.withWidths(tokens.end(tokens.withUnit().sizes("the widths")));
      case "chords" -> cloud = cloud.withChords(tokens.end(tokens.truth("chords")));
      case "maxErrors" -> maxErrors = tokens.end(tokens.count("maxErrors"));
      case "errorFileName" -> log = tokens.end(tokens.path("the file"));
      default -> {
        return false;
      }
    }
    return true;
  }
}
