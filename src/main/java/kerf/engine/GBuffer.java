package kerf.engine;

/**
 * What the pixels of a window hit, in planes of 32 bits, for finishing a picture on the host.
 * Pixels are traced in square cells, and only the cells that are wanted. The kernels take these
 * numbers as they stand. Filled in place.
 */
public final class GBuffer {
  /** Pixels along a cell's side. Cells start at the window's corner. */
  public static final int CELL = 4;

  /** Opaque 0xAARRGGBB. */
  public static final int PLANE_COLOUR = 0;

  public static final int PLANE_IDENTITY = 1;

  /** A float: how far the hit is from the eye along the axis of view; infinite for a miss. */
  public static final int PLANE_DEPTH = 2;

  /**
   * Turned to face the ray. Its components to the right, down and ahead take 10 bits each, from the
   * lowest.
   */
  public static final int PLANE_NORMAL = 3;

  // These are filled only for a layered buffer: t as a float, the logical volume, and the identity
  // of the shown volume that the ray started in.
  public static final int PLANE_T = 4;
  public static final int PLANE_VOLUME = 5;
  public static final int PLANE_START = 6;

  /** A normal's component of 1, as it is packed. */
  public static final int NORMAL_SCALE = 511;

  private final PixelWindow window;
  private final int[][] planes;

  public GBuffer(PixelWindow window, boolean layered) {
    this.window = window;
    planes = new int[layered ? PLANE_START + 1 : PLANE_T][window.size()];
  }

  public PixelWindow window() {
    return window;
  }

  public int planes() {
    return planes.length;
  }

  /** In row order, and not a copy. */
  public int[] plane(int index) {
    return planes[index];
  }

  public int cellsAcross() {
    return (window.width() + CELL - 1) / CELL;
  }

  public int cellsDown() {
    return (window.height() + CELL - 1) / CELL;
  }

  /** The cell of a pixel, both counted in row order. */
  public int cellOf(int pixel) {
    return pixel / window.width() / CELL * cellsAcross() + pixel % window.width() / CELL;
  }

  public static int packNormal(double right, double down, double ahead) {
    return ((int) Math.rint(NORMAL_SCALE * right) & 1023)
        | ((int) Math.rint(NORMAL_SCALE * down) & 1023) << 10
        | ((int) Math.rint(NORMAL_SCALE * ahead) & 1023) << 20;
  }

  /** Component 0, 1 or 2 of a packed normal. */
  public static float normal(int packed, int axis) {
    return (packed << (22 - 10 * axis) >> 22) * (1f / NORMAL_SCALE);
  }
}
