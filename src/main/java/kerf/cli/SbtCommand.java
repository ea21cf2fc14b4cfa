package kerf.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import kerf.base.BadInputException;
import kerf.check.sbt.BatchTest;
import kerf.check.sbt.SbtEnvironment;
import kerf.check.sbt.SbtTotals;
import kerf.check.sbt.SolidTests;
import kerf.load.Format;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "sbt",
    header = "Hold solids to Geant4's contract, with its Solids Batch Test.",
    description = {
      "A macro is run, each solid of a geometry is tested, and each error in a log is replayed.",
      "With no FILE it reads commands from a prompt, where 'help' lists them."
    },
    footer =
        "%nExamples:%n  kerf sbt assets/tubs.sbt%n  kerf sbt assets/stereo-cells.gdml --solid Cell")
final class SbtCommand implements Subcommand {
  @Parameters(paramLabel = "FILE", description = "A macro, a log, or a GDML, ROOT or .kerf file.")
  private List<Path> files = new ArrayList<>();

  @Option(names = "--seed", paramLabel = "N", description = "The seed of every run (default 1).")
  private long seed = 1;

  @Option(
      names = "--log-dir",
      paramLabel = "DIR",
      description = "The folder for logs and pictures that have relative names.")
  private Path folder = Path.of("");

  @Option(names = "--solid", paramLabel = "NAME", description = "In a geometry: only this solid.")
  private @Nullable String solid;

  @Option(
      names = "--points",
      paramLabel = "N",
      description = "In a geometry: points in each of a solid's two runs (default 500).")
  private int points = 500;

  @Option(
      names = "--voxels",
      paramLabel = "N",
      description = "In a geometry: voxels for each solid (default 10).")
  private int voxels = SolidTests.VOXELS;

  @Option(
      names = "--include-dir",
      paramLabel = "DIR",
      description = "In a geometry: another folder that included files may lie in.")
  private List<Path> includeFolders = new ArrayList<>();

  @Option(
      names = "--error",
      paramLabel = "N",
      description = "In a log: only this error, with the answer to each query.")
  private @Nullable Integer error;

  @Option(
      names = "--shape",
      paramLabel = "COMMAND",
      description = "In a log: the /solid/ command to use, if the log has none.")
  private @Nullable String shape;

  @Option(names = "--draw", paramLabel = "OUT.png", description = "With --error: draw it.")
  private @Nullable Path picture;

  @Mixin private ForceOption force;

  @Override
  public int run(Terminal terminal) {
    SbtTerminal environment = new SbtTerminal(terminal, folder, includeFolders, force);
    List<Kind> kinds = files.stream().map(file -> Kind.of(file, environment)).toList();
    refuseIf(points < 1 || voxels < 1, "--points and --voxels must be at least 1");
    refuseIf(solid != null && !kinds.contains(Kind.GEOMETRY), "--solid needs a geometry");
    refuseIf(
        (error != null || shape != null) && !kinds.contains(Kind.LOG),
        "--error and --shape need a log");
    refuseIf(picture != null && error == null, "--draw needs --error");
    BatchTest batch = new BatchTest(environment, seed);
    if (files.isEmpty()) {
      prompt(batch, terminal);
    }
    for (int i = 0; i < files.size(); i++) {
      switch (kinds.get(i)) {
        case GEOMETRY -> batch.geometry(files.get(i), solid, points, voxels);
        case LOG -> batch.replay(files.get(i), error, shape, picture);
        case MACRO -> batch.macro(files.get(i));
      }
    }
    SbtTotals totals = batch.totals();
    environment.say(totals.line());
    boolean untested = totals.runs() + totals.voxelRuns() + totals.replays() == 0;
    return totals.errors() > 0 ? FAULTS : untested && totals.skippedLines() > 0 ? BAD_INPUT : DONE;
  }

  private static void refuseIf(boolean wrong, String cause) {
    if (wrong) {
      throw new BadInputException(cause);
    }
  }

  private static void prompt(BatchTest batch, Terminal terminal) {
    BufferedReader in =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    try {
      for (int number = 1; ; number++) {
        terminal.out().append(Terminal.hasConsole() ? "sbt> " : "").flush();
        String line = in.readLine();
        if (line == null || !batch.line(line, "line " + number)) {
          return;
        }
      }
    } catch (IOException e) {
      throw new BadInputException("cannot read standard input: " + e.getMessage(), e);
    }
  }

  private enum Kind {
    GEOMETRY,
    LOG,
    MACRO;

    static Kind of(Path file, SbtEnvironment environment) {
      if (file.toString().toLowerCase(Locale.ROOT).matches("(?s).*" + Format.ENDINGS)
          || Format.of(file) != Format.GDML) {
        return GEOMETRY;
      }
      return BatchTest.isLog(environment.read(file)) ? LOG : MACRO;
    }
  }
}
