package kerf.base;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Takes items from a source on a thread of its own, a bounded way ahead of their user. A failure of
 * the source is thrown in its turn, after the items that came before it.
 */
public final class ReadAhead<T> implements Supplier<T>, AutoCloseable {
  private static final int BATCH = 1024;
  private static final int BATCHES = 8;

  private record Batch<T>(List<T> items, @Nullable Throwable failure) {}

  private final BlockingQueue<Batch<T>> queue = new ArrayBlockingQueue<>(BATCHES);
  private final Thread reader;
  private Batch<T> batch = new Batch<>(List.of(), null);
  private int next;

  /** The source is left alone once it has given its last item, and none may be asked for then. */
  public ReadAhead(Supplier<T> source, Predicate<T> isLast) {
    reader = Jobs.thread("kerf-read", () -> read(source, isLast));
    reader.start();
  }

  private void read(Supplier<T> source, Predicate<T> isLast) {
    try {
      for (boolean going = true; going; ) {
        List<T> items = new ArrayList<>(BATCH);
        Throwable failure = null;
        try {
          while (going && items.size() < BATCH) {
            T item = source.get();
            items.add(item);
            going = !isLast.test(item);
          }
        } catch (RuntimeException | Error e) {
          failure = e;
          going = false;
        }
        queue.put(new Batch<>(items, failure));
      }
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public T get() {
    while (next == batch.items().size()) {
      if (batch.failure() instanceof Error error) {
        throw error;
      } else if (batch.failure() instanceof RuntimeException failure) {
        throw failure;
      }
      try {
        batch = queue.take();
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      }
      next = 0;
    }
    return batch.items().get(next++);
  }

  @Override
  public void close() {
    reader.interrupt();
  }
}
