package kerf.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import kerf.engine.Cut;
import kerf.engine.Engine;
import kerf.engine.EngineInfo;
import kerf.engine.Precision;
import kerf.engine.RayHit;
import kerf.engine.Tracer;
import kerf.engine.cpu.JavaEngine;
import kerf.math.Tolerance;
import kerf.math.Vec3;
import kerf.model.Model;
import kerf.model.VolumePath;
import kerf.scene.Scene;
import org.jspecify.annotations.Nullable;

/**
 * Holds answers to Kerf's promise: each is the true answer for a ray within rounding of the one
 * asked. A device is judged by the Java engine, and the Java engine by the {@link ReferenceTracer}.
 */
public final class Verifier implements AutoCloseable {
  /** How many times the distance within which volumes touch is still "within rounding". */
  private static final double LATITUDE = 8;

  /** The least cosine between two normals that are the same. */
  private static final double SAME_NORMAL = 0.999;

  private static final int LIFTS = 128;

  /** Unequal, so that no nudge stays in a plane of symmetry. */
  private static final Vec3 SKEW = new Vec3(1, 0.91, 0.83);

  /** A claim, the CPU's answer for its ray, and how the two compare. */
  public record Comparison(RayHit claim, RayHit expected, Agreement agreement) {}

  private final Model model;
  private final ReferenceTracer reference;
  private final Tolerance tolerance;
  private final Engine java = new JavaEngine();
  private final @Nullable Tracer tracer;

  /**
   * Prepares to judge answers in a scene.
   *
   * @param engine the engine that gave them
   * @param precision in which they were computed or stored, whichever is less
   */
  public Verifier(Scene scene, Cut cut, EngineInfo engine, Precision precision) {
    this.model = scene.model();
    this.reference = new ReferenceTracer(scene.visibility(), cut);
    this.tolerance = precision.tolerance();
    this.tracer = engine.isJava() ? null : java.load(scene);
  }

  public ReferenceTracer reference() {
    return reference;
  }

  public List<Comparison> verify(List<RayHit> claims) {
    List<RayHit> expected = answers(claims);
    boolean[] agreed = new boolean[claims.size()];
    IntStream.range(0, agreed.length)
        .parallel()
        .forEach(i -> agreed[i] = agrees(claims.get(i), expected.get(i)));
    List<Comparison> comparisons = new ArrayList<>(agreed.length);
    for (int i = 0; i < agreed.length; i++) {
      Agreement agreement =
          agreed[i] ? Agreement.AGREES : tryNearbyRays(claims.get(i), expected.get(i));
      comparisons.add(new Comparison(claims.get(i), expected.get(i), agreement));
    }
    return comparisons;
  }

  private List<RayHit> answers(List<RayHit> claims) {
    return tracer == null
        ? claims.parallelStream().map(reference::answer).toList()
        : RayHit.all(tracer.trace(RayHit.rays(claims), reference.cut()));
  }

  private boolean agrees(RayHit claim, RayHit expected) {
    if (claim.identity() != expected.identity() || !claim.isHit()) {
      return claim.identity() == expected.identity();
    }
    double gap = Math.abs(claim.t() - expected.t());
    // The first test spares most rays the search for their volume.
    return claim.normal().dot(expected.normal()) > SAME_NORMAL
        && (gap <= rounding(claim.origin().length() + claim.t()) || gap <= rounding(claim));
  }

  /** The distance within which an answer cannot be told from another, in mm. */
  public double rounding(RayHit answer) {
    double size = answer.origin().length() + answer.tmin();
    if (isPlaced(answer)) {
      VolumePath path = model.path(answer.identity());
      size += answer.t() + path.volume().solid().body().bounds().reach();
    }
    return rounding(size);
  }

  private double rounding(double size) {
    return LATITUDE * tolerance.touch(size);
  }

  /** Whether the answer is a hit on a volume that exists. */
  public boolean isPlaced(RayHit answer) {
    return model.root().holds(answer.identity()) && Double.isFinite(answer.t());
  }

  private Agreement tryNearbyRays(RayHit claim, RayHit expected) {
    if (claim.isHit() && !isPlaced(claim)) {
      return Agreement.UNEXPLAINED;
    }
    double reach = Math.max(rounding(claim), rounding(expected));
    List<RayHit> nearby = new ArrayList<>(List.of(expected));
    // A sliver that only some small nudge finds needs the finer rounds.
    for (double radius = reach; radius > reach / 100; radius /= 4) {
      nearby.addAll(answers(nudged(claim, radius)));
      if (isExplained(claim, nearby, reach)) {
        return Agreement.NEARBY;
      }
    }
    // A grazing ray's hit slides far as the ray is lifted, past neighbours that those nudges skip.
    List<RayHit> lifted = new ArrayList<>();
    for (int i = -LIFTS; i <= LIFTS && claim.isHit(); i++) {
      lifted.add(moved(claim, claim.normal().times(reach / 4 * i / LIFTS)));
    }
    nearby.addAll(answers(lifted));
    nearby.addAll(pastFilms(expected, claim.t(), reach));
    return isExplained(claim, nearby, reach) ? Agreement.NEARBY : Agreement.UNEXPLAINED;
  }

