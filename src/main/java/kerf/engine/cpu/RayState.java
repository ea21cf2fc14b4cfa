package kerf.engine.cpu;

import kerf.engine.Cut;
import kerf.engine.GBuffer;
import kerf.engine.Hits;
import kerf.math.Line;
import kerf.math.Tolerance;
import kerf.math.Transform;
import kerf.math.Vec3;
import kerf.scene.SceneLayout;

/**
 * One ray on its way to a hit. The kernels' {@code ray_state.cl} does the same. Mutable.
 *
 * <p>Traversals of the scene take turns. One locates the volume that the ray is in, and the next
 * seeks the first crossing that ends that: into a daughter, or out of the volume. Most crossings
 * are hits at once. The rest are where other surfaces may coincide, and the ray is then located
 * again just past them all.
 */
final class RayState {
  static final double INF = Double.POSITIVE_INFINITY;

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

  int current;
  int currentTag;

  /** The best crossing so far, or the limit of the search. In the end, the hit. */
  double t;

  int found;
  int foundTag;
  Vec3 normal = Vec3.ZERO;

  /** The size of the coordinates that the crossing was computed from. */
  double size;

  /** {@link Hits#INSIDE} and {@link Hits#CAP}. */
  int flags;

  /** The volume that {@link Hits#INSIDE} stands for. */
  int startedIn;

  /** Whether the ray seeks from where it started. */
  private boolean unmoved;

  /** Whether it was located again after its way into a shown volume. */
  private boolean slipped;

  /** The normal at {@link #behind}, kept during a search. */
  private Vec3 lastNormal = Vec3.ZERO;

  Cut.Clip clip = Cut.Clip.MISS;

  /** The direction must be unit. */
  void begin(Vec3 origin, Vec3 direction, double tmin, Cut cut) {
    line.set(origin.x(), origin.y(), origin.z(), direction.x(), direction.y(), direction.z());
    phase = Phase.STARTED;
    from = tmin;
    behind = tmin;
    current = SceneLayout.NONE;
    currentTag = 0;
    found = SceneLayout.NONE;
    flags = 0;
    slipped = false;

    clip = cut.clip(origin, direction, tmin);
    if (tmin == INF) {
      phase = Phase.DONE;
    } else if (clip.enter() <= tmin) {
      leaveCut();
    }
  }

  /** Goes to the far side of the cut, where a shown volume makes a cap. */
  private void leaveCut() {
    t = clip.exit();
    normal = clip.exitNormal();
    size = 0;
    flags |= Hits.CAP;
    found = SceneLayout.NONE;
    locateBeyond(SceneLayout.NONE, 0);
    phase = t == INF ? Phase.DONE : phase;
  }

  /** How far the ray must go past its crossing to clear all surfaces that touch that one. */
  private double clearance() {
    double cosine = normal.dot(line.direction());
    return Tolerance.DOUBLE.step(Math.max(size, line.reach() + Math.abs(t)), cosine);
  }

  private void locateBeyond(int volume, int tag) {
    behind = t;
    from = t + clearance();
    current = volume;
    currentTag = tag;
    phase = Phase.CROSSED;
  }

  boolean isLocating() {
    return phase == Phase.STARTED || phase == Phase.CROSSED;
  }

  /** Acts on the volume that a traversal has found the ray in. */
  void afterLocate() {
    boolean shown = (currentTag & SceneLayout.SHOWN) != 0;
    unmoved = phase == Phase.STARTED;
    if (shown && phase == Phase.STARTED) {
      flags |= Hits.INSIDE;
      startedIn = current;
    } else if (shown) {
      found = current;
      foundTag = currentTag;
    }
    if (found != SceneLayout.NONE) {
      phase = Phase.DONE;
      return;
    }
    phase = Phase.SEEKING;
    lastNormal = normal;
    flags &= ~Hits.CAP;
    t = behind < clip.enter() ? Math.max(clip.enter(), from) : INF;
    foundTag = 0;
  }

