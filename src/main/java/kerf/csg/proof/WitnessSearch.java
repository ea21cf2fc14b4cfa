package kerf.csg.proof;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import kerf.csg.Region;
import kerf.math.Box;
import kerf.math.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound over polytopes: finds a point that lies well inside a region, or proves that
 * there is none.
 */
public final class WitnessSearch {
  /** Once the effort is spent, each subproblem that is still waiting gets this share of it. */
  private static final int LAST_LOOK = 64;

  private WitnessSearch() {}

  /**
   * How a search ended.
   *
   * @param point null if none was found
   * @param decided false if the effort ran out, so that a point may yet exist
   */
  public record Outcome(@Nullable Vec3 point, boolean decided) {}

  /**
   * Searches a finite box. The same question always gets the same answer.
   *
   * @param margin how far inside the region to look, in mm. A point found has at least 99% of this.
   * @param effort about how many polytopes may be tried
   * @throws CancellationException if the thread is interrupted
   */
  public static Outcome find(Box room, Region region, double margin, long effort) {
    if (room.isEmpty()) {
      return new Outcome(null, true);
    }
    Subproblem whole =
        Subproblem.of(Polytope.of(room), List.of(Constraint.of(region, 1, margin, room)));
    Deque<Subproblem> waiting = new ArrayDeque<>();
    Vec3 point = whole == null ? null : dive(whole, waiting, effort);
    // One hard contact must not hide a plain overlap elsewhere, so the largest subproblems get a
    // look.
    boolean decided = true;
    for (int i = 0; i < LAST_LOOK && point == null && !waiting.isEmpty(); i++) {
      Deque<Subproblem> rest = new ArrayDeque<>();
      point = dive(waiting.removeLast(), rest, effort / LAST_LOOK);
      decided &= rest.isEmpty();
    }
    return new Outcome(point, point != null || (decided && waiting.isEmpty()));
  }

  /** Goes depth first, which reaches into a thin overlap long before all of it is divided. */
  private static @Nullable Vec3 dive(
      Subproblem subproblem, Deque<Subproblem> waiting, long effort) {
    Brancher brancher = new Brancher(waiting::push);
    waiting.push(subproblem);
    for (long step = 0; !waiting.isEmpty() && Math.max(step, brancher.effort()) < effort; step++) {
      stopIfInterrupted();
      Vec3 point = brancher.refine(waiting.pop());
      if (point != null) {
        return point;
      }
    }
    return null;
  }

  static void stopIfInterrupted() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }

  /**
   * The radius of a ball about p that fits in the region and crosses no seam of a union; negative
   * outside. It is right to first order near elliptical, hyperbolic, parabolic and twisted faces.
   */
  public static double depth(Region region, Vec3 p) {
    return Constraint.of(region, 1, 0, new Box(p, p)).depth(p);
  }
}
