package kerf.viewer.glfw;

import imgui.ImGui;
import java.util.List;
import kerf.check.overlap.Overlap;
import kerf.check.overlap.OverlapReport;
import kerf.check.overlap.Pair;
import kerf.io.Text;
import kerf.viewer.OverlapBrowser;
import kerf.viewer.Viewer;

/** The warnings about the file, and the overlaps in it. */
final class FaultsPanel {
  private FaultsPanel() {}

  static void layOut(Viewer viewer, Theme theme) {
    List<String> warnings = viewer.state().geometry().warnings();
    if (!warnings.isEmpty()
        && Theme.fold(Text.count(warnings.size(), "warning") + " about the file")) {
      warnings.forEach(warning -> Theme.paragraph(Theme.WARNING, Text.printable(warning)));
    }
    OverlapBrowser hunt = viewer.overlaps();
    if (ImGui.button(hunt.isRunning() ? "Stop" : "Find overlaps", -1, 0)) {
      if (hunt.isRunning()) {
        hunt.forget();
      } else {
        hunt.start();
      }
    }
    OverlapReport report = hunt.report();
    if (report == null) {
      Theme.paragraph(
          Theme.DIM,
          "Proves that siblings keep apart and daughters stay inside their mothers, or finds where"
              + " they do not.");
      return;
    }
    Theme.paragraph(
        report.overlaps().isEmpty() && report.undecided().isEmpty() ? Theme.TEXT : Theme.WARNING,
        OverlapBrowser.summary(report));
    RowList list = new RowList(theme);
    list.layOut(
        report.overlaps().size(),
        -1,
        index -> {
          Overlap overlap = report.overlaps().get(index);
          String names =
              overlap.pair().nameOfA()
                  + (overlap.pair().kind() == Pair.Kind.SIBLING ? " and " : " out of ")
                  + overlap.pair().nameOfB();
          if (list.label(
              Text.printable(names),
              Text.rounded(overlap.depth(), 3) + " mm",
              true,
              index == hunt.current())) {
            viewer.state().attempt(() -> hunt.visit(index));
          }
          Theme.hint(overlap.sentence());
        });
  }
}
