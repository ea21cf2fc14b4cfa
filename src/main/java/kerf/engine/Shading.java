package kerf.engine;

import java.util.List;
import kerf.math.Vec3;

/**
 * How a hit becomes a colour. The kernels' {@code shade.cl} does the same. Colours are 0xRRGGBB.
 *
 * @param lit whether hits take their volume's colour under a light, or normal · 0.5 + 0.5
 * @param palette a colour for each of the model's logical volumes; unused unless lit
 * @param light the unit vector towards the key light
 */
public record Shading(boolean lit, List<Integer> palette, int background, Vec3 light) {
  /** The shares of the light: from all round, from the eye, and from the key light. */
  public static final double AMBIENT = 0.30;

  public static final double HEADLIGHT = 0.32;
  public static final double KEY = 0.48;

  /** The brightness of a highlight, which is white. */
  public static final double GLOSS = 0.16;

  private static final int OPAQUE = 0xFF000000;

  /** As Opticks draws: normals on white. */
  public static final Shading NORMALS = new Shading(false, List.of(), 0xFFFFFF, Vec3.Z);

  /** The opaque 0xAARRGGBB of a ray that is along {@code direction}, which is unit. */
  public int colour(int volume, Vec3 normal, Vec3 direction) {
    if (volume == Hits.NOTHING) {
      return OPAQUE | background;
    }
    if (!lit) {
      return pack(127.5 * (normal.x() + 1), 127.5 * (normal.y() + 1), 127.5 * (normal.z() + 1));
    }
    return lit(palette.get(volume), light, normal, direction);
  }

  /** A base colour under the lights. The three directions are unit, and in any one frame. */
  public static int lit(int base, Vec3 light, Vec3 normal, Vec3 direction) {
    double facing = -normal.dot(direction);
    double key = facing < 0 ? -normal.dot(light) : normal.dot(light);
    double diffuse = AMBIENT + HEADLIGHT * Math.abs(facing) + KEY * Math.max(key, 0);
    // The cosine between the mirrored ray and the light, to the power of 16.
    double glint = Math.max(light.dot(direction) + 2 * Math.abs(facing) * key, 0);
    for (int i = 0; i < 4; i++) {
      glint *= glint;
    }
    double white = 255 * GLOSS * glint;

    return pack(
        diffuse * (base >> 16 & 255) + white,
        diffuse * (base >> 8 & 255) + white,
        diffuse * (base & 255) + white);
  }

  private static int pack(double red, double green, double blue) {
    return OPAQUE | level(red) << 16 | level(green) << 8 | level(blue);
  }

  private static int level(double value) {
    return Math.min(255, (int) (value + 0.5));
  }
}
