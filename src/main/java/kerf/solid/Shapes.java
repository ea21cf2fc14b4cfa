package kerf.solid;

import kerf.csg.Region;
import kerf.csg.surface.Ball;
import kerf.csg.surface.Hyperboloid;
import kerf.math.Angles;
import kerf.math.Vec3;

/** Regions that several solids are cut from. */
final class Shapes {
  private Shapes() {}

  static Region ends(double halfZ) {
    return Region.slab(Vec3.Z, -halfZ, halfZ);
  }

  static Region cylinder(double radius) {
    return new Wall(radius, 0).revolved();
  }

  static Region ball(double radius) {
    return radius == 0 ? Region.Group.EMPTY : Region.inside(new Ball(radius));
  }

  /** The points with x² + y² &lt; waist² + (slope·z)². */
  static Region hyperboloid(double waist, double slope) {
    return slope == 0 ? cylinder(waist) : Region.inside(new Hyperboloid(waist, Math.abs(slope)));
  }

  /** How far the axis of a leaning solid moves in x and y for each unit of z. */
  static Vec3 lean(double theta, double phi) {
    return Sector.towards(phi).times(tan(theta));
  }

  static boolean isRightAngle(double angle) {
    return Math.abs(Math.cos(angle)) <= Sector.SLACK;
  }

  static double tan(double angle) {
    return Angles.sin(angle) / Angles.cos(angle);
  }
}
