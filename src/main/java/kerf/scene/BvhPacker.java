package kerf.scene;

import java.util.function.IntUnaryOperator;
import kerf.bvh.Bvh;

/** Writes a BVH as {@link SceneLayout}'s nodes. */
final class BvhPacker {
  private BvhPacker() {}

  /**
   * Adds the nodes, and gives the link to the root.
   *
   * @param content links to the record of the item at a place. A leaf's records lie side by side.
   */
  static int write(Bvh bvh, WordBuffer words, IntUnaryOperator content) {
    int root = words.reserve(Math.multiplyExact(bvh.nodeCount(), SceneLayout.NODE_WORDS));
    for (int node = 0; node < bvh.nodeCount(); node++) {
      int at = root + node * SceneLayout.NODE_WORDS;
      boolean leaf = bvh.isLeaf(node);
      int first = bvh.first(node);
      words.setBox(at, bvh.box(node));
      words.setInteger(
          at + SceneLayout.NODE_LINK,
          leaf ? content.applyAsInt(first) : root + first * SceneLayout.NODE_WORDS);
      words.setInteger(at + SceneLayout.NODE_AXIS, leaf ? -bvh.size(node) : bvh.axis(node));
    }
    return root;
  }
}
