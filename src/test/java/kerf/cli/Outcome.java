package kerf.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import kerf.gdml.Samples;
import kerf.io.Json;
import kerf.io.JsonObject;
import kerf.io.Shell;

/** What a command printed, and its exit status. */
public record Outcome(int status, String out, String err) {
  /**
   * Runs Kerf in this process. The words are split as a shell would, and then {@code more} follow.
   */
  public static Outcome kerf(String words, Object... more) {
    return kerf(Map.of(), words, more);
  }

  public static Outcome kerf(Map<String, String> variables, String words, Object... more) {
    List<String> arguments = new ArrayList<>(Shell.split(words.replaceFirst("^kerf ", "")));
    Arrays.stream(more).map(String::valueOf).forEach(arguments::add);
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            arguments,
            new Terminal(new PrintWriter(out), new PrintWriter(err), variables, () -> false));
    return new Outcome(status, out.toString(), err.toString());
  }

  /** The command that starts Kerf in a process of its own. */
  public static ProcessBuilder process(List<String> javaOptions, Object... arguments) {
    List<String> words =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path")));
    // What the process runs counts towards the coverage too.
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> option.startsWith("-javaagent:"))
        .forEach(words::add);
    words.addAll(javaOptions);
    words.add(Main.class.getName());
    Arrays.stream(arguments).map(String::valueOf).forEach(words::add);
    return new ProcessBuilder(words);
  }

  public static Outcome of(ProcessBuilder builder) {
    try {
      Process process = builder.start();
      process.getOutputStream().close();
      FutureTask<byte[]> err = new FutureTask<>(process.getErrorStream()::readAllBytes);
      new Thread(err).start();
      String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return new Outcome(process.waitFor(), out, new String(err.get(), StandardCharsets.UTF_8));
    } catch (IOException | InterruptedException | ExecutionException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Skips the test for want of something. Where the variable CI is set, the test fails instead. */
  public static void require(boolean present, String what) {
    assertThat(present || System.getenv("CI") == null).as("CI needs %s", what).isTrue();
    assumeTrue(present, "needs " + what);
  }

  /** Likewise, unless this shell command succeeds. */
  public static void require(String probe) {
    require(of(new ProcessBuilder("sh", "-c", probe)).status() == 0, probe);
  }

  /** A Python that has numpy. The one on the path need not be the system's. */
  public static String python() {
    Optional<String> found =
        Stream.of("python3", "/usr/bin/python3")
            .filter(
                name ->
                    of(new ProcessBuilder("sh", "-c", name + " -c 'import numpy'")).status() == 0)
            .findFirst();
    require(found.isPresent(), "Python with numpy");
    return found.orElseThrow();
  }

  /** The results, once the status is known to be 0. */
  public String results() {
    assertThat(status).as("%s%s", out, err).isZero();
    return out;
  }

  public List<Map<String, String>> table() {
    return Samples.table(results());
  }

  /** Asserts a refusal with status 2, no stack trace, and these words in its cause. */
  public void assertRefused(String... words) {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(err).contains(words).doesNotContain("\tat ", "Exception");
  }

  /** What it printed, as JSON. */
  public JsonObject json() {
    try {
      return Json.read(new ByteArrayInputStream(out.getBytes(StandardCharsets.UTF_8)), err);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
