package kerf.scene;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import kerf.csg.Pruning;
import kerf.csg.Region;
import kerf.csg.trace.Body;
import kerf.math.Box;
import kerf.math.Parallelepiped;
import kerf.math.Span;
import kerf.math.Tolerance;
import kerf.math.Transform;
import kerf.math.Vec3;

/**
 * Classifies how an instance sits in the volume around it, so that rays pay for flush and
 * protruding daughters only where there are some. Being clear is proved. Sticking out is found by
 * sampling, so a small protrusion can pass for touching, and is then drawn uncut.
 */
final class ContainmentClassifier {
  enum Containment {
    CLEAR,
    MAY_TOUCH,
    STICKS_OUT
  }

  /** How many instances inside one group are looked at. */
  private static final int EFFORT = 256;

  private final IdentityHashMap<Body, List<Vec3>> samples = new IdentityHashMap<>();
  private int effortLeft;

  Containment classify(Instance instance, Body motherSolid) {
    effortLeft = EFFORT;
    return classify(instance.prototype(), instance.outerFromLocal(), motherSolid.region());
  }

  private Containment classify(Prototype prototype, Transform motherFromLocal, Region mother) {
    Box box = prototype.bounds();
    Region near =
        Pruning.prune(
            mother, Parallelepiped.of(box.grown(Tolerance.CLEARANCE)).transformed(motherFromLocal));
    if (isFull(near)) {
      return Containment.CLEAR;
    }
    Vec3 half = box.halfSize().minus(new Vec3(1, 1, 1).times(Tolerance.PROTRUSION)).max(Vec3.ZERO);
    Box core = new Box(box.centre().minus(half), box.centre().plus(half));
    if (isFull(Pruning.prune(near, Parallelepiped.of(core).transformed(motherFromLocal)))) {
      return Containment.MAY_TOUCH;
    }
    Body body = prototype.body();
    if (body != null) {
      return sticksOut(body, motherFromLocal, near, mother)
          ? Containment.STICKS_OUT
          : Containment.MAY_TOUCH;
    }
    for (Instance inner : prototype.instances()) {
      if (effortLeft-- <= 0) {
        break;
      }
      if (classify(inner.prototype(), motherFromLocal.times(inner.outerFromLocal()), mother)
          == Containment.STICKS_OUT) {
        return Containment.STICKS_OUT;
      }
    }
    return Containment.MAY_TOUCH;
  }

  private boolean sticksOut(Body body, Transform motherFromLocal, Region near, Region mother) {
    List<Vec3> points = samples.get(body);
    if (points == null) {
      points = surfacePoints(body);
      samples.put(body, points);
    }
    for (Vec3 local : points) {
      Vec3 p = motherFromLocal.point(local);
      if (!near.contains(p)) {
        Region around =
            Pruning.prune(mother, Parallelepiped.of(new Box(p, p).grown(Tolerance.PROTRUSION)));
        if (around.size() == 0 && !isFull(around)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isFull(Region pruned) {
    return pruned.size() == 0 && ((Region.Group) pruned).all();
  }

  /**
   * Where lines along each axis, through the middle and near the sides of its box, cross a body.
   */
  private static List<Vec3> surfacePoints(Body body) {
    List<Vec3> points = new ArrayList<>();
    Vec3 half = body.bounds().halfSize().times(0.98);
    for (int axis = 0; axis < 3; axis++) {
      Vec3 along = Vec3.axis(axis);
      Vec3 u = Vec3.axis((axis + 1) % 3).times(half.get((axis + 1) % 3));
      Vec3 v = Vec3.axis((axis + 2) % 3).times(half.get((axis + 2) % 3));
      for (int i = 0; i < 9; i++) {
        Vec3 origin = body.bounds().centre().plus(i % 3 - 1, u).plus(Math.floorDiv(i, 3) - 1, v);
        List<Span> spans = body.spans(origin, along);
        if (!spans.isEmpty()) {
          points.add(origin.plus(spans.get(0).enter(), along));
          points.add(origin.plus(spans.get(spans.size() - 1).exit(), along));
        }
      }
    }
    return points;
  }
}
