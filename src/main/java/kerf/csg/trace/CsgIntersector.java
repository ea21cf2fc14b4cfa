package kerf.csg.trace;

import kerf.bvh.RayBoxTest;
import kerf.csg.Region;
import kerf.csg.Region.Curved;
import kerf.csg.surface.Crossings;
import kerf.csg.surface.Mesh;
import kerf.csg.surface.Surface;
import kerf.math.Box;
import kerf.math.Line;
import kerf.math.Tolerance;
import kerf.math.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a ray enters and leaves bodies. It holds scratch space, so give each thread its own.
 *
 * <p>Evaluating a term from some t gives two numbers: the ray is outside the term from t until
 * {@code enter}, and inside from there until {@code exit}, which may promise nothing. An
 * intersection takes the last entry of its parts, and a union the first. When the promise is no
 * longer than rounding, the search goes on from just past the entry. To leave a body is to enter
 * its complement. No normal takes part in any of this. The kernels' {@code csg_intersector.cl} does
 * the same.
 */
public final class CsgIntersector {
  private static final double INF = Double.POSITIVE_INFINITY;
  private static final Tolerance TOLERANCE = Tolerance.DOUBLE;

  private final Line line = new Line();
  private final Line local = new Line();
  private final Crossings crossings = new Crossings();
  private final RayBoxTest boxes = new RayBoxTest();
  private FlatNode root = FlatNode.of(Body.of(Region.Group.EMPTY).term(), Box.EMPTY);
  private boolean boxesReady;

  /** The caller's t at this line's origin. */
  private double shift;

  private double liftX;
  private double liftY;
  private double liftZ;
  private double perturbationSize;

  /** How far what is sought is grown on every side. Zero except within {@link #mayReach}. */
  private double dilation;

  // What the last evaluation found. A face is a slab's place in its term, the complement of a
  // quadric's place, or a triangle.
  private double enter;
  private double exit;
  private @Nullable FlatNode leaf;
  private int face;

  // The crossing that the last search found.
  private double foundAt;
  private @Nullable FlatNode foundLeaf;
  private int foundFace;
  private boolean foundLeaving;

  /** Starts on a ray in the body's frame. Its direction must be unit. */
  public void setRay(Body body, Line ray) {
    setRay(body.flattened(), ray);
  }

  /**
   * Moves the origin along the ray to beside the body, so that rounding follows the body's size.
   */
  void setRay(FlatNode nodes, Line ray) {
    root = nodes;
    Vec3 centre = nodes.centre;
    shift =
        (centre.x() - ray.ox) * ray.dx
            + (centre.y() - ray.oy) * ray.dy
            + (centre.z() - ray.oz) * ray.dz;
    line.set(
        ray.ox + shift * ray.dx,
        ray.oy + shift * ray.dy,
        ray.oz + shift * ray.dz,
        ray.dx,
        ray.dy,
        ray.dz);
    boxesReady = false;
    perturbation(0, 0, 0, 0);
  }

  /**
   * Makes the ray just set follow {@link Tolerance#PERTURBATION}, given in the body's frame.
   *
   * @param size of the coordinates that placed the body
   */
  public void perturbation(double x, double y, double z, double size) {
    liftX = x;
    liftY = y;
    liftZ = z;
    perturbationSize = size;
  }

  /**
   * Whether the ray is in the body at t. A ray that is just entering is, one just leaving is not.
   */
  public boolean insideAt(double t) {
    double from = t - shift;
    evaluate(root, false, from, Math.nextUp(from));
    return enter <= from;
  }

  /**
   * The first t from {@code from} on at which the ray is in the body: {@code from} itself if it is
   * in already, and infinity if there is none before {@code limit}.
   */
  public double enter(double from, double limit) {
    return nextCrossing(false, from, limit);
  }

  /** As {@link #enter}, for the first t at which the ray is out of the body. */
  public double exit(double from, double limit) {
    return nextCrossing(true, from, limit);
  }

  /**
   * False only if no line that stays within {@code radius} of the one just set is in the body or,
   * if leaving, out of it, from {@code from} to {@code to}. The line must be set again afterwards.
   */
  public boolean mayReach(boolean leaving, double from, double to, double radius) {
    dilation = radius;
    double t = nextCrossing(leaving, from, to + radius);
    dilation = 0;
    return t < INF;
  }

