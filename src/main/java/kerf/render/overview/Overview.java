package kerf.render.overview;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import kerf.engine.Engine;
import kerf.engine.Tracer;
import kerf.engine.cpu.JavaEngine;
import kerf.io.Text;
import kerf.math.Box;
import kerf.math.Transform;
import kerf.math.Vec3;
import kerf.model.Model;
import kerf.model.VolumePath;
import kerf.render.Layers;
import kerf.render.Palette;
import kerf.render.overview.Thumbnail.Seen;
import kerf.scene.Scene;
import kerf.view.Camera;
import kerf.view.CameraMoves;
import kerf.view.CentreExtent;
import kerf.view.CutPlane;
import kerf.view.Selection;
import kerf.view.Shade;
import kerf.view.Style;
import kerf.view.View;
import org.jspecify.annotations.Nullable;

/**
 * The view that opens on the detector. It frames the box that holds the {@link Detail}, cuts a
 * wedge out through its heart, and then hides whatever a {@link Thumbnail} shows to be in the way:
 * what lies around that box, and plain shells. Thumbnails are the Java engine's, so every engine
 * gets the same view.
 */
public final class Overview {
  private static final int MOST_ROUNDS = 24;

  /**
   * How far the frame is grown beyond the detail, as a share of its longest side, to take in its
   * own casing.
   */
  private static final double CASING = 0.12;

  private final Model model;
  private final Tracer tracer;
  private final Detail detail;
  private final Set<String> hidden = new LinkedHashSet<>();

  private Overview(Tracer tracer) {
    this.tracer = tracer;
    model = tracer.scene().model();
    detail = new Detail(tracer.scene().visibility());
  }

  /**
   * Chooses among what a scene shows. The view's selection has only the rules that this adds.
   *
   * @param up null to choose that too
   */
  public static View of(Scene scene, int width, int height, @Nullable Vec3 up) {
    try (Engine engine = new JavaEngine();
        Tracer tracer = engine.load(scene)) {
      return new Overview(tracer).choose(scene, View.showing(scene.bounds(), width, height), up);
    }
  }

  private View choose(Scene scene, View usual, @Nullable Vec3 givenUp) {
    Box core = detail.core();
    if (core.isEmpty() || !(core.halfSize().maxAbs() > 0)) {
      return usual;
    }
    Box frame = core.grown(2 * CASING * core.halfSize().maxAbs()).intersection(scene.bounds());
    frame =
        frame.isEmpty() || scene.bounds().halfSize().length() < 1.35 * frame.halfSize().length()
            ? scene.bounds()
            : frame;
    hidden.addAll(detail.fillings(scene.visibility()));
    Vec3 up = givenUp != null && givenUp.length() > 0 ? givenUp : up(core, scene.bounds());
    View view = aimed(usual, frame, heart(core), up);

    Thumbnail thumbnail = clear(view, core, frame);
    if (thumbnail.seen().isEmpty()) {
      return usual;
    }
    Box kept = frame.grown(0.1 * frame.halfSize().maxAbs());
    view =
        view.withCamera(
            fitted(
                view, thumbnail.seen().stream().map(Seen::point).filter(kept::contains).toList()));
    thumbnail = clear(view, core, frame);
    Style style = Style.PLAIN.withShade(isOneColour(thumbnail) ? Shade.DISTINCT : Shade.MATERIAL);
    return view.withSelection(Layers.peeled(Selection.USUAL, List.copyOf(hidden))).withStyle(style);
  }

  /** The middle of the detail, or an axis that is near it, in few digits. */
  private static Vec3 heart(Box core) {
    Vec3 heart = Vec3.ZERO;
    for (int axis = 0; axis < 3; axis++) {
      double middle = core.centre().get(axis);
      heart =
          heart.with(
              axis,
              Math.abs(middle) < 0.25 * core.halfSize().get(axis)
                  ? 0
                  : rounded(middle, core.halfSize().get(axis)));
    }
    return heart;
  }

  private static double rounded(double value, double size) {
    return Double.parseDouble(
        Text.rounded(
            value, Math.max(1, 4 + (int) Math.log10(1 + Math.abs(value) / Math.max(size, 1e-9)))));
  }

  /**
   * Detectors in a beam have y up, unless they lie along x and stand on something that is towards
   * -z. A tank is round about z, no longer than wide, filled, and has no pipe through it.
   */
  private Vec3 up(Box core, Box whole) {
    Vec3 half = core.halfSize();
    Vec3 lopsided = whole.centre().minus(heart(core));
    boolean alongX =
        half.x() > 0.8 * half.maxAbs()
            && whole.halfSize().x() > 1.5 * Math.max(whole.halfSize().y(), whole.halfSize().z());
    if (half.y() > 2 * Math.max(half.x(), half.z())
        || (alongX && -lopsided.z() > 0.05 * half.z() + 4 * Math.abs(lopsided.y()))) {
      return Vec3.Z;
    }
    boolean round =
        Math.abs(half.x() - half.y()) < 0.12 * half.x()
            && half.z() > 0.3 * half.x()
            && half.z() < 1.7 * half.x();
    return round && !hidden.isEmpty() && !hasPipe(core) ? Vec3.Z : Vec3.Y;
  }

  private boolean hasPipe(Box core) {
    Vec3 heart = heart(core);
    return detail.spots().stream()
        .map(spot -> spot.path().bounds())
        .anyMatch(
            box ->
                box.contains(heart)
                    && box.halfSize().x() < 0.2 * core.halfSize().x()
                    && box.halfSize().z() > 1.5 * box.halfSize().x());
  }

