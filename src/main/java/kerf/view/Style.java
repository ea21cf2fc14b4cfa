package kerf.view;

import kerf.base.BadInputException;

/**
 * How hits become a picture. None of it changes an isect file.
 *
 * @param samples rays a pixel; 1 is the pixel's own ray, with no anti-aliasing
 * @param overlaps whether caps are red where volumes overlap
 * @param background 0xRRGGBB, or {@link #USUAL_BACKGROUND}
 */
public record Style(
    Shade shade,
    int samples,
    boolean outlines,
    boolean occlusion,
    boolean overlaps,
    int background) {
  /** Stands for the background that suits the shading. */
  public static final int USUAL_BACKGROUND = -1;

  public static final int MAX_SAMPLES = 256;

  public static final Style PLAIN =
      new Style(Shade.MATERIAL, 1, false, false, false, USUAL_BACKGROUND);

  /** Anti-aliased, with outlines and occlusion. */
  public static final Style BEST = PLAIN.withSamples(8).withOutlines(true).withOcclusion(true);

  public Style {
    if (samples < 1 || samples > MAX_SAMPLES) {
      throw new BadInputException(
          "anti-aliasing takes 1 to " + MAX_SAMPLES + " rays a pixel, not " + samples);
    }
  }

  /** The background as drawn. */
  public int backdrop() {
    return background == USUAL_BACKGROUND ? shade.background() : background;
  }

  /** The same colours at the least cost, for a camera on the move. */
  public Style draft() {
    return new Style(shade, 1, false, false, false, background);
  }

  public Style withShade(Shade other) {
    return new Style(other, samples, outlines, occlusion, overlaps, background);
  }

  public Style withSamples(int other) {
    return new Style(shade, other, outlines, occlusion, overlaps, background);
  }

  public Style withOutlines(boolean other) {
    return new Style(shade, samples, other, occlusion, overlaps, background);
  }

  public Style withOcclusion(boolean other) {
    return new Style(shade, samples, outlines, other, overlaps, background);
  }

  public Style withOverlaps(boolean other) {
    return new Style(shade, samples, outlines, occlusion, other, background);
  }

  public Style withBackground(int other) {
    return new Style(shade, samples, outlines, occlusion, overlaps, other);
  }
}
