package kerf.budget;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kerf.base.BadInputException;
import kerf.engine.PixelWindow;
import kerf.io.Text;

/**
 * The sums of a scan, or of one shard's rows of it. Its size does not follow the number of rays: it
 * has a profile, which is each row's mean for each part, and a map of the totals with a bounded
 * number of cells.
 */
public final class Budget {
  /** The most cells along either side of the map. */
  private static final int MAP_SIDE = 256;

  private final String title;
  private final RayScan scan;

  /** All else that decides the sums, as text. Shards must agree on it. */
  private final String settings;

  private final List<String> parts;
  private final int firstRow;
  private final int endRow;
  private final double[] profile;
  private final double[] map;

  /** The arrays hold sums over rays, for the rows from {@code firstRow} up to {@code endRow}. */
  Budget(
      String title, RayScan scan, String settings, List<String> parts, int firstRow, int endRow) {
    this.title = title;
    this.scan = scan;
    this.settings = settings;
    this.parts = List.copyOf(parts);
    this.firstRow = firstRow;
    this.endRow = endRow;
    long size = (long) (endRow - firstRow) * parts.size() * Quantity.COUNT;
    if (size > 1 << 27) {
      throw new BadInputException(
          (endRow - firstRow)
              + " bins of "
              + parts.size()
              + " parts are past the limit of a profile");
    }
    profile = new double[(int) size];
    map =
        new double
            [(cellsBefore(scan.rows(), endRow) - cellsBefore(scan.rows(), firstRow))
                * cells(scan.columns())
                * Quantity.COUNT];
  }

  /** How many bins of an axis make one cell of the map. */
  static int cellSize(ScanAxis axis) {
    return (axis.bins() + MAP_SIDE - 1) / MAP_SIDE;
  }

  static int cells(ScanAxis axis) {
    return cellsBefore(axis, axis.bins());
  }

  private static int cellsBefore(ScanAxis axis, int bin) {
    return (bin + cellSize(axis) - 1) / cellSize(axis);
  }

  /**
   * Takes in a walker's sums for some bins. They must come in row order, or the last digits would
   * vary.
   */
  void add(PixelWindow bins, double[] sums) {
    int each = parts.size() * Quantity.COUNT;
    int wide = cellSize(scan.columns());
    int at = 0;
    for (int row = bins.row(); row < bins.row() + bins.height(); row++) {
      int inProfile = (row - firstRow) * each;
      int inMap = (row - firstRow) / cellSize(scan.rows()) * cells(scan.columns());
      for (int column = bins.column(); column < bins.column() + bins.width(); column++) {
        int cell = (inMap + column / wide) * Quantity.COUNT;
        for (int part = 0; part < each; part += Quantity.COUNT) {
          for (int i = 0; i < Quantity.COUNT; i++) {
            profile[inProfile + part + i] += sums[at];
            map[cell + i] += sums[at++];
          }
        }
      }
    }
  }

  /**
   * Joins the shards of one scan, in any order. The result is the very one that a single job gives.
   */
  public static Budget merge(List<Budget> shards) {
    Budget first = shards.get(0);
    Budget whole =
        new Budget(
            first.title, first.scan, first.settings, first.parts, 0, first.scan.rows().bins());
    int row = 0;
    int cell = 0;
    for (Budget shard :
        shards.stream()
            .sorted(
                Comparator.<Budget>comparingInt(one -> one.firstRow)
                    .thenComparingInt(one -> one.endRow))
            .toList()) {
      if (!shard.scan.equals(first.scan)
          || !shard.settings.equals(first.settings)
          || !shard.parts.equals(first.parts)) {
        throw new BadInputException(
            "the shards differ in their geometry, scan, parts, stops or engine");
      }
      whole.requireRow(row, shard.firstRow);
      System.arraycopy(
          shard.profile,
          0,
          whole.profile,
          row * first.parts.size() * Quantity.COUNT,
          shard.profile.length);
      System.arraycopy(shard.map, 0, whole.map, cell, shard.map.length);
      row = shard.endRow;
      cell += shard.map.length;
    }
    whole.requireRow(row, whole.endRow);
    return whole;
  }

  private void requireRow(int reached, int next) {
    if (reached != next) {
      throw new BadInputException(
          "bins %s to %s of %s are in %s"
              .formatted(
                  Math.min(reached, next),
                  Math.max(reached, next) - 1,
                  scan.rows().kind().key(),
                  reached < next ? "no shard" : "two shards"));
    }
  }

  void requireSameRays(Budget other) {
    if (!scan.equals(other.scan) || firstRow != other.firstRow || endRow != other.endRow) {
      throw new BadInputException(
          title + " and " + other.title + " were not scanned with the same rays");
    }
  }

  public String title() {
    return title;
  }

  public RayScan scan() {
    return scan;
  }

  public int firstRow() {
    return firstRow;
  }

  public int endRow() {
    return endRow;
  }

  public long rays() {
    return (long) (endRow - firstRow) * scan.columns().bins();
  }

  /**
   * The parts that some ray met, from the one with the most of a quantity. None if it is not split.
   */
  public List<String> parts(Quantity by) {
    Map<String, Double> means = new LinkedHashMap<>();
    for (String part : parts.size() == 1 ? List.<String>of() : parts) {
      if (mean(profile(part, Quantity.MASS)) > 0) {
        means.put(part, mean(profile(part, by)));
      }
    }
    return means.keySet().stream()
        .sorted(Comparator.comparingDouble(part -> -means.getOrDefault(part, 0.0)))
        .toList();
  }

  /** Each row's mean for one part. */
  public double[] profile(String part, Quantity quantity) {
    int index = parts.indexOf(part);
    if (index < 0) {
      throw new BadInputException("the budget has no part " + Text.printable(part));
    }
    return profile(index, index + 1, quantity);
  }

  /** Each row's mean. It is NaN where a ray met a material whose composition is unknown. */
  public double[] profile(Quantity quantity) {
    return profile(0, parts.size(), quantity);
  }

  private double[] profile(int firstPart, int endPart, Quantity quantity) {
    double[] means = new double[endRow - firstRow];
    int index = quantity.index();
    for (int row = 0; row < means.length; row++) {
      for (int part = firstPart; part < endPart; part++) {
        means[row] += profile[(row * parts.size() + part) * Quantity.COUNT + index];
      }
      means[row] /= scan.columns().bins();
    }
    return means;
  }

  public static double mean(double[] profile) {
    return Arrays.stream(profile).sum() / profile.length;
  }

  /** The mean in each cell of a whole scan's map, by row and column. */
  double[][] map(Quantity quantity) {
    double[][] means = new double[cells(scan.rows())][cells(scan.columns())];
    int index = quantity.index();
    for (int row = 0; row < means.length; row++) {
      for (int column = 0; column < means[row].length; column++) {
        means[row][column] =
            map[(row * means[row].length + column) * Quantity.COUNT + index]
                / binsIn(scan.rows(), row)
                / binsIn(scan.columns(), column);
      }
    }
    return means;
  }

  private static int binsIn(ScanAxis axis, int cell) {
    return Math.min(cellSize(axis), axis.bins() - cell * cellSize(axis));
  }

  String settings() {
    return settings;
  }

  List<String> allParts() {
    return parts;
  }

  /** Not a copy. */
  double[] profileSums() {
    return profile;
  }

  /** Not a copy. */
  double[] mapSums() {
    return map;
  }
}
