package kerf.csg.surface;

import java.util.Arrays;
import kerf.math.Tolerance;

/**
 * Where a line crosses one surface, in rising order of t. Each crossing swaps inside and outside.
 * Infinite crossings may appear. Mutable, so that tracing allocates nothing.
 */
public final class Crossings {
  private boolean startsInside;
  private int count;
  private double[] ts = new double[8];
  private int[] facets = new int[8];

  /** Whether the line is inside before its first crossing. */
  public boolean startsInside() {
    return startsInside;
  }

  public int count() {
    return count;
  }

  /** The t of a crossing; infinity past the last one. */
  public double t(int index) {
    return index < count ? ts[index] : Double.POSITIVE_INFINITY;
  }

  /** The triangle crossed, where the surface is a mesh. */
  public int facet(int index) {
    return index < count ? facets[index] : 0;
  }

  public void start(boolean inside) {
    startsInside = inside;
    count = 0;
  }

  /** Starts again with just two crossings, in order. */
  void pair(boolean inside, double first, double second) {
    startsInside = inside;
    count = 2;
    ts[0] = first;
    ts[1] = second;
  }

  void add(double t, int facet) {
    if (count == ts.length) {
      ts = Arrays.copyOf(ts, 2 * count);
      facets = Arrays.copyOf(facets, 2 * count);
    }
    int at = count++;
    for (; at > 0 && ts[at - 1] > t; at--) {
      ts[at] = ts[at - 1];
      facets[at] = facets[at - 1];
    }
    ts[at] = t;
    facets[at] = facet;
  }

  /**
   * Solves a·t² + 2b·t + c &lt; 0. The caller gives the discriminant b² − ac in whatever form
   * cancels least. With q = −(b + sign(b)·√disc) the roots are q/a and c/q, so as a vanishes one
   * root runs off to infinity and the other becomes the linear root, with no threshold.
   */
  void quadratic(double a, double b, double c, double discriminant) {
    quadratic(a, b, c, discriminant, faint(0));
  }

  /** The noise in a, where it is a difference of terms as large as {@code term}. */
  static double faint(double term) {
    double rounding = Tolerance.DOUBLE.rounding();
    return (8 * term + rounding) * rounding;
  }

  /** Likewise, where an a that is no larger than {@code faint} is noise. */
  void quadratic(double a, double b, double c, double discriminant, double faint) {
    if (!(discriminant > 0)) {
      // With no real roots a and c agree in sign, but c is noise at a tangent.
      start((Math.abs(a) > faint ? a : c) < 0);
      return;
    }
    double q = -(b + Math.copySign(Math.sqrt(discriminant), b));
    double far = q / (a + 0.0);
    double near = c / q;
    pair(a < 0, Math.min(far, near), Math.max(far, near));
  }

  /**
   * The discriminant {@code gain − loss}, or zero if that is lost in rounding. The root of such
   * noise is far longer than a sliver, and would leave a fleck where a face is tangent to a curve.
   */
  static double beyondRounding(double gain, double loss) {
    return gain - loss > 2 * Tolerance.DOUBLE.rounding() * loss ? gain - loss : 0;
  }
}
