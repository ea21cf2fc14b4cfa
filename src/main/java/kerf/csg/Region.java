package kerf.csg;

import java.util.ArrayList;
import java.util.List;
import kerf.csg.surface.Mesh;
import kerf.csg.surface.Surface;
import kerf.csg.surface.SurfaceRanges;
import kerf.csg.trace.Body;
import kerf.math.Box;
import kerf.math.Interval;
import kerf.math.Parallelepiped;
import kerf.math.Transform;
import kerf.math.Vec3;

/**
 * A set of points: unions, intersections and complements of half-spaces. Immutable.
 *
 * <p>Build regions with the static methods, which flatten and simplify. Methods that walk a region
 * recurse, so call them on {@link Body#region}, which is shallow however deep the original was.
 */
public sealed interface Region {
  /** A box that holds the region. It is infinite unless {@link #within} has promised otherwise. */
  default Box bounds() {
    return Box.ALL;
  }

  /** How many half-spaces the region names, repeats included. */
  default int size() {
    return 1;
  }

  /** How many groups and complements lie above the deepest half-space. */
  default int depth() {
    return 0;
  }

  /** Whether p is in the region. A point on a surface is in just one of its two half-spaces. */
  boolean contains(Vec3 p);

  /** The region's image under any affine map that does not flatten space. */
  Region transformed(Transform outerFromThis);

  default Region not() {
    return new Complement(this);
  }

  default Region and(Region other) {
    return all(List.of(this, other));
  }

  default Region or(Region other) {
    return any(List.of(this, other));
  }

  default Region minus(Region other) {
    return and(other.not());
  }

  /** The same region, with the promise that it lies in this box. The box does not cut it. */
  default Region within(Box box) {
    return new Group(true, List.of(this), box, size(), depth() + 1);
  }

  /** The points with normal · p &lt; offset. The normal need not be unit. */
  static Region below(Vec3 normal, double offset) {
    return new Plane(normal.unit(), offset / normal.length());
  }

  /** The points behind the plane through {@code point} with this outward normal. */
  static Region below(Vec3 normal, Vec3 point) {
    Vec3 unit = normal.unit();
    return new Plane(unit, unit.dot(point));
  }

  /** The points with lo &lt; normal · p &lt; hi. */
  static Region slab(Vec3 normal, double lo, double hi) {
    return below(normal, lo).not().and(below(normal, hi));
  }

  /** The half-space of a surface, in the surface's own frame. */
  static Region inside(Surface surface) {
    return new Curved(surface, Transform.IDENTITY);
  }

  /** The intersection. */
  static Region all(List<? extends Region> parts) {
    return group(true, parts);
  }

  /** The union. */
  static Region any(List<? extends Region> parts) {
    return group(false, parts);
  }

  /** The intersection if {@code all}, else the union. */
  static Region group(boolean all, List<? extends Region> parts) {
    List<Region> flat = new ArrayList<>(parts.size());
    Box bounds = all ? Box.ALL : Box.EMPTY;
    int size = 0;
    int depth = 0;
    for (Region part : parts) {
      bounds = all ? bounds.intersection(part.bounds()) : bounds.union(part.bounds());
      size = Math.addExact(size, part.size());
      if (part instanceof Group group && group.all() == all) {
        flat.addAll(group.parts());
        depth = Math.max(depth, part.depth());
      } else if (part.size() == 0) {
        return part;
      } else {
        flat.add(part);
        depth = Math.max(depth, part.depth() + 1);
      }
    }
    if (flat.isEmpty()) {
      return all ? Group.FULL : Group.EMPTY;
    }
    if (flat.size() == 1) {
      Region only = flat.get(0);
      return bounds.equals(only.bounds()) ? only : only.within(bounds);
    }
    return new Group(all, List.copyOf(flat), bounds, size, depth);
  }

  /** The points with normal · p &lt; offset, where the normal is unit. */
  record Plane(Vec3 normal, double offset) implements Region {
    /** The signed distance from the plane; negative inside. */
    public double value(Vec3 p) {
      return normal.dot(p) - offset;
    }

    public Interval range(Parallelepiped cell) {
      Interval exact = Interval.about(value(cell.centre()), cell.spread(normal));
      return SurfaceRanges.rounded(exact, cell, Math.abs(offset));
    }

