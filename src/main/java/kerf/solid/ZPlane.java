package kerf.solid;

import java.util.ArrayList;
import java.util.List;
import kerf.math.Tolerance;

/** The inner and outer radius of a polycone or polyhedra at one height. */
public record ZPlane(double z, double rmin, double rmax) {
  public ZPlane {
    Require.finite("z", z);
    Require.notNegative("rmin", rmin);
    Require.notNegative("rmax", rmax);
    if (rmin > rmax + Tolerance.LENGTH) {
      Require.less("rmin", rmin, "rmax", rmax);
    }
  }

  /** The (r, z) outline: along the outer radii, and back along the inner. */
  static List<Vec2> outline(List<ZPlane> planes) {
    Require.that(planes.size() >= 2, "the number of z planes", "be at least 2", planes.size());
    List<Vec2> outline = new ArrayList<>(2 * planes.size());
    for (ZPlane plane : planes) {
      outline.add(new Vec2(plane.rmax, plane.z));
    }
    for (int i = planes.size() - 1; i >= 0; i--) {
      outline.add(new Vec2(planes.get(i).rmin, planes.get(i).z));
    }
    return outline;
  }
}
