package kerf.csg;

import java.util.Optional;
import kerf.math.Box;
import kerf.math.Parallelepiped;
import kerf.math.Vec3;

/**
 * A k-d tree over a region. Each leaf holds the region pruned to its box, so a question about a
 * point costs what is near the point. Immutable.
 */
public sealed interface RegionKdTree {
  /** Where to cut a box in two. */
  record Split(int axis, double at) {}

  /** Says when and where to split. */
  @FunctionalInterface
  interface SplitRule {
    /**
     * How to split a box, strictly inside it; nothing to make it a leaf.
     *
     * @param region pruned to the box, and neither full nor empty
     * @param depth how many splits lie above
     */
    Optional<Split> split(Region region, Box box, int depth);

    /** Halves the longest side, until at most {@code few} half-spaces are left or at some depth. */
    static SplitRule halving(int few, int deepest) {
      return (region, box, depth) -> {
        int axis = box.halfSize().longestAxis();
        return region.size() <= few || depth >= deepest
            ? Optional.empty()
            : Optional.of(new Split(axis, box.centre().get(axis)));
      };
    }
  }

  /** A box that is not split. Its region is full or empty if the box is proved solid or air. */
  record Leaf(Box box, Region region) implements RegionKdTree {}

  record Inner(Box box, Split split, RegionKdTree lower, RegionKdTree upper)
      implements RegionKdTree {}

  Box box();

  /** Divides the part of a region that is in a finite box. */
  static RegionKdTree of(Region region, Box box, SplitRule rule) {
    return divide(region, box, rule, 0);
  }

  private static RegionKdTree divide(Region whole, Box box, SplitRule rule, int depth) {
    Region region = Pruning.prune(whole, Parallelepiped.of(box));
    Optional<Split> chosen = region.size() == 0 ? Optional.empty() : rule.split(region, box, depth);
    if (chosen.isEmpty()) {
      return new Leaf(box, region);
    }
    Split split = chosen.get();
    int axis = split.axis();
    if (!(split.at() > box.min().get(axis) && split.at() < box.max().get(axis))) {
      throw new IllegalArgumentException(split + " is not inside " + box);
    }
    Box lower = new Box(box.min(), box.max().with(axis, split.at()));
    Box upper = new Box(box.min().with(axis, split.at()), box.max());
    return new Inner(
        box, split, divide(region, lower, rule, depth + 1), divide(region, upper, rule, depth + 1));
  }

  /** The leaf that holds a point of the box. */
  default Leaf leafAt(Vec3 p) {
    RegionKdTree node = this;
    while (node instanceof Inner inner) {
      node = p.get(inner.split().axis()) < inner.split().at() ? inner.lower() : inner.upper();
    }
    return (Leaf) node;
  }
}
