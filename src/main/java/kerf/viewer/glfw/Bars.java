package kerf.viewer.glfw;

import imgui.ImGui;
import imgui.flag.ImGuiStyleVar;
import kerf.viewer.Exports;
import kerf.viewer.KeyAction;
import kerf.viewer.StatusMessages;
import kerf.viewer.Viewer;
import kerf.viewer.ViewerState;
import kerf.viewer.Viewport;

/** The tool bar and the status bar. */
final class Bars {
  private final Viewer viewer;
  private final FilePrompt prompt;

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
    ImGui.sameLine(0, gap);
    if (ImGui.button("File")) {
      ImGui.openPopup("file");
    }
    fileMenu();
    tool("Peel", KeyAction.PEEL, false, gap);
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
    if (ImGui.menuItem("Open a geometry or a view…")) {
      prompt.askToOpen();
    }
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
    ImGui.separator();
    if (ImGui.menuItem("Quit", KeyAction.QUIT.label())) {
      viewer.perform(KeyAction.QUIT);
    }
    ImGui.endPopup();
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
