package kerf.check.sbt;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import kerf.base.BadInputException;
import kerf.io.Text;
import kerf.math.Box;
import kerf.math.Interval;
import kerf.math.Vec3;
import kerf.solid.contract.Contract;
import kerf.solid.contract.Where;
import org.jspecify.annotations.Nullable;

/** The {@code /voxel/} commands. */
final class VoxelCommands {
  static final String HELP =
      """
      /voxel/target x y z           /voxel/widths x y z       /voxel/chords true|false
      /voxel/maxVoxels N            /voxel/maxErrors N
      /voxel/errorFileName FILE     /voxel/run
      /voxel/picture/voxel xmin xmax ymin ymax zmin zmax      /voxel/picture/translate x y z
      /voxel/picture/rotate x y z angle                       /voxel/picture/point x y z
      /voxel/picture/limit x|y|z min max                      /voxel/picture/draw [FILE.png]
      /voxel/picture/debug
      """;

  static final int MAX_ERRORS = 20;

  private final SbtState state;
  private int maxVoxels = 100;
  private final RunSettings settings = new RunSettings(MAX_ERRORS, "sbtvoxel.log");
  private Voxel voxel = Voxel.UNLIMITED;
  private @Nullable Vec3 point;
  private @Nullable Box limit;

  VoxelCommands(SbtState state) {
    this.state = state;
  }

  /** Carries out a command, and says whether there is such a one. */
  boolean execute(String name, CommandTokens tokens) {
    switch (name) {
      case "maxVoxels" -> maxVoxels = tokens.end(tokens.count("maxVoxels"));
      case "run" -> {
        VoxelTest test = new VoxelTest(settings.cloud, maxVoxels, settings.maxErrors, state.seed());
        run(state, tokens.end(test), settings.log, true);
      }
      case "picture/voxel" -> {
        tokens.withUnit();
        Box limits = Box.ALL;
        for (int axis = 0; axis < 3; axis++) {
          limits = limited(limits, axis, tokens);
        }
        voxel = tokens.end(new Voxel(limits, voxel.offset(), voxel.axis(), voxel.angle()));
      }
      case "picture/translate" -> {
        Vec3 offset = tokens.end(tokens.withUnit().lengths("the offset"));
        voxel = new Voxel(voxel.limits(), offset, voxel.axis(), voxel.angle());
      }
      case "picture/rotate" ->
          rotate(tokens.withUnit().numbers("the axis"), tokens.end(tokens.angle("the angle")));
      case "picture/point" -> point = tokens.end(tokens.withUnit().lengths("the point"));
      case "picture/limit" -> {
        int axis = axis(tokens.withUnit().word("the axis"));
        limit = tokens.end(limited(limit == null ? Box.ALL : limit, axis, tokens));
      }
      case "picture/draw" -> state.save(sketch(), tokens.lastPath(Path.of("sbtvoxel.png")));
      case "picture/debug" -> debug(tokens.end(state.solid()));
      default -> {
        return settings.execute(name, tokens);
      }
    }
    return true;
  }

  ViolationPicture sketch() {
    return ViolationPicture.of(state.solid(), voxel, limit, point);
  }

  private void rotate(Vec3 axis, double angle) {
    if (axis.length() == 0 && angle != 0) {
      throw new BadInputException("the axis must not be zero");
    }
    voxel = new Voxel(voxel.limits(), voxel.offset(), axis, angle);
  }

  private static int axis(String word) {
    int axis = List.of("x", "y", "z", "0", "1", "2").indexOf(word.toLowerCase(Locale.ROOT));
    if (axis < 0) {
      throw new BadInputException("the axis must be x, y or z, but is '" + word + "'");
    }
    return axis % 3;
  }

  /**
   * The box with one axis's limits read from the command. A minimum above its maximum lifts them.
   */
  private static Box limited(Box box, int axis, CommandTokens tokens) {
    double lo = tokens.length("a minimum");
    double hi = tokens.length("a maximum");
    return new Box(
        box.min().with(axis, lo > hi ? Double.NEGATIVE_INFINITY : lo),
        box.max().with(axis, lo > hi ? Double.POSITIVE_INFINITY : hi));
  }

  private void debug(Contract solid) {
    for (int axis = 0; axis < 3; axis++) {
      Optional<Interval> extent = solid.extent(axis, voxel.limits(), voxel.placement());
      String range = extent.map(ends -> ends.lo() + " to " + ends.hi()).orElse("empty");
      state.say("CalculateExtent(" + "xyz".charAt(axis) + ") = " + range);
    }
    List<Vec3> insides = List.of();
    if (point != null) {
      Where where = solid.inside(point);
      String placed = Logs.tuple(voxel.placement().point(point));
      state.say("Inside(p) = " + DebugQuery.word(where) + "; p is placed at " + placed);
      insides = where == Where.INSIDE ? List.of(point) : insides;
    }
    List<String> faults =
        voxel.test(solid, insides).stream().map(Voxel.ExtentError::message).toList();
    state.addReplay(faults.size());
    state.say(faults.isEmpty() ? "passes" : "fails: " + String.join("; ", faults));
  }

  /**
   * Runs a test, again with chords if no point fell inside. Its log is written if there are faults,
   * or if {@code always}.
   */
  static void run(SbtState state, VoxelTest test, Path log, boolean always) {
    Contract solid = state.solid();
    Path file = state.logFile(log);
    VoxelTest.Outcome outcome =
        state.environment().during(state.label(), progress -> test.run(solid, progress));
    if (outcome.insides() == 0 && !test.cloud().chords()) {
      PointCloud chords = test.cloud().withChords(true);
      run(
          state,
          new VoxelTest(chords, test.maxVoxels(), test.maxErrors(), test.seed()),
          log,
          always);
      return;
    }
    state.add(new SbtTotals(0, 0, 0, 1, 0, outcome.faults().size(), 0));
    boolean logged = always || !outcome.faults().isEmpty();
    List<String> messages = outcome.faults().stream().map(Voxel.ExtentError::message).toList();
    String tally =
        Text.count(messages.size(), "error") + " in " + Text.count(outcome.voxels(), "voxel");
    String points = " (points: " + outcome.insides() + " in)";
    state.say(state.label() + ": " + tally + points + (logged ? "; " + file : ""));
    if (logged) {
      state.report(file, Logs.voxel(state.command(), test, outcome), messages);
    }
  }
}
