package kerf.render;

import java.util.ArrayList;
import java.util.List;
import kerf.engine.Hits;
import kerf.math.Vec3;
import kerf.view.Camera;
import kerf.view.CameraMoves;
import kerf.view.View;

/** Places the camera so that what is shown fills the picture. */
public final class Framing {
  /** The share of the picture's half-height that is left free round the outline. */
  private static final double BORDER = 0.08;

  /** A thumbnail misses thin parts, so it may only bring the camera this much nearer. */
  private static final double NEAREST = 1.6;

  private Framing() {}

  /**
   * The corners of the box around a round detector lie far outside it, so this fits its outline.
   */
  public static Camera snug(Renderer renderer, View view) {
    double aspect = (double) view.width() / view.height();
    Camera loose =
        CameraMoves.frame(view.camera(), renderer.scene(view.selection()).bounds(), aspect);
    Hits hits = Layers.thumbnail(renderer, view.withCamera(loose).withCuts(List.of()));
    List<Vec3> seen = new ArrayList<>();
    for (int pixel = 0; pixel < hits.count(); pixel++) {
      if (hits.isHit(pixel)) {
        seen.add(hits.position(pixel));
      }
    }
    Camera narrowed = loose.withZoom(loose.zoom() * (1 + BORDER));
    double factor =
        Math.max(
            1, Math.min(NEAREST, loose.distance() / narrowed.fitting(seen, aspect).distance()));
    return CameraMoves.magnify(loose, loose.frame().toWorld(loose.look()), factor);
  }
}
