package kerf.render;

import java.util.List;
import java.util.Optional;
import kerf.engine.Hits;
import kerf.engine.PixelWindow;
import kerf.io.Text;
import kerf.math.Box;
import kerf.model.VolumePath;
import kerf.scene.Scene;
import kerf.scene.Visibility;
import kerf.view.View;

/** Says why a picture or a slice shows nothing. */
public final class EmptyViewDiagnosis {
  private static final int THUMBNAIL_SIDE = 48;

  private EmptyViewDiagnosis() {}

  /** Empty if some pixel hits. Where a thumbnail has a hit, that is all it costs. */
  public static Optional<String> ofPicture(Renderer renderer, View view) {
    if (hitsRoughly(renderer, view)) {
      return Optional.empty();
    }
    for (PixelWindow band : Tiling.bands(view.whole(), Tiling.TRACED_PIXELS)) {
      if (anyHit(renderer.trace(view, band))) {
        return Optional.empty();
      }
    }
    return Optional.of("the picture shows nothing: " + cause(renderer, view));
  }

  private static String cause(Renderer renderer, View view) {
    View uncut = view.withCuts(List.of());
    if (hitsRoughly(renderer, uncut)) {
      return "the cut takes away all that is in view";
    }
    if (hitsRoughly(renderer, uncut.withCamera(view.camera().withTmin(0)))) {
      return "tmin skips past all that is in view";
    }
    return ofScene(renderer.scene(view.selection()), "no pixel's ray");
  }

  /**
   * Why something finds no shown volume in a scene.
   *
   * @param seeker such as {@code no pixel of the plane}
   */
  public static String ofScene(Scene scene, String seeker) {
    Visibility visibility = scene.visibility();
    List<VolumePath> shown =
        scene.model().firstPlacements().stream().filter(visibility::shows).toList();
    List<VolumePath> strays = shown.stream().flatMap(path -> strayAbove(path).stream()).toList();
    if (!strays.isEmpty() && (strays.size() == shown.size() || scene.bounds().isEmpty())) {
      return strays.get(0) + " lies wholly outside its mother, where no ray finds it";
    }
    Box box = scene.bounds();
    if (box.isEmpty()) {
      return shown.isEmpty() ? "every volume is hidden" : "every shown volume is empty";
    }
    return "%s meets what is shown, which lies from %s to %s mm"
        .formatted(seeker, Text.rounded(box.min(), 6), Text.rounded(box.max(), 6));
  }

  /** The volume, or an ancestor, whose box does not even meet its mother's. */
  private static Optional<VolumePath> strayAbove(VolumePath path) {
    VolumePath mother = path.mother();
    if (mother == null || path.bounds().isEmpty()) {
      return Optional.empty();
    }
    return path.bounds().intersection(mother.bounds()).isEmpty()
        ? Optional.of(path)
        : strayAbove(mother);
  }

  private static boolean hitsRoughly(Renderer renderer, View view) {
    int shrink = Math.max(1, Math.max(view.width(), view.height()) / THUMBNAIL_SIDE);
    View small =
        view.withSize(Math.max(1, view.width() / shrink), Math.max(1, view.height() / shrink));
    return anyHit(renderer.trace(small, small.whole()));
  }

  private static boolean anyHit(Hits hits) {
    for (int ray = 0; ray < hits.count(); ray++) {
      if (hits.isHit(ray)) {
        return true;
      }
    }
    return false;
  }
}
