package kerf.cli;

import java.io.PrintWriter;
import java.util.function.BooleanSupplier;
import kerf.base.Progress;

/** One line that is drawn over and over, and wiped at the end. A total of 0 means unknown. */
final class ProgressBar implements Progress, AutoCloseable {
  private static final long FIRST_NANOS = 700_000_000;
  private static final long EVERY_NANOS = 100_000_000;
  private static final int CELLS = 30;

  private final String label;
  private final PrintWriter err;
  private final BooleanSupplier watched;
  private final long start = System.nanoTime();
  private long due = FIRST_NANOS;
  private int drawn;

  ProgressBar(String label, PrintWriter err, BooleanSupplier watched) {
    this.label = label;
    this.err = err;
    this.watched = watched;
  }

  @Override
  public synchronized void report(long done, long total) {
    long elapsed = System.nanoTime() - start;
    if (elapsed < due) {
      return;
    }
    if (drawn == 0 && !watched.getAsBoolean()) {
      due = Long.MAX_VALUE;
      return;
    }
    due = elapsed + EVERY_NANOS;
    draw(label + " " + (total > 0 ? bar(Math.min(1, (double) done / total), elapsed) : done));
  }

  private static String bar(double share, long elapsed) {
    int full = (int) (CELLS * share);
    String left = share > 0 ? ", " + Math.round(1e-9 * elapsed * (1 / share - 1)) + " s left" : "";
    return "[%s%s] %s%%%s"
        .formatted("#".repeat(full), ".".repeat(CELLS - full), (int) (100 * share), left);
  }

  private void draw(String line) {
    err.print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())) + "\r");
    err.flush();
    drawn = line.length();
  }

  @Override
  public synchronized void close() {
    due = Long.MAX_VALUE;
    if (drawn > 0) {
      draw("");
    }
  }
}
