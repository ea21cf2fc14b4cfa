package kerf.solid.contract;

import java.util.Optional;
import kerf.csg.trace.Body;
import kerf.math.Box;
import kerf.math.Interval;
import kerf.math.Transform;
import kerf.math.Vec3;

/**
 * Geant4's {@code G4VSolid}, in mm and in the solid's own frame. Directions are unit. Safe to share
 * between threads.
 */
public interface Contract {
  static Contract of(Body body) {
    return new BodyContract(body);
  }

  /** {@code Inside(p)}. The surface reaches half of {@link Tolerance#LENGTH} to either side. */
  Where inside(Vec3 p);

  /**
   * {@code SurfaceNormal(p)}: the outward unit normal. On an edge it is the mean of the faces', and
   * off the surface it is that of a face nearby.
   */
  Vec3 normal(Vec3 p);

  /**
   * {@code DistanceToIn(p, v)}: exactly zero for a ray that is entering or inside, and infinite for
   * one that misses or only grazes.
   */
  double distanceToIn(Vec3 p, Vec3 v);

  /** {@code DistanceToOut(p, v)}: exactly zero for a ray that is leaving or outside. */
  Exit distanceToOut(Vec3 p, Vec3 v);

  /** {@code DistanceToIn(p)}: never more than the true distance; zero unless p is outside. */
  double safetyToIn(Vec3 p);

  /** {@code DistanceToOut(p)}: never more than the true distance; zero unless p is inside. */
  double safetyToOut(Vec3 p);

  /**
   * {@code CalculateExtent}: a range along axis 0, 1 or 2 that holds whatever part of the placed
   * solid lies within the limits, which may be infinite. Empty only if no part does.
   */
  Optional<Interval> extent(int axis, Box limits, Transform placement);
}
