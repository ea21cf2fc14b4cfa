package kerf.check.sbt;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import kerf.base.BadInputException;
import kerf.base.Names;
import kerf.io.Text;
import kerf.solid.NamedSolid;
import kerf.solid.Solid;
import kerf.solid.contract.Contract;
import org.jspecify.annotations.Nullable;

/** Runs the Solids Batch Test from commands, over the solids of a file, or from a log. */
public final class BatchTest {
  private static final String GDML = "gdml";

  private final SbtState state;
  private final SbtEnvironment environment;
  private TestCommands test;
  private VoxelCommands voxel;

  /** A test of Kerf's own answers. */
  public BatchTest(SbtEnvironment environment, long seed) {
    this(environment, seed, solid -> Contract.of(solid.body()));
  }

  /** A test of whatever contract the function gives for each solid. */
  public BatchTest(
      SbtEnvironment environment, long seed, Function<NamedSolid, Contract> contracts) {
    this.environment = environment;
    state = new SbtState(environment, contracts, seed);
    test = new TestCommands(state);
    voxel = new VoxelCommands(state);
  }

  /** Whether a file with these lines is a log, of Kerf's or of Geant4's. */
  public static boolean isLog(List<String> lines) {
    return !lines.isEmpty() && lines.get(0).startsWith(Logs.MARK);
  }

  public SbtTotals totals() {
    return state.totals();
  }

  /** Runs a macro, from the default settings, up to its end or its {@code exit}. */
  public void macro(Path file) {
    List<String> lines = environment.read(file);
    state.clear();
    test = new TestCommands(state);
    voxel = new VoxelCommands(state);
    int done = 0;
    while (done < lines.size() && line(lines.get(done), file + ", line " + (done + 1))) {
      done++;
    }
  }

  /**
   * Carries out one line, and says whether to go on. A line that fails is reported and skipped.
   *
   * @param place where the line stands, for that report
   */
  public boolean line(String line, String place) {
    String text = line.strip();
    if (text.equals("exit") || text.equals("quit")) {
      return false;
    }
    try {
      if (text.equals("help")) {
        (SolidCommands.HELP + TestCommands.HELP + VoxelCommands.HELP + "help, exit")
            .lines()
            .forEach(environment::say);
      } else if (!text.isEmpty() && !text.startsWith("#") && !text.startsWith("%")) {
        execute(text);
      }
    } catch (BadInputException e) {
      state.add(new SbtTotals(0, 0, 0, 0, 0, 0, 1));
      environment.warn(place + ": " + e.getMessage() + "; skipped");
    }
    return true;
  }

  /** Carries out one command, whose leading slash is optional, or throws. */
  public void execute(String command) {
    CommandTokens tokens = new CommandTokens(command.replaceFirst("\\s#\\s.*", ""));
    String path = tokens.word("the command");
    String[] parts = (path.startsWith("/") ? path.substring(1) : path).split("/", 2);
    boolean known =
        switch (parts.length == 2 ? parts[0] : "") {
          case "solid" -> choose(command, parts[1], tokens);
          case "test" -> test.execute(parts[1], tokens);
          case "voxel" -> voxel.execute(parts[1], tokens);
          default -> false;
        };
    if (!known) {
      throw new BadInputException(
          "'" + path.substring(0, Math.min(path.length(), 60)) + "' is not a command");
    }
  }

  private boolean choose(String command, String name, CommandTokens tokens) {
    state.clear();
    String written = command.startsWith("/") ? command : "/" + command;
    if (name.equals(GDML)) {
      Path file = tokens.path("the file");
      NamedSolid solid = find(file, tokens.end(tokens.word("the solid's name")));
      state.choose(written, Names.plain(solid.name()), solid);
    } else {
      Solid shape = tokens.end(SolidCommands.make(name, tokens.withUnit()));
      shape.warnings().forEach(warning -> environment.warn(name + ": " + warning));
      state.choose(written, name, new NamedSolid(name, shape));
    }
    return true;
  }

