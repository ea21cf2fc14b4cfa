package kerf.plot;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.Objects;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import kerf.base.DeviceException;
import kerf.io.AtomicFile;
import kerf.io.Failures;
import kerf.io.OutputGuard;
import kerf.io.Png;
import org.apache.batik.svggen.ImageHandlerBase64Encoder;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.batik.svggen.SVGGraphics2DIOException;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleInsets;

/** A JFreeChart in a journal's style, to be saved as PNG, SVG or PDF. Text is drawn as outlines. */
public final class Figure {
  // In points. A PNG has two pixels to each.
  private static final int WIDTH = 720;
  private static final int HEIGHT = 450;
  private static final int PIXELS = 2;

  static {
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }

  /** An axis. */
  public record Range(String label, double min, double max) {}

  /** Loaded on first use, since that starts Java's font system. */
  private static final class Inter {
    static final Font FONT = load();

    private static Font load() {
      try (InputStream in =
          Objects.requireNonNull(Figure.class.getResourceAsStream(Typeface.FILE))) {
        return Font.createFont(Font.TRUETYPE_FONT, in);
      } catch (IOException | FontFormatException e) {
        throw new DeviceException("Java cannot load a font for the figure: " + e.getMessage(), e);
      }
    }
  }

  private final JFreeChart chart;

  Figure(String title, Plot plot) {
    chart = new JFreeChart(title, font(14), plot, false);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(8, 4, 4, 14));
    chart.getTitle().setHorizontalAlignment(HorizontalAlignment.LEFT);
    chart.getTitle().setPadding(0, 62, 2, 0);
    chart
        .getRenderingHints()
        .put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
  }

  /**
   * Lets Java's font system start on a machine that has no fonts. This leaves the process with no
   * fonts but the jar's, so it is not for one that may open a window.
   */
  public static void useOnlyOwnFonts() {
    if (!System.getProperty("os.name", "").equals("Linux")
        || System.getProperty("sun.awt.fontconfig") != null) {
      return;
    }
    try {
      Path none =
          Files.writeString(
              Files.createTempFile("kerf", ".properties"),
              "version=1\nsequence.allfonts=default\n");
      none.toFile().deleteOnExit();
      System.setProperty("sun.awt.fontconfig", none.toString());
    } catch (IOException e) {
      throw Failures.writing(Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }

  JFreeChart chart() {
    return chart;
  }

  static Font font(float size) {
    return Inter.FONT.deriveFont(size);
  }

  /** With its ticks inside, and its numbers the same in every locale. */
  static NumberAxis axis(Range range) {
    NumberAxis axis = new NumberAxis(range.label());
    axis.setRange(range.min(), range.max());
    axis.setLabelFont(font(15));
    axis.setTickLabelFont(font(12.5f));
    axis.setTickMarkPaint(Color.BLACK);
    axis.setTickMarkInsideLength(6);
    axis.setTickMarkOutsideLength(0);
    axis.setMinorTickMarksVisible(true);
    axis.setMinorTickMarkInsideLength(3);
    axis.setMinorTickMarkOutsideLength(0);
    axis.setAxisLineVisible(false);
    axis.setTickLabelInsets(new RectangleInsets(6, 8, 6, 5));
    DecimalFormatSymbols symbols = new DecimalFormatSymbols(Locale.ROOT);
    symbols.setMinusSign('−');
    axis.setNumberFormatOverride(
        new DecimalFormat(
            Math.abs(range.max()) + Math.abs(range.min()) < 1e-4 ? "0.##E0" : "0.######", symbols));
    return axis;
  }

  /** For where colours would hide ticks that point inwards. */
  static NumberAxis outward(NumberAxis axis) {
    axis.setTickMarkOutsideLength(4);
    axis.setTickMarkInsideLength(0);
    axis.setMinorTickMarksVisible(false);
    return axis;
  }

  static XYPlot framed(XYPlot plot) {
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    plot.setOutlinePaint(Color.BLACK);
    plot.setOutlineStroke(new BasicStroke(1));
    plot.setBackgroundPaint(null);
    return plot;
  }

  /** In the format that the name says; PNG if it says none. */
  public void save(Path file) {
    String format = OutputGuard.extension(file);
    if (!format.equals("svg") && !format.equals("pdf")) {
      BufferedImage image =
          new BufferedImage(PIXELS * WIDTH, PIXELS * HEIGHT, BufferedImage.TYPE_INT_RGB);
      Graphics2D graphics = image.createGraphics();
      graphics.scale(PIXELS, PIXELS);
      draw(graphics);
      Png.save(
          file,
          image.getWidth(),
          image.getHeight(),
          ((DataBufferInt) image.getRaster().getDataBuffer()).getData());
      return;
    }
    try (AtomicFile out = AtomicFile.create(file)) {
      out.write(ByteBuffer.wrap(format.equals("svg") ? svg() : pdf()));
      out.commit();
    } catch (IOException e) {
      throw Failures.writing(file, e);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("every Java has XML documents", e);
    }
  }

  private void draw(Graphics2D graphics) {
    graphics.setFont(font(12));
    chart.draw(graphics, new Rectangle2D.Double(0, 0, WIDTH, HEIGHT));
  }

  private byte[] svg() throws IOException, ParserConfigurationException {
    SVGGeneratorContext context =
        SVGGeneratorContext.createDefault(
            DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
    context.setComment("Made by Kerf");
    context.setImageHandler(
        new ImageHandlerBase64Encoder() {
          @Override
          public void encodeImage(RenderedImage image, OutputStream out)
              throws SVGGraphics2DIOException {
            try {
              ImageIO.write(image, "png", out);
            } catch (IOException e) {
              throw new SVGGraphics2DIOException(e);
            }
          }
        });
    SVGGraphics2D graphics = new SVGGraphics2D(context, true);
    graphics.setSVGCanvasSize(new Dimension(WIDTH, HEIGHT));
    draw(graphics);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Writer out = new OutputStreamWriter(bytes, StandardCharsets.UTF_8)) {
      graphics.stream(out, false);
    }
    return bytes.toByteArray();
  }

  private byte[] pdf() throws IOException {
    try (PDDocument document = new PDDocument()) {
      document.getDocumentCatalog().getCOSObject().setString("Creator", "Kerf");
      PDPage page = new PDPage(new PDRectangle(WIDTH, HEIGHT));
      document.addPage(page);
      PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, WIDTH, HEIGHT);
      draw(graphics);
      graphics.dispose();
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.drawForm(graphics.getXFormObject());
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      document.save(bytes, CompressParameters.NO_COMPRESSION);
      return bytes.toByteArray();
    }
  }
}
