package kerf.inspect;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import kerf.engine.Rays;
import org.jspecify.annotations.Nullable;

/**
 * A list that keeps its rays as bare numbers, since a million objects would keep the garbage
 * collector busy.
 */
public final class QueryRayList extends AbstractList<QueryRay> {
  private Rays rays = new Rays(64);
  private final List<@Nullable String> solids = new ArrayList<>();

  @Override
  public boolean add(QueryRay ray) {
    rays = size() == rays.count() ? rays.resized(8 * size()) : rays;
    rays.set(size(), ray.origin(), ray.direction(), ray.tmin());
    return solids.add(ray.solid());
  }

  @Override
  public QueryRay get(int index) {
    return new QueryRay(
        rays.origin(index), rays.direction(index), rays.tmin(index), solids.get(index));
  }

  @Override
  public int size() {
    return solids.size();
  }
}
