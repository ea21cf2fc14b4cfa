package kerf.viewer.glfw;

import imgui.ImDrawList;
import imgui.ImGui;
import imgui.flag.ImGuiCol;
import java.util.function.IntConsumer;

/**
 * A scrolling list that lays out only the rows in sight, and the parts that its rows are made of.
 */
final class RowList {
  private final Theme theme;
  private final float height;
  private float x;
  private float y;
  private float right;

  RowList(Theme theme) {
    this.theme = theme;
    height = theme.px(23);
  }

  /**
   * Fills the rest of the panel.
   *
   * @param reveal the index of a row to scroll to, or -1
   */
  void layOut(int count, int reveal, IntConsumer row) {
    ImGui.beginChild("rows");
    float top = ImGui.getScrollY();
    if (reveal >= 0
        && (reveal * height < top || (reveal + 1) * height > top + ImGui.getWindowHeight())) {
      ImGui.setScrollY(reveal * height - ImGui.getWindowHeight() / 2);
    }
    int end = Math.min(count, (int) ((top + ImGui.getWindowHeight()) / height) + 1);
    for (int index = (int) (top / height); index < end; index++) {
      ImGui.setCursorPos(0, index * height);
      x = ImGui.getCursorScreenPosX();
      y = ImGui.getCursorScreenPosY();
      right = x + ImGui.getContentRegionAvailX();
      ImGui.pushID(index);
      row.accept(index);
      ImGui.popID();
    }
    ImGui.setCursorPos(0, count * height);
    ImGui.dummy(1, 0);
    ImGui.endChild();
  }

  void indent(int level) {
    // Deep levels step less, which leaves room for their names.
    int steps = 2 * Math.min(level, 3) + Math.max(0, level - 3);
    x = Math.max(x, Math.min(x + steps * theme.px(5.5), right - theme.px(200)));
  }

  private boolean cell(String name, float width) {
    ImGui.setCursorScreenPos(x, y);
    x += width;
    return ImGui.invisibleButton(name, Math.max(1, width), height);
  }

  /** Each of these parts says whether it was clicked. */
  boolean arrow(boolean present, boolean open) {
    float cx = x + theme.px(8);
    float cy = y + height / 2;
    float r = theme.px(4);
    boolean clicked = cell("fold", theme.px(16));
    ImDrawList canvas = ImGui.getWindowDrawList();
    int colour = Theme.colour(ImGui.isItemHovered() ? Theme.TEXT : Theme.DIM);
    if (present && open) {
      canvas.addTriangleFilled(cx - r, cy - r / 2, cx + r, cy - r / 2, cx, cy + r, colour);
    } else if (present) {
      canvas.addTriangleFilled(cx - r / 2, cy - r, cx + r, cy, cx - r / 2, cy + r, colour);
    }
    return clicked && present;
  }

  /** A patch of colour, hollow for what is hidden. */
  boolean swatch(int rgb, boolean filled) {
    float left = x + theme.px(3);
    float side = theme.px(13);
    float top = y + Math.round((height - side) / 2);
    boolean clicked = cell("swatch", theme.px(21));
    if (filled) {
      ImGui.getWindowDrawList()
          .addRectFilled(left, top, left + side, top + side, Theme.colour(rgb), theme.px(3));
    } else {
      int edge = Theme.colour(rgb, 0.6);
      ImGui.getWindowDrawList()
          .addRect(left, top, left + side, top + side, edge, theme.px(3), 0, theme.px(1));
    }
    return clicked;
  }

  /** An eye at the row's end, struck out if it is shut. */
  boolean eye(boolean open) {
    right -= theme.px(22);
    ImGui.setCursorScreenPos(right, y);
    boolean clicked = ImGui.invisibleButton("eye", theme.px(22), height);
    float cx = right + theme.px(11);
    float cy = y + height / 2;
    float r = theme.px(6);
    int colour =
        Theme.colour(!open ? Theme.WARNING : ImGui.isItemHovered() ? Theme.TEXT : 0x566071);
    ImDrawList canvas = ImGui.getWindowDrawList();
    for (int lid = -1; lid <= 1; lid += 2) {
      canvas.addBezierQuadratic(
          cx - r - 1, cy, cx, cy + lid * 1.4f * r, cx + r + 1, cy, colour, theme.px(1));
    }
    canvas.addCircleFilled(cx, cy, r / 3, colour);
    if (!open) {
      canvas.addLine(cx - r, cy + r, cx + r, cy - r, colour, theme.px(1.5));
    }
    return clicked;
  }

  /** The rest of the row: a name, and a dim note at its end. */
  boolean label(String name, String note, boolean bright, boolean chosen) {
    float left = x;
    boolean clicked = cell("label", right - x);
    ImDrawList canvas = ImGui.getWindowDrawList();
    if (chosen || ImGui.isItemHovered()) {
      int fill = ImGui.getColorU32(chosen ? ImGuiCol.Header : ImGuiCol.HeaderHovered);
      canvas.addRectFilled(left, y, right, y + height, fill, theme.px(3));
    }
    float line = y + Math.round((height - ImGui.getFontSize()) / 2);
    float noteLeft = right - theme.px(4) - ImGui.calcTextSize(note).x;
    canvas.addText(noteLeft, line, Theme.colour(chosen ? Theme.TEXT : Theme.DIM), note);
    canvas.addText(
        left + theme.px(4),
        line,
        Theme.colour(bright || chosen ? Theme.TEXT : Theme.DIM),
        Theme.tail(name, noteLeft - left - theme.px(8)));
    return clicked;
  }
}
