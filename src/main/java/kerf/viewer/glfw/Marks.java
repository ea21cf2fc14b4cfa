package kerf.viewer.glfw;

import imgui.ImDrawList;
import imgui.ImGui;
import imgui.ImVec2;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import kerf.plot.Axis;
import kerf.view.Camera;
import kerf.viewer.Guides;
import kerf.viewer.Inspection;
import kerf.viewer.KeyAction;
import kerf.viewer.PickedPoint;
import kerf.viewer.Picture;
import kerf.viewer.Viewer;
import kerf.viewer.Viewport;
import org.jspecify.annotations.Nullable;

/**
 * Draws what lies over the picture: axes, a ruler, the picks, and messages. None takes the mouse.
 */
final class Marks {
  private static final int[] AXIS_COLOURS = {0xE5534B, 0x3FA95C, 0x3D84E8};

  private final Viewer viewer;
  private final Theme theme;
  private final float left;
  private final float top;
  private final float right;
  private final float bottom;
  private final ImDrawList canvas = ImGui.getBackgroundDrawList();

  Marks(Viewer viewer, Theme theme, Areas.Area area) {
    this.viewer = viewer;
    this.theme = theme;
    left = (float) area.x();
    top = (float) area.y();
    right = left + area.width();
    bottom = top + area.height();
  }

  void draw() {
    canvas.pushClipRect(left, top, right, bottom, false);
    Picture picture = viewer.state().picture();
    if (picture == null) {
      String text = viewer.statusLine();
      canvas.addText(
          (float) Math.round((left + right - ImGui.calcTextSize(text).x) / 2),
          (float) Math.round((top + bottom) / 2),
          Theme.colour(Theme.DIM),
          text);
    } else {
      axes(picture.viewport().view().camera());
      ruler(picture.viewport());
      scales(Guides.scales(picture.viewport()));
      picks(picture.viewport());
    }
    PickedPoint spot = viewer.inspector().hovered();
    if (spot != null) {
      tag(ImGui.getMousePosX() + theme.px(14), ImGui.getMousePosY() + theme.px(16), spot.name());
    }
    if (viewer.isHelping()) {
      keys();
    }
    String error = viewer.state().status().error();
    if (!error.isEmpty()) {
      error(error + "\nEscape dismisses this.");
    }
    canvas.popClipRect();
  }

  private void tag(float x, float y, String text) {
    ImVec2 size = ImGui.calcTextSize(text);
    float pad = theme.px(5);
    float start = (float) Math.round(Math.min(x, right - size.x - 2 * pad));
    float line = (float) Math.round(Math.min(y, bottom - size.y - pad));
    int panel = Theme.colour(Theme.PANEL, 0.85);
    canvas.addRectFilled(
        start, line, start + size.x + 2 * pad, line + size.y + pad, panel, theme.px(4));
    canvas.addText(start + pad, line + Math.round(pad / 2), Theme.colour(Theme.TEXT), text);
  }

  private void axes(Camera camera) {
    float x = left + theme.px(46);
    float y = bottom - theme.px(46);
    List<Integer> farthestFirst = new ArrayList<>(List.of(0, 1, 2));
    farthestFirst.sort(Comparator.comparingDouble(axis -> -camera.ahead().get(axis)));
    for (int axis : farthestFirst) {
      float tipX = x + theme.px(30) * (float) camera.right().get(axis);
      float tipY = y - theme.px(30) * (float) camera.top().get(axis);
      int colour = Theme.colour(AXIS_COLOURS[axis]);
      String name = "XYZ".substring(axis, axis + 1);
      ImVec2 size = ImGui.calcTextSize(name);
      canvas.addLine(x, y, tipX, tipY, colour, theme.px(2));
      canvas.addCircleFilled(tipX, tipY, theme.px(9), colour);
      canvas.addText(
          (float) Math.round(tipX - size.x / 2),
          (float) Math.round(tipY - size.y / 2),
          Theme.colour(0xFFFFFF),
          name);
    }
  }