  /**
   * From above, and more from the side the longer that is, with the wedge that faces the eye cut
   * out.
   */
  private View aimed(View usual, Box frame, Vec3 heart, Vec3 up) {
    int upright = up.longestAxis();
    int across = upright == 0 ? 1 : 0;
    int along = 3 - upright - across;
    Vec3 half = frame.halfSize();
    double slant = Math.max(0.55, Math.min(1.7, 1.25 * half.get(along) / half.get(across)));
    Vec3 top = Vec3.ZERO.with(upright, Math.signum(up.get(upright)));
    Vec3 side = Vec3.ZERO.with(across, -slant).with(along, -1).unit().plus(0.48, top);
    Vec3 centre = frame.centre();
    double extent = rounded(half.maxAbs(), half.maxAbs());
    CentreExtent units =
        new CentreExtent(
            new Vec3(
                rounded(centre.x(), extent),
                rounded(centre.y(), extent),
                rounded(centre.z(), extent)),
            extent);
    Camera camera = new Camera(units, side, Vec3.ZERO, up, CameraMoves.NATURAL_ZOOM, 0, false);
    // A tank is opened from top to bottom, and a detector in a beam along its length.
    boolean lying = half.get(across) > 1.5 * Math.max(half.get(along), half.get(upright));
    List<CutPlane> cuts =
        List.of(
            CutPlane.through(heart, Vec3.ZERO.with(lying ? along : across, -1)),
            CutPlane.through(heart, upright == 2 && !lying ? Vec3.ZERO.with(along, -1) : top));
    return usual
        .withCamera(CameraMoves.frame(camera, frame, (double) usual.width() / usual.height()))
        .withCuts(model.world().expandedCount() > 2 ? cuts : List.of());
  }

  /** Hides what is in the way, until nothing is. */
  private Thumbnail clear(View view, Box core, Box frame) {
    Thumbnail thumbnail = new Thumbnail(tracer, view, hidden);
    Box near = frame.grown(0.05 * frame.halfSize().maxAbs());
    for (int round = 0; round < MOST_ROUNDS; round++) {
      int before = hidden.size();
      int covered = thumbnail.seen().size();
      for (List<Seen> area : thumbnail.areas(Seen::name)) {
        long outside = area.stream().filter(one -> !near.contains(one.point())).count();
        if (outside > 0.6 * area.size()
            && outside > (covered > 0.7 * thumbnail.pixels() ? 0.003 : 0.02) * thumbnail.pixels()) {
          hidden.add(area.get(0).name());
        }
      }
      if (hidden.size() == before && covered > 0) {
        hideShell(thumbnail, core, covered);
      }
      if (hidden.size() == before) {
        break;
      }
      thumbnail.lookPast(hidden);
    }
    return thumbnail;
  }

  /**
   * A shell is one volume that takes much of the picture, and that much of the detail is within.
   */
  private void hideShell(Thumbnail thumbnail, Box core, int covered) {
    List<List<Seen>> areas = thumbnail.areas(Seen::identity);
    for (List<Seen> area : areas.subList(0, Math.min(3, areas.size()))) {
      VolumePath path = model.path(area.get(0).identity());
      Box box = path.bounds();
      long within =
          detail.spots().stream()
              .filter(
                  spot ->
                      spot.path().volume() != path.volume()
                          && box.contains(spot.point())
                          && core.contains(spot.point()))
              .count();
      double share = (double) area.size() / covered;
      boolean crowded = model.world().expandedCount() > 30;
      if ((share > 0.25 && within > 0.35 * detail.spots().size())
          || (crowded && share > 0.42 && within < detail.spots().size())) {
        hidden.add(area.get(0).name());
        return;
      }
    }
  }

  /** Centres these points, and comes as near as shows them all. */
  private static Camera fitted(View view, List<Vec3> points) {
    Camera camera = view.camera();
    double aspect = (double) view.width() / view.height();
    for (int round = 0; round < 3 && points.size() > 10; round++) {
      Camera from = camera;
      Transform pictureFromWorld = camera.grid(view.width(), view.height()).pictureFromWorld();
      Box spread =
          Box.around(
              points.stream()
                  .map(
                      point ->
                          pictureFromWorld.direction(point.minus(from.frame().toWorld(from.eye()))))
                  .map(seen -> seen.times(1 / seen.z()))
                  .toList());
      camera =
          CameraMoves.shift(
              camera,
              camera
                  .right()
                  .times(spread.centre().x())
                  .plus(-spread.centre().y(), camera.top())
                  .times(camera.distance()));
      double nearer =
          camera.distance()
              / camera.withZoom(1.07 * camera.zoom()).fitting(points, aspect).distance();
      camera =
          CameraMoves.magnify(camera, camera.frame().toWorld(camera.look()), Math.min(2, nearer));
    }
    return camera;
  }

  /** Whether the materials' colours, or the file's, would leave most of the picture alike. */
  private boolean isOneColour(Thumbnail thumbnail) {
    List<Integer> palette = Palette.of(model, Shade.MATERIAL);
    List<List<Seen>> areas = thumbnail.areas(one -> palette.get(one.volume()) & 0xE0E0E0);
    return !areas.isEmpty()
        && areas.get(0).size() > 0.55 * thumbnail.seen().size()
        && areas.get(0).stream().map(Seen::volume).distinct().count() > 2;
  }
}
