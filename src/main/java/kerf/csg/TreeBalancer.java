package kerf.csg;

import java.util.ArrayList;
import java.util.List;

/**
 * Rewrites a deep region as a shallow one with the same points, so that walks may recurse.
 *
 * <p>Going down through the largest part at each level, every level is a map x → (x ∩ keep) ∪ add.
 * Two such maps compose to another, so the levels can be composed in pairs, then fours, and so on:
 * n levels give depth log n and size n log n.
 */
public final class TreeBalancer {
  private static final int SHALLOW = 24;

  private TreeBalancer() {}

  private record Level(Region keep, Region add) {
    Region apply(Region inner) {
      return inner.and(keep).or(add);
    }
  }

  public static Region shallow(Region region) {
    if (region.depth() <= SHALLOW) {
      return region;
    }
    List<Level> levels = new ArrayList<>();
    Region rest = region;
    boolean negated = false;
    while (rest.depth() > SHALLOW / 2) {
      if (rest instanceof Region.Complement complement) {
        negated = !negated;
        rest = complement.inner();
      } else if (rest instanceof Region.Group group) {
        int largest = largestPart(group);
        levels.add(level(group, largest, negated));
        rest = group.parts().get(largest);
      }
    }
    Region balanced = compose(levels).apply(negated ? rest.not() : rest);
    return balanced.within(region.bounds());
  }

  private static int largestPart(Region.Group group) {
    int largest = 0;
    for (int i = 1; i < group.parts().size(); i++) {
      if (group.parts().get(i).size() > group.parts().get(largest).size()) {
        largest = i;
      }
    }
    return largest;
  }

  private static Level level(Region.Group group, int skipped, boolean negated) {
    List<Region> others = new ArrayList<>();
    for (int i = 0; i < group.parts().size(); i++) {
      if (i != skipped) {
        Region part = shallow(group.parts().get(i));
        others.add(negated ? part.not() : part);
      }
    }
    return group.all() != negated
        ? new Level(Region.all(others), Region.Group.EMPTY)
        : new Level(Region.Group.FULL, Region.any(others));
  }

  /** The levels, outermost first, as one. */
  private static Level compose(List<Level> levels) {
    if (levels.size() == 1) {
      return levels.get(0);
    }
    Level outer = compose(levels.subList(0, levels.size() / 2));
    Level inner = compose(levels.subList(levels.size() / 2, levels.size()));
    return new Level(inner.keep().and(outer.keep()), outer.apply(inner.add()));
  }
}
