package kerf.solid;

import java.util.List;
import kerf.csg.Region;
import kerf.math.Angles;
import kerf.math.Box;
import kerf.math.Vec3;

/** The angles about the z axis from {@code start} to {@code start + delta}. */
record Sector(double start, double delta) {
  /** Half of Geant4's angular tolerance. A gap narrower than this is closed. */
  static final double SLACK = 0.5e-9;

  /** Polycones and polyhedra take an opening that is not positive for a full turn. */
  static Sector orFull(double start, double delta) {
    Require.finite("startphi", start);
    Require.finite("deltaphi", delta);
    return new Sector(
        start, delta <= 0 || delta >= Angles.FULL_TURN - SLACK ? Angles.FULL_TURN : delta);
  }

  /** The unit vector at this angle. */
  static Vec3 towards(double phi) {
    return new Vec3(Angles.cos(phi), Angles.sin(phi), 0);
  }

  boolean isFull() {
    return delta >= Angles.FULL_TURN - SLACK;
  }

  Region wedge() {
    if (isFull()) {
      return Region.Group.FULL;
    }
    Region afterStart = Region.below(towards(start).cross(Vec3.Z), 0);
    Region beforeEnd = Region.below(Vec3.Z.cross(towards(start + delta)), 0);
    return delta <= Math.PI ? afterStart.and(beforeEnd) : afterStart.or(beforeEnd);
  }

  /** The box around this sector of a ring. */
  Box bounds(double rmin, double rmax, double zlo, double zhi) {
    Box flat = Box.centred(rmax, rmax, 0);
    if (!isFull()) {
      Vec3 first = towards(start);
      Vec3 last = towards(start + delta);
      flat =
          Box.around(
              List.of(first.times(rmin), first.times(rmax), last.times(rmin), last.times(rmax)));
      for (int quarter = 0; quarter < 4; quarter++) {
        double turns = quarter / 4.0 - start / Angles.FULL_TURN;
        if ((turns - Math.floor(turns)) * Angles.FULL_TURN <= delta) {
          flat = flat.including(towards(quarter * Math.PI / 2).times(rmax));
        }
      }
    }
    return new Box(flat.min().with(2, zlo), flat.max().with(2, zhi));
  }
}
