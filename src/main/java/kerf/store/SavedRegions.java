package kerf.store;

import static kerf.store.SavedArray.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import kerf.csg.Region;
import kerf.csg.surface.Ball;
import kerf.csg.surface.Cone;
import kerf.csg.surface.Cylinder;
import kerf.csg.surface.Hyperboloid;
import kerf.csg.surface.Mesh;
import kerf.csg.surface.Paraboloid;
import kerf.csg.surface.Ruled;
import kerf.csg.surface.Surface;
import kerf.csg.surface.Torus;
import kerf.csg.surface.Twisted;
import kerf.math.Box;
import kerf.math.Vec3;
import kerf.solid.Solid;

/** Regions to and from the surfaces, triangles, logic, parts and bounds of a saved model. */
final class SavedRegions {
  // These numbers are the file format: add to them, and never change one.
  private static final int HALF_SPACE = 0;
  private static final int NOT = 1;
  private static final int ALL = 2;
  private static final int ANY = 3;

  private static final int PLANE = 0;
  private static final int CYLINDER = 1;
  private static final int BALL = 2;
  private static final int CONE = 3;
  private static final int PARABOLOID = 4;
  private static final int HYPERBOLOID = 5;
  private static final int RULED = 6;
  private static final int TWISTED = 7;
  private static final int TORUS = 8;
  private static final int MESH = 9;

  /** The column of a surface's first parameter. */
  private static final int FIRST = 2;

  /** Walks of a region recurse, and balancing a deep one makes it a few dozen times larger. */
  private static final int DEEPEST = 200;

  private static final int LARGEST = 64 * Solid.MAX_FACES;

  private final SavedTables tables;
  private final SavedRows surfaces;
  private final SavedRows triangles;
  private final SavedRows logic;
  private final SavedRows parts;
  private final SavedRows bounds;
  private final IdentityHashMap<Region, Integer> written = new IdentityHashMap<>();
  private final IdentityHashMap<Mesh, Integer> firstTriangles = new IdentityHashMap<>();
  private final Map<Integer, Mesh> meshes = new HashMap<>();

  SavedRegions(SavedTables tables) {
    this.tables = tables;
    surfaces = tables.rows(SavedArray.SURFACES);
    triangles = tables.rows(SavedArray.TRIANGLES);
    logic = tables.rows(SavedArray.LOGIC);
    parts = tables.rows(SavedArray.PARTS);
    bounds = tables.rows(SavedArray.BOUNDS);
  }

  /** Adds a shallow region after its parts, and returns its row of the logic. */
  int write(Region region) {
    Integer known = written.get(region);
    if (known != null) {
      return known;
    }
    int row;
    if (region instanceof Region.Group group) {
      int[] members = new int[group.parts().size()];
      for (int i = 0; i < members.length; i++) {
        members[i] = write(group.parts().get(i));
      }
      int box = bounds.addVectors(group.bounds().min(), group.bounds().max());
      row = logic.add(group.all() ? ALL : ANY, parts.count(), members.length, box);
      for (int member : members) {
        parts.add(member);
      }
    } else if (region instanceof Region.Complement complement) {
      row = logic.add(NOT, write(complement.inner()), NONE, NONE);
    } else {
      row = logic.add(HALF_SPACE, surfaces.add(halfSpace(region)), NONE, NONE);
    }
    written.put(region, row);
    return row;
  }

  private double[] halfSpace(Region region) {
    if (region instanceof Region.Plane plane) {
      Vec3 n = plane.normal();
      return new double[] {PLANE, NONE, n.x(), n.y(), n.z(), plane.offset()};
    }
    Region.Curved curved = (Region.Curved) region;
    Surface surface = curved.surface();
    int frame = tables.indexOf(curved.localFromOuter());
    if (surface instanceof Cylinder c) {
      return new double[] {CYLINDER, frame, c.radius()};
    } else if (surface instanceof Ball b) {
      return new double[] {BALL, frame, b.radius()};
    } else if (surface instanceof Cone c) {
      return new double[] {CONE, frame, c.radius(), c.slope()};
    } else if (surface instanceof Paraboloid p) {
      return new double[] {PARABOLOID, frame, p.square(), p.rate()};
    } else if (surface instanceof Hyperboloid h) {
      return new double[] {HYPERBOLOID, frame, h.waist(), h.slope()};
    } else if (surface instanceof Ruled r) {
      return ruled(RULED, frame, r, Vec3.ZERO);
    } else if (surface instanceof Twisted t) {
      return ruled(TWISTED, frame, t.face(), new Vec3(t.rate(), t.halfZ(), t.reach()));
    } else if (surface instanceof Torus t) {
      return new double[] {TORUS, frame, t.major(), t.minor()};
    }
    Mesh mesh = (Mesh) surface;
    return new double[] {
      MESH, frame, firstTriangles.computeIfAbsent(mesh, this::writeMesh), mesh.triangleCount()
    };
  }

