package kerf.report;

import java.util.List;
import kerf.check.overlap.Overlap;
import kerf.check.overlap.OverlapGroup;
import kerf.check.overlap.Pair;
import kerf.inspect.ReplayCommands;
import kerf.io.Text;
import kerf.load.GeometrySource;
import kerf.model.Model;
import kerf.report.Page.Cell;
import kerf.view.Colours;
import kerf.view.Shade;
import kerf.view.Style;

/** The page of an overlap check, with a row for each cause. */
public final class OverlapPage {
  private OverlapPage() {}

  public static Page of(
      Model model, GeometrySource source, List<String> summary, List<OverlapGroup> groups) {
    Illustrator illustrator = new Illustrator(model);
    return new Page(
        "Overlaps in " + source.title(),
        summary,
        List.of("Kind", "Volume", "With", "Mother", "Places", "Deepest"),
        groups.stream().map(group -> row(group, source, illustrator)).toList());
  }

  private static Page.Row row(OverlapGroup group, GeometrySource source, Illustrator illustrator) {
    OverlapGroup.Cause cause = group.cause();
    Overlap deepest = group.deepest();
    Pair pair = deepest.pair();
    boolean siblings = cause.kind() == Pair.Kind.SIBLING;
    List<Cell> cells =
        List.of(
            Cell.of(siblings ? "overlaps" : "sticks out"),
            Cell.of(cause.a()),
            Cell.of(cause.b()),
            Cell.of(cause.mother()),
            Cell.of(group.overlaps().size()),
            new Cell(Text.rounded(deepest.depth(), 3) + " mm", deepest.depth()));
    Style style = Style.PLAIN.withShade(Shade.VOLUME);
    return new Page.Row(
        Colours.OVERLAP,
        cells,
        group.sentence(),
        siblings ? List.of(pair.a().toString(), pair.b().toString()) : List.of(pair.a().toString()),
        ReplayCommands.of(
            "view",
            source,
            Illustrator.viewOptions(deepest.point(), deepest.viewAxis(), deepest.viewWidth())),
        () ->
            List.of(
                illustrator.slice(
                    "Around it",
                    deepest.point(),
                    deepest.viewAxis(),
                    10 * deepest.viewWidth(),
                    style),
                illustrator.slice(
                    "Close up",
                    deepest.point(),
                    deepest.viewAxis(),
                    deepest.viewWidth() / 2,
                    style)));
  }
}
