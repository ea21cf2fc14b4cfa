package kerf.model;

import java.util.List;

/** Placements that move together. An assembly has no solid, and is not itself a volume. */
public final class Assembly implements Node {
  private final String name;
  private final List<Placement> placements;
  private final long expandedCount;
  private final boolean hasMany;

  public Assembly(String name, List<Placement> placements) {
    this.name = name;
    this.placements = List.copyOf(placements);
    this.expandedCount = Volume.countWithin(name, this.placements);
    this.hasMany = anyMany(placements);
  }

  /** Whether any of the daughters that these placements give is marked MANY. */
  public static boolean anyMany(List<Placement> placements) {
    for (Placement placement : placements) {
      if (placement.many() || (placement.node() instanceof Assembly inner && inner.hasMany)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<Placement> placements() {
    return placements;
  }

  @Override
  public long expandedCount() {
    return expandedCount;
  }

  @Override
  public String toString() {
    return name;
  }
}
