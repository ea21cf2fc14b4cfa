package kerf.viewer.glfw;

import imgui.ImGui;
import imgui.flag.ImGuiColorEditFlags;
import imgui.flag.ImGuiInputTextFlags;
import imgui.type.ImString;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import kerf.io.Text;
import kerf.math.Vec3;
import kerf.view.Camera;
import kerf.view.CentreExtent;
import kerf.view.CutPlane;
import kerf.view.Paint;
import kerf.view.Selection;
import kerf.view.SelectionRule;
import kerf.view.Shade;
import kerf.view.Style;
import kerf.viewer.CameraField;
import kerf.viewer.PickedPoint;
import kerf.viewer.Viewer;
import kerf.viewer.ViewerState;
import org.jspecify.annotations.Nullable;

/** The settings of the camera, the cut and the shading. */
final class ViewPanel {
  private static final List<String> CUTS = List.of("None", "Half", "Wedge", "Octant");
  private static final List<String> SHADES =
      List.of("Material", "Volume", "Normal", "Depth", "X-ray", "Distinct");
  private static final int DEEPEST_OFFERED = 12;

  private final Viewer viewer;
  private final Map<CameraField, ImString> fields = new EnumMap<>(CameraField.class);
  private @Nullable CameraField editing;

  ViewPanel(Viewer viewer) {
    this.viewer = viewer;
  }

  void layOut(Theme theme) {
    theme.heading("Camera");
    for (CameraField field : CameraField.values()) {
      field(theme, field);
    }
    Camera camera = viewer.state().camera();
    label(theme, "CAM");
    float half = Theme.share(2);
    if (Theme.toggle("Perspective", !camera.parallel(), half)) {
      viewer.cameraController().setParallel(false);
    }
    ImGui.sameLine();
    if (Theme.toggle("Parallel", camera.parallel(), half)) {
      viewer.cameraController().setParallel(true);
    }
    Theme.paragraph(Theme.DIM, CameraField.units(camera));
    cuts(theme);
    shading(theme);
    rules(theme);
  }

  private static void label(Theme theme, String text) {
    ImGui.alignTextToFramePadding();
    ImGui.textColored(Theme.colour(Theme.DIM), text);
    ImGui.sameLine(theme.px(56));
    ImGui.setNextItemWidth(-1);
  }

  private void field(Theme theme, CameraField field) {
    ImString text = fields.computeIfAbsent(field, key -> new ImString(200));
    if (editing != field) {
      text.set(field.text(viewer.state().camera()));
    }
    label(theme, field.name());
    ImGui.inputText("##" + field, text, ImGuiInputTextFlags.AutoSelectAll);
    if (ImGui.isItemDeactivatedAfterEdit()) {
      viewer.cameraController().enter(field, text.get());
    }
    editing = ImGui.isItemActive() ? field : editing == field ? null : editing;
  }

  private void cuts(Theme theme) {
    theme.heading("Cut");
    float width = Theme.share(CUTS.size());
    for (int count = 0; count < CUTS.size(); count++) {
      if (count > 0) {
        ImGui.sameLine();
      }
      if (Theme.toggle(CUTS.get(count), viewer.state().view().cuts().size() == count, width)) {
        viewer.sceneEditor().setCutCount(count);
      }
    }
    List<CutPlane> cuts = viewer.state().view().cuts();
    for (int i = 0; i < cuts.size(); i++) {
      ImGui.pushID(i);
      plane(theme, i, cuts.get(i));
      ImGui.popID();
    }
  }

  private void plane(Theme theme, int index, CutPlane cut) {
    Vec3 away = cut.away().unit();
    int axis = away.longestAxis();
    double sign = Math.signum(away.get(axis));
    CentreExtent frame = viewer.state().camera().frame();
    ImGui.setNextItemWidth(theme.px(64));
    if (ImGui.beginCombo("##side", away.maxAbs() < 1 ? "tilt" : cut.toString().substring(0, 2))) {
      for (String side : List.of("+x", "-x", "+y", "-y", "+z", "-z")) {
        if (ImGui.selectable(side)) {
          Vec3 look = frame.toWorld(viewer.state().camera().look());
          viewer
              .sceneEditor()
              .setCut(index, CutPlane.parse(side, look.plus(cut.offset() - away.dot(look), away)));
        }
      }
      Theme.endMenu();
    }
    Theme.hint("The side that is taken away");
    ImGui.sameLine();
    ImGui.setNextItemWidth(-1);
    float[] place = {(float) (sign * cut.offset() + 0)};
    double middle = sign * away.dot(frame.centre());
    float step = (float) viewer.state().viewport().pixelSize();
    float least = (float) (middle - 2 * frame.extent());
    float most = (float) (middle + 2 * frame.extent());
    if (ImGui.dragFloat("##place", place, step, least, most, "%.7g mm")) {
      viewer
          .sceneEditor()
          .setCut(index, new CutPlane(cut.away(), sign * Text.finite(Float.toString(place[0]))));
    }
    Theme.hint("Drag to move the plane, or double-click to type");
  }

