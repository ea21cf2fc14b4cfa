package kerf.diff;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kerf.csg.proof.BodyPair;
import kerf.csg.proof.WitnessSearch;
import kerf.csg.proof.WitnessSearch.Outcome;
import kerf.csg.trace.Body;
import kerf.io.Text;
import kerf.math.Transform;
import kerf.math.Vec3;
import kerf.solid.NamedSolid;
import kerf.solid.Solid;
import kerf.solid.Tessellated;
import org.jspecify.annotations.Nullable;

/**
 * Whether two solids are the same set of points. Where they are written alike their dimensions say
 * so. Otherwise an interval proof shows that no ball as wide as the tolerance is in one and outside
 * the other, or finds such a ball.
 *
 * @param detail which dimensions differ, if that can be said
 * @param witness a point of just one of them, in their own frame
 */
record SolidComparison(Verdict verdict, String detail, @Nullable Witness witness) {
  enum Verdict {
    SAME,
    DIFFERENT,
    UNDECIDED
  }

  /** A ball that lies in one solid and outside the other. */
  record Witness(Vec3 point, double depth) {}

  private static final SolidComparison SAME = new SolidComparison(Verdict.SAME, "", null);
  private static final long EFFORT = 30_000;
  private static final long DEEPENING_EFFORT = 300;
  private static final int MOST_LISTED = 3;

  private record Operands(NamedSolid before, NamedSolid after) {}

  static SolidComparison of(NamedSolid before, NamedSolid after, double tolerance) {
    List<String> edits = new ArrayList<>();
    boolean alike = compareWording(before, after, tolerance, edits);
    if (alike && edits.isEmpty()) {
      return SAME;
    }
    Body was = before.body();
    Body is = after.body();
    Outcome outcome = search(was, is, Transform.IDENTITY, tolerance, EFFORT);
    Vec3 point = outcome.point();
    /* No ball fits in what is thinner than the tolerance, so there the dimensions decide. */
    boolean thin = Math.min(was.bounds().thickness(), is.bounds().thickness()) <= 2 * tolerance;
    boolean shifted =
        Math.max(
                was.bounds().min().minus(is.bounds().min()).maxAbs(),
                was.bounds().max().minus(is.bounds().max()).maxAbs())
            > tolerance;
    if (point == null && outcome.decided() && !(thin && shifted)) {
      return SAME;
    }
    String detail = Text.listed(edits, MOST_LISTED);
    return new SolidComparison(
        point != null || alike || outcome.decided() ? Verdict.DIFFERENT : Verdict.UNDECIDED,
        detail,
        point == null
            ? null
            : deepened(was, is, Transform.IDENTITY, new Witness(point, tolerance)));
  }

  /** Where a body differs from itself once moved; null if no such place is found quickly. */
  static @Nullable Witness ofMove(Body body, Transform afterFromBefore, double tolerance) {
    Vec3 point = search(body, body, afterFromBefore, tolerance, DEEPENING_EFFORT).point();
    return point == null
        ? null
        : deepened(body, body, afterFromBefore, new Witness(point, tolerance));
  }

  private static Witness deepened(
      Body before, Body after, Transform afterFromBefore, Witness first) {
    Witness best = first;
    while (true) {
      Vec3 point =
          search(before, after, afterFromBefore, 4 * best.depth(), DEEPENING_EFFORT).point();
      if (point == null) {
        return best;
      }
      best = new Witness(point, 4 * best.depth());
    }
  }

  private static Outcome search(
      Body before, Body after, Transform afterFromBefore, double depth, long effort) {
    Outcome gained = outside(new BodyPair(after, before, afterFromBefore), depth, effort);
    if (gained.point() != null) {
      return gained;
    }
    Outcome lost = outside(new BodyPair(before, after, afterFromBefore.inverse()), depth, effort);
    Vec3 point = lost.point();
    return new Outcome(
        point == null ? null : afterFromBefore.point(point), gained.decided() && lost.decided());
  }

  private static Outcome outside(BodyPair pair, double depth, long effort) {
    return pair.a().bounds().isEmpty()
        ? new Outcome(null, true)
        : WitnessSearch.find(
            pair.a().bounds(), pair.a().region().and(pair.outsideB()), depth / 2, effort);
  }

  /** Lists what differs by enough to matter, and says whether that is in dimensions alone. */
  private static boolean compareWording(
      NamedSolid before, NamedSolid after, double tolerance, List<String> edits) {
    boolean alike = true;
    Set<Operands> seen = new HashSet<>();
    Deque<Operands> waiting = new ArrayDeque<>(List.of(new Operands(before, after)));
    while (!waiting.isEmpty()) {
      Operands pair = waiting.removeFirst();
      if (!seen.add(pair)) {
        continue;
      }
      Solid was = pair.before().shape();
      Solid is = pair.after().shape();
      String owner = pair.after() == after ? "" : Text.name(pair.after().name()) + "'s ";
      Map<String, Double> old = Dimensions.of(was);
      Map<String, Double> now = Dimensions.of(is);
      if (was.getClass() != is.getClass()
          || !was.kind().equals(is.kind())
          || !old.keySet().equals(now.keySet())) {
        edits.add(
            owner
                + was.kind()
                + (was.kind().equals(is.kind()) ? " has other parts" : " became " + is.kind()));
        alike = false;
        continue;
      }
      if (was instanceof Tessellated facets
          && is instanceof Tessellated others
          && new Fingerprints().of(pair.before()) != new Fingerprints().of(pair.after())) {
        edits.add(
            owner
                + "facets differ, "
                + facets.mesh().triangleCount()
                + " before and "
                + others.mesh().triangleCount()
                + " after");
        alike = false;
      }
      old.forEach(
          (name, value) -> {
            double other = now.getOrDefault(name, value);
            /* It may be an angle, and its lever is then as long as the solid. */
            if (other != value
                && Math.abs(other - value) * (1 + after.body().bounds().reach()) > tolerance / 10) {
              edits.add(
                  owner + name + " " + Text.rounded(value, 10) + " to " + Text.rounded(other, 10));
            }
          });
      for (int i = 0; i < was.operands().size(); i++) {
        waiting.add(new Operands(was.operands().get(i).solid(), is.operands().get(i).solid()));
      }
    }
    return alike;
  }
}