  /** Whether a crossing beats the best so far. The order in which they come does not matter. */
  boolean prefers(double crossing, int volume) {
    return crossing < t || (crossing == t && crossing < INF && volume > found);
  }

  /**
   * Acts on the crossing that a traversal has found, if any. Only some callers need the exact
   * volume.
   */
  void afterSeek(boolean identify) {
    boolean inShown = (currentTag & SceneLayout.SHOWN) != 0;
    boolean leaving = (foundTag & SceneLayout.LEAVING) != 0;
    boolean maybeInCrack = slipped;
    slipped = false;
    phase = Phase.DONE;
    if (found == SceneLayout.NONE && !leaving) {
      reachedLimit(inShown);
      return;
    }
    if (unmoved && t - from <= clearance()) {
      // A ray that starts on a surface does not hit it, but starts again just past it.
      locateBeyond(found, foundTag);
      phase = Phase.STARTED;
      found = SceneLayout.NONE;
      flags = 0;
      return;
    }
    if (maybeInCrack && t - from <= clearance()) {
      // It was located in the crack that rounding leaves between two volumes.
      double last = behind;
      locateBeyond(found, foundTag);
      t = last;
      behind = last;
      normal = lastNormal;
      found = SceneLayout.NONE;
      return;
    }
    boolean intoShown = (foundTag & SceneLayout.SHOWN) != 0;
    boolean doubtful = !inShown && (!intoShown || (foundTag & SceneLayout.FLUSH_HOLE) != 0);
    boolean vague =
        identify && !(inShown && leaving) && (foundTag & SceneLayout.FLUSH_DAUGHTER) != 0;
    if (doubtful || vague) {
      int left = inShown ? current : SceneLayout.NONE;
      int leftTag = currentTag;
      slipped = intoShown;
      locateBeyond(found, foundTag);
      found = left;
      foundTag = leftTag;
    } else if (inShown && (leaving || !intoShown)) {
      found = current;
      foundTag = currentTag;
    }
  }

  private void reachedLimit(boolean inShown) {
    if (t < INF && inShown) {
      normal = clip.enterNormal();
      flags |= Hits.CAP;
      found = current;
      foundTag = currentTag;
    } else if (t < INF) {
      leaveCut();
    }
  }

  /** The logical volume hit, or {@link Hits#NOTHING}. */
  int volume() {
    return found == SceneLayout.NONE ? Hits.NOTHING : foundTag >> SceneLayout.TAG_BITS;
  }

  void report(Hits hits, int ray) {
    if (found == SceneLayout.NONE) {
      hits.setMiss(ray, flags);
    } else {
      hits.set(ray, t, normal, found, volume(), flags);
    }
  }

  /** Fills all of a pixel's planes but its colour. */
  void report(GBuffer buffer, int pixel, Transform pictureFromWorld) {
    Vec3 facing =
        pictureFromWorld.direction(normal.dot(line.direction()) > 0 ? normal.negate() : normal);
    buffer.plane(GBuffer.PLANE_IDENTITY)[pixel] = found;
    double depth = t * pictureFromWorld.direction(line.direction()).z();
    buffer.plane(GBuffer.PLANE_DEPTH)[pixel] =
        Float.floatToRawIntBits(found == Hits.NOTHING ? Float.POSITIVE_INFINITY : (float) depth);
    buffer.plane(GBuffer.PLANE_NORMAL)[pixel] =
        GBuffer.packNormal(facing.x(), facing.y(), facing.z());
    if (buffer.planes() > GBuffer.PLANE_T) {
      buffer.plane(GBuffer.PLANE_T)[pixel] = Float.floatToRawIntBits((float) t);
      buffer.plane(GBuffer.PLANE_VOLUME)[pixel] = volume();
      buffer.plane(GBuffer.PLANE_START)[pixel] =
          (flags & Hits.INSIDE) != 0 ? startedIn : Hits.NOTHING;
    }
  }
}
