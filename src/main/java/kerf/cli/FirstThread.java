package kerf.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kerf.base.DeviceException;

/**
 * Meets macOS's rule that GLFW runs on the process's first thread. Only an option of Java's gives
 * that, and Swing cannot run under it, so the full window is a second process.
 */
final class FirstThread {
  private static final String MARK = "kerf.firstThread";

  private FirstThread() {}

  static boolean isNeeded() {
    return System.getProperty("os.name", "").startsWith("Mac") && !isRelaunch();
  }

  /** Whether this is the second process, in which only the full window can open. */
  static boolean isRelaunch() {
    return Boolean.getBoolean(MARK);
  }

  /** The command that starts {@code kerf view} again, with the same options for Java. */
  static List<String> command(List<String> javaOptions, List<String> arguments) {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(javaOptions);
    words.addAll(List.of("-XstartOnFirstThread", "-D" + MARK + "=true"));
    words.addAll(
        List.of("-cp", System.getProperty("java.class.path"), Main.class.getName(), "view"));
    words.addAll(arguments);
    return words;
  }

  /** Runs that command, and gives its exit status. */
  static int rerun(List<String> arguments) {
    try {
      List<String> javaOptions = ManagementFactory.getRuntimeMXBean().getInputArguments();
      return new ProcessBuilder(command(javaOptions, arguments)).inheritIO().start().waitFor();
    } catch (IOException e) {
      throw new DeviceException("Java could not be started again: " + e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Subcommand.BROKEN;
    }
  }
}
