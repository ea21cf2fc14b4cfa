package kerf.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import kerf.cli.Outcome;

/** A virtual screen with one Kerf window on it, driven by real mouse and key events. */
public final class Desktop implements AutoCloseable {
  private static final long PATIENCE_NANOS = 60_000_000_000L;

  private final Path folder;
  private final Process server;
  private final String display;
  private Process kerf;
  private String window;
  private int linesRead;

  /** Starts the screen, with any more options for the X server. */
  public Desktop(Path folder, String... options) throws IOException {
    Outcome.require("command -v Xvfb && command -v xdotool");
    this.folder = folder;
    List<String> words =
        new ArrayList<>(
            List.of(
                "Xvfb",
                "-displayfd",
                "1",
                "-noreset",
                "-screen",
                "0",
                "1280x800x24",
                "-fbdir",
                folder.toString()));
    words.addAll(List.of(options));
    server = new ProcessBuilder(words).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    display = ":" + server.inputReader(StandardCharsets.UTF_8).readLine();
  }

  public ProcessBuilder showing(ProcessBuilder command) {
    command.environment().put("DISPLAY", display);
    command.environment().remove("WAYLAND_DISPLAY");
    return command.directory(folder.toFile());
  }

  /** Runs a command that opens the viewer, and waits for its window. */
  public void open(ProcessBuilder command) throws IOException {
    kerf =
        showing(command)
            .redirectOutput(folder.resolve("out").toFile())
            .redirectError(folder.resolve("err").toFile())
            .start();
    window =
        await(
            "a window",
            () ->
                Outcome.of(
                        showing(
                            new ProcessBuilder(
                                "xdotool", "search", "--onlyvisible", "--name", " - Kerf")))
                    .out()
                    .lines()
                    .findFirst());
    // With no window manager, a click is what gives Swing the keys. This one does nothing else.
    xdotool("windowmove WINDOW 0 0 mousemove 320 60 sleep 0.3 click 3");
  }

  public void xdotool(String script) {
    Outcome.of(
            showing(new ProcessBuilder(("xdotool " + script.replace("WINDOW", window)).split(" "))))
        .results();
  }

  public <T> T await(String what, Supplier<Optional<T>> look) {
    long start = System.nanoTime();
    while (kerf.isAlive() && System.nanoTime() - start < PATIENCE_NANOS) {
      Optional<T> seen = look.get();
      if (seen.isPresent()) {
        return seen.get();
      }
      LockSupport.parkNanos(50_000_000);
    }
    throw new AssertionError("never saw " + what + "\n" + text("out") + text("err"));
  }

  /** What the viewer has written to "out" or "err". */
  public String text(String stream) {
    return new String(bytes(stream), StandardCharsets.UTF_8);
  }

  private byte[] bytes(String name) {
    try {
      return Files.readAllBytes(folder.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Waits for the next line of results that starts so. */
  public String nextLine(String start) {
    return await(
        "a line that starts with " + start,
        () -> {
          List<String> lines = List.of(text("out").split("\n", -1));
          while (linesRead < lines.size() - 1) {
            if (lines.get(linesRead++).startsWith(start)) {
              return Optional.of(lines.get(linesRead - 1));
            }
          }
          return Optional.empty();
        });
  }

  /** The screen, read from the XWD file that the server keeps it in. */
  public BufferedImage screen() {
    ByteBuffer dump = ByteBuffer.wrap(bytes("Xvfb_screen0"));
    BufferedImage image =
        new BufferedImage(dump.getInt(16), dump.getInt(20), BufferedImage.TYPE_INT_RGB);
    int[] pixels = new int[image.getWidth() * image.getHeight()];
    dump.position(dump.getInt(0) + 12 * dump.getInt(76))
        .order(ByteOrder.LITTLE_ENDIAN)
        .asIntBuffer()
        .get(pixels);
    image.setRGB(0, 0, image.getWidth(), image.getHeight(), pixels, 0, image.getWidth());
    return image;
  }

  /** Presses the key that quits, and gives the exit status. */
  public int quit() throws InterruptedException {
    xdotool("key ctrl+q");
    assertThat(kerf.waitFor(60, TimeUnit.SECONDS)).isTrue();
    return kerf.exitValue();
  }

  @Override
  public void close() {
    if (kerf != null) {
      kerf.destroyForcibly().onExit().join();
    }
    server.destroy();
    server.onExit().join();
  }
}
