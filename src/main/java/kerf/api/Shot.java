package kerf.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kerf.inspect.ReplayCommands;
import kerf.io.OutputKind;
import kerf.io.Text;
import kerf.math.Vec3;
import kerf.view.Camera;
import kerf.view.Colours;
import kerf.view.CutPlane;
import kerf.view.Paint;
import kerf.view.SelectionRule;
import kerf.view.Shade;
import kerf.view.Style;
import kerf.view.View;

/** How a picture is taken. Immutable. The words that it takes are those of {@code kerf render}. */
public final class Shot {
  private final View view;

  Shot(View view) {
    this.view = view;
  }

  /** Reads a view that the viewer has saved. */
  public static Shot load(Path file) {
    return new Shot(View.load(file));
  }

  /** Saves it as a view, which may replace only another. */
  public void save(Path file) {
    save(file, false);
  }

  /** With {@code force}, it replaces a file of any kind. */
  public void save(Path file, boolean force) {
    view.save(Outputs.vetted(file, OutputKind.VIEW, force));
  }

  /** With the eye and the point looked at, both in mm, and the usual way up. */
  public Shot looking(Xyz eye, Xyz look) {
    Camera camera = view.camera();
    Vec3 from = camera.frame().fromWorld(eye.vector());
    Vec3 to = camera.frame().fromWorld(look.vector());
    return with(camera.aimed(from, to, Camera.usualUp(from, to)));
  }

  public Shot up(Xyz up) {
    return with(view.camera().aimed(view.camera().eye(), view.camera().look(), up.vector()));
  }

  public Shot zoom(double zoom) {
    return with(view.camera().withZoom(zoom));
  }

  public Shot parallel() {
    return with(view.camera().withParallel(true));
  }

  /**
   * Takes a name, a pattern, a path, {@code tree:NAME} or {@code material:NAME}, as do the next
   * two.
   */
  public Shot hide(String what) {
    return with(SelectionRule.Action.HIDE, what);
  }

  public Shot show(String what) {
    return with(SelectionRule.Action.SHOW, what);
  }

  public Shot isolate(String what) {
    return with(SelectionRule.Action.ISOLATE, what);
  }

  /** Adds a plane to the cut, such as {@code +x} or {@code -z@250}. */
  public Shot cut(String side) {
    List<CutPlane> cuts = new ArrayList<>(view.cuts());
    cuts.add(CutPlane.parse(side, view.camera().frame().centre()));
    return new Shot(view.withCuts(cuts));
  }

  /** Colours what {@link #hide} could name, as 0xRRGGBB. */
  public Shot colour(String what, int rgb) {
    return new Shot(
        view.withStyle(view.style().with(Paint.parseColour(what + "=" + Colours.text(rgb)))));
  }

  /** Makes it see-through. Each face that a ray crosses has this opacity, from 0 to 1. */
  public Shot opacity(String what, double opacity) {
    return new Shot(
        view.withStyle(view.style().with(Paint.parseOpacity(what + "=" + Text.exact(opacity)))));
  }

  /** Takes the opacities in the file's own tags. */
  public Shot fileOpacity() {
    return new Shot(view.withStyle(view.style().with(Paint.FILE)));
  }

  /** Takes a name, RRGGBB, or none. */
  public Shot background(String colour) {
    return new Shot(view.withStyle(view.style().withBackground(Style.parseBackground(colour))));
  }

  /** Adds a file of points and tracks. */
  public Shot overlay(Path file) {
    return new Shot(view.withStyle(view.style().withOverlay(file)));
  }

  /** The options of {@code kerf render} that draw it. */
  public List<String> options() {
    return ReplayCommands.options(view);
  }

  /** Takes material, volume, distinct, normal, depth or xray. */
  public Shot shade(String how) {
    return new Shot(view.withStyle(view.style().withShade(Shade.parse(how))));
  }

  /** With anti-aliasing, outlines and ambient occlusion. */
  public Shot best() {
    return new Shot(
        view.withStyle(
            view.style().withSamples(Style.BEST.samples()).withOutlines(true).withOcclusion(true)));
  }

  private Shot with(Camera camera) {
    return new Shot(view.withCamera(camera));
  }

  private Shot with(SelectionRule.Action action, String what) {
    return new Shot(view.withSelection(view.selection().with(SelectionRule.parse(action, what))));
  }

  View view() {
    return view;
  }
}
