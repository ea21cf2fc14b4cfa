package kerf.root;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import kerf.base.BadInputException;
import kerf.solid.ZPlane;

/**
 * The z planes of a polycone or a polygon, mended where ROOT takes numbers that Geant4's shapes do
 * not.
 */
final class PlaneProfile {
  /** Mending costs the square of the planes. */
  private static final int MAX_PLANES = 10_000;

  private final double[] z;
  private final double[] rmin;
  private final double[] rmax;

  PlaneProfile(double[] z, double[] rmin, double[] rmax) {
    this.z = z;
    this.rmin = rmin;
    this.rmax = rmax;
    if (z.length > MAX_PLANES) {
      throw new BadInputException("it has more than " + MAX_PLANES + " planes");
    }
  }

  /** Whether z never falls, and each plane's radii are in order. */
  boolean isRegular() {
    for (int i = 0; i < z.length; i++) {
      if (rmin[i] < 0 || rmin[i] > rmax[i] || (i > 0 && z[i] < z[i - 1])) {
        return false;
      }
    }
    return true;
  }

  /**
   * Regular planes with the same points as ROOT's {@code Contains} finds.
   *
   * @param squared whether that compares squares of radii, and so ignores their signs
   */
  List<ZPlane> planes(boolean squared) {
    List<ZPlane> planes = new ArrayList<>();
    if (isRegular()) {
      for (int i = 0; i < z.length; i++) {
        planes.add(new ZPlane(z[i], rmin[i], rmax[i]));
      }
      return planes;
    }
    double[] levels =
        DoubleStream.of(z)
            .filter(level -> level >= z[0] && level <= z[z.length - 1])
            .sorted()
            .distinct()
            .toArray();
    for (int i = 1; i < levels.length; i++) {
      int section = sectionAt(0.5 * (levels[i - 1] + levels[i]));
      for (double level : kinks(section, levels[i - 1], levels[i])) {
        double inner = at(rmin, section, level);
        double outer = at(rmax, section, level);
        outer = squared ? Math.abs(outer) : Math.max(0, outer);
        planes.add(
            new ZPlane(
                level, Math.min(outer, squared ? Math.abs(inner) : Math.max(0, inner)), outer));
      }
    }
    return planes;
  }

  /** By bisection, which is what decides among planes that are out of order. */
  private int sectionAt(double level) {
    int lo = 0;
    int hi = z.length - 1;
    while (hi - lo > 1) {
      int middle = (lo + hi) >>> 1;
      lo = level > z[middle] ? middle : lo;
      hi = level > z[middle] ? hi : middle;
    }
    return lo;
  }

  /** Both ends, and the levels between where a wall meets the axis or the other wall. */
  private double[] kinks(int section, double lo, double hi) {
    DoubleStream.Builder levels = DoubleStream.builder().add(lo).add(hi);
    for (int[] weights : new int[][] {{1, 0}, {0, 1}, {1, 1}, {1, -1}}) {
      double below = weights[0] * at(rmin, section, lo) + weights[1] * at(rmax, section, lo);
      double above = weights[0] * at(rmin, section, hi) + weights[1] * at(rmax, section, hi);
      if (below * above < 0) {
        levels.add(lo + (hi - lo) * below / (below - above));
      }
    }
    return levels.build().sorted().toArray();
  }

  private double at(double[] radii, int section, double level) {
    double share = (level - z[section]) / (z[section + 1] - z[section]);
    return (1 - share) * radii[section] + share * radii[section + 1];
  }
}
