package kerf.csg;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import kerf.csg.Region.Complement;
import kerf.csg.Region.Curved;
import kerf.csg.Region.Group;
import kerf.csg.Region.Plane;
import kerf.csg.surface.Mesh;
import kerf.csg.surface.Surface;
import kerf.csg.surface.Twisted;
import kerf.math.Box;
import kerf.math.Tolerance;
import kerf.math.Vec3;

/**
 * Makes one surface of each set that coincide within tolerance, by giving all of them the numbers
 * of the first. Parallel planes also come to share one normal. Merging twice changes nothing more.
 */
public final class SurfaceMerger {
  /** A direction that lines up with nothing, along which normals are sorted for searching. */
  private static final Vec3 SORTING = new Vec3(0.5377, 0.3188, 0.7806);

  /** Points at which two functions must agree. A quadric has nine degrees of freedom. */
  private static final int SAMPLES = 12;

  private record Direction(Vec3 normal, TreeSet<Double> offsets) {}

  private final Box bounds;
  private final double tolerance;
  private final double angle;
  private final TreeMap<Double, List<Direction>> directions = new TreeMap<>();
  private final TreeMap<Double, List<Curved>> curves = new TreeMap<>();
  private final IdentityHashMap<Surface, List<Curved>> meshes = new IdentityHashMap<>();

  private SurfaceMerger(Box bounds) {
    this.bounds = bounds;
    tolerance = Tolerance.merging(bounds.reach());
    angle = tolerance / Math.max(1, bounds.reach());
  }

  /** The region must have finite bounds. */
  public static Region merge(Region region) {
    return new SurfaceMerger(region.bounds()).rewrite(region);
  }

  private Region rewrite(Region region) {
    if (region instanceof Plane plane) {
      return plane(plane);
    } else if (region instanceof Curved curved) {
      return curved.surface() instanceof Mesh ? mesh(curved) : curve(curved);
    } else if (region instanceof Complement complement) {
      return rewrite(complement.inner()).not();
    }
    Group group = (Group) region;
    List<Region> parts = new ArrayList<>(group.parts().size());
    for (Region part : group.parts()) {
      parts.add(rewrite(part));
    }
    return group.rebuilt(parts, group.bounds());
  }

  private Plane plane(Plane plane) {
    Direction direction = direction(plane.normal());
    boolean same = direction.normal().dot(plane.normal()) > 0;
    double offset = (same ? plane.offset() : -plane.offset()) + 0.0;
    Double known = direction.offsets().ceiling(offset - tolerance);
    if (known != null && known <= offset + tolerance) {
      offset = known;
    } else {
      direction.offsets().add(offset);
    }
    Plane merged = new Plane(direction.normal(), offset);
    return same ? merged : merged.not();
  }

  private Direction direction(Vec3 raw) {
    Vec3 normal = new Vec3(snap(raw.x()), snap(raw.y()), snap(raw.z()));
    double key = Math.abs(normal.dot(SORTING));
    for (List<Direction> near : directions.subMap(key - 2 * angle, key + 2 * angle).values()) {
      for (Direction known : near) {
        if (known.normal().cross(normal).maxAbs() <= angle) {
          return known;
        }
      }
    }
    Vec3 rising = new Plane(normal, 0).rises() ? normal : Vec3.ZERO.minus(normal);
    Direction added = new Direction(rising, new TreeSet<>());
    listAt(directions, key).add(added);
    return added;
  }

  private double snap(double component) {
    double size = Math.abs(component);
    return size <= angle ? 0 : 1 - size <= Math.ulp(1.0) ? Math.signum(component) : component;
  }

  private Region curve(Curved curved) {
    double key = Math.abs(curved.value(sample(0)));
    for (List<Curved> near : curves.subMap(key - tolerance, key + tolerance).values()) {
      for (Curved known : near) {
        if (agree(known, curved, 1)) {
          return known;
        } else if (agree(known, curved, -1)) {
          return known.not();
        }
      }
    }
    listAt(curves, key).add(curved);
    return curved;
  }

  private boolean agree(Curved known, Curved other, int sign) {
    // A twisted face is only searched near its own solid, so it can stand in for no other.
    if (known.surface() instanceof Twisted a
        && !(other.surface() instanceof Twisted b
            && a.halfZ() == b.halfZ()
            && a.reach() == b.reach()
            && sameFrame(known, other))) {
      return false;
    }
    for (int i = 0; i < SAMPLES; i++) {
      if (!(Math.abs(known.value(sample(i)) - sign * other.value(sample(i))) <= tolerance)) {
        return false;
      }
    }
    return true;
  }

  /** Evenly scattered points of the bounds, by the additive recurrence on irrational steps. */
  private Vec3 sample(int index) {
    Vec3 size = bounds.max().minus(bounds.min());
    double x = size.x() * ((index + 1) * 0.8191725133961645 % 1);
    double y = size.y() * ((index + 1) * 0.6710436067037893 % 1);
    double z = size.z() * ((index + 1) * 0.5497004779019703 % 1);
    return bounds.min().plus(new Vec3(x, y, z));
  }

  private Curved mesh(Curved curved) {
    List<Curved> copies = listAt(meshes, curved.surface());
    for (Curved known : copies) {
      if (sameFrame(known, curved)) {
        return known;
      }
    }
    copies.add(curved);
    return curved;
  }

  private boolean sameFrame(Curved a, Curved b) {
    for (int corner = 0; corner < 8; corner++) {
      Vec3 p = bounds.corner(corner);
      if (a.localFromOuter().point(p).distance(b.localFromOuter().point(p)) > tolerance) {
        return false;
      }
    }
    return true;
  }

  private static <K, V> List<V> listAt(Map<K, List<V>> map, K key) {
    return map.computeIfAbsent(key, absent -> new ArrayList<>(1));
  }
}