    /**
     * Whether the normal's first component that is not zero is positive. This is the tie rule: a
     * point on a plane counts as moved by (ε, ε², ε³), which takes it out of a rising plane.
     */
    public boolean rises() {
      return (normal.x() != 0 ? normal.x() : normal.y() != 0 ? normal.y() : normal.z()) > 0;
    }

    @Override
    public boolean contains(Vec3 p) {
      double value = value(p);
      return value < 0 || (value == 0 && !rises());
    }

    @Override
    public Plane not() {
      return new Plane(normal.negate(), -offset);
    }

    @Override
    public Plane transformed(Transform outerFromThis) {
      Vec3 turned = outerFromThis.inverse().pullBack(normal);
      double length = turned.length();
      Vec3 unit = turned.unit();
      return new Plane(unit, offset / length + unit.dot(outerFromThis.origin()));
    }
  }

  /** The half-space of a surface that has a frame of its own. */
  record Curved(Surface surface, Transform localFromOuter) implements Region {
    /** The surface's function, scaled so that a scaled frame does not make it any steeper. */
    public double value(Vec3 p) {
      return surface.value(localFromOuter.point(p)) / localFromOuter.stretch();
    }

    public Vec3 gradient(Vec3 p) {
      Vec3 local = surface.gradient(localFromOuter.point(p));
      return localFromOuter.pullBack(local).times(1 / localFromOuter.stretch());
    }

    public Interval range(Parallelepiped cell) {
      Interval local = surface.range(cell.transformed(localFromOuter));
      return SurfaceRanges.rounded(local.times(Interval.of(1 / localFromOuter.stretch())), cell, 0);
    }

    @Override
    public boolean contains(Vec3 p) {
      Vec3 local = localFromOuter.point(p);
      return surface instanceof Mesh mesh ? mesh.contains(local) : surface.value(local) < 0;
    }

    @Override
    public Curved transformed(Transform outerFromThis) {
      return new Curved(surface, localFromOuter.times(outerFromThis.inverse()));
    }
  }

  /** Every point that is not in {@code inner}, which is a curved half-space or a group. */
  record Complement(Region inner) implements Region {
    @Override
    public int size() {
      return inner.size();
    }

    @Override
    public int depth() {
      return inner.depth() + 1;
    }

    @Override
    public boolean contains(Vec3 p) {
      return !inner.contains(p);
    }

    @Override
    public Region not() {
      return inner;
    }

    @Override
    public Region transformed(Transform outerFromThis) {
      return inner.transformed(outerFromThis).not();
    }
  }

  /** The intersection of the parts if {@code all}, else their union. Made by {@link #group}. */
  record Group(boolean all, List<Region> parts, Box bounds, int size, int depth) implements Region {
    /** All space: the intersection of nothing. */
    public static final Region FULL = new Group(true, List.of(), Box.ALL, 0, 0);

    /** No point: the union of nothing. */
    public static final Region EMPTY = new Group(false, List.of(), Box.EMPTY, 0, 0);

    @Override
    public boolean contains(Vec3 p) {
      if (bounds.isFarFrom(p)) {
        return false;
      }
      for (Region part : parts) {
        if (part.contains(p) != all) {
          return !all;
        }
      }
      return all;
    }

    @Override
    public Region not() {
      return parts.isEmpty() ? (all ? Group.EMPTY : Group.FULL) : new Complement(this);
    }

    @Override
    public Region within(Box box) {
      return parts.isEmpty() ? this : new Group(all, parts, bounds.intersection(box), size, depth);
    }

    @Override
    public Region transformed(Transform outerFromThis) {
      if (outerFromThis.isIdentity()) {
        return this;
      }
      List<Region> moved = new ArrayList<>(parts.size());
      for (Region part : parts) {
        moved.add(part.transformed(outerFromThis));
      }
      return rebuilt(moved, bounds.transformed(outerFromThis));
    }

    /** The same kind of group over other parts, promised to lie in {@code box}. */
    public Region rebuilt(List<Region> others, Box box) {
      Region region = group(all, others);
      return box.equals(Box.ALL) ? region : region.within(box);
    }
  }
}
