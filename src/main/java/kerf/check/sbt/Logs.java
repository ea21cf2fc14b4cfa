package kerf.check.sbt;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kerf.base.BadInputException;
import kerf.math.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * The text of the logs. A line that starts with % is a comment. Numbers are in mm, with the digits
 * to read back exactly.
 */
final class Logs {
  static final String MARK = "% SBT";

  static final int FORMAT = 1;

  private static final String SUPPRESSED = " (any further such errors suppressed)";
  private static final String FORMAT_IS = "% format = ";
  private static final String ORIGIN = "% origin = ";
  private static final String WITNESS = "% witness = ";
  private static final String ERROR = "% ERROR ";

  private Logs() {}

  static String geometry(String solid, GeometryTest test, GeometryTest.Outcome outcome) {
    List<String> lines = heading(MARK + " logged output", solid, test.cloud(), test.seed());
    lines.add("% maxPoints = " + test.maxPoints());
    lines.add("% maxErrors = " + test.maxErrors());
    Map<String, Integer> repeats = new HashMap<>();
    int number = 0;
    for (ContractViolation fault : outcome.reported()) {
      if (!fault.origin().equals(fault.point())) {
        lines.add(ORIGIN + words(fault.origin()));
      }
      if (fault.witness() != null) {
        lines.add(WITNESS + words(fault.witness()));
      }
      boolean last = repeats.merge(fault.message(), 1, Integer::sum) == GeometryTest.REPEATS;
      lines.add("% " + fault.message() + (last ? SUPPRESSED : ""));
      lines.add(++number + " " + words(fault.point()) + " " + words(fault.direction()));
    }
    lines.add(
        "% End of test (maximum number " + (number < test.maxErrors() ? "points)" : "errors)"));
    lines.add(
        "%% Statistics: points=%s errors=%s errors reported=%s"
            .formatted(outcome.points(), outcome.errors(), number));
    lines.add(
        "%%             inside=%s outside=%s surface=%s rays=%s"
            .formatted(outcome.inside(), outcome.outside(), outcome.surface(), outcome.rays()));
    return ending(lines);
  }

  /** Each fault is followed by the commands that set it up and test it again. */
  static String voxel(String solid, VoxelTest test, VoxelTest.Outcome outcome) {
    List<String> lines = heading(MARK + " voxel logged output", solid, test.cloud(), test.seed());
    lines.add("% maxVoxels = " + test.maxVoxels());
    lines.add("% maxErrors = " + test.maxErrors());
    int number = 0;
    for (Voxel.ExtentError fault : outcome.faults()) {
      Voxel voxel = fault.voxel();
      StringBuilder limits = new StringBuilder();
      for (int axis = 0; axis < 3; axis++) {
        double lo = voxel.limits().min().get(axis);
        limits.append(
            Double.isFinite(lo) ? lo + " " + voxel.limits().max().get(axis) + " " : "1 -1 ");
      }
      lines.add(ERROR + ++number + ": " + fault.message());
      lines.add("/voxel/picture/voxel " + limits + "mm");
      lines.add("/voxel/picture/translate " + words(voxel.offset()) + " mm");
      lines.add("/voxel/picture/rotate " + words(voxel.axis()) + " " + voxel.angle() + " rad");
      if (fault.witness() != null) {
        lines.add("/voxel/picture/point " + words(fault.witness()) + " mm");
      }
    }
    lines.add(
        "%% Statistics: voxels=%s inside points=%s errors=%s"
            .formatted(outcome.voxels(), outcome.insides(), number));
    return ending(lines);
  }

  private static List<String> heading(String title, String solid, PointCloud cloud, long seed) {
    return new ArrayList<>(
        List.of(
            title,
            FORMAT_IS + FORMAT,
            "% " + solid,
            "% target =    " + tuple(cloud.target()),
            "% widths =    " + tuple(cloud.widths()),
            "% grids  =    " + tuple(cloud.grid()),
            "% chords =    " + cloud.chords(),
            "% seed = " + seed));
  }

  private static String ending(List<String> lines) {
    return String.join("\n", lines) + "\n%(End of file)\n";
  }

  static String words(Vec3 v) {
    return v.x() + " " + v.y() + " " + v.z();
  }

  static String tuple(Vec3 v) {
    return "(" + v.x() + "," + v.y() + "," + v.z() + ")";
  }

  /**
   * A log, read back.
   *
   * @param solid the command that makes the solid, if the log has it
   * @param faults the faults of a geometry log, by number
   * @param voxels the commands that set up each fault of a voxel log, by number
   */
  record Log(
      @Nullable String solid,
      Map<Integer, ContractViolation> faults,
      Map<Integer, List<String>> voxels) {}

  /** Reads a log of Kerf's or of Geant4's. */
  static Log read(Path file, List<String> lines) {
    if (!BatchTest.isLog(lines)) {
      throw new BadInputException(
          file + ", line 1: not a log of the Solids Batch Test, which starts with '" + MARK + "'");
    }
    Reader reader = new Reader();
    for (int i = 1; i < lines.size(); i++) {
      try {
        reader.read(lines.get(i).strip());
      } catch (BadInputException e) {
        throw new BadInputException(file + ", line " + (i + 1) + ": " + e.getMessage(), e);
      }
    }
    return new Log(reader.solid, reader.faults, reader.voxels);
  }

  private static final class Reader {
    final Map<Integer, ContractViolation> faults = new LinkedHashMap<>();
    final Map<Integer, List<String>> voxels = new LinkedHashMap<>();
    @Nullable String solid;
    private String message = "";
    private @Nullable Vec3 origin;
    private @Nullable Vec3 witness;
    private @Nullable List<String> commands;

    void read(String line) {
      if (line.startsWith(FORMAT_IS)) {
        int format = after(FORMAT_IS, line).count("the format");
        if (format > FORMAT) {
          throw new BadInputException(
              "the log has format " + format + ", which needs a newer Kerf");
        }
      } else if (line.startsWith("% /solid/")) {
        solid = line.substring(2);
      } else if (line.startsWith(ORIGIN)) {
        origin = after(ORIGIN, line).numbers("the origin");
      } else if (line.startsWith(WITNESS)) {
        witness = after(WITNESS, line).numbers("the witness");
      } else if (line.startsWith(ERROR)) {
        commands = new ArrayList<>();
        voxels.put(after(ERROR, line.replace(':', ' ')).count("the error's number"), commands);
      } else if (line.startsWith("%")) {
        message = line.substring(1).replace(SUPPRESSED, "").strip();
      } else if (commands != null
          && line.matches("/voxel/picture/(voxel|translate|rotate|point) .*")) {
        commands.add(line);
      } else if (!line.isEmpty()) {
        readFault(new CommandTokens(line));
      }
    }

    private static CommandTokens after(String start, String line) {
      return new CommandTokens(line.substring(start.length()));
    }

    private void readFault(CommandTokens tokens) {
      int number = tokens.count("the error's number");
      Vec3 point = tokens.numbers("the position");
      Vec3 direction = tokens.numbers("the direction");
      tokens.end();
      if (direction.length() == 0) {
        throw new BadInputException("the direction is zero");
      }
      // Geant4 keeps 14 digits, which leaves its directions a little off unit.
      boolean unit = Math.abs(direction.length() - 1) <= 2 * Math.ulp(1.0);
      faults.put(
          number,
          new ContractViolation(
              message,
              point,
              unit ? direction : direction.unit(),
              origin == null ? point : origin,
              witness));
      origin = null;
      witness = null;
    }
  }
}