  /** Whether a line has at most one span in the body. */
  public boolean isConvex() {
    return root.kind == FlatNode.Kind.CONVEX && !root.negated;
  }

  /**
   * Where the span ends that {@link #enter} has just found to begin at t. It may be past the limit.
   */
  public double exitAfter(double t, double limit) {
    return isConvex() ? exit + shift : exit(past(t), limit);
  }

  /** The first t beyond the rounding of a crossing at t, from which to seek the next crossing. */
  public double past(double t) {
    return t == -Double.MAX_VALUE ? t : t + 2 * Math.ulp(t) + TOLERANCE.sliver(root.size);
  }

  private double nextCrossing(boolean leaving, double from, double limit) {
    double at = from - shift;
    double end = limit - shift;
    double sliver = TOLERANCE.sliver(root.size);
    foundLeaf = null;
    foundLeaving = leaving;
    while (true) {
      evaluate(root, leaving, at, Math.max(end, Math.nextUp(at)));
      if (enter > at) {
        if (enter >= end) {
          return INF;
        }
        foundAt = enter;
        foundLeaf = leaf;
        foundFace = face;
        at = Math.max(enter + sliver, Math.nextUp(enter));
        if (!(exit > at)) {
          continue;
        }
      }
      // A ray that skims a face must go further to be more than rounding below it.
      if (foundLeaf == null || dilation != 0 || exit > foundAt + sliver / Tolerance.GRAZING) {
        break;
      }
      double cosine = Math.abs(normal().dot(line.direction()));
      double deep = foundAt + sliver / Math.max(cosine, Tolerance.GRAZING);
      if (!(deep > at && exit <= deep)) {
        break;
      }
      at = deep;
    }
    return foundLeaf == null ? from : Math.max(foundAt + shift, from);
  }

  /**
   * The body's outward unit normal at the crossing that the last search found. Zero if that search
   * found the ray already where it wanted to be.
   */
  public Vec3 normal() {
    FlatNode found = foundLeaf;
    if (found == null) {
      return Vec3.ZERO;
    }
    if (found.kind == FlatNode.Kind.CONVEX && foundFace >= 0) {
      double[] s = found.slabs;
      return facingRay(new Vec3(s[foundFace], s[foundFace + 1], s[foundFace + 2]));
    }
    Curved curved = found.curves[found.kind == FlatNode.Kind.CONVEX ? ~foundFace : 0];
    if (curved.surface() instanceof Mesh mesh) {
      return facingRay(curved.localFromOuter().pullBack(mesh.normal(foundFace)).unit());
    }
    Vec3 gradient = curved.gradient(line.at(foundAt)).unit();
    return found.inverted ? gradient.negate() : gradient;
  }

  /** A flat face's outward normal opposes a ray that enters, and follows one that leaves. */
  private Vec3 facingRay(Vec3 normal) {
    return (normal.dot(line.direction()) > 0) == foundLeaving ? normal : Vec3.ZERO.minus(normal);
  }

  /** Sets the fields for a term, or for its complement. Entries past the limit are not exact. */
  private void evaluate(FlatNode term, boolean complement, double from, double limit) {
    boolean flipped = complement != term.negated;
    switch (term.kind) {
      case CONVEX -> intersectConvex(term, flipped, from);
      case NON_CONVEX -> intersectNonConvex(term, flipped, from);
      case ALL, ANY -> intersectGroup(term, flipped, from, limit);
    }
  }

