package kerf.bvh;

import java.util.Arrays;
import java.util.concurrent.ForkJoinTask;

/** Builds a {@link Bvh} top-down by the binned surface-area heuristic (SAH; Wald, 2007). */
public final class BvhBuilder {
  private static final int BINS = 16;

  /** From this depth nodes are halved by count, which keeps within {@link Bvh#MAX_DEPTH}. */
  private static final int HEURISTIC_DEPTH = Bvh.MAX_DEPTH - 32;

  /** A node with more items than this has its halves built side by side. */
  private static final int SHARED = 1 << 13;

  /** Moved along with {@link #order}, so that a node's are side by side. */
  private final double[] items;

  private final int leafSize;
  private final int[] order;
  private final double[] boxes;
  private final int[] links;
  private int nodes;
  private int deepest;

  private final double[] centres = new double[6];
  private final double[] binBoxes = new double[6 * BINS];
  private final int[] binCounts = new int[BINS];
  private final double[] upperCosts = new double[BINS];
  private final double[] sweep = new double[6];
  private int bestAxis;
  private int bestBin;

  /**
   * Each item is six numbers: its box's lower corner, then its upper. The builder shuffles them.
   */
  public BvhBuilder(double[] items, int leafSize) {
    this.items = items;
    this.leafSize = leafSize;
    int count = items.length / 6;
    order = new int[count];
    for (int i = 0; i < count; i++) {
      order[i] = i;
    }
    boxes = new double[6 * Math.max(0, 2 * count - 1)];
    links = new int[boxes.length / 3];
  }

  /** Builds part of another's tree, with nodes from this one on. */
  private BvhBuilder(BvhBuilder whole, int firstNode) {
    items = whole.items;
    leafSize = whole.leafSize;
    order = whole.order;
    boxes = whole.boxes;
    links = whole.links;
    nodes = firstNode;
  }

  public Bvh build() {
    if (order.length > 0) {
      nodes = 1;
      split(0, 0, order.length, 1);
    }
    return 2 * nodes == links.length
        ? new Bvh(boxes, links, order, deepest)
        : new Bvh(Arrays.copyOf(boxes, 6 * nodes), Arrays.copyOf(links, 2 * nodes), order, deepest);
  }

  private void split(int node, int from, int to, int depth) {
    deepest = Math.max(deepest, depth);
    clear(boxes, 6 * node);
    clear(centres, 0);
    for (int i = from; i < to; i++) {
      grow(boxes, 6 * node, items, 6 * i);
      for (int axis = 0; axis < 3; axis++) {
        double centre = centre(i, axis);
        centres[axis] = centre < centres[axis] ? centre : centres[axis];
        centres[axis + 3] = centre > centres[axis + 3] ? centre : centres[axis + 3];
      }
    }
    if (to - from <= leafSize) {
      links[2 * node] = from;
      links[2 * node + 1] = from - to;
      return;
    }
    int bins = Math.min(BINS, to - from);
    bestAxis = -1;
    if (depth < HEURISTIC_DEPTH) {
      double cheapest = Double.POSITIVE_INFINITY;
      for (int axis = 0; axis < 3; axis++) {
        if (centres[axis + 3] > centres[axis]) {
          cheapest = tryAxis(axis, from, to, bins, cheapest);
        }
      }
    }
    int middle = bestAxis < 0 ? (from + to) >>> 1 : partition(from, to, bins);
    int first = nodes;
    nodes += 2;
    links[2 * node] = first;
    links[2 * node + 1] = Math.max(bestAxis, 0);
    if (leafSize > 1 || to - from <= SHARED) {
      split(first, from, middle, depth + 1);
      split(first + 1, middle, to, depth + 1);
      return;
    }
    // With one item a leaf, it is known how many nodes the lower half will take.
    BvhBuilder upper = new BvhBuilder(this, nodes + 2 * (middle - from - 1));
    ForkJoinTask<?> task =
        ForkJoinTask.adapt(() -> upper.split(first + 1, middle, to, depth + 1)).fork();
    split(first, from, middle, depth + 1);
    task.join();
    nodes = upper.nodes;
    deepest = Math.max(deepest, upper.deepest);
  }

  /** Notes the best split along an axis if it beats {@code cheapest}, and gives the lower cost. */
  private double tryAxis(int axis, int from, int to, int bins, double cheapest) {
    for (int bin = 0; bin < bins; bin++) {
      clear(binBoxes, 6 * bin);
      binCounts[bin] = 0;
    }
    for (int i = from; i < to; i++) {
      int bin = bin(i, axis, bins);
      binCounts[bin]++;
      grow(binBoxes, 6 * bin, items, 6 * i);
    }
    clear(sweep, 0);
    int count = 0;
    for (int bin = bins - 1; bin > 0; bin--) {
      grow(sweep, 0, binBoxes, 6 * bin);
      count += binCounts[bin];
      upperCosts[bin] = count * sweptArea();
    }
    clear(sweep, 0);
    count = 0;
    double lowest = cheapest;
    for (int bin = 1; bin < bins; bin++) {
      grow(sweep, 0, binBoxes, 6 * (bin - 1));
      count += binCounts[bin - 1];
      double cost = count * sweptArea() + upperCosts[bin];
      if (count > 0 && count < to - from && cost < lowest) {
        lowest = cost;
        bestAxis = axis;
        bestBin = bin;
      }
    }
    return lowest;
  }

  private int partition(int from, int to, int bins) {
    int middle = from;
    for (int i = from; i < to; i++) {
      if (bin(i, bestAxis, bins) < bestBin) {
        swap(i, middle++);
      }
    }
    return middle;
  }

  private void swap(int a, int b) {
    int item = order[a];
    order[a] = order[b];
    order[b] = item;
    for (int i = 0; i < 6; i++) {
      double value = items[6 * a + i];
      items[6 * a + i] = items[6 * b + i];
      items[6 * b + i] = value;
    }
  }

  private int bin(int item, int axis, int bins) {
    double share = (centre(item, axis) - centres[axis]) / (centres[axis + 3] - centres[axis]);
    return Math.min(bins - 1, (int) (bins * share));
  }

  private double centre(int item, int axis) {
    return items[6 * item + axis] + items[6 * item + 3 + axis];
  }

  private double sweptArea() {
    double x = sweep[3] - sweep[0];
    double y = sweep[4] - sweep[1];
    double z = sweep[5] - sweep[2];
    return x * y + y * z + z * x;
  }

  private static void clear(double[] box, int at) {
    for (int axis = 0; axis < 3; axis++) {
      box[at + axis] = Double.POSITIVE_INFINITY;
      box[at + 3 + axis] = Double.NEGATIVE_INFINITY;
    }
  }

  private static void grow(double[] box, int at, double[] other, int from) {
    for (int axis = 0; axis < 3; axis++) {
      if (other[from + axis] < box[at + axis]) {
        box[at + axis] = other[from + axis];
      }
      if (other[from + 3 + axis] > box[at + 3 + axis]) {
        box[at + 3 + axis] = other[from + 3 + axis];
      }
    }
  }
}
