package kerf.engine.opencl;

import kerf.csg.Region.Plane;
import kerf.csg.trace.Term;
import kerf.engine.Cut;
import kerf.engine.GBuffer;
import kerf.engine.PixelWindow;
import kerf.engine.RayGrid;
import kerf.engine.Shading;
import kerf.scene.PackedScene;
import kerf.scene.TermPacker;
import kerf.scene.WordBuffer;

/**
 * The words that tell the kernel what to do, and the records that it reads and writes. The kernels
 * take these names and values as they stand.
 */
final class LaunchParams {
  static final int PARAM_OUTPUT = 0;

  /** The window's size in pixels. A table of rays is one row. */
  static final int PARAM_WIDTH = 1;

  static final int PARAM_HEIGHT = 2;
  static final int PARAM_ROOT_BVH = 3;
  static final int PARAM_REACH = 4;
  static final int PARAM_PARALLEL = 5;

  /** The window's first row and column, less half the grid's height and width. Reals. */
  static final int PARAM_TOP = 6;

  static final int PARAM_LEFT = 7;
  static final int PARAM_TMIN = 8;
  static final int PARAM_PIXEL_SIDE = 9;
  static final int PARAM_EYE = 10;
  static final int PARAM_AHEAD = 13;
  static final int PARAM_COLUMN_STEP = 16;
  static final int PARAM_ROW_STEP = 19;
  static final int PARAM_LIGHT = 22;
  static final int PARAM_BACKGROUND = 25;

  /** The rows of the turn from the world to the picture. */
  static final int PARAM_PICTURE = 26;

  static final int PARAM_LIT = 38;

  // For a G-buffer: its planes, and the bytes of the input at which its cells and any starts begin.
  static final int PARAM_PLANES = 39;
  static final int PARAM_CELLS = 40;
  static final int PARAM_STARTS = 41;

  /** Links to the end of the cut's slabs, which start at {@link #PARAM_CUT}. */
  static final int PARAM_CUT_END = 42;

  static final int PARAM_CUT = 43;

  // For each pixel: a colour, the planes of a G-buffer, or a hit record.
  static final int OUTPUT_COLOURS = 0;
  static final int OUTPUT_PLANES = 1;

  static final int OUTPUT_HITS = 2;

  /** A hit record for each ray of a table. */
  static final int OUTPUT_TABLE = 3;

  /** A table's ray is its origin, direction and tmin. */
  static final int RAY_WORDS = 7;

  // A hit record starts with the ray's origin.
  static final int HIT_DIRECTION = 3;
  static final int HIT_T = 6;
  static final int HIT_NORMAL = 7;
  static final int HIT_IDENTITY = 10;
  static final int HIT_VOLUME = 11;
  static final int HIT_FLAGS = 12;
  static final int HIT_WORDS = 13;

  private final WordBuffer words = new WordBuffer();
  private final int width;
  private final int height;

  private LaunchParams(int output, int width, int height, PackedScene scene, Cut cut) {
    this.width = width;
    this.height = height;
    words.reserve(PARAM_CUT);
    words.setInteger(PARAM_OUTPUT, output);
    words.setInteger(PARAM_WIDTH, width);
    words.setInteger(PARAM_HEIGHT, height);
    words.setInteger(PARAM_ROOT_BVH, scene.rootBvh());
    words.setReal(PARAM_REACH, scene.reach());
    writeCut(cut, words);
    words.setInteger(PARAM_CUT_END, words.size());
  }

  static LaunchParams ofTable(int rays, PackedScene scene, Cut cut) {
    return new LaunchParams(OUTPUT_TABLE, rays, 1, scene, cut);
  }

  static LaunchParams ofPixels(
      int output, RayGrid grid, PixelWindow window, PackedScene scene, Cut cut) {
    LaunchParams params = new LaunchParams(output, window.width(), window.height(), scene, cut);
    WordBuffer words = params.words;
    words.setInteger(PARAM_PARALLEL, grid.parallel() ? 1 : 0);
    words.setReal(PARAM_TOP, window.row() - 0.5 * grid.height());
    words.setReal(PARAM_LEFT, window.column() - 0.5 * grid.width());
    words.setReal(PARAM_TMIN, (float) grid.tmin());
    words.setReal(PARAM_PIXEL_SIDE, grid.pixelSide());
    words.setVector(PARAM_EYE, grid.eye());
    words.setVector(PARAM_AHEAD, grid.ahead());
    words.setVector(PARAM_COLUMN_STEP, grid.columnStep());
    words.setVector(PARAM_ROW_STEP, grid.rowStep());
    return params;
  }

  void fill(GBuffer buffer, RayGrid grid, int cells, int starts) {
    words.setTransform(PARAM_PICTURE, grid.pictureFromWorld());
    words.setInteger(PARAM_PLANES, buffer.planes());
    words.setInteger(PARAM_CELLS, cells);
    words.setInteger(PARAM_STARTS, starts);
  }

  void shadeWith(Shading shading) {
    words.setInteger(PARAM_LIT, shading.lit() ? 1 : 0);
    words.setVector(PARAM_LIGHT, shading.light());
    words.setInteger(PARAM_BACKGROUND, shading.background());
  }

  WordBuffer words() {
    return words;
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  /** Adds a slab for each plane. */
  static void writeCut(Cut cut, WordBuffer words) {
    for (Plane plane : cut.planes()) {
      TermPacker.writeSlab(
          new Term.Slab(plane.normal(), Double.NEGATIVE_INFINITY, plane.offset()), words);
    }
  }
}