  private void intersectConvex(FlatNode term, boolean flipped, double from) {
    double first = -INF;
    double last = INF;
    int firstFace = 0;
    int lastFace = 0;
    double[] s = term.slabs;
    double growth = flipped ? -dilation : dilation;
    for (int i = 0; i < s.length && first < last; i += FlatNode.SLAB) {
      double lo = s[i + 3] - growth;
      double hi = s[i + 4] + growth;
      double height = s[i] * line.ox + s[i + 1] * line.oy + s[i + 2] * line.oz;
      double rate = s[i] * line.dx + s[i + 1] * line.dy + s[i + 2] * line.dz;
      if (Math.abs(rate) < TOLERANCE.rounding()) {
        double tilt = s[i] * liftX + s[i + 1] * liftY + s[i + 2] * liftZ;
        height += tilt * TOLERANCE.touch(Math.max(perturbationSize, Math.abs(shift)));
        first = lo <= height && height < hi ? first : INF;
        continue;
      }
      double inverse = 1 / rate;
      double in = ((rate > 0 ? lo : hi) - height) * inverse;
      double out = ((rate > 0 ? hi : lo) - height) * inverse;
      if (in > first) {
        first = in;
        firstFace = i;
      }
      if (out < last) {
        last = out;
        lastFace = i;
      }
    }
    for (int i = 0; i < term.curves.length && first < last && last > from; i++) {
      if (growth == 0) {
        intersectSurface(term.curves[i]);
      } else {
        intersectDilated(term.curves[i], growth);
      }
      if (!crossings.startsInside()) {
        if (crossings.t(0) > first) {
          first = crossings.t(0);
          firstFace = ~i;
        }
        if (crossings.t(1) < last) {
          last = crossings.t(1);
          lastFace = ~i;
        }
      }
    }
    boolean ahead = first < last && last > from;
    leaf = term;
    if (!flipped) {
      enter = !ahead ? INF : first > from ? first : from;
      exit = last;
      face = firstFace;
    } else if (ahead && first <= from) {
      enter = last;
      exit = INF;
      face = lastFace;
    } else {
      enter = from;
      exit = ahead ? first : INF;
    }
  }

  private void intersectNonConvex(FlatNode term, boolean flipped, double from) {
    if (dilation == 0) {
      intersectSurface(term.curves[0]);
    } else {
      crossings.start(!flipped);
    }
    int behind = 0;
    while (crossings.t(behind) <= from) {
      behind++;
    }
    boolean inside = (crossings.startsInside() != flipped) != (behind % 2 == 1);
    enter = inside ? from : crossings.t(behind);
    exit = crossings.t(inside ? behind : behind + 1);
    leaf = term;
    face = crossings.facet(behind);
  }

  private void intersectSurface(Curved curved) {
    local.set(curved.localFromOuter(), line);
    curved.surface().intersect(local, crossings);
  }

  /** A surface that cannot be dilated grows to all space, or shrinks to none. */
  private void intersectDilated(Curved curved, double growth) {
    Surface moved = curved.surface().dilated(growth * curved.localFromOuter().stretch());
    if (moved == null) {
      crossings.start(growth > 0);
    } else {
      local.set(curved.localFromOuter(), line);
      moved.intersect(local, crossings);
    }
  }

  private void intersectGroup(FlatNode term, boolean flipped, double from, double limit) {
    double start = from;
    double[] box = term.box;
    if (box != null) {
      if (!boxesReady) {
        double rounding = Tolerance.PADDING * TOLERANCE.sliver(root.size);
        boxes.set(line, rounding + 2 * Tolerance.merging(root.size) + dilation);
        boxesReady = true;
      }
      double reached = boxes.meets(box, 0, from, INF) ? boxes.entry() : INF;
      if (flipped ? reached > from : reached >= limit) {
        enter = flipped ? from : INF;
        exit = reached;
        return;
      }
      start = reached;
    }
    if ((term.kind == FlatNode.Kind.ALL) != flipped) {
      lastEntry(term.children, flipped, start, limit);
    } else {
      firstEntry(term.children, flipped, start, limit);
    }
  }

  private void lastEntry(FlatNode[] terms, boolean flipped, double from, double limit) {
    double latest = from;
    double until = INF;
    FlatNode latestLeaf = null;
    int latestFace = 0;
    for (int i = 0; i < terms.length && latest < limit; i++) {
      evaluate(terms[i], flipped, latest, limit);
      if (enter > latest) {
        latest = enter;
        latestLeaf = leaf;
        latestFace = face;
      }
      until = exit < until ? exit : until;
    }
    enter = latest;
    exit = until;
    leaf = latestLeaf;
    face = latestFace;
  }

  private void firstEntry(FlatNode[] terms, boolean flipped, double from, double limit) {
    double earliest = INF;
    double until = INF;
    FlatNode earliestLeaf = null;
    int earliestFace = 0;
    for (int i = 0; i < terms.length && earliest > from; i++) {
      evaluate(terms[i], flipped, from, earliest < limit ? earliest : limit);
      if (enter < earliest) {
        earliest = enter;
        until = exit;
        earliestLeaf = leaf;
        earliestFace = face;
      }
    }
    enter = earliest;
    exit = until;
    leaf = earliestLeaf;
    face = earliestFace;
  }
}
