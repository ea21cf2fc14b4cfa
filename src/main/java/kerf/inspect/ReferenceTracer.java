package kerf.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kerf.engine.Cut;
import kerf.engine.RayHit;
import kerf.math.Vec3;
import kerf.model.VolumePath;
import kerf.navigate.Navigator;
import kerf.navigate.Segment;
import kerf.scene.Visibility;
import org.jspecify.annotations.Nullable;

/**
 * Applies the hit rule to the {@link Navigator}'s segments. It is slow, but shares neither the
 * scene nor the search with the engines, and it knows both sides of a hit. Safe between threads.
 */
public final class ReferenceTracer {
  private static final double INF = Double.POSITIVE_INFINITY;

  /**
   * A place where a ray's volume changes. A null side is the cut, or the outside of the world.
   *
   * @param crossed the volume whose solid's surface lies here; null on a cut plane
   * @param hit the shown volume that a ray which stops here has hit; null if neither side is shown
   */
  public record Change(
      double t,
      Vec3 normal,
      @Nullable VolumePath from,
      @Nullable VolumePath to,
      @Nullable VolumePath crossed,
      @Nullable VolumePath hit) {}

  /** A segment, or what the cut has left of one. */
  private record ClippedSegment(Segment segment, boolean cutAtEntry, boolean cutAtExit) {}

  private final Navigator navigator;
  private final Visibility visibility;
  private final Cut cut;

  public ReferenceTracer(Visibility visibility, Cut cut) {
    this.navigator = new Navigator(visibility.model());
    this.visibility = visibility;
    this.cut = cut;
  }

  public Navigator navigator() {
    return navigator;
  }

  public Visibility visibility() {
    return visibility;
  }

  public Cut cut() {
    return cut;
  }

  /** The true answer for a claim's ray. The claimed t only says where to look first. */
  public RayHit answer(RayHit claim) {
    RayHit miss = RayHit.miss(claim.origin(), claim.direction(), claim.tmin());
    Change change = hit(claim).orElse(null);
    VolumePath volume = change == null ? null : change.hit();
    return change == null || volume == null
        ? miss
        : miss.withHit(change.t(), change.normal(), (int) volume.identity());
  }

  /** The change at which the claim's ray truly stops. */
  public Optional<Change> hit(RayHit claim) {
    List<Change> changes = changes(claim);
    return changes.stream().filter(change -> change.hit() != null).findFirst();
  }

  /** The changes along the claim's ray from tmin, up to and with its true hit. */
  public List<Change> changes(RayHit claim) {
    double near = claim.t() + 1e-3 * (claim.t() + claim.origin().length());
    if (near > claim.tmin() && near < INF) {
      List<Change> changes = changes(claim, near);
      if (!changes.isEmpty() && changes.get(changes.size() - 1).hit() != null) {
        return changes;
      }
    }
    return changes(claim, INF);
  }

  private List<Change> changes(RayHit ray, double limit) {
    List<Change> changes = new ArrayList<>();
    ClippedSegment last = null;
    for (ClippedSegment clipped : clippedSegments(ray, limit)) {
      boolean touching = last != null && last.segment().exit() == clipped.segment().enter();
      if (last != null && !touching && add(changes, between(last, null))) {
        return changes;
      }
      if (clipped.segment().enter() > ray.tmin()
          && add(changes, between(touching ? last : null, clipped))) {
        return changes;
      }
      last = clipped;
    }
    if (last != null && last.segment().exit() < limit) {
      add(changes, between(last, null));
    }
    return changes;
  }

  /** Returns whether the ray stops at the change. */
  private static boolean add(List<Change> changes, @Nullable Change change) {
    return change != null && changes.add(change) && change.hit() != null;
  }

  /** The change from one segment to the next; null if there is none to be seen. */
  private @Nullable Change between(
      @Nullable ClippedSegment before, @Nullable ClippedSegment after) {
    VolumePath from = before == null ? null : limited(before.segment().path());
    VolumePath to = after == null ? null : limited(after.segment().path());
    if (from != null && to != null && from.identity() == to.identity()) {
      return null;
    }
    VolumePath shownFrom = from != null && visibility.shows(from) ? from : null;
    VolumePath shownTo = to != null && visibility.shows(to) ? to : null;
    // Between siblings both surfaces are crossed. A shown one comes first, unless the other is a
    // hole in their shown mother.
    VolumePath mother = from == null ? null : from.mother();
    boolean outOfHole = shownFrom == null && mother != null && visibility.shows(mother);
    boolean leaving =
        to == null
            || (from != null
                && (to.holds(from.identity())
                    || (!from.holds(to.identity())
                        && (outOfHole || (shownTo == null && shownFrom != null)))));
    if (leaving && before != null) {
      Segment left = before.segment();
      VolumePath hit = shownFrom != null ? shownFrom : shownTo;
      return new Change(
          left.exit(), left.exitNormal(), from, to, before.cutAtExit() ? null : from, hit);
    }
    if (after == null) {
      return null;
    }
    Segment entered = after.segment();
    VolumePath hit = shownTo != null ? shownTo : shownFrom;
    return new Change(
        entered.enter(), entered.entryNormal(), from, to, after.cutAtEntry() ? null : to, hit);
  }

  /** A volume past the depth limit counts as its ancestor there. */
  private VolumePath limited(VolumePath path) {
    VolumePath mother = path.mother();
    return mother != null && path.depth() > visibility.depthLimit() ? limited(mother) : path;
  }

  private List<ClippedSegment> clippedSegments(RayHit ray, double limit) {
    Vec3 direction = ray.direction().unit();
    Cut.Clip clip = cut.clip(ray.origin(), direction, ray.tmin());
    double in = clip.enter();
    double out = clip.exit();
    List<ClippedSegment> clippedSegments = new ArrayList<>();
    for (Segment s : navigator.segments(ray.origin(), direction, ray.tmin(), limit)) {
      if (in >= out || s.exit() < in || s.enter() > out) {
        clippedSegments.add(new ClippedSegment(s, false, false));
        continue;
      }
      if (s.enter() < in) {
        Segment near = new Segment(s.path(), s.enter(), in, s.entryNormal(), clip.enterNormal());
        clippedSegments.add(new ClippedSegment(near, false, true));
      }
      if (s.exit() > out) {
        Segment far = new Segment(s.path(), out, s.exit(), clip.exitNormal(), s.exitNormal());
        clippedSegments.add(new ClippedSegment(far, true, false));
      }
    }
    return clippedSegments;
  }
}
