package kerf.view.overlay;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import kerf.base.Names;
import kerf.io.BareTable;
import kerf.io.Json;
import kerf.io.JsonObject;
import kerf.io.NpyReader;
import kerf.io.OutputGuard;
import kerf.io.TableReader;
import kerf.math.Vec3;

/** Reads a table, an array or JSON of points and tracks. docs/pictures.md gives the layouts. */
public final class PointsReader {
  private static final List<String> COLUMNS =
      List.of(
          "x",
          "y",
          "z",
          "track",
          "value",
          "track_id",
          "trackid",
          "id",
          "energy",
          "edep",
          "e",
          "time",
          "t");
  private static final List<Integer> TRACK_COLUMNS = List.of(3, 5, 6, 7);
  private static final List<Integer> VALUE_COLUMNS = List.of(4, 8, 9, 10, 11, 12);
  private static final int RECORD = 16;
  private static final int BLOCK = 1 << 12;

  private PointsReader() {}

  /** The notes hear of what is left out. */
  public static Points read(Path file, Consumer<String> notes) {
    Points points = new Points();
    if (isJson(file)) {
      EventJson.read(Json.read(file), file, points, notes);
    } else if (Files.isRegularFile(file) && OutputGuard.extension(file).equals("npy")) {
      try (NpyReader array = NpyReader.open(file)) {
        if (array.holdsRecords() && array.shape().size() > 2) {
          readRecords(array, points);
        } else {
          readTable(
              file,
              array.shape().size() == 2 && array.shape().get(1) == 4 && !hasTrackNumbers(file),
              points,
              notes);
        }
      }
    } else if (BareTable.isOne(file)) {
      readBare(file, points);
    } else {
      readTable(file, false, points, notes);
    }
    if (points.count() < points.offered()) {
      notes.accept(
          file
              + " has "
              + points.offered()
              + " points, so an even sample of "
              + points.count()
              + " is drawn");
    } else if (points.count() == 0) {
      notes.accept(file + " has no points to draw");
    }
    return points.coloured();
  }

  /** Whether a file that is dropped on the viewer is one of these, and not a geometry or a view. */
  public static boolean isOne(Path file) {
    if (isJson(file)) {
      JsonObject json = Json.read(file);
      return !json.has("view")
          && !(json.has("format") && Names.folded(json.text("format")).equals("kerf-view"));
    }
    return file.toString()
        .toLowerCase(Locale.ROOT)
        .matches("(?s).*\\.(npy|tsv|csv|txt|dat)(\\.gz)?");
  }

  private static boolean isJson(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.json(\\.gz)?");
  }

  /** A fourth column is the track if it starts with whole numbers that run in pairs or longer. */
  private static boolean hasTrackNumbers(Path file) {
    try (TableReader table = TableReader.open(file, COLUMNS.subList(0, 5), 3, note -> {})) {
      int repeats = 0;
      int rows = 0;
      for (double last = Double.NaN; rows < BLOCK && table.next(); rows++) {
        if (table.number(3) != Math.rint(table.number(3))) {
          return false;
        }
        repeats += table.number(3) == last ? 1 : 0;
        last = table.number(3);
      }
      return 2 * repeats >= rows;
    }
  }

  private static void readTable(
      Path file, boolean fourthIsValue, Points points, Consumer<String> notes) {
    boolean array = OutputGuard.extension(file).equals("npy");
    List<String> columns = array ? COLUMNS.subList(0, 5) : COLUMNS;
    try (TableReader table = TableReader.open(file, columns, 3, notes)) {
      Object last = null;
      while (table.next()) {
        int track = fourthIsValue ? -1 : first(table, TRACK_COLUMNS, columns.size());
        int value = fourthIsValue ? 3 : first(table, VALUE_COLUMNS, columns.size());
        Object name = track < 0 ? null : array ? (Object) table.number(track) : table.text(track);
        points.add(
            table.vector(0),
            name != null && name.equals(last),
            value < 0 ? Double.NaN : table.number(value),
            -1);
        last = name;
      }
    }
  }

  private static void readBare(Path file, Points points) {
    double[] last = {Double.NaN};
    BareTable.read(
        file,
        3,
        5,
        row -> {
          points.add(
              new Vec3(row[0], row[1], row[2]),
              row.length > 3 && row[3] == last[0],
              row.length > 4 ? row[4] : Double.NaN,
              -1);
          last[0] = row[row.length > 3 ? 3 : 0];
        });
  }

  private static int first(TableReader table, List<Integer> columns, int known) {
    for (int column : columns) {
      if (column < known && table.has(column)) {
        return column;
      }
    }
    return -1;
  }

  /**
   * Kerf's records end with a unit direction, and have their hit in the second row. Opticks's
   * photons start with a position and a time, and an array of four axes has one photon's steps in a
   * row.
   */
  private static void readRecords(NpyReader array, Points points) {
    long count = array.size() / RECORD;
    long steps = array.shape().size() == 4 ? array.shape().get(1) : 1;
    for (long first = 0; first < count; first += BLOCK) {
      double[] block = array.values(first * RECORD, (int) Math.min(BLOCK, count - first) * RECORD);
      for (int at = 0; at < block.length; at += RECORD) {
        Vec3 top = new Vec3(block[at], block[at + 1], block[at + 2]);
        Vec3 second = new Vec3(block[at + 4], block[at + 5], block[at + 6]);
        boolean ours =
            Math.abs(new Vec3(block[at + 12], block[at + 13], block[at + 14]).length() - 1) < 1e-4;
        if (ours && block[at + 3] > 0 && second.isFinite()) {
          points.add(second, false, Double.NaN, -1);
        } else if (!ours && top.isFinite() && top.maxAbs() + second.maxAbs() > 0) {
          points.add(top, (first + at / RECORD) % steps > 0, block[at + 3], -1);
        }
      }
    }
  }
}
