package kerf.scene;

import kerf.csg.trace.Body;

/**
 * A scene's prototypes, instances and BVHs, written as {@link SceneLayout} says.
 *
 * @param solids what linked its solids
 * @param rootBvh links to the BVH of the outermost instances; {@link SceneLayout#NONE} if nothing
 *     is shown
 * @param levels the most BVHs that a traversal is inside at once
 * @param stack the most nodes that a traversal has waiting at once
 * @param reach the size of the translations whose rounding a traversal must allow for, in mm
 */
public record PackedScene(
    WordBuffer words, SolidLinker solids, int rootBvh, int levels, int stack, double reach) {
  /** Gives the word that stands for a solid. It may add words of its own. */
  public interface SolidLinker {
    int link(Body body, WordBuffer words);
  }
}
