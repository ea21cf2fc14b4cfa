package kerf.viewer.glfw;

import imgui.ImGui;
import imgui.flag.ImGuiColorEditFlags;
import kerf.render.Palette;
import kerf.viewer.KeyAction;
import kerf.viewer.Viewer;

/** The items of a menu that colour some volumes, or make them see-through. */
final class PaintMenu {
  private PaintMenu() {}

  /** Takes what {@code --colour} could name. */
  static void layOut(Viewer viewer, Theme theme, String what) {
    if (ImGui.menuItem("See through, or not", KeyAction.SEE_THROUGH.label())) {
      viewer.sceneEditor().toggleSeeThrough(what);
    }
    for (int colour : Palette.swatches()) {
      float[] levels = {
        (colour >> 16) / 255f, (colour >> 8 & 255) / 255f, (colour & 255) / 255f, 1
      };
      if (ImGui.colorButton(
          "##" + colour, levels, ImGuiColorEditFlags.NoTooltip, theme.px(16), theme.px(16))) {
        viewer.sceneEditor().colour(what, colour);
        ImGui.closeCurrentPopup();
      }
      ImGui.sameLine(0, theme.px(2));
    }
    ImGui.newLine();
  }
}
