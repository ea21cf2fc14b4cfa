package kerf.engine.opencl;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import kerf.base.BadInputException;

/** How long a driver may take over a build, and who hears of it. One serves all devices tried. */
public final class BuildPolicy {
  /** Several times what PoCL or Intel's runtime takes, and short enough to wait for. */
  private static final double AUTOMATIC_SECONDS = 25;

  private static final double NAMED_SECONDS = 600;

  private final boolean automatic;
  private final double seconds;
  private final Consumer<String> listener;
  private final Set<String> said = new HashSet<>();

  private BuildPolicy(boolean automatic, double seconds, Consumer<String> listener) {
    this.automatic = automatic;
    this.seconds = seconds;
    this.listener = listener;
  }

  /**
   * The usual limit, or {@code KERF_BUILD_SECONDS}.
   *
   * @param automatic whether Kerf chose OpenCL itself. It then waits less, and does not try a
   *     device that has failed before.
   */
  public static BuildPolicy of(boolean automatic, Consumer<String> notes) {
    String given = System.getenv("KERF_BUILD_SECONDS");
    if (given == null || given.isEmpty()) {
      return new BuildPolicy(automatic, automatic ? AUTOMATIC_SECONDS : NAMED_SECONDS, notes);
    }
    if (!given.matches("\\d+(\\.\\d+)?")) {
      throw new BadInputException("KERF_BUILD_SECONDS is '" + given + "'; expected a number");
    }
    return new BuildPolicy(automatic, Double.parseDouble(given), notes);
  }

  boolean isAutomatic() {
    return automatic;
  }

  /** Of processor time, so that a busy machine is not taken for a bad driver. */
  double seconds() {
    return seconds;
  }

  /** Says a thing once, however many builds give cause. */
  synchronized void note(String message) {
    if (said.add(message)) {
      listener.accept(message);
    }
  }
}
