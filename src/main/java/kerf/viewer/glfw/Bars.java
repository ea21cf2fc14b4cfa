package kerf.viewer.glfw;

import imgui.ImGui;
import imgui.flag.ImGuiStyleVar;
import java.nio.file.Path;
import java.util.List;
import kerf.io.Text;
import kerf.viewer.Exports;
import kerf.viewer.KeyAction;
import kerf.viewer.PickedPoint;
import kerf.viewer.RecentFiles;
import kerf.viewer.StatusMessages;
import kerf.viewer.Viewer;
import kerf.viewer.ViewerState;
import kerf.viewer.Viewport;

/** The tool bar and the status bar. */
final class Bars {
  private final Viewer viewer;
  private final FilePrompt prompt;
  private List<Path> recent = List.of();

  Bars(Viewer viewer, FilePrompt prompt) {
    this.viewer = viewer;
    this.prompt = prompt;
  }

  void layOut(Theme theme, Areas areas) {
    Theme.beginPanel("tools", areas.top());
    ImGui.alignTextToFramePadding();
    ImGui.pushFont(theme.bold());
    ImGui.textColored(Theme.colour(Theme.ACCENT), "Kerf");
    ImGui.popFont();
    ImGui.sameLine(0, theme.px(20));
    if (ImGui.button("File")) {
      recent = RecentFiles.all();
      ImGui.openPopup("file");
    }
    fileMenu();
    if (viewer.state().isReady()) {
      tools(theme);
    }
    ImGui.end();
    ImGui.pushStyleVar(ImGuiStyleVar.WindowPadding, theme.px(12), theme.px(6));
    Theme.beginPanel("status", areas.bottom());
    status(theme, areas);
    ImGui.end();
    ImGui.popStyleVar();
  }

  private void tools(Theme theme) {
    Viewport viewport = viewer.state().viewport();
    float gap = theme.px(20);
    float close = theme.px(3);
    tool("Auto", KeyAction.OVERVIEW, false, gap);
    tool("Peel", KeyAction.PEEL, false, close);
    tool("Cut", KeyAction.CUT, !viewport.view().cuts().isEmpty(), close);
    tool("Undo", KeyAction.UNDO, false, close);
    tool("Reset", KeyAction.RESET, false, close);
    tool("Fit", KeyAction.FRAME_ALL, false, gap);
    tool("X", KeyAction.FROM_X, false, close);
    tool("Y", KeyAction.FROM_Y, false, close);
    tool("Z", KeyAction.FROM_Z, false, close);
    tool("Parallel", KeyAction.PROJECTION, viewport.view().camera().parallel(), gap);
    tool("Slice", KeyAction.SLICE, viewport.slicing(), close);
    tool("Copy as command", KeyAction.COPY, false, gap);
    tool("Keys", KeyAction.HELP, viewer.isHelping(), gap);
  }

  private void tool(String label, KeyAction action, boolean on, float gap) {
    ImGui.sameLine(0, gap);
    if (Theme.toggle(label, on, 0)) {
      viewer.perform(action);
    }
    Theme.hint(action.hint());
  }

  private void fileMenu() {
    if (!ImGui.beginPopup("file")) {
      return;
    }
    if (ImGui.menuItem("Open…")) {
      prompt.askToOpen();
    }
    for (int i = 0; i < recent.size(); i++) {
      ImGui.pushID(i);
      if (ImGui.menuItem(
          "  "
              + Text.brief(recent.get(i).toString(), PickedPoint.LONGEST_NAME)
                  .replace("##", "# #"))) {
        viewer.open(recent.get(i));
      }
      ImGui.popID();
    }
    if (ImGui.menuItem("Open the sample detector")) {
      viewer.state().attempt(() -> viewer.open(RecentFiles.sample()));
    }
    ImGui.beginDisabled(!viewer.state().isReady());
    if (ImGui.menuItem("Read the file again", KeyAction.RELOAD.label())) {
      viewer.perform(KeyAction.RELOAD);
    }
    ImGui.separator();
    if (ImGui.menuItem("Save the picture…")) {
      prompt.askToSave(Exports.Kind.PICTURE);
    }
    if (ImGui.menuItem("Save the isect file…")) {
      prompt.askToSave(Exports.Kind.ISECT);
    }
    if (ImGui.menuItem("Save both here", KeyAction.SAVE.label())) {
      viewer.perform(KeyAction.SAVE);
    }
    if (ImGui.menuItem("Save the view…")) {
      prompt.askToSave(Exports.Kind.VIEW);
    }
    ImGui.endDisabled();
    ImGui.separator();
    if (ImGui.menuItem("Quit", KeyAction.QUIT.label())) {
      viewer.perform(KeyAction.QUIT);
    }
    Theme.endMenu();
  }

  private void status(Theme theme, Areas areas) {
    ViewerState state = viewer.state();
    String facts = state.facts();
    float start = areas.width() - theme.px(12) - ImGui.calcTextSize(facts).x;
    ImGui.pushClipRect(0, 0, start - theme.px(12), (float) areas.height(), true);
    ImGui.textUnformatted(viewer.statusLine());
    ImGui.popClipRect();
    ImGui.sameLine(start);
    ImGui.textColored(Theme.colour(Theme.DIM), facts);
    double share =
        state
            .status()
            .activity()
            .map(StatusMessages.Activity::share)
            .orElse(state.picture() == null ? 1 : state.picture().progress());
    if (share != 1) {
      // Work of unknown length is a short bar that sweeps across.
      double from = Double.isNaN(share) ? ImGui.getTime() / 2 % 1 : 0;
      double to = Double.isNaN(share) ? from + 0.15 : share;
      float top = (float) areas.bottom().y();
      ImGui.getForegroundDrawList()
          .addRectFilled(
              (float) from * areas.width(),
              top,
              (float) to * areas.width(),
              top + theme.px(2),
              Theme.colour(Theme.ACCENT));
    }
  }
}
