package kerf.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import kerf.io.Png;

/**
 * A picture being drawn, in 0xRRGGBB. Pixel (x, y) has its centre at those whole numbers, with y
 * downwards. Whatever falls outside is dropped.
 */
public final class Canvas {
  public static final int INK = 0x22262E;
  public static final int PAPER = 0xFFFFFF;

  static {
    // Java 2D would otherwise connect to any display that is named, even to draw in memory.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }

  private final BufferedImage image;
  private final Graphics2D graphics;

  public Canvas(int width, int height, int background) {
    image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    graphics = image.createGraphics();
    fill(0, 0, width, height, background);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
  }

  public int width() {
    return image.getWidth();
  }

  /** In row order, and not a copy. */
  public int[] pixels() {
    return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }

  public void fill(int left, int top, int wide, int high, int colour) {
    graphics.setColor(new Color(colour));
    graphics.fillRect(left, top, wide, high);
  }

  /** A line one pixel wide, just outside a rectangle. */
  public void frame(int left, int top, int wide, int high, int colour) {
    fill(left - 1, top - 1, wide + 2, 1, colour);
    fill(left - 1, top + high, wide + 2, 1, colour);
    fill(left - 1, top, 1, high, colour);
    fill(left + wide, top, 1, high, colour);
  }

  /** Copies in rows of pixels, which must fit. */
  public void paste(int left, int top, int wide, int[] rows) {
    for (int row = 0; row < rows.length / wide; row++) {
      System.arraycopy(rows, row * wide, pixels(), (top + row) * width() + left, wide);
    }
  }

  /** A smooth line with round ends. One of no length is a dot. */
  public void line(double x0, double y0, double x1, double y1, double thickness, int colour) {
    graphics.setColor(new Color(colour));
    graphics.setStroke(
        new BasicStroke((float) thickness, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    graphics.draw(new Line2D.Double(x0 + 0.5, y0 + 0.5, x1 + 0.5, y1 + 0.5));
  }

  /** The width of a text whose capitals are {@code size} pixels high. */
  public static double textWidth(String text, double size) {
    return Typeface.outline(text, size).getBounds2D().getMaxX();
  }

  /** The text if it fits the width, else its two ends. */
  public static String shortened(String text, double size, double room) {
    String fitting = text;
    for (int keep = Math.min(text.length() - 1, 200); keep > 1; keep--) {
      if (textWidth(fitting, size) <= room) {
        break;
      }
      fitting = text.substring(0, keep / 3) + "..." + text.substring(text.length() - 2 * keep / 3);
    }
    return fitting;
  }

  /** Writes a text from the left end of its baseline. Capitals are {@code size} pixels high. */
  public void text(String text, double x, double y, double size, int colour) {
    graphics.setColor(new Color(colour));
    graphics.fill(
        Typeface.outline(text, size)
            .createTransformedShape(AffineTransform.getTranslateInstance(x, y + 1)));
  }

  public void save(Path file) {
    Png.save(file, width(), image.getHeight(), pixels());
  }

  /** The bytes of a PNG file. */
  public byte[] png() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
