package kerf.csg;

import java.util.ArrayList;
import java.util.List;
import kerf.csg.Region.Complement;
import kerf.csg.Region.Curved;
import kerf.csg.Region.Group;
import kerf.csg.Region.Plane;
import kerf.math.Box;
import kerf.math.Interval;
import kerf.math.Parallelepiped;

/** Drops from a region the surfaces that do not pass through a cell. */
public final class Pruning {
  private Pruning() {}

  /**
   * A region that agrees with the given one inside the cell, and only there. It is {@link
   * Region#FULL} or {@link Region#EMPTY} where the cell is proved solid or air.
   */
  public static Region prune(Region region, Parallelepiped cell) {
    return prune(region, cell, cell.bounds());
  }

  private static Region prune(Region region, Parallelepiped cell, Box around) {
    if (region instanceof Plane plane) {
      return decided(region, plane.range(cell));
    } else if (region instanceof Curved curved) {
      return decided(region, curved.range(cell));
    } else if (region instanceof Complement complement) {
      return prune(complement.inner(), cell, around).not();
    }
    Group group = (Group) region;
    if (!group.bounds().meets(around)) {
      return Region.Group.EMPTY;
    }
    List<Region> kept = new ArrayList<>();
    for (Region part : group.parts()) {
      Region pruned = prune(part, cell, around);
      if (pruned.size() > 0) {
        kept.add(pruned);
      } else if (((Group) pruned).all() != group.all()) {
        return pruned;
      }
    }
    return group.rebuilt(kept, group.bounds());
  }

  /**
   * Whether {@link #prune} would give {@link Region.Group#FULL}. It builds nothing, and stops
   * early.
   */
  public static boolean fills(Region region, Parallelepiped cell) {
    return proves(region, true, cell, cell.bounds());
  }

  /** Likewise for {@link Region.Group#EMPTY}. */
  public static boolean misses(Region region, Parallelepiped cell) {
    return proves(region, false, cell, cell.bounds());
  }

  private static boolean proves(Region region, boolean inside, Parallelepiped cell, Box around) {
    if (region instanceof Complement complement) {
      return proves(complement.inner(), !inside, cell, around);
    }
    if (region instanceof Group group) {
      if (!group.bounds().meets(around)) {
        return !inside;
      }
      boolean needsAll = group.all() == inside;
      for (int i = 0; i < group.parts().size(); i++) {
        if (proves(group.parts().get(i), inside, cell, around) != needsAll) {
          return !needsAll;
        }
      }
      return needsAll;
    }
    Interval range =
        region instanceof Plane plane ? plane.range(cell) : ((Curved) region).range(cell);
    return inside ? range.hi() < 0 : range.lo() > 0;
  }

  private static Region decided(Region halfSpace, Interval range) {
    return range.hi() < 0 ? Region.Group.FULL : range.lo() > 0 ? Region.Group.EMPTY : halfSpace;
  }
}
