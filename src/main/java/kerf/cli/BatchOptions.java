package kerf.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import kerf.base.BadInputException;
import kerf.io.Lines;
import kerf.io.Shell;
import kerf.math.Transform;
import kerf.math.Vec3;
import kerf.render.Renderer;
import kerf.view.Camera;
import kerf.view.View;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Many views from one load, and this job's share of them. */
final class BatchOptions {
  private static final int MOST_TURNS = 100_000;

  /**
   * One picture to make.
   *
   * @param tag goes before the extension of each output's name
   */
  record TaggedView(View view, String tag) {}

  /** A line of a views file. */
  private static final class ViewLine {
    @Option(names = "--name")
    private @Nullable String name;

    @Mixin private ViewOptions options;
  }

  @Option(
      names = "--views",
      paramLabel = "FILE",
      description =
          "Draw a view for each line, which holds options that are laid over the command's. OUT.png"
              + " becomes OUT-000.png, or OUT-NAME.png for a line with --name NAME.")
  private @Nullable Path file;

  @Option(
      names = "--turntable",
      paramLabel = "N",
      description = "Draw N views, going once round the up axis.")
  private @Nullable Integer turns;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Draw only every Nth view, from view I, for one job of an array.")
  private String shard = "0/1";

  private final List<Path> files = new ArrayList<>();

  /** The files that {@link #views} has read. */
  List<Path> files() {
    return files;
  }

  boolean isSingle() {
    return file == null && turns == null;
  }

  /** This job's pictures. Every line is vetted, whichever job it falls to. */
  List<TaggedView> views(ViewOptions options, Renderer renderer, Terminal terminal) {
    Shard share = Shard.parse(shard);
    if (turns != null && (file != null || turns < 1 || turns > MOST_TURNS)) {
      throw new BadInputException(
          "--turntable takes 1 to " + MOST_TURNS + " views, and no --views");
    }
    View base = options.view(renderer, terminal);
    List<TaggedView> all =
        file != null
            ? read(file, base, renderer)
            : turns != null ? turned(base, turns) : List.of(new TaggedView(base, ""));
    return IntStream.range(0, all.size()).filter(share::has).mapToObj(all::get).toList();
  }

  private static List<TaggedView> turned(View base, int count) {
    Camera camera = base.camera();
    List<TaggedView> views = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Transform turn = Transform.rotation(camera.up().unit(), 2 * Math.PI * i / count);
      Vec3 eye = camera.look().plus(turn.direction(camera.eye().minus(camera.look())));
      views.add(
          new TaggedView(
              base.withCamera(camera.aimed(eye, camera.look(), camera.up())), numbered(i, count)));
    }
    return views;
  }

  private List<TaggedView> read(Path file, View base, Renderer renderer) {
    List<String> lines = Lines.all(file);
    files.add(file);
    List<TaggedView> views = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      try {
        List<String> words = Shell.split(lines.get(i));
        if (!words.isEmpty()) {
          ViewLine line = Arguments.parse(new ViewLine(), words);
          if (line.name != null && !line.name.matches("[^/\\\\]+")) {
            throw new BadInputException(
                "--name is '" + line.name + "', which cannot be part of a file's name");
          }
          files.addAll(line.options.files());
          String tag = line.name != null ? "-" + line.name : numbered(views.size(), 0);
          views.add(new TaggedView(line.options.over(base, renderer), tag));
        }
      } catch (BadInputException e) {
        throw new BadInputException(file + ", line " + (i + 1) + ": " + e.getMessage(), e);
      }
    }
    if (views.isEmpty()) {
      throw new BadInputException(file + " holds no views");
    }
    return views;
  }

  private static String numbered(int index, int count) {
    int digits = Math.max(3, Integer.toString(count - 1).length());
    return String.format(Locale.ROOT, "-%0" + digits + "d", index);
  }
}