  private static double[] ruled(int kind, int frame, Ruled r, Vec3 more) {
    return new double[] {
      kind, frame, r.a0(), r.a1(), r.b0(), r.b1(), r.c0(), r.c1(), r.c2(), more.x(), more.y(),
      more.z()
    };
  }

  private int writeMesh(Mesh mesh) {
    int first = triangles.count();
    for (int i = 0; i < mesh.triangleCount(); i++) {
      triangles.addVectors(mesh.corner(i, 0), mesh.corner(i, 1), mesh.corner(i, 2));
    }
    return first;
  }

  /** A region for each row of the logic, just as it was written: nothing is simplified. */
  List<Region> read() {
    List<Region> regions = new ArrayList<>(logic.count());
    for (int row = 0; row < logic.count(); row++) {
      Region region =
          switch (logic.index(row, 0, ANY + 1)) {
            case HALF_SPACE -> readHalfSpace(logic.index(row, 1, surfaces.count()));
            case NOT -> regions.get(logic.index(row, 1, row)).not();
            default -> readGroup(row, regions);
          };
      if (region.depth() > DEEPEST) {
        throw logic.fault(row, "it is more than " + DEEPEST + " levels deep");
      }
      regions.add(region);
    }
    return regions;
  }

  private Region readGroup(int row, List<Region> regions) {
    boolean all = logic.number(row, 0) == ALL;
    int first = tables.first(logic, row, 1, SavedArray.PARTS);
    Region[] members = new Region[(int) logic.number(row, 2)];
    if (members.length == 0) {
      return all ? Region.Group.FULL : Region.Group.EMPTY;
    }
    int size = 0;
    int depth = 0;
    for (int i = 0; i < members.length; i++) {
      members[i] = regions.get(parts.index(first + i, 0, row));
      size += Math.max(1, members[i].size());
      depth = Math.max(depth, members[i].depth() + 1);
      if (size > LARGEST) {
        throw logic.fault(row, "it names more than " + LARGEST + " half-spaces");
      }
    }
    int at = logic.index(row, 3, bounds.count());
    Box box = new Box(bounds.vector(at, 0), bounds.vector(at, 3));
    return new Region.Group(all, List.of(members), box, size, depth);
  }

  private Region readHalfSpace(int row) {
    int kind = surfaces.index(row, 0, MESH + 1);
    double a = surfaces.number(row, FIRST);
    double b = surfaces.number(row, FIRST + 1);
    if (kind == PLANE) {
      return new Region.Plane(surfaces.vector(row, FIRST), surfaces.number(row, FIRST + 3));
    }
    Surface surface =
        switch (kind) {
          case CYLINDER -> new Cylinder(a);
          case BALL -> new Ball(a);
          case CONE -> new Cone(a, b);
          case PARABOLOID -> new Paraboloid(a, b);
          case HYPERBOLOID -> new Hyperboloid(a, b);
          case RULED -> readRuled(row);
          case TWISTED -> {
            Vec3 more = surfaces.vector(row, FIRST + 7);
            yield new Twisted(readRuled(row), more.x(), more.y(), more.z());
          }
          case TORUS -> new Torus(a, b);
          default -> readMesh(row);
        };
    return new Region.Curved(surface, tables.transform(surfaces, row, 1));
  }

  private Ruled readRuled(int row) {
    Vec3 a = surfaces.vector(row, FIRST);
    Vec3 b = surfaces.vector(row, FIRST + 3);
    return new Ruled(a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), surfaces.number(row, FIRST + 6));
  }

  private Mesh readMesh(int row) {
    int first = tables.first(surfaces, row, FIRST, SavedArray.TRIANGLES);
    Mesh mesh = meshes.get(first);
    if (mesh == null) {
      double[] corners = new double[9 * (int) surfaces.number(row, FIRST + 1)];
      for (int i = 0; i < corners.length; i++) {
        corners[i] = triangles.number(first + i / 9, i % 9);
      }
      mesh = new Mesh(corners);
      meshes.put(first, mesh);
    }
    return mesh;
  }
}
