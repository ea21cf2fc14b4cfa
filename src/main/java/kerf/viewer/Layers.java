package kerf.viewer;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import kerf.base.Names;
import kerf.engine.Hits;
import kerf.render.Renderer;
import kerf.view.View;

/** Finds the outer layer of what a view shows: the few volumes that fill most of its picture. */
final class Layers {
  private static final int THUMBNAIL_HEIGHT = 96;

  /** The share of the hits that a layer accounts for. */
  private static final double MOST = 0.7;

  private Layers() {}

  static Hits thumbnail(Renderer renderer, View view) {
    int width =
        Math.max(
            1, Math.min(8 * THUMBNAIL_HEIGHT, THUMBNAIL_HEIGHT * view.width() / view.height()));
    View small = view.withSize(width, THUMBNAIL_HEIGHT);
    return renderer.trace(small, small.whole());
  }

  /** The volumes' names, with the most visible first. */
  static List<String> outer(Renderer renderer, View view) {
    Hits hits = thumbnail(renderer, view);
    Map<String, Integer> areas = new TreeMap<>();
    int total = 0;
    for (int pixel = 0; pixel < hits.count(); pixel++) {
      if (hits.isHit(pixel)) {
        areas.merge(
            Names.plain(renderer.model().volumes().get(hits.volume(pixel)).name()),
            1,
            Integer::sum);
        total++;
      }
    }
    List<Map.Entry<String, Integer>> ranked = new ArrayList<>(areas.entrySet());
    ranked.sort(Map.Entry.<String, Integer>comparingByValue().reversed());
    List<String> layer = new ArrayList<>();
    int covered = 0;
    while (covered < MOST * total) {
      Map.Entry<String, Integer> next = ranked.get(layer.size());
      layer.add(next.getKey());
      covered += next.getValue();
    }
    return layer;
  }
}
