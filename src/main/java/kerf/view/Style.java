package kerf.view;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import kerf.base.BadInputException;
import kerf.base.Names;
import kerf.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * How hits become a picture. None of it changes an isect file.
 *
 * @param samples rays a pixel; 1 is the pixel's own ray, with no anti-aliasing
 * @param overlaps whether caps are red where volumes overlap
 * @param background 0xRRGGBB, {@link #USUAL_BACKGROUND} or {@link #NO_BACKGROUND}
 * @param overlays files of points and tracks
 */
public record Style(
    Shade shade,
    int samples,
    boolean outlines,
    boolean occlusion,
    boolean overlaps,
    int background,
    List<Paint> paints,
    List<Path> overlays) {
  /** Makes the picture transparent where rays hit nothing. */
  public static final int NO_BACKGROUND = -2;

  /** Stands for the background that suits the shading. */
  public static final int USUAL_BACKGROUND = -1;

  public static final int MAX_SAMPLES = 256;

  public static final Style PLAIN =
      new Style(Shade.MATERIAL, 1, false, false, false, USUAL_BACKGROUND, List.of(), List.of());

  /** Anti-aliased, with outlines and occlusion. */
  public static final Style BEST = PLAIN.withSamples(8).withOutlines(true).withOcclusion(true);

  public Style {
    paints = List.copyOf(paints);
    overlays = List.copyOf(overlays);
    if (samples < 1 || samples > MAX_SAMPLES) {
      throw new BadInputException(
          "anti-aliasing takes 1 to " + MAX_SAMPLES + " rays a pixel, not " + samples);
    }
  }

  /** The background as drawn. */
  public int backdrop() {
    return background < 0 ? shade.background() : background;
  }

  /** The same colours at the least cost, for a camera on the move. */
  public Style draft() {
    return new Style(shade, 1, false, false, false, background, paints, overlays);
  }

  public Style withShade(Shade other) {
    return new Style(other, samples, outlines, occlusion, overlaps, background, paints, overlays);
  }

  public Style withSamples(int other) {
    return new Style(shade, other, outlines, occlusion, overlaps, background, paints, overlays);
  }

  public Style withOutlines(boolean other) {
    return new Style(shade, samples, other, occlusion, overlaps, background, paints, overlays);
  }

  public Style withOcclusion(boolean other) {
    return new Style(shade, samples, outlines, other, overlaps, background, paints, overlays);
  }

  public Style withOverlaps(boolean other) {
    return new Style(shade, samples, outlines, occlusion, other, background, paints, overlays);
  }

  public Style withBackground(int other) {
    return new Style(shade, samples, outlines, occlusion, overlaps, other, paints, overlays);
  }

  public Style withPaints(List<Paint> others) {
    return new Style(shade, samples, outlines, occlusion, overlaps, background, others, overlays);
  }

  /** Adds a paint, and forgets any earlier one that it overrides. */
  public Style with(Paint paint) {
    Stream<Paint> kept =
        paints.stream()
            .filter(
                old -> !old.what().equals(paint.what()) || old.isOpacity() != paint.isOpacity());
    return withPaints(Stream.concat(kept, Stream.of(paint)).toList());
  }

  public Style withOverlays(List<Path> others) {
    return new Style(shade, samples, outlines, occlusion, overlaps, background, paints, others);
  }

  public Style withOverlay(Path file) {
    return withOverlays(Stream.concat(overlays.stream(), Stream.of(file)).distinct().toList());
  }

  /** Reads a colour, or {@code none}. */
  public static int parseBackground(String text) {
    return Names.folded(text).equals("none") ? NO_BACKGROUND : Colours.parse(text);
  }

  /** What {@link #parseBackground} takes; null for the usual one. */
  public @Nullable String backgroundText() {
    return background == USUAL_BACKGROUND
        ? null
        : background == NO_BACKGROUND ? "none" : Colours.text(background);
  }

  /** Only the paints whose names this model has. */
  public Style fitting(Model model) {
    return withPaints(
        paints.stream()
            .filter(
                paint ->
                    paint.equals(Paint.FILE)
                        || !Selection.USUAL.with(paint.rule()).fitting(model).rules().isEmpty())
            .toList());
  }
}
