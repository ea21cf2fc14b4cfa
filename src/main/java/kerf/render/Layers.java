package kerf.render;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import kerf.base.Names;
import kerf.engine.Hits;
import kerf.view.Selection;
import kerf.view.SelectionRule;
import kerf.view.View;

/** Finds the outer layer of what a view shows: the few volumes that fill most of its picture. */
public final class Layers {
  private static final int THUMBNAIL_HEIGHT = 96;

  /** The share of the hits that a layer accounts for. */
  private static final double MOST = 0.7;

  private Layers() {}

  public static Hits thumbnail(Renderer renderer, View view) {
    int width =
        Math.max(
            1, Math.min(8 * THUMBNAIL_HEIGHT, THUMBNAIL_HEIGHT * view.width() / view.height()));
    View small = view.withSize(width, THUMBNAIL_HEIGHT);
    return renderer.trace(small, small.whole());
  }

  /** The volumes' names, with the most visible first. */
  public static List<String> outer(Renderer renderer, View view) {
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

  /** A selection with a layer hidden. */
  public static Selection peeled(Selection selection, List<String> layer) {
    Selection rest = selection;
    for (String name : layer) {
      rest =
          rest.overriding(
              new SelectionRule(SelectionRule.Action.HIDE, SelectionRule.Scope.VOLUME, name));
    }
    return rest;
  }

  /** Whether the picture is a speck, or one plain shell around more that could be seen. */
  public static boolean isDull(Renderer renderer, View view) {
    Hits hits = thumbnail(renderer, view);
    Map<Integer, Integer> areas = new HashMap<>();
    IntStream.range(0, hits.count())
        .filter(hits::isHit)
        .forEach(pixel -> areas.merge(hits.identity(pixel), 1, Integer::sum));
    int total = areas.values().stream().mapToInt(Integer::intValue).sum();
    return renderer.model().world().expandedCount() > 3
        && (total < 0.02 * hits.count() || Collections.max(areas.values()) > 0.85 * total);
  }
}
