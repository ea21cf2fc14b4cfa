package kerf.gdml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import kerf.base.BadInputException;
import kerf.math.Angles;
import kerf.solid.Cons;
import kerf.solid.Polycone;
import kerf.solid.Polyhedra;
import kerf.solid.Solid;
import kerf.solid.Tubs;
import kerf.solid.ZPlane;
import org.jspecify.annotations.Nullable;

/**
 * A tube, a cone, a polycone or a polyhedra as z planes and a sector, so that all divide alike.
 *
 * @param like the solid, whose kind each part of it keeps
 */
record Profile(Solid like, double startPhi, double deltaPhi, List<ZPlane> planes) {
  /** Null for any other kind of solid. */
  static @Nullable Profile of(Solid shape) {
    if (shape instanceof Tubs t) {
      ZPlane low = new ZPlane(-t.halfZ(), t.rmin(), t.rmax());
      ZPlane high = new ZPlane(t.halfZ(), t.rmin(), t.rmax());
      return round(t, t.startPhi(), t.deltaPhi(), List.of(low, high));
    } else if (shape instanceof Cons c) {
      ZPlane low = new ZPlane(-c.halfZ(), Math.min(c.rmin1(), c.rmax1()), c.rmax1());
      ZPlane high = new ZPlane(c.halfZ(), Math.min(c.rmin2(), c.rmax2()), c.rmax2());
      return round(c, c.startPhi(), c.deltaPhi(), List.of(low, high));
    } else if (shape instanceof Polycone p) {
      return round(p, p.startPhi(), p.deltaPhi(), p.planes());
    } else if (shape instanceof Polyhedra p) {
      return new Profile(p, p.startPhi(), p.deltaPhi(), p.planes());
    }
    return null;
  }

  /** Geant4 starts a full tube or cone at 0, whatever the file says. */
  private static Profile round(Solid shape, double start, double delta, List<ZPlane> planes) {
    if (delta > 0 && delta < Angles.FULL_TURN - 0.5e-9) {
      return new Profile(shape, start, delta, planes);
    }
    return new Profile(shape, shape instanceof Polycone ? start : 0, Angles.FULL_TURN, planes);
  }

  static double mix(double from, double to, double share) {
    return from + (to - from) * share;
  }

  /** A polyhedra's radius to its flat sides, over its radius to their edges. Otherwise 1. */
  double flatPerCorner() {
    return like instanceof Polyhedra p ? Math.cos(deltaPhi / 2 / p.sides()) : 1;
  }

  Solid withPlanes(List<ZPlane> others) {
    return new Profile(like, startPhi, deltaPhi, others).solid();
  }

  Solid withSector(double start, double delta) {
    return new Profile(like, start, delta, planes).solid();
  }

  /** The part between two heights, moved so that its middle is at z = 0. */
  Solid between(double low, double high) {
    List<ZPlane> rising = new ArrayList<>(planes);
    if (rising.get(0).z() > rising.get(rising.size() - 1).z()) {
      Collections.reverse(rising);
    }
    double middle = (low + high) / 2;
    List<ZPlane> part = new ArrayList<>();
    for (int i = 1; i < rising.size(); i++) {
      ZPlane a = rising.get(i - 1);
      ZPlane b = rising.get(i);
      double from = Math.max(low, a.z());
      double to = Math.min(high, b.z());
      if (from < to) {
        for (double z : new double[] {from, to}) {
          double share = (z - a.z()) / (b.z() - a.z());
          part.add(
              new ZPlane(
                  z - middle, mix(a.rmin(), b.rmin(), share), mix(a.rmax(), b.rmax(), share)));
        }
      }
    }
    if (part.isEmpty()) {
      throw new BadInputException("the mother has nothing from z = " + low + " to " + high);
    }
    return withPlanes(part);
  }

  private Solid solid() {
    ZPlane low = planes.get(0);
    ZPlane high = planes.get(planes.size() - 1);
    double halfZ = (high.z() - low.z()) / 2;
    if (like instanceof Tubs) {
      return new Tubs(low.rmin(), low.rmax(), halfZ, startPhi, deltaPhi);
    } else if (like instanceof Cons) {
      return new Cons(low.rmin(), low.rmax(), high.rmin(), high.rmax(), halfZ, startPhi, deltaPhi);
    } else if (like instanceof Polyhedra p) {
      return new Polyhedra(startPhi, deltaPhi, p.sides(), planes);
    }
    return new Polycone(startPhi, deltaPhi, planes);
  }
}
