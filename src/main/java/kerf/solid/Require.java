package kerf.solid;

import kerf.base.BadInputException;
import kerf.math.Vec3;

/** The checks that constructors make. Each failure names the dimension and quotes its value. */
final class Require {
  /** No dimension may be larger. Geant4 users write 1e22 for a world with no end. */
  private static final double LARGEST = 1e30;

  private Require() {}

  static void that(boolean holds, String name, String rule, double value) {
    if (!holds) {
      throw new DimensionException(name + " must " + rule + ", but is " + value);
    }
  }

  static void finite(String name, double value) {
    that(Math.abs(value) <= LARGEST, name, "be a number no larger than 1e30", value);
  }

  static void finite(String name, Vec3 value) {
    finite(name, value.x());
    finite(name, value.y());
    finite(name, value.z());
  }

  static void positive(String name, double value) {
    finite(name, value);
    that(value > 0, name, "be positive", value);
    that(value >= 1 / LARGEST, name, "be no smaller than 1e-30", value);
  }

  static void notNegative(String name, double value) {
    finite(name, value);
    that(value >= 0, name, "not be negative", value);
  }

  static void less(String name, double value, String limitName, double limit) {
    finite(name, value);
    finite(limitName, limit);
    if (value >= limit) {
      that(false, name, "be less than " + limitName + " (" + limit + ")", value);
    }
  }

  static void radii(double rmin, double rmax) {
    notNegative("rmin", rmin);
    positive("rmax", rmax);
    less("rmin", rmin, "rmax", rmax);
  }

  /** Two widths of which one, but not both, may be zero. */
  static void tapering(String name, double value, String otherName, double other) {
    notNegative(name, value);
    notNegative(otherName, other);
    if (value + other == 0) {
      that(false, name + " or " + otherName, "be positive", 0);
    }
  }

  /** An angle whose tangent is used. */
  static void slant(String name, double angle) {
    finite(name, angle);
    that(!Shapes.isRightAngle(angle), name, "not be a right angle (rad)", angle);
  }

  static void phi(double startPhi, double deltaPhi) {
    finite("startphi", startPhi);
    positive("deltaphi", deltaPhi);
  }

  static void fewFaces(long faces) {
    if (faces > Solid.MAX_FACES) {
      throw new BadInputException(
          "the solid has about %s faces, counting a shared operand at each use; the limit is %s"
              .formatted(faces, Solid.MAX_FACES));
    }
  }
}
