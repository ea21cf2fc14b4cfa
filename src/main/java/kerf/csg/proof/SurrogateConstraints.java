package kerf.csg.proof;

import kerf.csg.surface.Cone;
import kerf.csg.surface.Cylinder;
import kerf.csg.surface.Surface;
import kerf.csg.surface.Torus;
import kerf.csg.surface.Twisted;
import kerf.math.Box;
import kerf.math.Transform;
import kerf.math.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * Plays two curved sides against each other. Where both hold, so does any weighted sum of their
 * inequalities, and for faces that fit together the curvature cancels from the right sum. What is
 * left is one plane, or plainly false, however large the faces are.
 */
final class SurrogateConstraints {
  private SurrogateConstraints() {}

  /** Cuts off a part in which the two sides nowhere both hold. */
  static @Nullable Polytope trim(Polytope shape, CurvedConstraint a, CurvedConstraint b) {
    Surface first = a.surface();
    Surface second = b.surface();
    boolean rigid = a.localFromOuter().isRigid() && b.localFromOuter().isRigid();
    if (rigid && first instanceof Twisted one && second instanceof Twisted two) {
      return twistedApart(shape, a, one, b, two) ? null : shape;
    } else if (a.sign() == b.sign() && (first.convex() || second.convex())) {
      return shape;
    } else if (rigid && first instanceof Torus one && second instanceof Torus two) {
      return a.sign() != b.sign() && toriApart(a, one, b, two) ? null : shape;
    }
    Polytope rest = shape;
    Cone one = asCone(first);
    Cone two = asCone(second);
    if (rigid && one != null && two != null) {
      rest = walls(shape, a, one, b, two);
    }
    return rest == null ? null : pencil(rest, a, b);
  }

  private static @Nullable Cone asCone(Surface surface) {
    if (surface instanceof Cylinder cylinder) {
      return new Cone(cylinder.radius(), 0);
    }
    return surface instanceof Cone cone ? cone : null;
  }

  /**
   * Each side says sign · (radius − wall) + shrink &lt; 0, with a wall that is linear in p. The
   * signs differ, so the radii cancel to within the distance between the axes.
   */
  private static @Nullable Polytope walls(
      Polytope shape, CurvedConstraint a, Cone one, CurvedConstraint b, Cone two) {
    double apart = 0;
    for (Vec3 corner : shape.corners()) {
      apart = Math.max(apart, fromAxis(a, corner).distance(fromAxis(b, corner)));
    }
    Vec3 normal = wallNormal(a, one).plus(wallNormal(b, two));
    return shape.below(normal, wallOffset(a, one) + wallOffset(b, two) + apart);
  }

  private static Vec3 fromAxis(CurvedConstraint side, Vec3 p) {
    return side.localFromOuter().pullBack(side.localFromOuter().point(p).with(2, 0));
  }

  private static Vec3 wallNormal(CurvedConstraint side, Cone cone) {
    return side.localFromOuter().row(2).times(-side.sign() * cone.slope());
  }

  private static double wallOffset(CurvedConstraint side, Cone cone) {
    double wall = cone.radius() + cone.slope() * side.localFromOuter().origin().z();
    return side.sign() * wall - side.shrink() * Math.hypot(1, cone.slope());
  }

  /** The sum of two quadrics, weighted to cancel as much of their curvature as it can. */
  private static @Nullable Polytope pencil(Polytope shape, CurvedConstraint a, CurvedConstraint b) {
    Quadric first = Quadric.of(a, shape);
    Quadric second = Quadric.of(b, shape);
    if (first == null || second == null) {
      return shape;
    }
    double weight = first.cancelling(second);
    if (!(weight > 0 && weight < Double.POSITIVE_INFINITY)) {
      return shape;
    }
    Quadric sum = first.plus(weight, second);
    Vec3 centre = shape.centroid();
    double slack = sum.remainder(centre, shape.corners()) - sum.value();
    return shape.below(sum.gradient(), sum.gradient().dot(centre) + slack);
  }

  /** The distances from a point to two rings differ by no more than the rings do. */
  private static boolean toriApart(CurvedConstraint a, Torus one, CurvedConstraint b, Torus two) {
    Transform bFromA = b.localFromOuter().times(a.localFromOuter().inverse());
    double tilt = bFromA.z().distance(new Vec3(0, 0, Math.copySign(1, bFromA.z().z())));
    double apart =
        bFromA.origin().length() + Math.abs(one.major() - two.major()) + one.major() * tilt;
    return a.sign() * one.minor() + b.sign() * two.minor() + apart <= a.shrink() + b.shrink();
  }

  /**
   * Faces that twist about one axis at one rate are both quadrics once space is untwisted. The
   * nearest such pair is tested, with an allowance for how far the real pair is from it.
   */
  private static boolean twistedApart(
      Polytope shape, CurvedConstraint a, Twisted one, CurvedConstraint b, Twisted two) {
    Transform bFromA = b.localFromOuter().times(a.localFromOuter().inverse());
    double flip = Math.copySign(1, bFromA.z().z());
    double hand = flip * Math.signum(bFromA.determinant());
    Vec3 x = bFromA.x().with(2, 0).unit();
    double lift = bFromA.origin().z();
    Transform ideal =
        new Transform(x, Vec3.Z.cross(x).times(hand), Vec3.Z.times(flip), Vec3.Z.times(lift));
    Vec3[] corners = shape.corners(a.localFromOuter());
    Box around = Box.EMPTY;
    double radius = 0;
    double drift = 0;
    for (Vec3 corner : corners) {
      around = around.including(corner);
      radius = Math.max(radius, Math.hypot(corner.x(), corner.y()));
      drift = Math.max(drift, bFromA.point(corner).distance(ideal.point(corner)));
    }
    double height = Math.max(-around.min().z(), around.max().z());
    double slip = Math.abs(one.rate() - flip * hand * two.rate()) * height * radius;
    double error = drift * (1 + Math.abs(two.rate()) * (radius + drift)) + slip;

    Transform middle = Transform.translation(Vec3.Z.times(around.centre().z()));
    Transform untwisted = Transform.rotation(Vec3.Z, -two.rate() * lift).times(ideal).times(middle);
    Quadric second = Quadric.polynomial(two.face(), b.sign(), b.shrink()).after(untwisted);
    Quadric sum =
        Quadric.polynomial(one.face(), a.sign(), a.shrink()).after(middle).plus(1, second);
    Polytope drum = Polytope.of(Box.centred(radius, radius, around.halfSize().z()));
    double steepest = 0;
    for (Vec3 corner : Polytope.of(drum.bounds().grown(error)).corners()) {
      steepest =
          Math.max(steepest, second.gradient().plus(second.hessian().direction(corner)).length());
    }
    double least =
        sum.value() - drum.reach(sum.gradient()) - sum.remainder(Vec3.ZERO, drum.corners());
    return x.maxAbs() > 0 && least >= error * steepest;
  }
}