  /** The solid with this name, with or without its suffix; or {@code #N}, the Nth in the file. */
  private NamedSolid find(Path file, String name) {
    List<NamedSolid> solids = environment.solids(file);
    List<NamedSolid> found = solids.stream().filter(solid -> solid.name().equals(name)).toList();
    if (name.matches("#[1-9]\\d{0,8}") && Integer.parseInt(name.substring(1)) <= solids.size()) {
      return solids.get(Integer.parseInt(name.substring(1)) - 1);
    } else if (found.isEmpty()) {
      found = solids.stream().filter(solid -> Names.plain(solid.name()).equals(name)).toList();
    }
    if (found.size() != 1) {
      throw new BadInputException(
          file + " has " + Text.count(found.size(), "solid") + " named '" + name + "'");
    }
    return found.get(0);
  }

  /**
   * Tests the solids of a geometry file, or the one named: with points spread to suit its size,
   * then on a grid through its faces, then in voxels. Only a run with faults leaves a log.
   */
  public void geometry(Path file, @Nullable String only, int points, int voxels) {
    List<NamedSolid> solids = environment.solids(file);
    NamedSolid chosen = only == null ? null : find(file, only);
    Map<String, Integer> uses = new HashMap<>();
    solids.forEach(solid -> uses.merge(solid.name(), 1, Integer::sum));
    for (int i = 0; i < solids.size(); i++) {
      NamedSolid solid = solids.get(i);
      if (chosen == null || chosen.equals(solid)) {
        boolean plain =
            uses.getOrDefault(solid.name(), 0) == 1 && solid.name().matches("[\\w.+-]{1,100}");
        String name = plain ? solid.name() : "#" + (i + 1);
        String command =
            "/solid/%s %s %s"
                .formatted(GDML, CommandTokens.quote(file.toAbsolutePath().toString()), name);
        state.choose(command, Names.plain(solid.name()), solid);
        testAll(solid, "sbt." + name.replace("#", ""), points, voxels);
      }
    }
  }

  private void testAll(NamedSolid solid, String stem, int points, int voxels) {
    if (solid.body().bounds().isEmpty()) {
      environment.warn(state.label() + " is empty, so there is nothing to test");
      return;
    }
    SolidTests tests = SolidTests.of(solid, points, voxels, state.seed());
    TestCommands.run(state, tests.spread(), Path.of(stem + ".log"), false);
    TestCommands.run(state, tests.grid(), Path.of(stem + ".grid.log"), false);
    VoxelCommands.run(state, tests.voxels(), Path.of(stem + ".voxel.log"), false);
  }

  /**
   * Tests again each fault of a log.
   *
   * @param only the one fault to replay, with every query's answer; null for all
   * @param solid the {@code /solid/} command to use, where the log's own will not do
   * @param picture where to draw the one fault
   */
  public void replay(
      Path file, @Nullable Integer only, @Nullable String solid, @Nullable Path picture) {
    Logs.Log log = Logs.read(file, environment.read(file));
    String command = solid == null ? log.solid() : solid;
    if (command == null || !command.startsWith("/solid/")) {
      throw new BadInputException(
          file + " needs the command that made its solid, as in --shape '/solid/G4Box 1 1 1'");
    }
    execute(command);
    List<Integer> numbers =
        Stream.concat(log.faults().keySet().stream(), log.voxels().keySet().stream()).toList();
    if (only != null && !numbers.contains(only)) {
      throw new BadInputException(file + " has no error " + only);
    }
    for (int number : only == null ? numbers : List.of(only)) {
      ContractViolation fault = log.faults().get(number);
      if (fault == null) {
        environment.say("error " + number + ":");
        voxel = new VoxelCommands(state);
        log.voxels().getOrDefault(number, List.of()).forEach(this::execute);
        execute("/voxel/picture/debug");
      } else {
        for (DebugQuery query : only == null ? new DebugQuery[0] : DebugQuery.values()) {
          environment.say(query.answer(state.solid(), fault));
        }
        TestCommands.replay(state, number, fault);
      }
      if (picture != null) {
        state.save(
            fault == null ? voxel.sketch() : ViolationPicture.of(state.solid(), fault), picture);
      }
    }
  }
}
