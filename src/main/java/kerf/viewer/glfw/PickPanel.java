package kerf.viewer.glfw;

import imgui.ImDrawList;
import imgui.ImGui;
import imgui.flag.ImGuiStyleVar;
import imgui.flag.ImGuiWindowFlags;
import java.util.List;
import kerf.base.Names;
import kerf.engine.PixelWindow;
import kerf.io.Text;
import kerf.viewer.Inspection;
import kerf.viewer.PickedPoint;
import kerf.viewer.Viewer;

/** The latest pick: a magnifier, the report, and the explanation. */
final class PickPanel {
  /** The width of the names in a report's lines. */
  private static final int NAME_COLUMNS = 11;

  private PickPanel() {}

  static void layOut(Viewer viewer, Theme theme) {
    Inspection pick = viewer.inspector().latest();
    if (pick == null) {
      Theme.paragraph(
          Theme.DIM,
          "Click the picture to get a pixel's exact ray, and to question it on the CPU.");
      return;
    }
    if (!pick.around().isEmpty()) {
      magnifier(viewer, theme, pick);
      ImGui.sameLine(0, theme.px(10));
    }
    ImGui.beginGroup();
    PickedPoint spot = pick.spot();
    ImGui.pushFont(theme.bold());
    Theme.paragraph(Theme.TEXT, spot == null ? "Nothing" : spot.name());
    ImGui.popFont();
    Theme.paragraph(Theme.DIM, spot == null ? "No volume is here" : spot.material());
    if (ImGui.button("Copy as command")) {
      viewer.exports().copy(pick.command());
    }
    ImGui.endGroup();
    if (!viewer.inspector().distance().isEmpty()) {
      Theme.paragraph(Theme.ACCENT, viewer.inspector().distance());
    }
    ImGui.separator();
    if (spot != null) {
      PaintMenu.layOut(viewer, theme, Names.plain(spot.path().volume().name()));
      ImGui.separator();
    }
    report(theme, pick.briefReport());
    if (spot != null && Theme.fold("Path")) {
      Theme.paragraph(
          Theme.TEXT, Text.printable(spot.path().toString()).replaceAll("(:\\d+)/", "$1\n/"));
    }
    if (!pick.explanation().isEmpty() && Theme.fold("Why")) {
      ImGui.pushFont(theme.mono());
      ImGui.beginChild("why", 0, theme.px(340), false, ImGuiWindowFlags.HorizontalScrollbar);
      ImGui.textUnformatted(String.join("\n", pick.explanation()));
      ImGui.endChild();
      ImGui.popFont();
    }
  }

  private static void report(Theme theme, List<String> lines) {
    ImGui.pushStyleVar(ImGuiStyleVar.ItemSpacing, theme.px(6), theme.px(3));
    for (String line : lines) {
      if (line.isEmpty()) {
        ImGui.dummy(0, theme.px(3));
      } else {
        int split = Math.min(line.length(), NAME_COLUMNS);
        ImGui.textColored(Theme.colour(Theme.DIM), line.substring(0, split));
        ImGui.sameLine(theme.px(72));
        value(line.substring(split));
      }
    }
    ImGui.popStyleVar();
  }

  /** Numbers are never broken, and a path shows its end. */
  private static void value(String text) {
    float room = ImGui.getContentRegionAvailX();
    if (text.matches("[-\\d.eE+,]+")) {
      String spaced = text.replace(",", ", ");
      ImGui.textUnformatted(
          ImGui.calcTextSize(spaced).x <= room ? spaced : text.replace(",", "\n"));
    } else if (text.startsWith("/")) {
      ImGui.textUnformatted(Theme.tail(text, room));
    } else {
      Theme.paragraph(Theme.TEXT, text);
    }
  }

  /** A click on one of its pixels picks that one. */
  private static void magnifier(Viewer viewer, Theme theme, Inspection pick) {
    float cell = theme.px(9);
    float side = cell * (2 * Inspection.REACH + 1);
    float left = ImGui.getCursorScreenPosX() + cell * (Inspection.REACH - pick.column());
    float top = ImGui.getCursorScreenPosY() + cell * (Inspection.REACH - pick.row());
    boolean clicked = ImGui.invisibleButton("magnifier", side, side);
    ImDrawList canvas = ImGui.getWindowDrawList();
    PixelWindow window = pick.window();
    for (int i = 0; i < window.size(); i++) {
      int row = window.row() + i / window.width();
      int column = window.column() + i % window.width();
      float x = left + cell * column;
      float y = top + cell * row;
      canvas.addRectFilled(x, y, x + cell, y + cell, Theme.colour(pick.around().get(i)));
      if (clicked && ImGui.isMouseHoveringRect(x, y, x + cell, y + cell)) {
        viewer.inspector().pick(pick.viewport(), row, column);
      }
    }
    float x = left + cell * pick.column();
    float y = top + cell * pick.row();
    canvas.addRect(x - 2, y - 2, x + cell + 2, y + cell + 2, Theme.colour(0));
    canvas.addRect(x - 1, y - 1, x + cell + 1, y + cell + 1, Theme.colour(0xFFFFFF));
  }
}
