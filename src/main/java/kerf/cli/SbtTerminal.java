package kerf.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import kerf.base.Progress;
import kerf.check.sbt.SbtEnvironment;
import kerf.io.AtomicFile;
import kerf.io.Failures;
import kerf.io.Lines;
import kerf.io.OutputKind;
import kerf.io.Png;
import kerf.io.Shell;
import kerf.io.Text;
import kerf.load.GeometrySource;
import kerf.solid.NamedSolid;

/** The batch test's files on disk, and its messages on the terminal. */
final class SbtTerminal implements SbtEnvironment {
  private final Terminal terminal;
  private final Path folder;
  private final ForceOption force;
  private final Map<Path, List<String>> pipes = new HashMap<>();
  private final List<Path> includeFolders;
  private final Map<Path, List<NamedSolid>> geometries = new HashMap<>();

  /** Logs and pictures with relative names go under {@code folder}. */
  SbtTerminal(Terminal terminal, Path folder, List<Path> includeFolders, ForceOption force) {
    this.force = force;
    this.terminal = terminal;
    this.folder = folder;
    this.includeFolders = includeFolders;
  }

  @Override
  public Path resolve(Path name) {
    return folder.resolve(name);
  }

  @Override
  public void vet(Path file, OutputKind kind) {
    force.guard().allowed(file, kind);
  }

  @Override
  public List<String> read(Path file) {
    return Files.isRegularFile(file) ? Lines.all(file) : pipes.computeIfAbsent(file, Lines::all);
  }

  @Override
  public void write(Path file, String text) {
    AtomicFile.save(withFolder(file), text);
  }

  @Override
  public void write(Path file, int width, int height, int[] pixels) {
    Png.save(withFolder(file), width, height, pixels);
  }

  private static Path withFolder(Path file) {
    Path parent = file.getParent();
    try {
      if (parent != null && !Files.isDirectory(parent)) {
        Files.createDirectories(parent);
      }
      return file;
    } catch (IOException e) {
      throw Failures.writing(file, e);
    }
  }

  @Override
  public List<NamedSolid> solids(Path geometry) {
    return geometries.computeIfAbsent(
        geometry,
        file ->
            GeometrySource.of(file, includeFolders)
                .readWhole(false, terminal::warn, opened -> {})
                .solids());
  }

  @Override
  public void say(String line) {
    terminal.out().println(Text.printable(line));
    terminal.out().flush();
  }

  @Override
  public void warn(String line) {
    terminal.warn(line);
  }

  @Override
  public <T> T during(String label, Function<Progress, T> job) {
    try (ProgressBar progress = terminal.progress(Text.printable(label))) {
      return job.apply(progress);
    }
  }

  @Override
  public String replayCommand(Path log, int number) {
    List<String> words =
        new ArrayList<>(
            List.of("kerf", "sbt", Shell.word(log), "--error", Integer.toString(number)));
    for (Path included : includeFolders) {
      words.addAll(List.of("--include-dir", Shell.word(included)));
    }
    return Shell.join(words);
  }
}
