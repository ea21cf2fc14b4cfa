package kerf.engine.opencl;

/**
 * Sizes launches from the time that the last one took, so that none comes near a GPU driver's
 * watchdog, which ends a kernel after about two seconds. Sizes are in rays.
 */
final class LaunchSizer {
  private static final long FEWEST = 1 << 8;
  private static final int GROWTH = 4;

  private final double targetNanos;
  private final long most;
  private long rays;

  private LaunchSizer(long first, long most, double targetSeconds) {
    this.rays = first;
    this.most = most;
    this.targetNanos = 1e9 * targetSeconds;
  }

  /** Rows of sky say nothing of the rows below them, so even a quick launch grows only so far. */
  static LaunchSizer forGpu() {
    return new LaunchSizer(1 << 14, 1 << 19, 0.05);
  }

  /** A processor has no watchdog, and idles a core at the end of each launch. */
  static LaunchSizer forCpu() {
    return new LaunchSizer(1 << 21, 1 << 24, 2);
  }

  long rays() {
    return rays;
  }

  /** Hears how long a launch took. A small one that was quick is mostly overhead, and no guide. */
  void record(long launched, long nanos) {
    long fitting = (long) (launched * targetNanos / Math.max(nanos, 1));
    long next =
        nanos > targetNanos ? fitting : Math.max(rays, Math.min(fitting, GROWTH * launched));
    rays = Math.max(FEWEST, Math.min(most, next));
  }
}
