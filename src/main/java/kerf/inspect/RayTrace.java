package kerf.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import kerf.engine.Engine;
import kerf.engine.Rays;
import kerf.engine.Segments;
import kerf.engine.Walker;
import kerf.model.Model;
import kerf.scene.WalkScene;
import org.jspecify.annotations.Nullable;

/**
 * Follows the rays of a table through every volume, each in the solid that it names or in the whole
 * geometry.
 */
public final class RayTrace implements AutoCloseable {
  /** Segments in a model. Their rays are counted from {@code firstRay} of the table. */
  public record Run(Model model, long firstRay, Rays rays, Segments segments) {}

  private final Engine engine;
  private final PerSolid<Model> models;
  private @Nullable Model loaded;
  private @Nullable Walker walker;
  private long traced;

  /** The rays that name no solid are meant for {@code solid}, or if that is null for the whole. */
  public RayTrace(Engine engine, Model whole, @Nullable String solid) {
    this.engine = engine;
    models = new PerSolid<>(whole, solid, model -> model);
  }

  /** Refuses a solid that the geometry lacks. */
  public void require(String solid) {
    models.get(solid);
  }

  public long traced() {
    return traced;
  }

  /** The table's next rays. */
  public List<Run> trace(List<QueryRay> block) {
    List<Run> runs = new ArrayList<>();
    for (int first = 0, end = 0; first < block.size(); first = end) {
      String solid = block.get(first).solid();
      while (end < block.size() && Objects.equals(block.get(end).solid(), solid)) {
        end++;
      }
      Model model = models.get(solid);
      Rays rays = QueryRay.rays(block.subList(first, end));
      for (Segments segments : walker(model).trace(rays)) {
        runs.add(new Run(model, traced + first, rays, segments));
      }
    }
    traced += block.size();
    return runs;
  }

  private Walker walker(Model model) {
    if (walker == null || loaded != model) {
      close();
      walker = engine.load(WalkScene.whole(model, WalkScene.Labels.NONE));
      loaded = model;
    }
    return walker;
  }

  @Override
  public void close() {
    if (walker != null) {
      walker.close();
      walker = null;
    }
  }
}
