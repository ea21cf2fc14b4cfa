package kerf.engine.opencl;

import kerf.engine.RayLattice;
import kerf.engine.WalkLimits;
import kerf.scene.PackedTree;
import kerf.scene.WordBuffer;

/** The words that tell the walk's kernel what to do. The kernels take these names as they stand. */
final class WalkParams {
  // The lattice's size in rays, the rays across one tile, and the lattice's size in tiles.
  static final int WALK_WIDTH = 0;
  static final int WALK_HEIGHT = 1;
  static final int WALK_TILE_WIDTH = 2;
  static final int WALK_TILE_COLUMNS = 3;
  static final int WALK_TILE_ROWS = 4;

  static final int WALK_OUTSIDE = 5;
  static final int WALK_PARTS = 6;

  /**
   * Zero for sums, of which a tile writes a vector for each part and quantity. Otherwise the
   * segments that each ray has room for, after a record that starts with how many it has in all.
   */
  static final int WALK_CAPACITY = 7;

  static final int WALK_DISTANCE = 8;
  static final int WALK_RADIUS = 9;
  static final int WALK_HALF_LENGTH = 10;
  static final int WALK_CUT_END = 11;
  static final int WALK_CUT = 12;

  /** A segment is its end, and its volume's identity. */
  static final int SEGMENT_WORDS = 2;

  private final RayLattice rays;
  private final int across;
  private final int down;

  WalkParams(RayLattice rays, int lanes) {
    this.rays = rays;
    across =
        rays.height() == 1 ? lanes : rays.width() == 1 ? 1 : Math.min(lanes, lanes == 4 ? 2 : 4);
    down = lanes / across;
  }

  int across() {
    return across;
  }

  int down() {
    return down;
  }

  int tileColumns() {
    return (rays.width() + across - 1) / across;
  }

  int tileRows() {
    return (rays.height() + down - 1) / down;
  }

  WordBuffer words(PackedTree tree, int parts, int capacity, WalkLimits limits) {
    WordBuffer words = new WordBuffer();
    words.reserve(WALK_CUT);
    words.setInteger(WALK_WIDTH, rays.width());
    words.setInteger(WALK_HEIGHT, rays.height());
    words.setInteger(WALK_TILE_WIDTH, across);
    words.setInteger(WALK_TILE_COLUMNS, tileColumns());
    words.setInteger(WALK_TILE_ROWS, tileRows());
    words.setInteger(WALK_OUTSIDE, tree.outside());
    words.setInteger(WALK_PARTS, parts);
    words.setInteger(WALK_CAPACITY, capacity);
    words.setReal(WALK_DISTANCE, limits.distance());
    words.setReal(WALK_RADIUS, limits.radius());
    words.setReal(WALK_HALF_LENGTH, limits.halfLength());
    LaunchParams.writeCut(limits.cut(), words);
    words.setInteger(WALK_CUT_END, words.size());
    return words;
  }
}
