package kerf.check.overlap;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BooleanSupplier;
import kerf.base.Jobs;
import kerf.base.Progress;
import kerf.csg.proof.BodyPair;
import kerf.csg.trace.Body;
import kerf.math.Box;
import kerf.math.Transform;
import kerf.math.Vec3;
import kerf.model.Daughter;
import kerf.model.Model;
import kerf.model.Volume;
import kerf.model.VolumePath;
import kerf.navigate.DaughterBvh;
import org.jspecify.annotations.Nullable;

/** Checks a whole model for overlaps, each logical volume once. */
public final class OverlapChecker {
  private static final Comparator<Pair> IN_TREE_ORDER =
      Comparator.<Pair>comparingLong(pair -> pair.a().identity())
          .thenComparingLong(pair -> pair.b().identity());

  private static final long GLANCE_EFFORT = 5000;

  /**
   * In a pile of more copies than this at one place, each is checked only until it is found to
   * overlap another.
   */
  private static final int TALLEST_PILE = 32;

  private static final int MOST_PILES = 256;

  /** Copies are at one place if they are nearer than this share of their thickness. */
  private static final double SAME_PLACE = 0.5;

  private final Model model;
  private final Map<Volume, DaughterBvh> bvhs = new ConcurrentHashMap<>();
  private final Map<List<Object>, Neighbours> piles = new ConcurrentHashMap<>();
  private final PairChecker pairs;
  private final Queue<Overlap> overlaps = new ConcurrentLinkedQueue<>();
  private final Queue<Pair> undecided = new ConcurrentLinkedQueue<>();
  private final LongAdder clear = new LongAdder();
  private final LongAdder excused = new LongAdder();
  private final LongAdder piled = new LongAdder();

  private BooleanSupplier givesUp = () -> false;
  private volatile boolean hasFault;

  /**
   * The daughters whose boxes meet one's own. Those piled with it are in the order of their
   * indices.
   */
  private record Neighbours(List<Daughter> pile, List<Daughter> others) {}

  private record Task(VolumePath mother, Daughter daughter) {}

  private OverlapChecker(Model model, OverlapOptions options) {
    this.model = model;
    pairs = new PairChecker(options);
  }

  /**
   * Runs on all cores, and gives the same report every time. Progress counts daughters.
   *
   * @throws CancellationException if the calling thread is interrupted
   */
  public static OverlapReport find(Model model, OverlapOptions options, Progress progress) {
    List<Task> jobs = tasks(model, options);
    OverlapChecker check = new OverlapChecker(model, options);
    Jobs.run(jobs.size(), i -> check.check(jobs.get(i).mother(), jobs.get(i).daughter()), progress);
    return check.report(options.tolerance());
  }

  /**
   * What a quick search saw.
   *
   * @param found null if it saw no overlap
   * @param complete whether it proved every pair clear
   */
  public record Glance(@Nullable Overlap found, boolean complete) {}

  /** Looks until it finds any overlap, or its time is up. */
  public static Glance glance(Model model, Duration patience) {
    OverlapOptions options =
        new OverlapOptions(OverlapOptions.DEFAULT.tolerance(), GLANCE_EFFORT, 0, 1);
    List<Task> jobs = tasks(model, options);
    Collections.shuffle(jobs, new Random(1));
    OverlapChecker check = new OverlapChecker(model, options);
    long deadline = System.nanoTime() + patience.toNanos();
    AtomicBoolean cutShort = new AtomicBoolean();
    check.givesUp =
        () -> {
          cutShort.compareAndSet(false, check.hasFault || System.nanoTime() > deadline);
          return cutShort.get();
        };
    Jobs.run(
        jobs.size(), i -> check.check(jobs.get(i).mother(), jobs.get(i).daughter()), Progress.NONE);
    OverlapReport report = check.report(options.tolerance());
    return new Glance(
        report.overlaps().isEmpty() ? null : report.overlaps().get(0),
        report.isClean() && !cutShort.get());
  }

  private static List<Task> tasks(Model model, OverlapOptions options) {
    List<Task> jobs = new ArrayList<>();
    long dealt = 0;
    // A volume that is trimmed in several ways has the same faults inside each.
    Set<List<Object>> seen = new HashSet<>();
    for (VolumePath mother : model.firstPlacements()) {
      Volume volume = mother.volume();
      if (!volume.placements().isEmpty()
          && !seen.add(
              List.of(volume.name(), volume.solid().untrimmed(), volume.placements().get(0)))) {
        continue;
      }
      for (Daughter daughter : mother.volume().daughters()) {
        if (dealt++ % options.shards() == options.shard()) {
          jobs.add(new Task(mother, daughter));
        }
      }
    }
    return jobs;
  }

