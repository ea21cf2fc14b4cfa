package kerf.plot;

import java.awt.Color;
import java.awt.Paint;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import kerf.view.Colours;
import org.jfree.chart.annotations.XYDataImageAnnotation;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.PaintScale;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;

/** A map of values over two axes, with a colour bar. */
public final class MapFigure {
  /** The cells are drawn into a picture this large, so that no reader of a PDF blurs them. */
  private static final int SIDE = 1024;

  private record Scale(double highest) implements PaintScale {
    @Override
    public double getLowerBound() {
      return 0;
    }

    @Override
    public double getUpperBound() {
      return highest;
    }

    @Override
    public Paint getPaint(double value) {
      return new Color(Colours.viridis(value / highest));
    }
  }

  private MapFigure() {}

  /**
   * The cells' first index runs across.
   *
   * @param wide a cell's share of that axis, where the last may be cut short
   */
  public static Figure of(
      String title,
      Figure.Range across,
      Figure.Range up,
      String label,
      double[][] cells,
      double wide,
      double high) {
    double most = Arrays.stream(cells).flatMapToDouble(Arrays::stream).max().orElse(0);
    Scale scale = new Scale(most > 0 ? most : 1);
    BufferedImage image = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_RGB);
    for (int x = 0; x < SIDE; x++) {
      for (int y = 0; y < SIDE; y++) {
        image.setRGB(
            x,
            SIDE - 1 - y,
            Colours.viridis(
                cells[(int) ((x + 0.5) / SIDE / wide)][(int) ((y + 0.5) / SIDE / high)]
                    / scale.highest()));
      }
    }
    XYPlot plot =
        Figure.framed(
            new XYPlot(
                null, Figure.outward(Figure.axis(across)), Figure.outward(Figure.axis(up)), null));
    plot.addAnnotation(
        new XYDataImageAnnotation(
            image, across.min(), up.min(), across.max() - across.min(), up.max() - up.min()));
    PaintScaleLegend bar =
        new PaintScaleLegend(
            scale, Figure.outward(Figure.axis(new Figure.Range(label, 0, scale.highest()))));
    bar.setPosition(RectangleEdge.RIGHT);
    bar.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
    bar.setSubdivisionCount(256);
    bar.setStripWidth(16);
    bar.getAxis().setLabelAngle(Math.PI);
    bar.setMargin(4, 6, 58, 0);
    Figure figure = new Figure(title, plot);
    figure.chart().addSubtitle(bar);
    return figure;
  }
}
