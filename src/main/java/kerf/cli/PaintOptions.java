package kerf.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kerf.view.Paint;
import kerf.view.Style;
import picocli.CommandLine.Option;

/** The options that colour volumes, and lay points and tracks among them. */
final class PaintOptions {
  private final List<Paint> paints = new ArrayList<>();

  @Option(
      names = {"--colour", "--color"},
      paramLabel = "WHAT=RRGGBB",
      description = "Colour what --hide could name.")
  void colour(String text) {
    paints.add(Paint.parseColour(text));
  }

  @Option(
      names = "--opacity",
      paramLabel = "WHAT=0.3",
      description = "Make it see-through. The word file takes the opacities in the file's tags.")
  void opacity(String text) {
    paints.add(Paint.parseOpacity(text));
  }

  @Option(
      names = "--overlay",
      paramLabel = "FILE",
      description =
          "Draw points and tracks: a table or .npy of x y z [track] [value], Phoenix's JSON, Opticks's record.npy, scan records or overlaps.")
  private List<Path> overlays = new ArrayList<>();

  List<Path> files() {
    return overlays;
  }

  Style over(Style base) {
    Style style = base;
    for (Paint paint : paints) {
      style = style.with(paint);
    }
    for (Path file : overlays) {
      style = style.withOverlay(file);
    }
    return style;
  }
}
