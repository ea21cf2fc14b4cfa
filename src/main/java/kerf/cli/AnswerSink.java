package kerf.cli;

import java.nio.file.Path;
import java.util.List;
import kerf.base.Names;
import kerf.engine.Hits;
import kerf.inspect.RayQuery.Row;
import kerf.io.Npy;
import kerf.io.TableWriter;
import kerf.math.Vec3;
import kerf.model.Boundary;
import kerf.model.VolumePath;
import kerf.render.Isect;
import org.jspecify.annotations.Nullable;

/** Where {@code query} puts its answers: a table or an array of numbers, and isect records. */
final class AnswerSink implements AutoCloseable {
  private static final String[] COLUMNS =
      "inside t nx ny nz x y z identity volume material boundary path".split(" ", -1);

  /** How many of the columns are numbers. */
  private static final int NUMBERS = 9;

  /** So many rows fit a processor's cache. */
  private static final int RUN = 1 << 12;

  private static final Vec3 NOWHERE = new Vec3(Double.NaN, Double.NaN, Double.NaN);

  private final @Nullable Npy numbers;
  private final @Nullable Npy records;
  private final @Nullable TableOutput text;

  /** With neither file, the table goes to standard output. */
  AnswerSink(@Nullable Path output, @Nullable Path isect, Terminal terminal) {
    numbers =
        output != null && TableOutput.isArray(output)
            ? Npy.create(output, Npy.Type.FLOAT64, Npy.GROWING, NUMBERS)
            : null;
    records = isect == null ? null : Npy.create(isect, Npy.Type.FLOAT32, Npy.GROWING, 4, 4);
    text =
        numbers == null && (output != null || isect == null)
            ? new TableOutput(output, terminal)
            : null;
  }

  void write(List<Row> rows) {
    for (int first = 0; first == 0 || first < rows.size(); first += RUN) {
      writeRun(rows.subList(first, Math.min(rows.size(), first + RUN)));
    }
  }

  private void writeRun(List<Row> rows) {
    if (text != null) {
      TableWriter table = text.table(List.of(COLUMNS));
      for (Row row : rows) {
        print(row, table);
      }
    }
    if (numbers != null) {
      double[] values = new double[NUMBERS * rows.size()];
      for (int i = 0; i < rows.size(); i++) {
        System.arraycopy(numbers(rows.get(i)), 0, values, NUMBERS * i, NUMBERS);
      }
      numbers.write(values);
    }
    if (records != null) {
      int[] words = new int[Isect.WORDS * rows.size()];
      for (int i = 0; i < rows.size(); i++) {
        Isect.record(rows.get(i).hits(), rows.get(i).ray(), words, Isect.WORDS * i);
      }
      records.write(words);
    }
  }

  private static double[] numbers(Row row) {
    Hits hits = row.hits();
    int ray = row.ray();
    Vec3 n = hits.normal(ray);
    Vec3 p = hits.isHit(ray) ? hits.position(ray) : NOWHERE;
    double inside = hits.startsInside(ray) ? 1 : 0;
    return new double[] {
      inside, hits.t(ray), n.x(), n.y(), n.z(), p.x(), p.y(), p.z(), hits.identity(ray)
    };
  }

  private static void print(Row row, TableWriter out) {
    double[] values = numbers(row);
    for (int i = 0; i < NUMBERS - 1; i++) {
      out.add(values[i]);
    }
    out.add(row.hits().identity(row.ray()));
    if (row.hits().isHit(row.ray())) {
      VolumePath path = row.model().path(row.hits().identity(row.ray()));
      out.add(Names.plain(path.volume().name())).add(Names.plain(path.volume().material().name()));
      out.add(Boundary.of(row.model(), path).toString()).add(path.toString());
    } else {
      out.add("-").add("-").add("-").add("-");
    }
    out.endRow();
  }

  void commit() {
    if (text != null) {
      text.commit();
    }
    if (numbers != null) {
      numbers.commit();
    }
    if (records != null) {
      records.commit();
    }
  }

  @Override
  public void close() {
    if (text != null) {
      text.close();
    }
    if (numbers != null) {
      numbers.close();
    }
    if (records != null) {
      records.close();
    }
  }
}
