package kerf.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kerf.math.Tolerance;

/** A trapezium of an outline: from {@code lo} to {@code hi} in y, and between two walls in x. */
record Trapezium(double lo, double hi, Wall inner, Wall outer) {
  /** The most corners that an outline may have. */
  static final int MAX_CORNERS = 20_000;

  /** Walls that differ by less than this, in mm, are one line. */
  private static final double SAME = 0.01 * Tolerance.LENGTH;

  /**
   * Cuts an outline into bands, in rising order of {@code lo}. A point is inside where a line from
   * it crosses the outline an odd number of times, so the outline may touch itself.
   */
  static List<Trapezium> of(List<Vec2> outline) {
    Require.that(
        outline.size() >= 3 && outline.size() <= MAX_CORNERS,
        "the number of corners",
        "be from 3 to 20000",
        outline.size());
    double[] levels = new double[outline.size()];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = outline.get(i).y();
    }
    Arrays.sort(levels);
    List<Trapezium> bands = new ArrayList<>();
    List<Integer> open = List.of();
    double lo = levels[0];
    for (double hi : levels) {
      if (hi - lo > Tolerance.LENGTH) {
        open = extend(bands, open, layer(outline, lo, hi));
        lo = hi;
        Require.fewFaces(4L * bands.size());
      }
    }
    Require.positive("the area of the outline", bands.size());
    return bands;
  }

  /** The bands between two heights that have no corner between them. */
  private static List<Trapezium> layer(List<Vec2> outline, double lo, double hi) {
    double middle = 0.5 * (lo + hi);
    List<Wall> walls = new ArrayList<>();
    Vec2 a = outline.get(outline.size() - 1);
    for (Vec2 b : outline) {
      if ((a.y() < middle) != (b.y() < middle)) {
        Wall wall = Wall.through(a.x(), a.y(), b.x(), b.y());
        int at = walls.size();
        while (at > 0 && walls.get(at - 1).at(middle) > wall.at(middle)) {
          at--;
        }
        walls.add(at, wall);
      }
      a = b;
    }
    List<Trapezium> layer = new ArrayList<>();
    for (int i = 0; i + 1 < walls.size(); i++) {
      Trapezium band = new Trapezium(lo, hi, walls.get(i), walls.get(i + 1));
      band.refuseCrossing();
      if (i % 2 == 0 && band.outer.at(middle) - band.inner.at(middle) > Tolerance.LENGTH) {
        layer.add(band);
      }
    }
    return layer;
  }

  private void refuseCrossing() {
    double slack =
        4
            * Tolerance.merging(Math.abs(lo) + Math.abs(hi))
            * (1 + Math.abs(inner.slope()) + Math.abs(outer.slope()));
    if (inner.at(lo) > outer.at(lo) + slack || inner.at(hi) > outer.at(hi) + slack) {
      double y = (outer.base() - inner.base()) / (inner.slope() - outer.slope());
      throw new DimensionException(
          "the outline must not cross itself, but does at (%s, %s)"
              .formatted((float) inner.at(y), (float) y));
    }
  }

  /** Adds a layer, lengthening the open bands that it continues. Returns those now open. */
  private static List<Integer> extend(
      List<Trapezium> bands, List<Integer> open, List<Trapezium> layer) {
    List<Integer> stillOpen = new ArrayList<>();
    for (Trapezium band : layer) {
      int index = bands.size();
      for (int candidate : open) {
        Trapezium below = bands.get(candidate);
        if (band.runsAlong(band.inner, below.inner) && band.runsAlong(band.outer, below.outer)) {
          bands.set(candidate, new Trapezium(below.lo, band.hi, below.inner, below.outer));
          index = candidate;
          break;
        }
      }
      if (index == bands.size()) {
        bands.add(band);
      }
      stillOpen.add(index);
    }
    return stillOpen;
  }

  /** Whether two walls are one line over this band's height. */
  boolean runsAlong(Wall a, Wall b) {
    return Math.abs(a.at(lo) - b.at(lo)) <= SAME && Math.abs(a.at(hi) - b.at(hi)) <= SAME;
  }

  double least() {
    return Math.min(inner.at(lo), inner.at(hi));
  }

  double most() {
    return Math.max(outer.at(lo), outer.at(hi));
  }
}
