package kerf.solid;

import java.util.ArrayList;
import java.util.List;
import kerf.csg.Region;
import kerf.csg.surface.Ruled;
import kerf.math.Box;
import kerf.math.Tolerance;
import kerf.math.Transform;
import kerf.math.Vec3;

/**
 * Geant4's {@code G4GenericTrap}: four vertices at −halfZ, joined by straight edges to four at
 * +halfZ. Either sense of rotation will do, vertices may coincide, and sides may be twisted.
 */
public record Arb8(double halfZ, List<Vec2> vertices) implements Solid {
  /** How far a corner may turn the wrong way, as a share of the cross-section's area. */
  private static final double CONVEX = 1e-6;

  public Arb8 {
    Require.positive("dz", halfZ);
    Require.that(vertices.size() == 8, "the number of vertices", "be 8", vertices.size());
    vertices = List.copyOf(vertices);
    double area = area(vertices);
    Require.positive("the area of the cross-section", Math.abs(area));
    for (int i = 0; i < 8; i++) {
      if (edge(vertices, i).cross(edge(vertices, next(i))) / area < -CONVEX) {
        Vec2 corner = vertices.get(next(i));
        String vertex = (next(i) + 1) + " at (" + corner.x() + ", " + corner.y() + ")";
        throw new DimensionException(
            "both ends must be convex and run the same way round, but vertex %s turns the other way"
                .formatted(vertex));
      }
    }
  }

  @Override
  public String kind() {
    return "arb8";
  }

  @Override
  public List<String> warnings() {
    for (int i = 0; i < 4; i++) {
      if (edge(vertices, i).at(0).dot(edge(vertices, i + 4).at(0)) < -Tolerance.LENGTH) {
        return Geant4Warnings.refusedIf(true, "a side twists by more than a quarter turn");
      }
    }
    return Geant4Warnings.ifThin(halfZ);
  }

  @Override
  public Region region() {
    return Region.all(faces(halfZ, vertices)).within(bounds(halfZ, vertices));
  }

  /**
   * The points of the vertices' box that are behind all four sides, even if an end is not convex.
   */
  public static Region behindSides(double halfZ, List<Vec2> vertices) {
    Require.positive("the area of the cross-section", Math.abs(area(vertices)));
    Box box = bounds(halfZ, vertices);
    Vec3 half = box.halfSize();
    Region bounds =
        new Cuboid(half.x(), half.y(), halfZ)
            .region()
            .transformed(Transform.translation(box.centre()));
    return bounds.and(Region.all(faces(halfZ, vertices)));
  }

  private static List<Region> faces(double halfZ, List<Vec2> vertices) {
    List<Region> faces = new ArrayList<>(List.of(Shapes.ends(halfZ)));
    for (int i = 0; i < 4; i++) {
      faces.add(side(halfZ, vertices, i, Math.signum(area(vertices))));
    }
    return faces;
  }

  private static Box bounds(double halfZ, List<Vec2> vertices) {
    Box bounds = Box.EMPTY;
    for (int i = 0; i < 8; i++) {
      bounds = bounds.including(vertices.get(i).at(i < 4 ? -halfZ : halfZ));
    }
    return bounds;
  }

  /** At each z a side is the line through a(z) along e(z), and both are linear in z. */
  private static Region side(double halfZ, List<Vec2> vertices, int index, double sense) {
    Vec2 low = edge(vertices, index);
    Vec2 high = edge(vertices, index + 4);
    double longest = Math.max(low.length(), high.length());
    if (longest <= Tolerance.LENGTH) {
      return Region.Group.FULL;
    }
    Vec3 bottom = vertices.get(index).at(-halfZ);
    Vec3 top = vertices.get(index + 4).at(halfZ);
    if (Math.abs(low.cross(high)) <= Tolerance.LENGTH * longest) {
      Vec3 along = (low.length() > high.length() ? low : high).at(0);
      return Region.below(along.cross(top.minus(bottom)).times(sense), bottom);
    }
    Wall ax = Wall.through(bottom.x(), -halfZ, top.x(), halfZ);
    Wall ay = Wall.through(bottom.y(), -halfZ, top.y(), halfZ);
    Wall nx = Wall.through(sense * low.y() / longest, -halfZ, sense * high.y() / longest, halfZ);
    Wall ny = Wall.through(-sense * low.x() / longest, -halfZ, -sense * high.x() / longest, halfZ);
    double constant = nx.base() * ax.base() + ny.base() * ay.base();
    double linear =
        nx.base() * ax.slope()
            + nx.slope() * ax.base()
            + ny.base() * ay.slope()
            + ny.slope() * ay.base();
    double square = nx.slope() * ax.slope() + ny.slope() * ay.slope();
    return Region.inside(
        new Ruled(nx.base(), nx.slope(), ny.base(), ny.slope(), -constant, -linear, -square));
  }

  private static int next(int index) {
    return (index & 4) | ((index + 1) & 3);
  }

  private static Vec2 edge(List<Vec2> vertices, int index) {
    return vertices.get(next(index)).minus(vertices.get(index));
  }

  /** The cross-section's area at z = 0, which is not zero even if both ends are mere lines. */
  private static double area(List<Vec2> v) {
    Vec3 first = v.get(2).minus(v.get(0)).at(0).plus(v.get(6).minus(v.get(4)).at(0));
    Vec3 second = v.get(3).minus(v.get(1)).at(0).plus(v.get(7).minus(v.get(5)).at(0));
    return first.cross(second).z() / 8;
  }
}
