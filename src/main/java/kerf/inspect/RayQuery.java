package kerf.inspect;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import kerf.engine.Cut;
import kerf.engine.Engine;
import kerf.engine.Hits;
import kerf.engine.RayHit;
import kerf.engine.Rays;
import kerf.engine.Tracer;
import kerf.model.Model;
import kerf.scene.Scene;
import kerf.view.Selection;
import org.jspecify.annotations.Nullable;

/** Finds what the rays of a table hit, each in the solid that it names or in the whole geometry. */
public final class RayQuery implements AutoCloseable {
  /** One ray of some hits in a model. */
  public record Row(Model model, Hits hits, int ray) {}

  private record Target(Scene scene, Cut cut, ReferenceTracer reference) {}

  private final Engine engine;
  private final PerSolid<Target> targets;

  /** Only one scene is on the engine at a time, since a table may name thousands of solids. */
  private @Nullable Tracer loaded;

  /** The rays that name no solid are meant for {@code solid}, or if that is null for the whole. */
  public RayQuery(
      Engine engine,
      Model whole,
      @Nullable String solid,
      Selection selection,
      Function<Scene, Cut> cuts) {
    this.engine = engine;
    targets =
        new PerSolid<>(
            whole,
            solid,
            model -> {
              Scene scene = Scene.of(selection.visibility(model));
              Cut cut = cuts.apply(scene);
              return new Target(scene, cut, new ReferenceTracer(scene.visibility(), cut));
            });
  }

  /** Refuses a solid that the geometry lacks. */
  public void require(String solid) {
    targets.get(solid);
  }

  /** Traces each target's rays together, and gives the rows in the order of the rays. */
  public List<Row> trace(List<QueryRay> rays) {
    if (!rays.isEmpty() && rays.stream().allMatch(ray -> ray.solid() == null)) {
      Target only = targets.get(null);
      Hits hits = tracer(only.scene()).trace(QueryRay.rays(rays), only.cut());
      return new AbstractList<>() {
        @Override
        public Row get(int index) {
          return new Row(only.scene().model(), hits, index);
        }

        @Override
        public int size() {
          return hits.count();
        }
      };
    }
    IdentityHashMap<Target, List<Integer>> groups = new IdentityHashMap<>();
    for (int i = 0; i < rays.size(); i++) {
      groups.computeIfAbsent(targets.get(rays.get(i).solid()), key -> new ArrayList<>()).add(i);
    }
    Row[] rows = new Row[rays.size()];
    groups.forEach(
        (target, group) -> {
          Rays table = QueryRay.rays(group.stream().map(rays::get).toList());
          Hits hits = tracer(target.scene()).trace(table, target.cut());
          for (int i = 0; i < group.size(); i++) {
            rows[group.get(i)] = new Row(target.scene().model(), hits, i);
          }
        });
    return Arrays.asList(rows);
  }

  public List<String> explain(QueryRay ray) {
    return Explanation.of(
        targets.get(ray.solid()).reference(),
        RayHit.miss(ray.origin(), ray.direction(), ray.tmin()));
  }

  private Tracer tracer(Scene scene) {
    if (loaded == null || loaded.scene() != scene) {
      close();
      loaded = engine.load(scene);
    }
    return loaded;
  }

  @Override
  public void close() {
    if (loaded != null) {
      loaded.close();
      loaded = null;
    }
  }
}