  /**
   * The hits that lie behind films of a shown volume which are thinner than rounding. Dimensions
   * that were once floats leave such films between a mother and a daughter that should fill it.
   */
  private List<RayHit> pastFilms(RayHit first, double until, double reach) {
    List<RayHit> found = new ArrayList<>();
    Vec3 direction = first.direction().unit();
    for (RayHit hit = first; hit.t() < until && found.size() < LIFTS; ) {
      double depth =
          reach / LATITUDE / Math.max(Math.abs(hit.normal().dot(direction)), Tolerance.GRAZING);
      if (isShownAt(hit.position().plus(-depth, direction))
          || isShownAt(hit.position().plus(depth, direction))) {
        break;
      }
      hit = answers(List.of(RayHit.miss(hit.origin(), hit.direction(), hit.t() + depth))).get(0);
      found.add(hit);
    }
    return found;
  }

  private boolean isShownAt(Vec3 point) {
    return reference.navigator().locate(point).filter(reference.visibility()::shows).isPresent();
  }

  private static RayHit moved(RayHit claim, Vec3 nudge) {
    return RayHit.miss(claim.origin().plus(nudge), claim.direction(), claim.tmin())
        .withHit(claim.t(), claim.normal(), claim.identity());
  }

  private static List<RayHit> nudged(RayHit claim, double radius) {
    List<RayHit> rays = new ArrayList<>();
    for (Vec3 nudge : nudges(radius)) {
      rays.add(moved(claim, nudge));
    }
    return rays;
  }

  /** Towards the faces, edges and corners of a cube, but none quite along an axis. */
  private static List<Vec3> nudges(double radius) {
    List<Vec3> nudges = new ArrayList<>();
    for (int i = 0; i < 27; i++) {
      int x = i % 3 - 1;
      int y = i / 3 % 3 - 1;
      int z = i / 9 - 1;
      Vec3 corner = new Vec3(x * SKEW.x() + 0.011, y * SKEW.y() + 0.023, z * SKEW.z() + 0.037);
      nudges.add(corner.times(radius));
    }
    return nudges;
  }

  /**
   * Between two nearby rays that hit one face there is a ray for every t between theirs, and a
   * normal for every one between theirs.
   */
  private boolean isExplained(RayHit claim, List<RayHit> nearby, double reach) {
    if (!claim.isHit()) {
      return nearby.stream().anyMatch(answer -> !answer.isHit());
    }
    boolean touches = touches(claim, reach);
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    for (RayHit other : nearby) {
      double cosine = claim.normal().dot(other.normal());
      boolean same = other.identity() == claim.identity();
      // Of two volumes that meet at the hit, rounding may name either, with its own normal.
      boolean sameFace =
          (same && cosine > 1 - spread(other, nearby))
              || (touches && (same ? -cosine : Math.abs(cosine)) > SAME_NORMAL);
      if (other.isHit() && sameFace) {
        lowest = Math.min(lowest, other.t());
        highest = Math.max(highest, other.t());
      }
    }
    double slant = Math.abs(claim.normal().dot(claim.direction().unit()));
    double slack = reach / Math.max(slant, Tolerance.GRAZING);
    return lowest - slack <= claim.t() && claim.t() <= highest + slack;
  }

  /** How far, as 1 − cosine, the normal turns on a face as thin as the nudges, such as a wire. */
  private static double spread(RayHit one, List<RayHit> nearby) {
    double least = SAME_NORMAL;
    for (RayHit other : nearby) {
      double cosine = one.normal().dot(other.normal());
      if (other.identity() == one.identity() && cosine > Math.sqrt(0.5)) {
        least = Math.min(least, cosine);
      }
    }
    return 1 - least;
  }

  private boolean touches(RayHit claim, double reach) {
    return reference.visibility().shows(model.path(claim.identity()))
        && Math.abs(SignedDistance.of(claim, reference, reach)) <= reach;
  }

  @Override
  public void close() {
    if (tracer != null) {
      tracer.close();
    }
    java.close();
  }
}
