package kerf.engine.cpu;

import kerf.csg.Line;
import kerf.csg.Region.Plane;
import kerf.csg.Tolerance;
import kerf.csg.Vec3;
import kerf.engine.Cut;
import kerf.engine.Hits;
import kerf.scene.Layout;

/**
 * One ray on its way to a hit. The kernels' {@code quest.cl} does the same. Mutable.
 *
 * <p>Walks of the scene take turns. One locates the volume that the ray is in, and the next seeks
 * the first crossing that ends that: into a daughter, or out of the volume. Most crossings are hits
 * at once. The rest are where other surfaces may coincide, and the ray is then located again just
 * past them all.
 */
final class Quest {
  static final double NEVER = Double.POSITIVE_INFINITY;

  enum Phase {
    /** To be located where it starts. */
    STARTED,
    /** To be located past a crossing, which is a hit if it leads into a shown volume. */
    CROSSED,
    SEEKING,
    DONE
  }

  final Line line = new Line();
  Phase phase = Phase.DONE;

  /** Where the ray is located, and the search starts. */
  double from;

  /** The last crossing, or the start: a little before {@link #from}. */
  double behind;

  int here;
  int hereTag;

  /** The best crossing so far, or the limit of the search. In the end, the hit. */
  double t;

  int found;
  int foundTag;
  Vec3 normal = Vec3.ZERO;

  /** The size of the coordinates that the crossing was computed from. */
  double size;

  /** {@link Hits#INSIDE} and {@link Hits#CAP}. */
  int marks;

  /** In g/cm³ times mm. */
  double mass;

  /** Whether the ray seeks from where it started. */
  private boolean unmoved;

  /** Whether it was located again after its way into a shown volume. */
  private boolean slipped;

  /** The normal at {@link #behind}, kept during a search. */
  private Vec3 lastNormal = Vec3.ZERO;

  double cutEnter;
  double cutExit;
  private Vec3 cutEnterNormal = Vec3.ZERO;
  private Vec3 cutExitNormal = Vec3.ZERO;

  /** The direction must be unit. */
  void begin(Vec3 origin, Vec3 direction, double tmin, Cut cut) {
    line.set(origin.x(), origin.y(), origin.z(), direction.x(), direction.y(), direction.z());
    phase = Phase.STARTED;
    from = tmin;
    behind = tmin;
    here = Layout.NONE;
    hereTag = 0;
    found = Layout.NONE;
    marks = 0;
    slipped = false;
    mass = 0;
    cutEnter = NEVER;
    cutExit = NEVER;
    if (!cut.planes().isEmpty()) {
      meet(cut, origin, direction);
      if (cutEnter <= tmin) {
        leaveCut();
      }
    }
  }

  private void meet(Cut cut, Vec3 origin, Vec3 direction) {
    cutEnter = -NEVER;
    for (Plane plane : cut.planes()) {
      double rate = plane.normal().dot(direction);
      double crossing = -plane.value(origin) / rate;
      if (Math.abs(rate) < Tolerance.DOUBLE.rounding()) {
        cutEnter = plane.value(origin) < 0 ? cutEnter : NEVER;
      } else if (rate < 0 && crossing > cutEnter) {
        cutEnter = crossing;
        cutEnterNormal = plane.normal().negate();
      } else if (rate > 0 && crossing < cutExit) {
        cutExit = crossing;
        cutExitNormal = plane.normal().negate();
      }
    }
    if (!(cutEnter < cutExit && cutExit > from)) {
      cutEnter = NEVER;
      cutExit = NEVER;
    }
  }

  /** Goes to the far side of the cut, where a shown volume makes a cap. */
  private void leaveCut() {
    t = cutExit;
    normal = cutExitNormal;
    size = 0;
    marks |= Hits.CAP;
    found = Layout.NONE;
    locateBeyond(Layout.NONE, 0);
    phase = t == NEVER ? Phase.DONE : phase;
  }

  /** How far the ray must go past its crossing to clear all surfaces that touch that one. */
  private double clearance() {
    double cosine = normal.dot(line.direction());
    return Tolerance.DOUBLE.step(Math.max(size, line.reach() + Math.abs(t)), cosine);
  }

  private void locateBeyond(int volume, int tag) {
    behind = t;
    from = t + clearance();
    here = volume;
    hereTag = tag;
    phase = Phase.CROSSED;
  }

  boolean isLocating() {
    return phase == Phase.STARTED || phase == Phase.CROSSED;
  }

  /** Acts on the volume that a walk has found the ray in. */
  void located() {
    boolean shown = (hereTag & Layout.SHOWN) != 0;
    unmoved = phase == Phase.STARTED;
    if (shown && phase == Phase.STARTED) {
      marks |= Hits.INSIDE;
    } else if (shown) {
      found = here;
      foundTag = hereTag;
    }
    if (found != Layout.NONE) {
      phase = Phase.DONE;
      return;
    }
    phase = Phase.SEEKING;
    lastNormal = normal;
    marks &= ~Hits.CAP;
    t = behind < cutEnter ? Math.max(cutEnter, from) : NEVER;
    foundTag = 0;
  }

  /** Whether a crossing beats the best so far. The order in which they come does not matter. */
  boolean prefers(double crossing, int volume) {
    return crossing < t || (crossing == t && crossing < NEVER && volume > found);
  }

  /**
   * Acts on the crossing that a walk has found, if any. Only some callers need the exact volume.
   */
  void sought(boolean identify) {
    boolean inShown = (hereTag & Layout.SHOWN) != 0;
    boolean leaving = (foundTag & Layout.LEAVING) != 0;
    boolean maybeInCrack = slipped;
    slipped = false;
    phase = Phase.DONE;
    if (found == Layout.NONE && !leaving) {
      reachedLimit(inShown);
      return;
    }
    if (unmoved && t - from <= clearance()) {
      // A ray that starts on a surface does not hit it, but starts again just past it.
      locateBeyond(found, foundTag);
      phase = Phase.STARTED;
      found = Layout.NONE;
      marks = 0;
      return;
    }
    if (maybeInCrack && t - from <= clearance()) {
      // It was located in the crack that rounding leaves between two volumes.
      double last = behind;
      locateBeyond(found, foundTag);
      t = last;
      behind = last;
      normal = lastNormal;
      found = Layout.NONE;
      return;
    }
    boolean intoShown = (foundTag & Layout.SHOWN) != 0;
    boolean doubtful = !inShown && (!intoShown || (foundTag & Layout.FLUSH_HOLE) != 0);
    boolean vague = identify && !(inShown && leaving) && (foundTag & Layout.FLUSH_DAUGHTER) != 0;
    if (doubtful || vague) {
      int left = inShown ? here : Layout.NONE;
      int leftTag = hereTag;
      slipped = intoShown;
      locateBeyond(found, foundTag);
      found = left;
      foundTag = leftTag;
    } else if (inShown && (leaving || !intoShown)) {
      found = here;
      foundTag = hereTag;
    }
  }

  private void reachedLimit(boolean inShown) {
    if (t < NEVER && inShown) {
      normal = cutEnterNormal;
      marks |= Hits.CAP;
      found = here;
      foundTag = hereTag;
    } else if (t < NEVER) {
      leaveCut();
    }
  }

  /** The logical volume hit, or {@link Hits#NOTHING}. */
  int volume() {
    return found == Layout.NONE ? Hits.NOTHING : foundTag >> Layout.TAG_BITS;
  }

  void report(Hits hits, int ray) {
    if (found == Layout.NONE) {
      hits.setMiss(ray, marks);
    } else {
      hits.set(ray, t, normal, found, volume(), marks);
    }
  }
}
