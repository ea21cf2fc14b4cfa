package kerf.solid;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import kerf.csg.Region;
import kerf.csg.surface.Mesh;
import kerf.math.Box;
import kerf.math.Tolerance;
import kerf.math.Transform;
import kerf.math.Vec3;

/**
 * Geant4's {@code G4TessellatedSolid}: a closed surface of triangles. Made by a {@link Builder}.
 */
public record Tessellated(Mesh mesh, Box bounds, int openEdges) implements Solid {
  /** The gap between an open mesh and the box that closes it, as a share of its size. */
  private static final double CLEARANCE = 1e-4;

  @Override
  public String kind() {
    return "tessellated";
  }

  @Override
  public Map<String, Object> parameters() {
    return Map.of("triangles", mesh.triangleCount());
  }

  @Override
  public List<String> warnings() {
    if (openEdges > 0) {
      return List.of(
          openEdges + " edges belong to one facet only; rays through any gap there will go astray");
    }
    return isWoundAlike()
        ? List.of()
        : List.of(
            "some facets face inwards; Kerf takes the space that they enclose, but Geant4 lets rays"
                + " pass through them");
  }

  /** The areas of a closed surface, as vectors, cancel unless some are turned round. */
  private boolean isWoundAlike() {
    Vec3 sum = Vec3.ZERO;
    double total = 0;
    for (int i = 0; i < mesh.triangleCount(); i++) {
      Vec3 first = mesh.corner(i, 0);
      Vec3 area = mesh.corner(i, 1).minus(first).cross(mesh.corner(i, 2).minus(first));
      sum = sum.plus(area);
      total += area.maxAbs();
    }
    return sum.maxAbs() <= Tolerance.SINGLE.rounding() * total;
  }

  /** A ray that enters by a facet and leaves by a gap must still come out, so a box closes it. */
  @Override
  public Region region() {
    if (openEdges == 0) {
      return Region.inside(mesh).within(bounds);
    }
    Vec3 half = bounds.grown(CLEARANCE * bounds.reach()).halfSize();
    Region box = new Cuboid(half.x(), half.y(), half.z()).region();
    return box.transformed(Transform.translation(bounds.centre())).and(Region.inside(mesh));
  }

  /** Gathers facets, wound either way. Corners that differ only by rounding become one. */
  public static final class Builder {
    private final VertexWelder welder = new VertexWelder();
    private int[] corners = new int[48];
    private int count;

    /** Adds a triangle, unless two of its corners are the same. */
    public Builder triangle(Vec3 a, Vec3 b, Vec3 c) {
      int i = welder.indexOf(a);
      int j = welder.indexOf(b);
      int k = welder.indexOf(c);
      if (i != j && j != k && k != i) {
        if (count == corners.length) {
          corners = Arrays.copyOf(corners, 2 * count);
        }
        corners[count++] = i;
        corners[count++] = j;
        corners[count++] = k;
      }
      return this;
    }

    /** Adds two triangles. They share the diagonal from a to c, unless that one lies outside. */
    public Builder quadrangle(Vec3 a, Vec3 b, Vec3 c, Vec3 d) {
      Vec3 diagonal = c.minus(a);
      boolean outside = b.minus(a).cross(diagonal).dot(diagonal.cross(d.minus(a))) < 0;
      return outside ? triangle(b, c, d).triangle(b, d, a) : triangle(a, b, c).triangle(a, c, d);
    }

    public Tessellated build() {
      Require.that(count >= 12, "the number of triangles", "be at least 4", count / 3.0);
      double[] coordinates = new double[3 * count];
      long[] edges = new long[count];
      for (int i = 0; i < count; i++) {
        Vec3 corner = welder.points().get(corners[i]);
        coordinates[3 * i] = corner.x();
        coordinates[3 * i + 1] = corner.y();
        coordinates[3 * i + 2] = corner.z();
        int next = corners[i % 3 == 2 ? i - 2 : i + 1];
        edges[i] = ((long) Math.min(corners[i], next) << 32) | Math.max(corners[i], next);
      }
      return new Tessellated(new Mesh(coordinates), Box.around(welder.points()), unpaired(edges));
    }

    private static int unpaired(long[] edges) {
      Arrays.sort(edges);
      int unpaired = 0;
      int at = 0;
      while (at < edges.length) {
        boolean paired = at + 1 < edges.length && edges[at] == edges[at + 1];
        unpaired += paired ? 0 : 1;
        at += paired ? 2 : 1;
      }
      return unpaired;
    }
  }
}
