package kerf.bvh;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import kerf.math.Box;
import kerf.math.Vec3;

/**
 * A binary bounding volume hierarchy over a list of items, in flat arrays. Node 0 is the root, and
 * an inner node's children are {@link #first} and the node after it. A BVH over no items has no
 * nodes.
 */
public final class Bvh {
  /** No path from the root to a leaf is longer than this. */
  public static final int MAX_DEPTH = 60;

  private final double[] boxes;
  private final int[] links;
  private final int[] order;
  private final int depth;

  Bvh(double[] boxes, int[] links, int[] order, int depth) {
    this.boxes = boxes;
    this.links = links;
    this.order = order;
    this.depth = depth;
  }

  /** The tree with one of these finite boxes a leaf. */
  public static Bvh over(List<Box> items) {
    return over(items.size(), items::get);
  }

  public static Bvh over(int count, IntFunction<Box> items) {
    double[] flat = new double[6 * count];
    for (int i = 0; i < count; i++) {
      Box box = items.apply(i);
      for (int axis = 0; axis < 3; axis++) {
        flat[6 * i + axis] = box.min().get(axis);
        flat[6 * i + 3 + axis] = box.max().get(axis);
      }
    }
    return new BvhBuilder(flat, 1).build();
  }

  public int nodeCount() {
    return links.length / 2;
  }

  /** The nodes on the longest path from the root to a leaf. */
  public int depth() {
    return depth;
  }

  public boolean isLeaf(int node) {
    return links[2 * node + 1] < 0;
  }

  /** An inner node's lower child, or the place of a leaf's first item. */
  public int first(int node) {
    return links[2 * node];
  }

  /** The axis along which an inner node's first child lies below its second. */
  public int axis(int node) {
    return links[2 * node + 1];
  }

  /** How many items a leaf has. */
  public int size(int node) {
    return -links[2 * node + 1];
  }

  /** The index of the item at a place. Each leaf's items have consecutive places. */
  public int item(int place) {
    return order[place];
  }

  public Box box(int node) {
    int at = 6 * node;
    return new Box(
        new Vec3(boxes[at], boxes[at + 1], boxes[at + 2]),
        new Vec3(boxes[at + 3], boxes[at + 4], boxes[at + 5]));
  }

  /** Whether the line is in the node's box anywhere from {@code from} to {@code to}. */
  public boolean meets(int node, RayBoxTest line, double from, double to) {
    return line.meets(boxes, 6 * node, from, to);
  }

  /** Gives the items of every leaf that the line is in anywhere from {@code from} to {@code to}. */
  public void search(RayBoxTest line, double from, double to, IntConsumer found) {
    if (nodeCount() > 0) {
      search(0, node -> meets(node, line, from, to), found);
    }
  }

  /** Gives the items of every leaf whose box shares a point with this one. */
  public void search(Box box, IntConsumer found) {
    if (nodeCount() > 0) {
      search(0, node -> meets(node, box.min(), box.max()), found);
    }
  }

  private boolean meets(int node, Vec3 lo, Vec3 hi) {
    int at = 6 * node;
    return boxes[at] <= hi.x()
        && boxes[at + 1] <= hi.y()
        && boxes[at + 2] <= hi.z()
        && boxes[at + 3] >= lo.x()
        && boxes[at + 4] >= lo.y()
        && boxes[at + 5] >= lo.z();
  }

  private void search(int node, IntPredicate wanted, IntConsumer found) {
    if (!wanted.test(node)) {
      return;
    }
    if (isLeaf(node)) {
      for (int i = 0; i < size(node); i++) {
        found.accept(item(first(node) + i));
      }
    } else {
      search(first(node), wanted, found);
      search(first(node) + 1, wanted, found);
    }
  }
}
