package kerf.viewer.glfw;

import imgui.ImGui;
import java.util.List;
import kerf.check.overlap.Overlap;
import kerf.check.overlap.OverlapGroup;
import kerf.check.overlap.OverlapReport;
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
        hunt.groups().size(),
        -1,
        index -> {
          OverlapGroup group = hunt.groups().get(index);
          Overlap overlap = group.deepest();
          String names =
              (group.overlaps().size() > 1 ? group.overlaps().size() + " x " : "") + group.cause();
          if (list.label(
              Text.printable(names),
              Text.rounded(overlap.depth(), 3) + " mm",
              true,
              index == hunt.current())) {
            viewer.state().attempt(() -> hunt.visit(index));
          }
          Theme.hint(group.sentence());
        });
  }
}
