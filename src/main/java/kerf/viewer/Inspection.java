package kerf.viewer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kerf.engine.EngineInfo;
import kerf.engine.Window;
import kerf.io.Shell;
import kerf.io.Text;
import kerf.model.VolumePath;
import kerf.render.Pick;
import kerf.render.Recipe;
import kerf.render.Renderer;
import kerf.render.ShapeText;
import kerf.render.View;
import kerf.render.Windows;
import org.jspecify.annotations.Nullable;

/**
 * What a click found.
 *
 * @param spot null on a miss
 * @param report the lines that {@code kerf pick} prints
 * @param command repeats the question
 * @param around the pixels near the one picked, each with its own ray; empty for a slice
 */
public record Inspection(
    Sight sight,
    int row,
    int column,
    @Nullable Spot spot,
    List<String> report,
    List<String> explanation,
    String command,
    Window window,
    List<Integer> around) {
  /** How many pixels the magnifier shows on each side of the one picked. */
  public static final int REACH = 7;

  static Inspection of(Renderer renderer, Sight sight, EngineInfo device, int row, int column) {
    if (sight.slicing()) {
      return ofPoint(renderer, sight, row, column);
    }
    View view = sight.view();
    Pick pick =
        Pick.trace(renderer, new Recipe(sight.document().source(), view, device), row, column);
    VolumePath path = pick.cpu().isHit() ? pick.path(pick.cpu()) : null;
    Window window = Windows.grown(new Window(row, column, 1, 1), REACH, view.whole());
    int[] around = renderer.paint(view.withStyle(view.style().draft()), window);
    return new Inspection(
        sight,
        row,
        column,
        path == null ? null : new Spot(path, pick.cpu().position()),
        pick.lines(),
        pick.explanation(),
        pick.queryCommand(),
        window,
        Arrays.stream(around).boxed().toList());
  }

  private static Inspection ofPoint(Renderer renderer, Sight sight, int row, int column) {
    Spot spot = Spot.at(renderer, sight, row, column).orElse(null);
    String point = Text.exact(sight.sliceGrid().point(row, column));
    List<String> words = new ArrayList<>(List.of("kerf", "locate"));
    words.addAll(sight.document().source().arguments());
    words.add("--point=" + point);
    List<String> report = new ArrayList<>(List.of("position   " + point));
    if (spot == null) {
      report.add("path       outside the world");
    } else {
      report.add("path       " + spot.path());
      report.add("volume     " + spot.name());
      report.add("material   " + spot.material());
      report.add("solid      " + ShapeText.of(spot.path().volume().solid()));
    }
    report.addAll(List.of("", Shell.join(words)));
    return new Inspection(
        sight,
        row,
        column,
        spot,
        report.stream().map(Text::printable).toList(),
        List.of(),
        Shell.join(words),
        new Window(row, column, 0, 0),
        List.of());
  }
}
