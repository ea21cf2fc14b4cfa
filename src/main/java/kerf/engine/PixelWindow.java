package kerf.engine;

/** A rectangle of a grid's pixels, from its top left one. */
public record PixelWindow(int row, int column, int width, int height) {
  public static PixelWindow of(RayGrid grid) {
    return new PixelWindow(0, 0, grid.width(), grid.height());
  }

  public int size() {
    return Math.multiplyExact(width, height);
  }
}
