package kerf.engine.opencl;

import kerf.scene.SceneLayout;
import kerf.scene.TermPacker;

/**
 * What a build of the kernel can trace. Code for rare surfaces, and deep stacks, cost time even
 * when unused, above all on a GPU.
 *
 * @param walk whether it follows whole rays, or finds first hits
 * @param brackets whether it has the torus and the twisted face
 * @param nodes the size of the stack of waiting nodes
 * @param levels the size of the stack of instances
 * @param groups the size of the stack of logic
 * @param meshNodes the size of the stack of a mesh's nodes; zero for no meshes
 */
record KernelVariant(
    boolean walk, boolean brackets, int nodes, int levels, int groups, int meshNodes) {
  /** A CPU pays nothing for stack that it does not touch, so one build can serve most scenes. */
  private static final KernelVariant ROOMY = new KernelVariant(false, false, 512, 64, 64, 0);

  private static final KernelVariant SPARE = new KernelVariant(false, false, 32, 4, 2, 0);

  /** The build that scenes start from. */
  static KernelVariant least(int lanes) {
    return lanes > 1 ? ROOMY : SPARE;
  }

  /** The build that walks start from. Their levels are large. */
  static KernelVariant leastWalk(int lanes) {
    return lanes > 1
        ? new KernelVariant(true, false, 128, 16, 64, 0)
        : new KernelVariant(true, false, 32, 8, 2, 0);
  }

  /** This, grown by powers of two to what a scene needs. */
  KernelVariant fitting(int sceneStack, int sceneLevels, TermPacker terms) {
    return new KernelVariant(
        walk,
        brackets || (terms.surfaces() & (1 << SceneLayout.TORUS | 1 << SceneLayout.TWISTED)) != 0,
        grown(nodes, sceneStack),
        grown(levels, sceneLevels + 1),
        grown(groups, terms.depth()),
        terms.meshDepth() == 0 ? meshNodes : grown(Math.max(32, meshNodes), terms.meshDepth()));
  }

  private static int grown(int size, int needed) {
    return size >= needed ? size : grown(2 * size, needed);
  }

  boolean covers(KernelVariant other) {
    return walk == other.walk
        && (brackets || !other.brackets)
        && nodes >= other.nodes
        && levels >= other.levels
        && groups >= other.groups
        && meshNodes >= other.meshNodes;
  }
}
