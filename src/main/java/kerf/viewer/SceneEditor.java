package kerf.viewer;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import kerf.engine.Cut;
import kerf.math.Vec3;
import kerf.render.Framing;
import kerf.render.Layers;
import kerf.render.overview.Overview;
import kerf.view.Camera;
import kerf.view.CutPlane;
import kerf.view.Paint;
import kerf.view.Selection;
import kerf.view.SelectionRule;
import kerf.view.Style;
import kerf.view.View;

/** Changes what is on show: which volumes, and how they are cut. */
public final class SceneEditor {
  private static final String PEELING = "Peeling";
  private static final double SEE_THROUGH = 0.25;

  private record UndoEntry(
      Selection selection, List<CutPlane> cuts, List<Paint> paints, List<Path> overlays) {}

  private record Peeled(List<String> layer, Selection selection, boolean bare, Camera snug) {}

  private final ViewerState state;
  private final CameraController cameraController;
  private final Deque<UndoEntry> history = new ArrayDeque<>();

  /** The presses of the peel key that are still to be acted on, each after the one before. */
  private int peels;

  SceneEditor(ViewerState state, CameraController cameraController) {
    this.state = state;
    this.cameraController = cameraController;
  }

  public Selection selection() {
    return state.view().selection();
  }

  public void select(Selection selection) {
    change(state.view().withSelection(selection));
  }

  public void apply(SelectionRule.Action action, SelectionRule.Scope scope, String name) {
    select(selection().overriding(new SelectionRule(action, scope, name)));
  }

  /** Shows only this, in place of all earlier rules, and frames it. */
  public void isolate(SelectionRule.Scope scope, String name) {
    select(
        new Selection(
            List.of(new SelectionRule(SelectionRule.Action.ISOLATE, scope, name)),
            selection().depthLimit()));
    cameraController.frameAll();
  }

  /** Whether a rule hides this volume together with its contents. */
  public boolean hidesTree(String name) {
    return selection()
        .rules()
        .contains(new SelectionRule(SelectionRule.Action.HIDE, SelectionRule.Scope.TREE, name));
  }

  /** Hides a volume with its contents, or lets them be as they were. */
  public void setTreeHidden(String name, boolean hidden) {
    SelectionRule rule =
        new SelectionRule(SelectionRule.Action.HIDE, SelectionRule.Scope.TREE, name);
    select(hidden ? selection().overriding(rule) : selection().keeping(old -> !old.equals(rule)));
  }

  /** Changes the paints or the overlays, as a step that can be undone. */
  public void restyle(Style style) {
    change(state.view().withStyle(style));
  }

  /** Takes what {@code --opacity} could name. */
  public void toggleSeeThrough(String what) {
    Style style = state.view().style();
    List<Paint> rest =
        style.paints().stream()
            .filter(paint -> !paint.isOpacity() || !paint.what().equals(what))
            .toList();
    restyle(
        rest.size() < style.paints().size()
            ? style.withPaints(rest)
            : style.with(new Paint(what, Paint.NO_COLOUR, SEE_THROUGH)));
  }

  public void colour(String what, int rgb) {
    restyle(state.view().style().with(new Paint(what, rgb & 0xFFFFFF, 1)));
  }

  /** Goes to the view that {@code --auto} chooses. */
  void overview() {
    View view = state.view();
    RenderThread renderThread = state.renderThread();
    state.ask(
        "Choosing a view",
        renderer -> {
          renderThread.stopRefining();
          return Overview.of(renderer.scene(Selection.USUAL), view.width(), view.height(), null);
        },
        chosen -> {
          change(chosen.withStyle(state.view().style()));
          cameraController.setAutomatic(true);
        });
  }

  /** Takes away every rule and cut. */
  public void reset() {
    change(state.view().withSelection(Selection.USUAL).withCuts(List.of()));
    if (cameraController.isAutomatic()) {
      cameraController.frameAll();
    }
  }

  public void undo() {
    UndoEntry step = history.poll();
    if (step != null) {
      state.show(
          state
              .view()
              .withSelection(step.selection())
              .withCuts(step.cuts())
              .withStyle(
                  state.view().style().withPaints(step.paints()).withOverlays(step.overlays())));
      if (cameraController.isAutomatic()) {
        cameraController.frameAll();
      }
    }
    state.status().say(step == null ? "Nothing to undo" : "Undone");
  }

  /** Hides the outer layer. Unless the user has moved the camera, frames what is left. */
  public void peel() {
    if (state.status().isUnderway(PEELING)) {
      peels++;
    } else {
      peels = 1;
      peelNext();
    }
  }

  private void peelNext() {
    View view = state.view();
    RenderThread renderThread = state.renderThread();
    state.ask(
        PEELING,
        renderer -> {
          renderThread.stopRefining();
          List<String> layer = Layers.outer(renderer, view);
          Selection rest = Layers.peeled(view.selection(), layer);
          return new Peeled(
              layer,
              rest,
              renderer.scene(rest).bounds().isEmpty(),
              Framing.snug(renderer, view.withSelection(rest)));
        },
        this::peeled);
  }

  private void peeled(Peeled peeled) {
    List<String> layer = peeled.layer();
    if (layer.isEmpty() || peeled.bare()) {
      state.status().say("Nothing lies beneath this layer");
      state.show(state.view());
    } else {
      View view = state.view().withSelection(peeled.selection());
      change(cameraController.isAutomatic() ? view.withCamera(peeled.snug()) : view);
      String others = layer.size() > 1 ? " and " + (layer.size() - 1) + " more" : "";
      state.status().say("Peeled off " + layer.get(0) + others + "; U puts it back");
    }
    if (--peels > 0) {
      peelNext();
    }
  }

  /** Goes from no cut to a half, a wedge, an octant and back. */
  void cutFurther() {
    setCutCount((state.view().cuts().size() + 1) % (Cut.MAX_PLANES + 1));
  }

  /** New planes go through the look point, and take away the side that most faces the eye. */
  public void setCutCount(int count) {
    List<CutPlane> cuts = new ArrayList<>(state.view().cuts());
    Camera camera = state.camera();
    while (cuts.size() < count) {
      Vec3 towardsEye = camera.ahead().negate();
      Vec3 merit = towardsEye.abs();
      for (CutPlane cut : cuts) {
        merit = merit.with(cut.away().longestAxis(), -1);
      }
      int axis = merit.x() >= Math.max(merit.y(), merit.z()) ? 0 : merit.y() >= merit.z() ? 1 : 2;
      Vec3 away = Vec3.ZERO.with(axis, towardsEye.get(axis) < 0 ? -1 : 1);
      cuts.add(CutPlane.through(camera.frame().toWorld(camera.look()), away));
    }
    change(state.view().withCuts(cuts.subList(0, count)));
    if (count > 0 && state.view().style().overlaps()) {
      state.status().say("Bright red in a cap means that volumes overlap there");
    }
  }

  /** Replaces one plane. A slider does that many times, so it is no step to undo. */
  public void setCut(int index, CutPlane plane) {
    List<CutPlane> cuts = new ArrayList<>(state.view().cuts());
    cuts.set(index, plane);
    state.show(state.view().withCuts(cuts));
  }

  void change(View view) {
    history.push(
        new UndoEntry(
            selection(),
            state.view().cuts(),
            state.view().style().paints(),
            state.view().style().overlays()));
    state.show(view);
  }

  void forget() {
    history.clear();
    peels = 0;
  }
}