  private void ruler(Viewport viewport) {
    Guides.Ruler ruler = Guides.ruler(viewport, theme.px(140));
    float end = right - theme.px(18);
    float start = end - (float) ruler.pixels();
    float y = bottom - theme.px(18);
    canvas.addRectFilled(start - 1, y - 1, end + 1, y + theme.px(3) + 1, Theme.colour(0xFFFFFF));
    canvas.addRectFilled(start, y, end, y + theme.px(3), Theme.colour(Theme.PANEL));
    tag(end - ImGui.calcTextSize(ruler.label()).x - theme.px(10), y - theme.px(26), ruler.label());
  }

  private void scales(List<Axis> scales) {
    int ink = Theme.colour(Theme.PANEL);
    for (int i = 0; i < scales.size(); i++) {
      for (Axis.Tick tick : scales.get(i).ticks(theme.px(90))) {
        float x = i == 0 ? left + tick.pixel() : left;
        float y = i == 0 ? top : top + tick.pixel();
        canvas.addLine(
            x, y, x + (i == 0 ? 0 : theme.px(9)), y + (i == 0 ? theme.px(9) : 0), ink, theme.px(2));
        if (tick.pixel() > theme.px(80)) {
          tag(
              i == 0 ? x - ImGui.calcTextSize(tick.text()).x / 2 - theme.px(5) : x + theme.px(10),
              y + theme.px(i == 0 ? 10 : -10),
              tick.text());
        }
      }
      tag(
          left + theme.px(4),
          top + theme.px(10 + 26 * i),
          scales.get(i).label() + (i == 0 ? " →" : " ↑"));
    }
  }

  private void picks(Viewport viewport) {
    Inspection latest = viewer.inspector().latest();
    Guides.ScreenPoint to = ring(viewport, latest == null ? null : latest.spot());
    Guides.ScreenPoint from = ring(viewport, viewer.inspector().previous());
    if (from != null && to != null) {
      canvas.addLine(x(from), y(from), x(to), y(to), Theme.colour(Theme.ACCENT), theme.px(2));
    }
  }

  private Guides.@Nullable ScreenPoint ring(Viewport viewport, @Nullable PickedPoint spot) {
    Guides.ScreenPoint place =
        spot == null ? null : Guides.project(viewport, spot.position()).orElse(null);
    if (place != null) {
      canvas.addCircle(x(place), y(place), theme.px(6), Theme.colour(0xFFFFFF), 0, theme.px(4));
      canvas.addCircle(x(place), y(place), theme.px(6), Theme.colour(0x1F6FDB), 0, theme.px(2));
    }
    return place;
  }

  private float x(Guides.ScreenPoint point) {
    return left + (float) point.x();
  }

  private float y(Guides.ScreenPoint point) {
    return top + (float) point.y();
  }

  private void keys() {
    List<Map.Entry<String, String>> lines = new ArrayList<>(KeyAction.guide());
    lines.add(Map.entry("Tab", "Put the panels away, or bring them back"));
    int rows = (lines.size() + 1) / 2;
    float column = theme.px(400);
    float step = theme.px(22);
    float x = (float) Math.round((left + right) / 2 - column);
    float y = (float) Math.round((top + bottom - rows * step) / 2);
    ImDrawList front = ImGui.getForegroundDrawList();
    int panel = Theme.colour(0x242A33, 0.97);
    front.addRectFilled(
        x - step, y - step, x + 2 * column + step, y + (rows + 1) * step, panel, theme.px(8));
    for (int i = 0; i < lines.size(); i++) {
      float start = i < rows ? x : x + column;
      front.addText(
          start, y + step * (i % rows), Theme.colour(Theme.ACCENT), lines.get(i).getKey());
      front.addText(
          start + theme.px(100),
          y + step * (i % rows),
          Theme.colour(Theme.TEXT),
          lines.get(i).getValue());
    }
  }

  private void error(String text) {
    float pad = theme.px(12);
    float wrap = right - left - 4 * pad;
    float height = ImGui.calcTextSize(text, false, wrap).y;
    int panel = Theme.colour(0x3A1B1C, 0.95);
    int ink = Theme.colour(Theme.ERROR);
    canvas.addRectFilled(
        left + pad, top + pad, right - pad, top + 3 * pad + height, panel, theme.px(6));
    canvas.addText(
        ImGui.getFont(), ImGui.getFontSize(), left + 2 * pad, top + 2 * pad, ink, text, wrap);
  }
}
