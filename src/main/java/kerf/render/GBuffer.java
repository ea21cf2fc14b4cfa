package kerf.render;

import java.util.stream.IntStream;
import kerf.engine.Hits;
import kerf.engine.PixelWindow;
import kerf.engine.RayGrid;
import kerf.math.Vec3;

/** Each pixel's position and normal, packed for comparing it with its neighbours. */
final class GBuffer {
  /** Numbers a pixel: its place from the eye, its width there in mm, and its normal. */
  private static final int STRIDE = 7;

  private static final int WIDTH = 3;
  private static final int NORMAL = 4;

  private final PixelWindow window;
  private final Hits hits;
  private final float[] numbers;

  GBuffer(Hits hits, PixelWindow window, RayGrid grid) {
    this.window = window;
    this.hits = hits;
    numbers = new float[STRIDE * hits.count()];
    double step = grid.columnStep().length();
    IntStream.range(0, window.height())
        .parallel()
        .forEach(
            row -> {
              for (int i = row * window.width(); i < (row + 1) * window.width(); i++) {
                if (hits.isHit(i)) {
                  fill(i, grid, step);
                }
              }
            });
  }

  private void fill(int pixel, RayGrid grid, double step) {
    Vec3 direction = hits.rays().direction(pixel);
    Vec3 place = hits.rays().origin(pixel).minus(grid.eye()).plus(hits.t(pixel), direction);
    Vec3 normal = hits.normal(pixel);
    double facing = normal.dot(direction) > 0 ? -1 : 1;
    int at = STRIDE * pixel;
    for (int axis = 0; axis < 3; axis++) {
      numbers[at + axis] = (float) place.get(axis);
      numbers[at + NORMAL + axis] = (float) (facing * normal.get(axis));
    }
    numbers[at + WIDTH] = (float) (grid.parallel() ? step : step * place.dot(grid.ahead()));
  }

  PixelWindow window() {
    return window;
  }

  boolean isHit(int pixel) {
    return numbers[STRIDE * pixel + WIDTH] > 0;
  }

  int identity(int pixel) {
    return hits.identity(pixel);
  }

  /** The pixel's width at its hit, in mm. */
  float width(int pixel) {
    return numbers[STRIDE * pixel + WIDTH];
  }

  /** The cosine between two pixels' normals, each turned to face its ray. */
  float alignment(int a, int b) {
    int i = STRIDE * a + NORMAL;
    int j = STRIDE * b + NORMAL;
    return numbers[i] * numbers[j]
        + numbers[i + 1] * numbers[j + 1]
        + numbers[i + 2] * numbers[j + 2];
  }

  /** How far one pixel's hit stands above the tangent plane at another's. */
  float height(int pixel, int base) {
    int i = STRIDE * pixel;
    int j = STRIDE * base;
    return (numbers[i] - numbers[j]) * numbers[j + NORMAL]
        + (numbers[i + 1] - numbers[j + 1]) * numbers[j + NORMAL + 1]
        + (numbers[i + 2] - numbers[j + 2]) * numbers[j + NORMAL + 2];
  }

  float distanceSquared(int a, int b) {
    float x = numbers[STRIDE * a] - numbers[STRIDE * b];
    float y = numbers[STRIDE * a + 1] - numbers[STRIDE * b + 1];
    float z = numbers[STRIDE * a + 2] - numbers[STRIDE * b + 2];
    return x * x + y * y + z * z;
  }

  /** Whether two nearby hits lie on one smooth surface, with no crease or step between them. */
  boolean isSmooth(int a, int b) {
    return alignment(a, b) > 0.85f && Math.abs(height(b, a)) < 1.5f * width(a);
  }
}
