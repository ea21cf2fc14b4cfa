package kerf.solid;

import kerf.csg.Region;
import kerf.csg.surface.Cone;
import kerf.csg.surface.Cylinder;
import kerf.math.Vec3;

/** The straight line u = {@code base + slope·v}; about the z axis, a radius that follows z. */
record Wall(double base, double slope) {
  static Wall through(double u0, double v0, double u1, double v1) {
    double slope = (u1 - u0) / (v1 - v0);
    return new Wall(u0 - slope * v0, slope);
  }

  double at(double v) {
    return base + slope * v;
  }

  boolean isAxis() {
    return base == 0 && slope == 0;
  }

  /** The points nearer the z axis than the wall. */
  Region revolved() {
    if (isAxis()) {
      return Region.Group.EMPTY;
    }
    return Region.inside(slope == 0 ? new Cylinder(base) : new Cone(base, slope));
  }

  /** The points that lie less far than the wall in a direction across the z axis. */
  Region facing(Vec3 direction) {
    return Region.below(direction.with(2, -slope), base);
  }
}
