package kerf.base;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** Runs many jobs on all cores, in threads of their own so that they hold up no other work. */
public final class Jobs {
  private static final long STACK_BYTES = 64L << 20;

  private Jobs() {}

  /**
   * Runs jobs 0 to count − 1, and waits for them. If one fails, the rest are interrupted.
   *
   * @throws CancellationException if the calling thread is interrupted, which it stays
   */
  public static void run(int count, IntConsumer job, Progress progress) {
    AtomicInteger started = new AtomicInteger();
    AtomicInteger done = new AtomicInteger();
    Runnable worker =
        () -> {
          try {
            for (int i = started.getAndIncrement(); i < count; i = started.getAndIncrement()) {
              job.accept(i);
              progress.report(done.incrementAndGet(), count);
            }
          } finally {
            started.set(count);
          }
        };
    ExecutorService pool = Executors.newCachedThreadPool(work -> thread("kerf-job", work));
    try {
      List<Future<?>> workers = new ArrayList<>();
      for (int i = 0; i < Runtime.getRuntime().availableProcessors(); i++) {
        workers.add(pool.submit(worker));
      }
      for (Future<?> future : workers) {
        await(future);
      }
    } finally {
      started.set(count);
      pool.shutdownNow();
    }
  }

  /** Runs small jobs in runs of this length, on all cores if there are several runs. */
  public static void share(int count, int length, IntConsumer job) {
    IntConsumer run =
        index -> {
          for (int i = index * length; i < Math.min(count, (index + 1L) * length); i++) {
            job.accept(i);
          }
        };
    if (count <= length) {
      run.accept(0);
    } else {
      run((count - 1) / length + 1, run, Progress.NONE);
    }
  }

  /** A daemon thread, not yet started, with the stack for walks of deep geometry. */
  public static Thread thread(String name, Runnable work) {
    Thread thread = new Thread(null, work, name, STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  static void await(Future<?> future) {
    try {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      future.get();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof Error error) {
        throw error;
      }
      throw failed.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(failed);
    }
  }
}
