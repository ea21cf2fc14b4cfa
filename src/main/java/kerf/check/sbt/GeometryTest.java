package kerf.check.sbt;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import kerf.base.Progress;
import kerf.math.Vec3;
import kerf.solid.contract.Contract;
import kerf.solid.contract.Where;

/**
 * Throws points at a solid, and tests the ray from each inside point to up to 100 outside ones, and
 * from each outside point to up to 100 inside ones. It uses all cores, and its outcome depends only
 * on its settings.
 *
 * @param maxErrors the test ends once it has reported this many faults
 */
public record GeometryTest(PointCloud cloud, int maxPoints, int maxErrors, long seed) {
  /** How often one message is reported before any more are only counted. */
  static final int REPEATS = 5;

  private static final int KEPT = 100;
  private static final int BATCH = 256;

  /** What a run found. {@code errors} counts the faults that were not reported too. */
  public record Outcome(
      int inside,
      int outside,
      int surface,
      long rays,
      long errors,
      List<ContractViolation> reported) {
    public int points() {
      return inside + outside + surface;
    }
  }

  /** A point, and the lists as they stood when it was thrown. */
  private record Throw(Vec3 point, Where where, List<Vec3> insides, List<Vec3> outsides) {
    List<Vec3> aims() {
      return where == Where.INSIDE ? outsides : where == Where.OUTSIDE ? insides : List.of();
    }
  }

  public Outcome run(Contract solid, Progress progress) {
    SplittableRandom random = new SplittableRandom(seed);
    Throw last = new Throw(Vec3.ZERO, Where.SURFACE, List.of(), List.of());
    Count count = new Count();
    for (int done = 0; done < maxPoints && count.reported.size() < maxErrors; ) {
      List<Throw> batch = new ArrayList<>();
      for (; done < maxPoints && batch.size() < BATCH; done++) {
        Vec3 point = cloud.point(done, solid, random);
        Where where = solid.inside(point);
        last =
            new Throw(
                point,
                where,
                where == Where.INSIDE ? with(last.insides(), point, random) : last.insides(),
                where == Where.OUTSIDE ? with(last.outsides(), point, random) : last.outsides());
        batch.add(last);
      }
      List<List<ContractViolation>> found =
          batch.parallelStream().map(thrown -> test(solid, thrown)).toList();
      for (int i = 0; i < batch.size() && count.reported.size() < maxErrors; i++) {
        count.add(batch.get(i), found.get(i), maxErrors);
      }
      progress.report(done, maxPoints);
    }
    return count.outcome();
  }

  /** Runs again the tests on the ray of a logged fault, and returns what they find now. */
  public static List<ContractViolation> replay(Contract solid, ContractViolation logged) {
    List<ContractViolation> faults = new ArrayList<>();
    Vec3 witness = logged.witness();
    List<Vec3> insides = witness == null ? List.of() : List.of(witness);
    RayTest test = new RayTest(solid, logged.origin(), logged.direction(), insides, faults);
    Where where = solid.inside(logged.origin());
    switch (where) {
      case INSIDE -> test.fromInside(test.safety(where));
      case OUTSIDE ->
          test.fromOutside(
              test.safety(where), logged.message().contains("passes") ? witness : null);
      case SURFACE -> test.fromSurface();
    }
    return faults;
  }

  private static List<Vec3> with(List<Vec3> points, Vec3 point, SplittableRandom random) {
    List<Vec3> copy = new ArrayList<>(points);
    if (copy.size() < KEPT) {
      copy.add(point);
    } else {
      copy.set(random.nextInt(KEPT), point);
    }
    return copy;
  }

  private static List<ContractViolation> test(Contract solid, Throw thrown) {
    List<ContractViolation> faults = new ArrayList<>();
    Vec3 point = thrown.point();
    double safety = Double.NaN;
    for (Vec3 aim : thrown.aims()) {
      RayTest test = new RayTest(solid, point, aim.minus(point).unit(), thrown.insides(), faults);
      safety = Double.isNaN(safety) ? test.safety(thrown.where()) : safety;
      if (thrown.where() == Where.INSIDE) {
        test.fromInside(safety);
      } else {
        test.fromOutside(safety, aim);
      }
    }
    return faults;
  }

  private static final class Count {
    final List<ContractViolation> reported = new ArrayList<>();
    private final Map<String, Integer> repeats = new HashMap<>();
    private final Map<Where, Integer> points = new EnumMap<>(Where.class);
    private long rays;
    private long errors;

    void add(Throw thrown, List<ContractViolation> faults, int limit) {
      points.merge(thrown.where(), 1, Integer::sum);
      rays += thrown.aims().size();
      errors += faults.size();
      for (ContractViolation fault : faults) {
        if (reported.size() < limit && repeats.getOrDefault(fault.message(), 0) < REPEATS) {
          repeats.merge(fault.message(), 1, Integer::sum);
          reported.add(fault);
        }
      }
    }

    Outcome outcome() {
      return new Outcome(
          points.getOrDefault(Where.INSIDE, 0),
          points.getOrDefault(Where.OUTSIDE, 0),
          points.getOrDefault(Where.SURFACE, 0),
          rays,
          errors,
          List.copyOf(reported));
    }
  }
}
