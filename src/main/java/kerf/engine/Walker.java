package kerf.engine;

import java.util.List;
import kerf.scene.WalkLayout;

/**
 * A {@link WalkScene} loaded on an engine. Each call uses the whole device, and only Java's may be
 * shared between threads. A ray's answer never depends on the other rays of a call.
 *
 * <p>A daughter counts only inside its mother. Where siblings overlap, a ray stays in the one that
 * it entered first, as in Geant4.
 */
public interface Walker extends AutoCloseable {
  /** For each ray in row order, and each part: radiation lengths, interaction lengths and g/cm². */
  double[] sum(RayLattice rays, WalkLimits limits);

  /** The rays' segments in order, in runs that each hold whole rays. */
  List<Segments> trace(Rays rays);

  /** The mass along each pixel's ray, in g/cm². */
  default float[] mass(RayGrid grid, PixelWindow window, Cut cut) {
    double[] sums = sum(RayLattice.of(grid, window), WalkLimits.outside(cut));
    float[] masses = new float[window.size()];
    for (int i = 0; i < masses.length; i++) {
      masses[i] = (float) sums[WalkLayout.QUANTITIES * (i + 1) - 1];
    }
    return masses;
  }

  @Override
  void close();
}
