package kerf.model;

import java.util.List;
import kerf.base.BadInputException;
import kerf.solid.NamedSolid;
import org.jspecify.annotations.Nullable;

/**
 * A logical volume: a solid of one material, with daughters. Copies of a division or a
 * parameterisation that differ in shape are separate volumes with the same name.
 */
public final class Volume implements Node {
  /** The most placed volumes that a node may expand to. */
  private static final long MAX_EXPANDED = 1L << 60;

  private final String name;
  private final NamedSolid solid;
  private final Material material;
  private final List<Placement> placements;
  private final List<Auxiliary> auxiliaries;
  private final long expandedCount;
  private volatile @Nullable List<Daughter> daughters;

  public Volume(
      String name,
      NamedSolid solid,
      Material material,
      List<Placement> placements,
      List<Auxiliary> auxiliaries) {
    this.name = name;
    this.solid = solid;
    this.material = material;
    this.placements = List.copyOf(placements);
    this.auxiliaries = List.copyOf(auxiliaries);
    this.expandedCount = 1 + countWithin(name, this.placements);
  }

  static long countWithin(String name, List<Placement> placements) {
    long count = 0;
    for (Placement placement : placements) {
      count += placement.node().expandedCount();
      if (count > MAX_EXPANDED) {
        throw new BadInputException(name + " expands to more than 2^60 volumes");
      }
    }
    return count;
  }

  @Override
  public String name() {
    return name;
  }

  public NamedSolid solid() {
    return solid;
  }

  public Material material() {
    return material;
  }

  @Override
  public List<Placement> placements() {
    return placements;
  }

  public List<Auxiliary> auxiliaries() {
    return auxiliaries;
  }

  @Override
  public long expandedCount() {
    return expandedCount;
  }

  /** The volumes directly inside this one, with assemblies opened. Made on first use. */
  public List<Daughter> daughters() {
    List<Daughter> known = daughters;
    if (known == null) {
      known = Daughter.opened(placements);
      daughters = known;
    }
    return known;
  }

  @Override
  public String toString() {
    return name;
  }
}
