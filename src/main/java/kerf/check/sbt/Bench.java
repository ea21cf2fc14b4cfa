package kerf.check.sbt;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import kerf.base.BadInputException;
import kerf.io.OutputKind;
import kerf.solid.NamedSolid;
import kerf.solid.contract.Contract;
import org.jspecify.annotations.Nullable;

/** What the commands share: the solid under test, the seed, the desk and the tally. */
final class Bench {
  private record Subject(String command, String label, Contract contract) {}

  private final Desk desk;
  private final Function<NamedSolid, Contract> contracts;
  private final long seed;
  private @Nullable Subject subject;
  private Tally tally = Tally.NONE;

  Bench(Desk desk, Function<NamedSolid, Contract> contracts, long seed) {
    this.desk = desk;
    this.contracts = contracts;
    this.seed = seed;
  }

  Desk desk() {
    return desk;
  }

  long seed() {
    return seed;
  }

  Tally tally() {
    return tally;
  }

  void add(Tally more) {
    tally = tally.plus(more);
  }

  void addReplay(long errors) {
    add(new Tally(0, 0, 0, 0, 1, errors, 0));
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
    Path file = desk.resolve(name);
    desk.vet(file, OutputKind.LOG);
    return file;
  }

  void save(Sketch sketch, Path name) {
    Path file = desk.resolve(name);
    desk.vet(file, OutputKind.PICTURE);
    desk.write(file, Sketch.WIDTH, Sketch.HEIGHT, sketch.pixels());
    desk.say("wrote " + file);
  }

  /** Prints the faults of a run, each with the command that replays it. */
  void report(Path log, List<String> messages) {
    for (int i = 0; i < messages.size(); i++) {
      desk.say("  " + messages.get(i) + "; replay: " + desk.replayCommand(log, i + 1));
    }
  }
}
