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
  private int maxPoints = 10_000;
  private final RunSettings settings = new RunSettings(MAX_ERRORS, "sbt.log");

  TestCommands(SbtState state) {
    this.state = state;
  }

  /** Carries out a command, and says whether there is such a one. */
  boolean execute(String name, CommandTokens tokens) {
    switch (name) {
      case "gridSizes" ->
          settings.cloud =
              settings.cloud.withGrid(tokens.end(tokens.withUnit().sizes("the sizes")));
      case "maxPoints" -> maxPoints = tokens.end(tokens.count("maxPoints"));
      case "run" -> {
        GeometryTest test =
            new GeometryTest(settings.cloud, maxPoints, settings.maxErrors, state.seed());
        run(state, tokens.end(test), settings.log, true);
      }
      case "draw" -> {
        int number = tokens.count("the error's number");
        state.save(
            ViolationPicture.of(state.solid(), logged(number)),
            tokens.lastPath(Path.of(settings.log + "." + number + ".png")));
      }
      case "replay" -> {
        int number = tokens.end(tokens.count("the error's number"));
        replay(state, number, logged(number));
      }
      default -> {
        DebugQuery query = DebugQuery.named(name);
        if (query == null) {
          return settings.execute(name, tokens);
        }
        int number = tokens.end(tokens.count("the error's number"));
        state.say(query.answer(state.solid(), logged(number)));
      }
    }
    return true;
  }

  private ContractViolation logged(int number) {
    Path file = state.environment().resolve(settings.log);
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
      PointCloud chords = test.cloud().withChords(true);
      run(
          state,
          new GeometryTest(chords, test.maxPoints(), test.maxErrors(), test.seed()),
          log,
          always);
      return;
    }
    state.add(
        new SbtTotals(1, outcome.rays() == 0 ? 1 : 0, outcome.rays(), 0, 0, outcome.errors(), 0));
    boolean logged = always || outcome.errors() > 0;
    String name = state.label() + (test.cloud().grid().maxAbs() > 0 ? ", on a grid" : "");
    String tally =
        Text.count(outcome.errors(), "error") + " in " + Text.count(outcome.rays(), "ray");
    String points =
        outcome.inside() + " in, " + outcome.surface() + " on, " + outcome.outside() + " out";
    state.say(name + ": " + tally + " (points: " + points + ")" + (logged ? "; " + file : ""));
    if (logged) {
      List<String> messages = outcome.reported().stream().map(ContractViolation::message).toList();
      state.report(file, Logs.geometry(state.command(), test, outcome), messages);
    }
  }

  /** Tests a logged ray again, and says what is wrong with it now. */
  static void replay(SbtState state, int number, ContractViolation logged) {
    List<String> now =
        GeometryTest.replay(state.solid(), logged).stream()
            .map(ContractViolation::message)
            .toList();
    state.addReplay(now.size());
    String verdict = now.isEmpty() ? "passes" : "fails: " + String.join("; ", now);
    state.say("error " + number + " (" + logged.message() + "): " + verdict);
  }
}
