package kerf.engine;

import java.util.List;
import java.util.stream.IntStream;
import kerf.math.Vec3;

/**
 * One ray, and what something found along it.
 *
 * @param t infinite on a miss
 * @param identity {@link Hits#NOTHING} on a miss
 */
public record RayHit(
    Vec3 origin, Vec3 direction, double tmin, double t, Vec3 normal, int identity) {

  public static RayHit of(Hits hits, int ray) {
    Rays rays = hits.rays();
    return new RayHit(
        rays.origin(ray),
        rays.direction(ray),
        rays.tmin(ray),
        hits.t(ray),
        hits.normal(ray),
        hits.identity(ray));
  }

  public static List<RayHit> all(Hits hits) {
    return IntStream.range(0, hits.count()).mapToObj(ray -> of(hits, ray)).toList();
  }

  /** A ray that has found nothing. */
  public static RayHit miss(Vec3 origin, Vec3 direction, double tmin) {
    return new RayHit(origin, direction, tmin, Double.POSITIVE_INFINITY, Vec3.ZERO, Hits.NOTHING);
  }

  /** The answers' rays alone, to trace again. */
  public static Rays rays(List<RayHit> answers) {
    Rays rays = new Rays(answers.size());
    for (int i = 0; i < answers.size(); i++) {
      RayHit answer = answers.get(i);
      rays.set(i, answer.origin, answer.direction, answer.tmin);
    }
    return rays;
  }

  /** The same ray, with this hit. */
  public RayHit withHit(double newT, Vec3 newNormal, int newIdentity) {
    return new RayHit(origin, direction, tmin, newT, newNormal, newIdentity);
  }

  public boolean isHit() {
    return identity != Hits.NOTHING;
  }

  /** Where the ray hit. It must have. */
  public Vec3 position() {
    return origin.plus(t, direction.unit());
  }
}
