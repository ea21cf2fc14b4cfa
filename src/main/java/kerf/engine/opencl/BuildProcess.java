package kerf.engine.opencl;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import kerf.base.DeviceException;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link TrialBuild} in a second Java process, so that a compiler which crashes, hangs or
 * eats the machine's memory can be stopped. OpenCL has no way to cancel a build.
 */
final class BuildProcess {
  /** PoCL and Intel's runtime need under half of this. It is watched only on Linux. */
  private static final long MOST_MEGABYTES = 2000;

  /** A build that only waits uses no processor, so the clock limits it too: at this multiple. */
  private static final int CLOCK_FACTOR = 4;

  private static final int POLL_MILLIS = 50;

  /** The exit statuses after SIGHUP, SIGINT and SIGTERM, which are the user's doing. */
  private static final List<Integer> INTERRUPTED = List.of(129, 130, 143);

  private static final String LOG = "log";

  private BuildProcess() {}

  /**
   * Gives the driver's binary, or null if no such process can be had here.
   *
   * @param seconds the processor time allowed
   * @throws DeviceException with the cause, if the driver fails or is stopped
   */
  static byte @Nullable [] run(OpenClDevice device, KernelBuild build, double seconds) {
    try {
      Path folder = Files.createTempDirectory("kerf-build");
      try {
        return run(command(folder, device, build), folder, seconds);
      } finally {
        try (Stream<Path> files = Files.list(folder)) {
          files.forEach(file -> file.toFile().delete());
        }
        folder.toFile().delete();
      }
    } catch (IOException | URISyntaxException | IllegalArgumentException e) {
      return null;
    }
  }

  private static List<String> command(Path folder, OpenClDevice device, KernelBuild build)
      throws URISyntaxException {
    // A program that embeds Kerf may have loaded it from outside the class path.
    CodeSource own = TrialBuild.class.getProtectionDomain().getCodeSource();
    String first = own == null ? "" : Path.of(own.getLocation().toURI()) + File.pathSeparator;
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(List.of("-Xmx128m", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"));
    words.addAll(
        List.of("--enable-native-access=ALL-UNNAMED", "-Dsun.misc.unsafe.memory.access=allow"));
    words.add("-XX:ErrorFile=" + folder.resolve("crash"));
    System.getProperties()
        .forEach(
            (name, value) -> {
              if (name.toString().startsWith("org.lwjgl.") || name.equals("java.io.tmpdir")) {
                words.add("-D" + name + "=" + value);
              }
            });
    words.addAll(List.of("-cp", first + System.getProperty("java.class.path")));
    words.addAll(List.of(TrialBuild.class.getName(), folder.toString(), "" + device.index()));
    words.addAll(build.words());
    return words;
  }

  private static byte @Nullable [] run(List<String> command, Path folder, double seconds)
      throws IOException {
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve(LOG).toFile())
            .start();
    try {
      watch(process, seconds);
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    if (INTERRUPTED.contains(process.exitValue())) {
      throw new CancellationException();
    }
    if (!Files.exists(folder.resolve(TrialBuild.STARTED))) {
      return null;
    }
    if (process.exitValue() != 0) {
      throw new DeviceException("the driver crashed (status " + process.exitValue() + ")");
    }
    if (Files.exists(folder.resolve(TrialBuild.FAILURE))) {
      String cause = Files.readString(folder.resolve(TrialBuild.FAILURE));
      // Some drivers print their reasons, and leave the build's log empty.
      String printed = new String(Files.readAllBytes(folder.resolve(LOG)), StandardCharsets.UTF_8);
      throw new DeviceException(cause.contains("\n") ? cause : cause + Program.excerpt(printed));
    }
    return Files.readAllBytes(folder.resolve(TrialBuild.BINARY));
  }

  private static void watch(Process process, double seconds) {
    long start = System.nanoTime();
    try {
      while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        double used = process.info().totalCpuDuration().orElse(Duration.ZERO).toMillis() / 1e3;
        if (Math.max(used, (System.nanoTime() - start) / 1e9 / CLOCK_FACTOR) > seconds) {
          throw new DeviceException(
              "the driver was stopped after " + Math.round(seconds) + " s (KERF_BUILD_SECONDS)");
        }
        if (megabytes(process) > MOST_MEGABYTES) {
          throw new DeviceException("the driver was stopped at " + MOST_MEGABYTES + " MB");
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  /** The resident memory; zero where the system does not tell. */
  private static long megabytes(Process process) {
    try {
      for (String line : Files.readAllLines(Path.of("/proc", "" + process.pid(), "status"))) {
        if (line.startsWith("VmRSS:")) {
          return Long.parseLong(line.replaceAll("\\D", "")) >> 10;
        }
      }
      return 0;
    } catch (IOException untold) {
      return 0;
    }
  }
}
