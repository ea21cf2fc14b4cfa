package kerf.render;

import java.util.Arrays;
import kerf.engine.GBuffer;
import kerf.engine.Hits;
import kerf.engine.PixelWindow;
import kerf.engine.RayGrid;

/**
 * One ray in each pixel of a window: its first hit, and its colour, which is premultiplied. Filled
 * in place.
 */
final class Sample {
  /** How a pixel meets its neighbour. */
  static final int SAME = 0;

  /** Two volumes lie flush there. */
  static final int JOINT = 1;

  /** A silhouette, a crease or a step. */
  static final int EDGE = 2;

  final GBuffer buffer;
  final int[] colours;
  final int[] identities;
  final int[] normals;
  final int width;
  private final int[] depths;
  private final boolean parallel;
  private final float step;

  /** Where each column and row is from the axis of view, in pixels. */
  private final float[] across;

  private final float[] down;

  /** One more than each meeting that has been asked for; else zero. */
  private final byte[] meetingsAcross;

  private final byte[] meetingsDown;

  Sample(PixelWindow window, RayGrid grid, boolean layered) {
    buffer = new GBuffer(window, layered);
    colours = buffer.plane(GBuffer.PLANE_COLOUR);
    identities = buffer.plane(GBuffer.PLANE_IDENTITY);
    normals = buffer.plane(GBuffer.PLANE_NORMAL);
    depths = buffer.plane(GBuffer.PLANE_DEPTH);
    width = window.width();
    meetingsAcross = new byte[window.size()];
    meetingsDown = new byte[window.size()];
    parallel = grid.parallel();
    step = (float) grid.columnStep().length();
    across = offsets(window.column(), window.width(), grid.width());
    down = offsets(window.row(), window.height(), grid.height());
  }

  private static float[] offsets(int first, int count, int whole) {
    float[] offsets = new float[count];
    for (int i = 0; i < count; i++) {
      offsets[i] = first + i - 0.5f * whole;
    }
    return offsets;
  }

  boolean isHit(int pixel) {
    return identities[pixel] != Hits.NOTHING;
  }

  float depth(int pixel) {
    return Float.intBitsToFloat(depths[pixel]);
  }

  /** A pixel's width at this depth, in mm. */
  float widthAt(float depth) {
    return parallel ? step : step * depth;
  }

  float across(int column) {
    return across[column];
  }

  float down(int row) {
    return down[row];
  }

  /** How far a column's ray is from the axis at a depth, in mm. */
  float x(int column, float depth) {
    return across[column] * widthAt(depth);
  }

  float y(int row, float depth) {
    return down[row] * widthAt(depth);
  }

  /**
   * How a pixel meets the one so many rows down and columns to the right, one of them 1 and the
   * other 0.
   */
  int meeting(int row, int column, int rows, int columns) {
    byte[] known = rows == 0 ? meetingsAcross : meetingsDown;
    int at = row * width + column;
    if (known[at] == 0) {
      known[at] = (byte) (1 + compare(row, column, rows, columns));
    }
    return known[at] - 1;
  }

  /** Call this when the buffer has been filled again. */
  void forgetMeetings() {
    Arrays.fill(meetingsAcross, (byte) 0);
    Arrays.fill(meetingsDown, (byte) 0);
  }

  private int compare(int row, int column, int rows, int columns) {
    int a = row * width + column;
    int b = a + rows * width + columns;
    if (identities[a] == Hits.NOTHING || identities[b] == Hits.NOTHING) {
      return identities[a] == identities[b] ? SAME : EDGE;
    }
    float nx = GBuffer.normal(normals[a], 0);
    float ny = GBuffer.normal(normals[a], 1);
    float nz = GBuffer.normal(normals[a], 2);
    if (normals[a] != normals[b]
        && nx * GBuffer.normal(normals[b], 0)
                + ny * GBuffer.normal(normals[b], 1)
                + nz * GBuffer.normal(normals[b], 2)
            < 0.85f) {
      return EDGE;
    }
    float near = depth(a);
    float far = depth(b);
    float height =
        nx * (x(column + columns, far) - x(column, near))
            + ny * (y(row + rows, far) - y(row, near))
            + nz * (far - near);
    return Math.abs(height) >= 1.5f * widthAt(near)
        ? EDGE
        : identities[a] == identities[b] ? SAME : JOINT;
  }
}
