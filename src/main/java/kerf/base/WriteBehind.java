package kerf.base;

import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/**
 * Writes one block of results while the next is worked out. Blocks are written in order, and one at
 * a time. Close it before what it writes to.
 */
public final class WriteBehind implements AutoCloseable {
  private @Nullable FutureTask<?> pending;

  /** Starts a write once the last has ended, or throws what that threw. */
  public void submit(Runnable write) {
    finish();
    FutureTask<?> task = new FutureTask<>(write, true);
    pending = task;
    Jobs.thread("kerf-write", task).start();
  }

  /**
   * Waits for the last write, and throws what it threw.
   *
   * @throws CancellationException if the calling thread is interrupted
   */
  public void finish() {
    FutureTask<?> task = pending;
    pending = null;
    if (task != null) {
      Jobs.await(task);
    }
  }

  @Override
  public void close() {
    finish();
  }
}
