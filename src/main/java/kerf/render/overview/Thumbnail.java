package kerf.render.overview;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kerf.base.Names;
import kerf.engine.Cut;
import kerf.engine.Hits;
import kerf.engine.RayGrid;
import kerf.engine.Rays;
import kerf.engine.Tracer;
import kerf.math.Vec3;
import kerf.view.View;
import org.jspecify.annotations.Nullable;

/** A small picture of a view in which volumes can be set aside without building its scene again. */
final class Thumbnail {
  private static final int HEIGHT = 45;

  /** The most boundaries that a ray is followed through. */
  private static final int MOST_LAYERS = 40;

  /** What a pixel shows. */
  record Seen(int pixel, String name, int volume, int identity, Vec3 point) {}

  private final Tracer tracer;
  private final Cut cut;
  private final Rays rays;
  private final @Nullable Seen[] seen;
  private final double[] ts;

  Thumbnail(Tracer tracer, View view, Set<String> hidden) {
    this.tracer = tracer;
    cut = view.cut();
    int width =
        (int) Math.max(1, Math.min(4L * HEIGHT, (long) HEIGHT * view.width() / view.height()));
    RayGrid grid = view.withSize(width, HEIGHT).grid();
    // Ray by ray, since a tile of pixels so large would meet thousands of volumes.
    rays = new Rays(width * HEIGHT);
    for (int pixel = 0; pixel < rays.count(); pixel++) {
      int row = pixel / width;
      rays.set(
          pixel, grid.origin(row, pixel % width), grid.direction(row, pixel % width), grid.tmin());
    }
    Hits hits = tracer.trace(rays, cut);
    seen = new Seen[hits.count()];
    ts = new double[hits.count()];
    IntStream.range(0, hits.count()).forEach(pixel -> note(hits, pixel, pixel));
    lookPast(hidden);
  }

  private void note(Hits hits, int ray, int pixel) {
    ts[pixel] = hits.t(ray);
    seen[pixel] =
        !hits.isHit(ray)
            ? null
            : new Seen(
                pixel,
                Names.plain(tracer.scene().model().volumes().get(hits.volume(ray)).name()),
                hits.volume(ray),
                hits.identity(ray),
                hits.position(ray));
  }

  /** Takes the rays that show these volumes on to whatever else lies behind. */
  void lookPast(Set<String> hidden) {
    for (int layer = 0; layer <= MOST_LAYERS; layer++) {
      List<Seen> blocked = seen().stream().filter(one -> hidden.contains(one.name())).toList();
      if (blocked.isEmpty() || layer == MOST_LAYERS) {
        blocked.forEach(one -> seen[one.pixel()] = null);
        return;
      }
      Rays onward = new Rays(blocked.size());
      for (int i = 0; i < blocked.size(); i++) {
        int pixel = blocked.get(i).pixel();
        onward.set(i, rays.origin(pixel), rays.direction(pixel), ts[pixel] * (1 + 1e-7));
      }
      Hits hits = tracer.trace(onward, cut);
      IntStream.range(0, blocked.size()).forEach(i -> note(hits, i, blocked.get(i).pixel()));
    }
  }

  int pixels() {
    return seen.length;
  }

  List<Seen> seen() {
    return Arrays.stream(seen).filter(Objects::nonNull).toList();
  }

  /** The groups of pixels that have a key in common, from the largest. */
  <K> List<List<Seen>> areas(Function<Seen, K> key) {
    return seen().stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .sorted(Comparator.comparingInt(area -> -area.size()))
        .toList();
  }
}
