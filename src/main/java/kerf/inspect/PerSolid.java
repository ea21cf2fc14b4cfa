package kerf.inspect;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import kerf.model.Lookup;
import kerf.model.Model;
import org.jspecify.annotations.Nullable;

/** What each row of a ray table is traced against: the solid that it names, or else the default. */
public final class PerSolid<T> {
  private final Model whole;
  private final Lookup lookup;
  private final @Nullable String usual;
  private final Function<Model, T> maker;
  private final Map<@Nullable String, T> made = new HashMap<>();

  /**
   * Makes a {@code T} of each model on first use.
   *
   * @param usual the solid for rows that name none; null for the whole geometry
   */
  public PerSolid(Model whole, @Nullable String usual, Function<Model, T> maker) {
    this.whole = whole;
    this.lookup = new Lookup(whole);
    this.usual = usual;
    this.maker = maker;
    if (usual != null) {
      get(usual);
    }
  }

  public T get(@Nullable String solid) {
    return made.computeIfAbsent(
        solid == null ? usual : solid,
        name -> maker.apply(name == null ? whole : Model.ofSolid(lookup.solid(name))));
  }
}
