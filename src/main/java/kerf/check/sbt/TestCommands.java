package kerf.check.sbt;

import java.nio.file.Path;
import java.util.List;
import kerf.base.BadInputException;
import kerf.io.Text;
import kerf.solid.contract.Contract;

/** The {@code /test/} commands. */
final class TestCommands {
  static final String HELP =
      """
      /test/target x y z            /test/widths x y z        /test/gridSizes x y z
      /test/maxPoints N             /test/maxErrors N         /test/chords true|false
      /test/errorFileName FILE      /test/run                 /test/draw N [FILE.png]
      /test/debugInside N           /test/debugToInP N        /test/debugToInPV N
      /test/debugToOutP N           /test/debugToOutPV N      /test/replay N
      """;

  static final int MAX_ERRORS = 100;

  private final SbtState state;
  private PointCloud cloud = PointCloud.DEFAULT;
  private int maxPoints = 10_000;
  private int maxErrors = MAX_ERRORS;
  private Path log = Path.of("sbt.log");

  TestCommands(SbtState state) {
    this.state = state;
  }

  /** Carries out a command, and says whether there is such a one. */
  boolean execute(String name, CommandTokens tokens) {
    switch (name) {
      case "target" ->
          cloud =
              new PointCloud(
                  tokens.end(tokens.withUnit().lengths("the target")),
                  cloud.widths(),
                  cloud.grid(),
                  cloud.chords());
      case "widths" ->
          cloud =
              new PointCloud(
                  cloud.target(),
                  tokens.end(tokens.withUnit().sizes("the widths")),
                  cloud.grid(),
                  cloud.chords());
      case "gridSizes" ->
          cloud =
              new PointCloud(
                  cloud.target(),
                  cloud.widths(),
                  tokens.end(tokens.withUnit().sizes("the sizes")),
                  cloud.chords());
      case "chords" -> cloud = cloud.withChords(tokens.end(tokens.truth("chords")));
      case "maxPoints" -> maxPoints = tokens.end(tokens.count("maxPoints"));
      case "maxErrors" -> maxErrors = tokens.end(tokens.count("maxErrors"));
      case "errorFileName" -> log = tokens.end(tokens.path("the file"));
      case "run" ->
          run(
              state,
              tokens.end(new GeometryTest(cloud, maxPoints, maxErrors, state.seed())),
              log,
              true);
      case "draw" -> {
        int number = tokens.count("the error's number");
        state.save(
            ViolationPicture.of(state.solid(), logged(number)),
            tokens.lastPath(Path.of(log + "." + number + ".png")));
      }
      case "replay" -> {
        int number = tokens.end(tokens.count("the error's number"));
        replay(state, number, logged(number));
      }
      default -> {
        DebugQuery query = DebugQuery.named(name);
        if (query == null) {
          return false;
        }
        state
            .environment()
            .say(
                query.answer(
                    state.solid(), logged(tokens.end(tokens.count("the error's number")))));
      }
    }
    return true;
  }

  private ContractViolation logged(int number) {
    Path file = state.environment().resolve(log);
    ContractViolation fault = Logs.read(file, state.environment().read(file)).faults().get(number);
    if (fault == null) {
      throw new BadInputException(file + " has no error " + number);
    }
    return fault;
  }

  /**
   * Runs a test, again with chords if no point fell inside. Its log is written if there are faults,
   * or if {@code always}.
   */
  static void run(SbtState state, GeometryTest test, Path log, boolean always) {
    Contract solid = state.solid();
    Path file = state.logFile(log);
    GeometryTest.Outcome outcome =
        state.environment().during(state.label(), progress -> test.run(solid, progress));
    if (outcome.inside() == 0 && !test.cloud().chords()) {
      run(
          state,
          new GeometryTest(
              test.cloud().withChords(true), test.maxPoints(), test.maxErrors(), test.seed()),
          log,
          always);
      return;
    }
    state.add(
        new SbtTotals(1, outcome.rays() == 0 ? 1 : 0, outcome.rays(), 0, 0, outcome.errors(), 0));
    boolean logged = always || outcome.errors() > 0;
    state
        .environment()
        .say(
            state.label()
                + (test.cloud().grid().maxAbs() > 0 ? ", on a grid: " : ": ")
                + Text.count(outcome.errors(), "error")
                + " in "
                + Text.count(outcome.rays(), "ray")
                + " (points: "
                + outcome.inside()
                + " in, "
                + outcome.surface()
                + " on, "
                + outcome.outside()
                + " out)"
                + (logged ? "; " + file : ""));
    if (logged) {
      state.environment().write(file, Logs.geometry(state.command(), test, outcome));
      state.report(file, outcome.reported().stream().map(ContractViolation::message).toList());
    }
  }

  /** Tests a logged ray again, and says what is wrong with it now. */
  static void replay(SbtState state, int number, ContractViolation logged) {
    List<String> now =
        GeometryTest.replay(state.solid(), logged).stream()
            .map(ContractViolation::message)
            .toList();
    state.addReplay(now.size());
    state
        .environment()
        .say(
            "error "
                + number
                + " ("
                + logged.message()
                + "): "
                + (now.isEmpty() ? "passes" : "fails: " + String.join("; ", now)));
  }
}