  private void shading(Theme theme) {
    theme.heading("Shading");
    ViewerState state = viewer.state();
    Style style = state.view().style();
    List<Shade> shades = List.of(Shade.values());
    label(theme, "Colour");
    if (ImGui.beginCombo("##shade", SHADES.get(shades.indexOf(style.shade())))) {
      for (int i = 0; i < shades.size(); i++) {
        if (ImGui.selectable(SHADES.get(i), shades.get(i) == style.shade())) {
          state.restyle(style.withShade(shades.get(i)));
        }
      }
      Theme.endMenu();
    }
    float middle = Theme.share(2);
    if (ImGui.checkbox("Outlines", style.outlines())) {
      state.restyle(style.withOutlines(!style.outlines()));
    }
    ImGui.sameLine(middle);
    if (ImGui.checkbox("Occlusion", style.occlusion())) {
      state.restyle(style.withOcclusion(!style.occlusion()));
    }
    if (ImGui.checkbox("Anti-aliasing", style.samples() > 1)) {
      state.restyle(style.withSamples(style.samples() > 1 ? 1 : Style.BEST.samples()));
    }
    ImGui.sameLine(middle);
    if (ImGui.checkbox("Overlaps in red", style.overlaps())) {
      state.restyle(style.withOverlaps(!style.overlaps()));
    }
    int backdrop = style.backdrop();
    float[] levels = {
      (backdrop >> 16 & 255) / 255f, (backdrop >> 8 & 255) / 255f, (backdrop & 255) / 255f
    };
    if (ImGui.colorEdit3("Background", levels, ImGuiColorEditFlags.NoInputs)) {
      state.restyle(
          style.withBackground(
              Math.round(255 * levels[0]) << 16
                  | Math.round(255 * levels[1]) << 8
                  | Math.round(255 * levels[2])));
    }
  }

  private void rules(Theme theme) {
    theme.heading("Shown");
    Selection selection = viewer.sceneEditor().selection();
    int[] depth = {Math.min(selection.depthLimit(), DEEPEST_OFFERED + 1)};
    label(theme, "Depth");
    int limit = selection.depthLimit();
    String label = limit == Selection.NO_LIMIT ? "every level" : limit + " below the world";
    if (ImGui.sliderInt("##depth", depth, 1, DEEPEST_OFFERED + 1, label)) {
      viewer
          .sceneEditor()
          .select(
              selection.withDepthLimit(
                  depth[0] > DEEPEST_OFFERED ? Selection.NO_LIMIT : Math.max(0, depth[0])));
    }
    for (SelectionRule rule : selection.rules()) {
      if (isStruck(rule.verb() + " " + rule.target())) {
        viewer.sceneEditor().select(selection.keeping(other -> !other.equals(rule)));
      }
    }
    Style style = viewer.state().view().style();
    for (Paint paint : style.paints()) {
      if (isStruck(paint.verb() + " " + paint.text())) {
        viewer
            .sceneEditor()
            .restyle(
                style.withPaints(
                    style.paints().stream().filter(other -> !other.equals(paint)).toList()));
      }
    }
    for (Path file : style.overlays()) {
      if (isStruck("overlay " + file)) {
        viewer
            .sceneEditor()
            .restyle(
                style.withOverlays(
                    style.overlays().stream().filter(other -> !other.equals(file)).toList()));
      }
    }
    if (!style.paints().contains(Paint.FILE) && ImGui.smallButton("Use the file's opacities")) {
      viewer.sceneEditor().restyle(style.with(Paint.FILE));
    }
  }

  /** A line with a button that takes it away. */
  private static boolean isStruck(String line) {
    ImGui.pushID(line);
    boolean struck = ImGui.smallButton("×");
    ImGui.popID();
    Theme.hint("Take this away");
    ImGui.sameLine();
    Theme.paragraph(Theme.DIM, Text.brief(line, PickedPoint.LONGEST_NAME));
    return struck;
  }
}
