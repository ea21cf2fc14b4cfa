package kerf.viewer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kerf.engine.EngineInfo;
import kerf.engine.PixelWindow;
import kerf.inspect.MaterialText;
import kerf.inspect.Pick;
import kerf.inspect.ReplayCommands;
import kerf.inspect.ShapeText;
import kerf.io.Text;
import kerf.model.VolumePath;
import kerf.render.RenderSpec;
import kerf.render.Renderer;
import kerf.render.Tiling;
import kerf.view.View;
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
    Viewport viewport,
    int row,
    int column,
    @Nullable PickedPoint spot,
    List<String> report,
    List<String> explanation,
    String command,
    PixelWindow window,
    List<Integer> around) {
  /** How many pixels the magnifier shows on each side of the one picked. */
  public static final int REACH = 7;

  static Inspection of(
      Renderer renderer, Viewport viewport, EngineInfo device, int row, int column) {
    if (viewport.slicing()) {
      return ofPoint(renderer, viewport, row, column);
    }
    View view = viewport.view();
    Pick pick =
        Pick.trace(
            renderer, new RenderSpec(viewport.geometry().source(), view, device), row, column);
    VolumePath path = pick.cpu().isHit() ? pick.path(pick.cpu()) : null;
    PixelWindow window = Tiling.grown(new PixelWindow(row, column, 1, 1), REACH, view.whole());
    int[] around = renderer.paint(view.withStyle(view.style().draft()), window);
    return new Inspection(
        viewport,
        row,
        column,
        path == null ? null : new PickedPoint(path, pick.cpu().position()),
        pick.lines(),
        pick.explanation(),
        pick.queryCommand(),
        window,
        Arrays.stream(around).boxed().toList());
  }

  private static Inspection ofPoint(Renderer renderer, Viewport viewport, int row, int column) {
    PickedPoint spot = PickedPoint.at(renderer, viewport, row, column).orElse(null);
    String point = Text.exact(viewport.sliceGrid().point(row, column));
    String command =
        ReplayCommands.of("locate", viewport.geometry().source(), List.of("--point=" + point));
    List<String> report =
        new ArrayList<>(
            Pick.overlaid(
                renderer.overlays(viewport.view().style()),
                viewport.sliceGrid().rays(),
                row,
                column,
                true,
                viewport.geometry().slicer()::locate));
    report.addAll(List.of("position    " + point));
    if (spot == null) {
      report.add("path       outside the world");
    } else {
      report.add("path       " + spot.path());
      report.add("volume     " + spot.name());
      report.add("material   " + spot.material());
      report.add("           " + MaterialText.of(spot.path().volume().material()));
      report.add("solid      " + ShapeText.of(spot.path().volume().solid()));
    }
    report.addAll(List.of("", command));
    return new Inspection(
        viewport,
        row,
        column,
        spot,
        report.stream().map(Text::printable).toList(),
        List.of(),
        command,
        new PixelWindow(row, column, 0, 0),
        List.of());
  }

  /** The report as a panel shows it: without its commands, and with no line too long. */
  public List<String> briefReport() {
    return report.stream()
        .filter(line -> !line.startsWith("kerf "))
        .map(line -> Text.brief(line, 3 * PickedPoint.LONGEST_NAME))
        .toList();
  }
}
