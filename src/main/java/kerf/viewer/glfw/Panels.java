package kerf.viewer.glfw;

import imgui.ImGui;
import imgui.flag.ImGuiPopupFlags;
import imgui.flag.ImGuiTabItemFlags;
import java.util.Objects;
import kerf.viewer.Inspection;
import kerf.viewer.Viewer;
import org.jspecify.annotations.Nullable;

/** Lays out all that surrounds the picture, once a frame. */
final class Panels {
  private final Viewer viewer;
  private final Bars bars;
  private final TreePanel tree;
  private final MaterialsPanel materials;
  private final ViewPanel view;
  private final FilePrompt prompt;
  private Areas areas = new Areas(1, 1, 0, true);
  private @Nullable Theme theme;
  private @Nullable Inspection seenPick;
  private boolean wasHunting;
  private boolean popup;

  Panels(Viewer viewer) {
    this.viewer = viewer;
    prompt = new FilePrompt(viewer);
    bars = new Bars(viewer, prompt);
    tree = new TreePanel(viewer);
    materials = new MaterialsPanel(viewer);
    view = new ViewPanel(viewer);
  }

  Areas areas() {
    return areas;
  }

  /** Whether a menu or a dialog is open, and so takes the mouse and the keys. */
  boolean hasPopup() {
    return popup;
  }

  void toggleSides() {
    areas = new Areas(areas.width(), areas.height(), areas.scale(), !areas.panels());
  }

  /** Takes the window's size, and says whether the fonts have changed. */
  boolean fit(int width, int height, float scale) {
    areas = new Areas(width, height, scale, areas.panels());
    boolean rescaled = theme == null || theme.scale() != scale;
    if (rescaled) {
      theme = new Theme(scale);
    }
    return rescaled;
  }

  void layOut() {
    Theme look = Objects.requireNonNull(theme);
    bars.layOut(look, areas);
    if (viewer.state().isReady() && areas.panels()) {
      left(look);
      right(look);
    }
    new Marks(viewer, look, areas.picture()).draw();
    prompt.layOut(look, areas);
    popup = ImGui.isPopupOpen("", ImGuiPopupFlags.AnyPopup);
  }

  private void left(Theme look) {
    boolean hunting = viewer.overlaps().isRunning();
    Theme.beginPanel("left", areas.left());
    if (ImGui.beginTabBar("lists")) {
      tab("Volumes", false, () -> tree.layOut(look));
      tab("Materials", false, () -> materials.layOut(look));
      tab("Faults", hunting && !wasHunting, () -> FaultsPanel.layOut(viewer, look));
      ImGui.endTabBar();
    }
    ImGui.end();
    wasHunting = hunting;
  }

  @SuppressWarnings("ReferenceEquality") // The same pixel picked again is a new pick.
  private void right(Theme look) {
    Inspection pick = viewer.inspector().latest();
    Theme.beginPanel("right", areas.right());
    if (ImGui.beginTabBar("details")) {
      tab("View", pick == null && seenPick != null, () -> view.layOut(look));
      tab("Pick", pick != null && pick != seenPick, () -> PickPanel.layOut(viewer, look));
      ImGui.endTabBar();
    }
    ImGui.end();
    seenPick = pick;
  }

  private static void tab(String name, boolean raise, Runnable content) {
    if (ImGui.beginTabItem(name, raise ? ImGuiTabItemFlags.SetSelected : 0)) {
      ImGui.beginChild(name);
      content.run();
      ImGui.endChild();
      ImGui.endTabItem();
    }
  }
}
