package kerf.viewer;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import kerf.base.BadInputException;
import kerf.base.DeviceException;
import kerf.io.Text;

/** What the viewer has to say: a passing note, an error that stays, and the work in hand. */
public final class StatusMessages {
  /** Work that takes a while. Its share done is NaN where that cannot be known. */
  public record Activity(String label, double share) {}

  /** A longer gap between drafts means that the camera had stopped. */
  private static final long PAUSE_NANOS = 500_000_000;

  private static final long READING_NANOS = 3_000_000_000L;
  private static final int FEWEST_FRAMES = 5;

  private final Launch launch;
  private final Map<String, Double> activities = new LinkedHashMap<>();
  private String note = "";
  private long noted;
  private String error = "";
  private String pace = "";
  private long firstDraft;
  private long lastDraft = System.nanoTime() - 2 * PAUSE_NANOS;
  private int drafts;
  private double scales;

  StatusMessages(Launch launch) {
    this.launch = launch;
  }

  public String note() {
    return note;
  }

  /** Empty if there is none. */
  public String error() {
    return error;
  }

  /** The frame rate and the drafts' mean size during the latest movement; empty before any. */
  public String pace() {
    return pace;
  }

  public Optional<Activity> activity() {
    return activities.entrySet().stream()
        .findFirst()
        .map(entry -> new Activity(entry.getKey(), entry.getValue()));
  }

  void say(String text) {
    note = Text.brief(text, 4 * PickedPoint.LONGEST_NAME);
    noted = System.nanoTime();
  }

  /** Whether the note is too new to have been read. */
  boolean isNoteFresh() {
    return System.nanoTime() - noted < READING_NANOS;
  }

  public void clearError() {
    error = "";
  }

  /** Shows the cause, and prints it. */
  void fail(Throwable cause) {
    boolean explained = cause instanceof BadInputException || cause instanceof DeviceException;
    error = explained ? String.valueOf(cause.getMessage()) : "a fault in Kerf itself: " + cause;
    StringWriter trace = new StringWriter();
    cause.printStackTrace(new PrintWriter(trace));
    launch.warn(explained ? error : "a fault in Kerf itself; please report it: " + trace);
  }

  boolean isUnderway(String label) {
    return activities.containsKey(label);
  }

  void begin(String label) {
    activities.put(label, Double.NaN);
  }

  void advance(String label, double share) {
    activities.replace(label, share);
  }

  void end(String label) {
    activities.remove(label);
  }

  void countDraft(Picture draft) {
    long now = System.nanoTime();
    if (now - lastDraft > PAUSE_NANOS) {
      firstDraft = now;
      drafts = 0;
      scales = 0;
    } else {
      drafts++;
      scales += (double) draft.height() / draft.viewport().view().height();
    }
    lastDraft = now;
    if (drafts >= FEWEST_FRAMES) {
      pace =
          Math.round(drafts * 1e9 / (double) (now - firstDraft))
              + " fps at "
              + Math.round(100 * scales / drafts)
              + "%";
    }
  }
}
