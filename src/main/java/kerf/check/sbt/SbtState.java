package kerf.check.sbt;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import kerf.base.BadInputException;
import kerf.io.OutputKind;
import kerf.solid.NamedSolid;
import kerf.solid.contract.Contract;
import org.jspecify.annotations.Nullable;

/** What the commands share: the solid under test, the seed, the environment and the totals. */
final class SbtState {
  private record Subject(String command, String label, Contract contract) {}

  private final SbtEnvironment environment;
  private final Function<NamedSolid, Contract> contracts;
  private final long seed;
  private @Nullable Subject subject;
  private SbtTotals totals = SbtTotals.NONE;

  SbtState(SbtEnvironment environment, Function<NamedSolid, Contract> contracts, long seed) {
    this.environment = environment;
    this.contracts = contracts;
    this.seed = seed;
  }

  SbtEnvironment environment() {
    return environment;
  }

  long seed() {
    return seed;
  }

  SbtTotals totals() {
    return totals;
  }

  void add(SbtTotals more) {
    totals = totals.plus(more);
  }

  void addReplay(long errors) {
    add(new SbtTotals(0, 0, 0, 0, 1, errors, 0));
  }

  /** Leaves no solid, so that no run is credited to one that could not be made. */
  void clear() {
    subject = null;
  }

  /** Takes up a solid, with the command that makes it and a short name for messages. */
  void choose(String command, String label, NamedSolid solid) {
    subject = new Subject(command, label, contracts.apply(solid));
  }

  private Subject subject() {
    if (subject == null) {
      throw new BadInputException("there is no valid solid to test; give a /solid/ command first");
    }
    return subject;
  }

  Contract solid() {
    return subject().contract();
  }

  String command() {
    return subject().command();
  }

  String label() {
    return subject().label();
  }

  /** Where a log may go. */
  Path logFile(Path name) {
    Path file = environment.resolve(name);
    environment.vet(file, OutputKind.LOG);
    return file;
  }

  void save(ViolationPicture sketch, Path name) {
    Path file = environment.resolve(name);
    environment.vet(file, OutputKind.PICTURE);
    environment.write(file, ViolationPicture.WIDTH, ViolationPicture.HEIGHT, sketch.pixels());
    environment.say("wrote " + file);
  }

  /** Writes the log of a run, and prints its faults, each with the command that replays it. */
  void report(Path log, String text, List<String> messages) {
    environment.write(log, text);
    for (int i = 0; i < messages.size(); i++) {
      say("  " + messages.get(i) + "; replay: " + environment.replayCommand(log, i + 1));
    }
  }

  void say(String line) {
    environment.say(line);
  }
}
