package kerf.viewer.glfw;

import imgui.ImGui;
import imgui.type.ImString;
import java.util.List;
import kerf.base.Names;
import kerf.io.Text;
import kerf.model.Daughter;
import kerf.model.VolumePath;
import kerf.view.SelectionRule;
import kerf.viewer.KeyAction;
import kerf.viewer.Picture;
import kerf.viewer.SceneEditor;
import kerf.viewer.Viewer;
import kerf.viewer.Viewport;
import kerf.viewer.VolumeTree;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFW;

/** The volume tree and its search. */
final class TreePanel {
  private final Viewer viewer;
  private final ImString search = new ImString(256);
  private @Nullable VolumeTree tree;

  /** The subject as last seen, so that a new pick unfolds the tree and a click in it does not. */
  private @Nullable VolumePath subject;

  TreePanel(Viewer viewer) {
    this.viewer = viewer;
  }

  void layOut(Theme theme) {
    Picture picture = viewer.state().picture();
    if (picture == null || picture.viewport().geometry() != viewer.state().geometry()) {
      return;
    }
    VolumeTree volumes = treeOf(picture.viewport());
    ImGui.setNextItemWidth(-1);
    if (ImGui.inputTextWithHint("##search", "Search volumes and materials", search)) {
      volumes.search(search.get());
    }
    if (ImGui.isItemDeactivated()
        && ImGui.isKeyPressed(GLFW.GLFW_KEY_ENTER)
        && !search.get().isBlank()) {
      viewer.cameraController().frameFirst(volumes).ifPresent(viewer.inspector()::choose);
    }
    buttons();
    VolumePath chosen = viewer.inspector().subject();
    int reveal = chosen != null && chosen != subject ? volumes.reveal(chosen) : -1;
    subject = chosen;
    List<VolumeTree.Row> rows = volumes.rows();
    if (rows.isEmpty()) {
      Theme.paragraph(Theme.DIM, "No name holds that text.");
    }
    RowList list = new RowList(theme);
    list.layOut(rows.size(), reveal, index -> row(theme, list, volumes, rows.get(index), picture));
  }

  private VolumeTree treeOf(Viewport viewport) {
    if (tree == null || tree.geometry() != viewport.geometry()) {
      tree = new VolumeTree(viewport.geometry());
      tree.search(search.get());
    }
    return tree;
  }

  private void buttons() {
    float width = Theme.share(3);
    ImGui.beginDisabled(viewer.inspector().subject() == null);
    button("Frame", KeyAction.FRAME, width);
    ImGui.sameLine();
    button("Isolate", KeyAction.ISOLATE, width);
    ImGui.sameLine();
    button("Hide", KeyAction.HIDE, width);
    ImGui.endDisabled();
  }

  private void button(String label, KeyAction action, float width) {
    if (ImGui.button(label, width, 0)) {
      viewer.perform(action);
    }
    Theme.hint(action.hint());
  }

  private void row(
      Theme theme, RowList list, VolumeTree volumes, VolumeTree.Row row, Picture picture) {
    SceneEditor sceneEditor = viewer.sceneEditor();
    VolumePath path = row.path();
    boolean shown = picture.visibility().shows(path);
    list.indent(row.level());
    if (list.arrow(row.foldable(), row.unfolded())) {
      volumes.toggle(row);
    }
    if (list.swatch(picture.viewport().appearance().of(path).colour(), shown)) {
      sceneEditor.apply(
          shown ? SelectionRule.Action.HIDE : SelectionRule.Action.SHOW,
          SelectionRule.Scope.VOLUME,
          row.target());
    }
    Theme.hint(
        (shown ? "Hide" : "Show")
            + (row.plural() ? " every copy" : " it")
            + ", but not what is inside");
    boolean hidden = sceneEditor.hidesTree(row.target());
    if (list.eye(!hidden)) {
      sceneEditor.setTreeHidden(row.target(), !hidden);
    }
    Theme.hint(hidden ? "Bring it back" : "Hide it with all that is inside");
    boolean chosen =
        subject != null
            && subject.identity() == path.identity()
            && !(row.plural() && row.unfolded());
    Daughter step = path.step();
    String note =
        row.copies() > 1
            ? "×" + row.copies()
            : row.plural() || step == null ? "" : ":" + step.index();
    if (list.label(row.name(), note, shown, chosen)) {
      subject = path;
      viewer.inspector().choose(path);
    }
    if (ImGui.isItemHovered() && ImGui.isMouseDoubleClicked(0)) {
      viewer.cameraController().frame(path);
    }
    Theme.hint(Text.printable(row.name() + "  ·  " + Names.plain(path.volume().material().name())));
    menu(theme, row);
  }

  private void menu(Theme theme, VolumeTree.Row row) {
    if (!ImGui.beginPopupContextItem("menu")) {
      return;
    }
    SceneEditor sceneEditor = viewer.sceneEditor();
    String volume = Names.plain(row.path().volume().name());
    if (ImGui.menuItem("Frame")) {
      viewer.cameraController().frame(row.path());
    }
    if (ImGui.menuItem("Isolate")) {
      sceneEditor.isolate(SelectionRule.Scope.VOLUME, row.target());
    }
    if (ImGui.menuItem("Isolate every copy")) {
      sceneEditor.isolate(SelectionRule.Scope.VOLUME, volume);
    }
    ImGui.separator();
    if (ImGui.menuItem("Hide every copy")) {
      sceneEditor.apply(SelectionRule.Action.HIDE, SelectionRule.Scope.VOLUME, volume);
    }
    if (ImGui.menuItem("Hide with all inside")) {
      sceneEditor.setTreeHidden(row.target(), true);
    }
    if (ImGui.menuItem("Show with all inside")) {
      sceneEditor.apply(SelectionRule.Action.SHOW, SelectionRule.Scope.TREE, row.target());
    }
    ImGui.separator();
    PaintMenu.layOut(viewer, theme, volume);
    ImGui.separator();
    if (ImGui.menuItem("Copy the path")) {
      ImGui.setClipboardText(row.path().toString());
    }
    Theme.endMenu();
  }
}
