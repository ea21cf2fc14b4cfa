package kerf.plot;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.fontbox.ttf.OpenTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** Text as outlines, from the jar's own copy of Inter. Java's font system needs installed fonts. */
final class Typeface {
  static final String FILE = "/com/formdev/flatlaf/fonts/inter/Inter-Regular.otf";
  private static final OpenTypeFont FONT = load();

  private Typeface() {}

  private static OpenTypeFont load() {
    try (InputStream in = Objects.requireNonNull(Typeface.class.getResourceAsStream(FILE))) {
      return new OTFParser().parse(new RandomAccessReadBuffer(in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** From the origin along the baseline, with y downwards and capitals {@code size} high. */
  static synchronized Path2D outline(String text, double size) {
    try {
      double scale = size / FONT.getOS2Windows().getCapHeight();
      AffineTransform pen = AffineTransform.getScaleInstance(scale, -scale);
      Path2D outline = new Path2D.Double();
      for (int letter : text.codePoints().toArray()) {
        int glyph = FONT.getUnicodeCmapLookup().getGlyphId(letter);
        outline.append(
            FONT.getCFF().getFont().getType2CharString(glyph).getPath().getPathIterator(pen),
            false);
        pen.translate(FONT.getAdvanceWidth(glyph), 0);
      }
      return outline;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
