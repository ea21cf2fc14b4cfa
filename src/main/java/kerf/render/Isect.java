package kerf.render;

import kerf.engine.Hits;
import kerf.engine.RayHit;
import kerf.math.Vec3;

/**
 * The 4x4 float32 record of a ray, held as 16 ints so that no bits are lost. Its rows are: normal ·
 * 0.5 + 0.5 and t; position and identity; origin and tmin; direction and 1 (miss) or 2 (hit).
 */
public final class Isect {
  public static final int WORDS = 16;

  private static final int MISS = 1;
  private static final int HIT = 2;
  private static final Vec3 ONES = new Vec3(1, 1, 1);

  private Isect() {}

  public static int[] records(Hits hits) {
    int[] words = new int[WORDS * hits.count()];
    for (int ray = 0; ray < hits.count(); ray++) {
      record(hits, ray, words, WORDS * ray);
    }
    return words;
  }

  /** Fills the 16 words from {@code at}. */
  public static void record(Hits hits, int ray, int[] words, int at) {
    boolean hit = hits.isHit(ray);
    Vec3 colour = hit ? hits.normal(ray).plus(ONES).times(0.5) : ONES;
    row(words, at, colour, bits(hit ? hits.t(ray) : 0));
    row(words, at + 4, hit ? hits.position(ray) : Vec3.ZERO, hits.identity(ray));
    row(words, at + 8, hits.rays().origin(ray), bits(hits.rays().tmin(ray)));
    row(words, at + 12, hits.rays().direction(ray), hit ? HIT : MISS);
  }

  /** Fills the four words from {@code at}. */
  public static void row(int[] words, int at, Vec3 xyz, int w) {
    words[at] = bits(xyz.x());
    words[at + 1] = bits(xyz.y());
    words[at + 2] = bits(xyz.z());
    words[at + 3] = w;
  }

  public static int bits(double value) {
    return Float.floatToRawIntBits((float) value);
  }

  /** Whether the record says hit or miss, and has a ray that can be traced. */
  public static boolean isValid(int[] record) {
    RayHit answer = answer(record);
    return (record[15] == HIT || record[15] == MISS)
        && answer.origin().plus(answer.tmin(), answer.direction()).isFinite()
        && answer.direction().maxAbs() > 0;
  }

  public static RayHit answer(int[] record) {
    boolean hit = record[15] == HIT;
    return new RayHit(
        vector(record, 8),
        vector(record, 12),
        Float.intBitsToFloat(record[11]),
        hit ? Float.intBitsToFloat(record[3]) : Double.POSITIVE_INFINITY,
        hit ? vector(record, 0).times(2).minus(ONES) : Vec3.ZERO,
        hit ? record[7] : Hits.NOTHING);
  }

  private static Vec3 vector(int[] words, int at) {
    return new Vec3(
        Float.intBitsToFloat(words[at]),
        Float.intBitsToFloat(words[at + 1]),
        Float.intBitsToFloat(words[at + 2]));
  }
}
