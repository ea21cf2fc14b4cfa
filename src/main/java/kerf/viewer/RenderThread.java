package kerf.viewer;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import kerf.base.Jobs;
import kerf.engine.Engine;
import kerf.render.Renderer;
import org.jspecify.annotations.Nullable;

/**
 * The one thread that uses the engine. It does tasks first, then drafts the newest viewport, then
 * answers the newest hover, then refines. With none of those to do, it sleeps.
 */
final class RenderThread implements AutoCloseable {
  /** Refining waits this long after a draft, since a moving camera would make it vain. */
  private static final long REST_NANOS = 90_000_000;

  /** Hears, on the render thread, of each picture and each failure to draw one. */
  interface Listener {
    void show(Picture picture);

    void drawingFailed(Throwable cause);

    void note(String text);
  }

  private final Launch launch;
  private final Listener listener;
  private final Thread thread = Jobs.thread("kerf-render", this::work);
  private final DraftRenderer drafter = new DraftRenderer();

  // Shared, under this object's lock.
  private final Deque<Runnable> tasks = new ArrayDeque<>();
  private @Nullable Viewport wanted;
  private @Nullable Runnable hoverTask;
  private boolean closed;

  // The thread's own.
  private @Nullable Engine engine;
  private @Nullable Renderer renderer;
  private @Nullable Refinement refinement;
  private long restUntil;

  RenderThread(Launch launch, Listener listener) {
    this.launch = launch;
    this.listener = listener;
  }

  void start() {
    thread.start();
  }

  synchronized void draw(Viewport viewport) {
    wanted = viewport;
    notifyAll();
  }

  /** Queues work for the render thread. It must not throw. */
  synchronized void submit(Runnable task) {
    tasks.add(task);
    notifyAll();
  }

  /** As {@link #submit}, for work that is worthless once there is newer. */
  synchronized void hoverTask(Runnable task) {
    hoverTask = task;
    notifyAll();
  }

  /** For tasks: the engine, which is opened on first use. */
  Engine engine() {
    engine = engine == null ? launch.openEngine() : engine;
    return engine;
  }

  /** For tasks: a renderer of this document. */
  Renderer renderer(OpenGeometry geometry) {
    if (renderer == null || renderer.model() != geometry.model()) {
      if (renderer != null) {
        renderer.close();
      }
      renderer = new Renderer(engine(), geometry.model(), listener::note);
    }
    return renderer;
  }

  /** For tasks that load another scene: refining the old viewport would load the old one again. */
  void stopRefining() {
    refinement = null;
  }

  private void work() {
    try {
      for (Runnable job = next(); job != null; job = next()) {
        try {
          job.run();
        } catch (CancellationException stale) {
          refinement = null;
        } catch (RuntimeException | VirtualMachineError e) {
          refinement = null;
          listener.drawingFailed(e);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      if (renderer != null) {
        renderer.close();
      }
      if (engine != null) {
        engine.close();
      }
    }
  }

  /** Null once closed. Queued tasks are done even then, so that a save is never dropped. */
  private synchronized @Nullable Runnable next() throws InterruptedException {
    while (true) {
      Viewport viewport = wanted;
      Runnable look = hoverTask;
      Refinement refining = refinement;
      long rest = restUntil - System.nanoTime();
      if (!tasks.isEmpty() || closed) {
        return tasks.poll();
      } else if (viewport != null) {
        wanted = null;
        return () -> draft(viewport);
      } else if (look != null) {
        hoverTask = null;
        return look;
      } else if (refining == null || refining.isDone()) {
        refinement = null;
        wait();
      } else if (rest > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, rest);
      } else {
        return () -> refine(refining);
      }
    }
  }

  private void draft(Viewport viewport) {
    Refinement begun = new Refinement(drafter.draw(renderer(viewport.geometry()), viewport));
    refinement = begun;
    restUntil = System.nanoTime() + REST_NANOS;
    listener.show(begun.first());
  }

  private void refine(Refinement refining) {
    Picture picture = refining.step(renderer(refining.geometry()), this::isStale);
    if (picture != null) {
      listener.show(picture);
    }
  }

  private synchronized boolean isStale() {
    return wanted != null || closed;
  }

  /** Waits for the tasks, and frees the engine. */
  @Override
  public void close() {
    synchronized (this) {
      closed = true;
      notifyAll();
    }
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
