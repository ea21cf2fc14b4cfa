package kerf.engine;

import java.nio.IntBuffer;
import kerf.scene.Scene;
import org.jspecify.annotations.Nullable;

/**
 * A scene loaded on an engine. Use it from one thread at a time; each call uses the whole device.
 *
 * <p>A ray hits at the first t &gt; tmin where the volume changes and either side is shown. A ray's
 * answer never depends on the other rays of a call. Results are in row order, and their memory
 * follows the window, so take a large picture in bands.
 */
public interface Tracer extends AutoCloseable {

  Scene scene();

  /** The window's pixels as opaque 0xAARRGGBB. The buffer is only good until the next call. */
  IntBuffer shade(RayGrid grid, PixelWindow window, Cut cut, Shading shading);

  /**
   * Fills some cells of a G-buffer. What the others hold is undefined.
   *
   * @param cells not zero for each that is wanted, in row order
   * @param starts each pixel's own tmin, or infinity to leave it out; null for the grid's
   */
  void fill(
      GBuffer buffer,
      RayGrid grid,
      Cut cut,
      Shading shading,
      byte[] cells,
      float @Nullable [] starts);

  Hits trace(RayGrid grid, PixelWindow window, Cut cut);

  /** Given a pixel's ray, as {@link Hits} reports it, this gives that pixel's very bits. */
  Hits trace(Rays rays, Cut cut);

  /** The memory that the scene takes on the device. */
  long sceneBytes();

  @Override
  void close();
}
