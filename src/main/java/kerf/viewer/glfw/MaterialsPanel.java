package kerf.viewer.glfw;

import imgui.ImGui;
import java.util.List;
import kerf.inspect.MaterialText;
import kerf.io.Text;
import kerf.scene.Visibility;
import kerf.view.SelectionRule;
import kerf.viewer.Legend;
import kerf.viewer.OpenGeometry;
import kerf.viewer.Picture;
import kerf.viewer.Viewer;
import org.jspecify.annotations.Nullable;

/** The legend of materials, from which each can be hidden, shown or isolated. */
final class MaterialsPanel {
  private final Viewer viewer;
  private @Nullable OpenGeometry listed;
  private List<Legend> legend = List.of();

  MaterialsPanel(Viewer viewer) {
    this.viewer = viewer;
  }

  void layOut(Theme theme) {
    Picture picture = viewer.state().picture();
    if (picture == null || picture.viewport().geometry() != viewer.state().geometry()) {
      return;
    }
    if (listed != picture.viewport().geometry()) {
      listed = picture.viewport().geometry();
      legend = Legend.of(listed);
    }
    Theme.paragraph(
        Theme.DIM, "Click to hide or show; right-click for more. Densities are in g/cm³.");
    RowList list = new RowList(theme);
    list.layOut(
        legend.size(), -1, index -> row(theme, list, legend.get(index), picture.visibility()));
  }

  private void row(Theme theme, RowList list, Legend material, Visibility visibility) {
    boolean shown = material.isShown(visibility);
    boolean onSwatch = list.swatch(material.colour(), shown);
    boolean onLabel =
        list.label(
            Text.printable(material.name()),
            Text.rounded(material.material().density(), 3),
            shown,
            false);
    if (onSwatch || onLabel) {
      viewer
          .sceneEditor()
          .apply(
              shown ? SelectionRule.Action.HIDE : SelectionRule.Action.SHOW,
              SelectionRule.Scope.MATERIAL,
              material.name());
    }
    Theme.hint(
        Text.count(material.copies(), "volume") + " · " + MaterialText.of(material.material()));
    if (ImGui.beginPopupContextItem("menu")) {
      if (ImGui.menuItem("Isolate")) {
        viewer.sceneEditor().isolate(SelectionRule.Scope.MATERIAL, material.name());
      }
      PaintMenu.layOut(viewer, theme, "material:" + material.name());
      Theme.endMenu();
    }
  }
}