  /** Checks a daughter against its mother, and against the siblings placed after it. */
  private void check(VolumePath mother, Daughter daughter) {
    if (givesUp.getAsBoolean()) {
      return;
    }
    DaughterBvh bvh =
        bvhs.computeIfAbsent(
            mother.volume(), key -> new DaughterBvh(key, volume -> body(volume).bounds()));
    Body body = body(daughter.volume());
    Transform aFromMother = bvh.localFromMother(daughter);
    note(
        pairs.check(Pair.Kind.PROTRUSION, new BodyPair(body, body(mother.volume()), aFromMother)),
        mother,
        daughter,
        daughter);
    Neighbours neighbours = neighbours(mother.volume(), bvh, daughter);
    for (Daughter other : neighbours.others()) {
      if (other.index() > daughter.index()) {
        checkSiblings(mother, daughter, aFromMother, other);
      }
    }
    int place =
        Collections.binarySearch(
            neighbours.pile(), daughter, Comparator.comparingInt(Daughter::index));
    List<Daughter> pile = neighbours.pile().subList(Math.abs(place + 1), neighbours.pile().size());
    for (int i = 0; i < pile.size(); i++) {
      if (checkSiblings(mother, daughter, aFromMother, pile.get(i))
          && pile.size() > TALLEST_PILE
          && !daughter.many()
          && !pile.get(i).many()) {
        piled.add(pile.size() - 1L - i);
        break;
      }
    }
  }

  /** Those of a tall pile are found once, for all its copies that are at the very same place. */
  private Neighbours neighbours(Volume mother, DaughterBvh bvh, Daughter daughter) {
    List<Object> key = List.of(mother, daughter.volume(), daughter.motherFromLocal());
    Neighbours known = piles.isEmpty() ? null : piles.get(key);
    if (known != null) {
      return known;
    }
    Neighbours found = new Neighbours(new ArrayList<>(), new ArrayList<>());
    Box box = body(daughter.volume()).bounds().transformed(daughter.motherFromLocal());
    double near = SAME_PLACE * box.thickness();
    bvh.near(
        box, other -> (isPiled(daughter, other, near) ? found.pile() : found.others()).add(other));
    found.pile().sort(Comparator.comparingInt(Daughter::index));
    if (found.pile().size() > TALLEST_PILE && piles.size() < MOST_PILES) {
      piles.put(key, found);
    }
    return found;
  }

  /** Says whether they overlap. */
  private boolean checkSiblings(
      VolumePath mother, Daughter daughter, Transform aFromMother, Daughter other) {
    BodyPair siblings =
        new BodyPair(
            body(daughter.volume()),
            body(other.volume()),
            aFromMother.times(other.motherFromLocal()));
    return !givesUp.getAsBoolean()
        && note(pairs.check(Pair.Kind.SIBLING, siblings), mother, daughter, other);
  }

  /** Whether two daughters have one size, and nearly one place and bearing. */
  private static boolean isPiled(Daughter a, Daughter b, double near) {
    Transform one = a.motherFromLocal();
    Transform other = b.motherFromLocal();
    return one.origin().distance(other.origin()) < near
        && one.x().equals(other.x())
        && one.y().equals(other.y())
        && (a.volume() == b.volume()
            || body(a.volume()).bounds().equals(body(b.volume()).bounds()));
  }

  /** The solid as the file has it. */
  private static Body body(Volume volume) {
    return volume.solid().untrimmed().body();
  }

  /**
   * Says whether the result is an overlap. A daughter that is its own partner stands for the
   * mother.
   */
  private boolean note(PairResult result, VolumePath mother, Daughter daughter, Daughter partner) {
    if (result == PairResult.Plain.CLEAR) {
      clear.increment();
      return false;
    }
    VolumePath a = mother.child(daughter);
    Pair pair =
        partner.index() == daughter.index()
            ? new Pair(Pair.Kind.PROTRUSION, a, mother)
            : new Pair(Pair.Kind.SIBLING, a, mother.child(partner));
    if (result instanceof PairResult.Witness witness) {
      if (!pair.isMany()) {
        hasFault = true;
      }
      Transform worldFromA = a.worldFromLocal();
      Vec3 point = worldFromA.point(witness.point());
      overlaps.add(
          new Overlap(pair, point, witness.depth(), worldFromA.direction(witness.across())));
    } else if (pair.isMany()) {
      excused.increment();
    } else {
      undecided.add(pair);
    }
    return result instanceof PairResult.Witness;
  }

  private OverlapReport report(double tolerance) {
    // Single precision makes ties of depths that differ only by rounding.
    Comparator<Overlap> deepestFirst =
        Comparator.<Overlap>comparingDouble(overlap -> -(float) overlap.depth())
            .thenComparing(Overlap::pair, IN_TREE_ORDER);
    return new OverlapReport(
        overlaps.stream().filter(found -> !found.pair().isMany()).sorted(deepestFirst).toList(),
        overlaps.stream().filter(found -> found.pair().isMany()).sorted(deepestFirst).toList(),
        undecided.stream().sorted(IN_TREE_ORDER).toList(),
        clear.sum(),
        excused.sum(),
        piled.sum(),
        model.volumes().stream().filter(v -> isThinner(v, tolerance)).toList());
  }

  private static boolean isThinner(Volume volume, double tolerance) {
    Box bounds = volume.solid().body().bounds();
    return !bounds.isEmpty() && bounds.thickness() <= tolerance;
  }
}
