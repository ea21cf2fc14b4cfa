package kerf.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import kerf.io.Text;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYAreaRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.VerticalAlignment;
import org.jfree.data.xy.DefaultXYDataset;
import org.jspecify.annotations.Nullable;

/** A stacked histogram, perhaps with a line over it and a panel of their ratio. */
public final class ProfileFigure {
  /** Paul Tol's muted scheme, which people who are colour-blind can tell apart, and two more. */
  private static final int[] COLOURS = {
    0x88CCEE, 0xDDCC77, 0xCC6677, 0x44AA99, 0x332288, 0xEE8866, 0x117733, 0xAA4499, 0x999933,
    0x6699CC, 0x882255
  };

  private static final int REST = 0xCCCCCC;
  private static final int LONGEST_NAME = 26;
  private static final BasicStroke LINE = new BasicStroke(1.3f);

  /** A value for each bin. */
  public static final class Layer {
    private final String name;
    private final double[] values;

    public Layer(String name, double[] values) {
      this.name = Text.brief(name, LONGEST_NAME);
      this.values = values.clone();
    }
  }

  private ProfileFigure() {}

  /** The first layer is at the bottom. */
  public static Figure of(
      String title, Figure.Range across, String label, List<Layer> layers, @Nullable Layer other) {
    DefaultXYDataset stack = new DefaultXYDataset();
    XYAreaRenderer areas = new XYAreaRenderer();
    LegendItemCollection keys = new LegendItemCollection();
    double[] total = new double[layers.get(0).values.length];
    for (int i = 0; i < layers.size(); i++) {
      Layer layer = layers.get(i);
      Arrays.setAll(total, bin -> total[bin] + layer.values[bin]);
      stack.addSeries(i, steps(across, total));
      areas.setSeriesPaint(
          i, new Color(i > 0 && layer.name.equals("other") ? REST : COLOURS[i % COLOURS.length]));
    }
    for (int i = layers.size() - 1; i >= 0; i--) {
      keys.add(
          new LegendItem(
              layers.get(i).name,
              null,
              null,
              null,
              new Rectangle2D.Double(-6, -5, 12, 10),
              areas.getSeriesPaint(i)));
    }
    double highest =
        Math.max(
            Arrays.stream(total).max().orElse(0),
            other == null ? 0 : Arrays.stream(other.values).max().orElse(0));
    XYPlot main =
        Figure.framed(
            new XYPlot(
                stack,
                null,
                Figure.axis(new Figure.Range(label, 0, highest > 0 ? 1.08 * highest : 1)),
                areas));
    main.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    CombinedDomainXYPlot panels = new CombinedDomainXYPlot(Figure.outward(Figure.axis(across)));
    panels.setAxisOffset(RectangleInsets.ZERO_INSETS);
    panels.setGap(12);
    panels.add(main, 3);
    if (other != null) {
      addLine(main, 1, steps(across, other.values));
      keys.add(
          new LegendItem(
              other.name, null, null, null, new Line2D.Double(-6, 0, 6, 0), LINE, Color.BLACK));
      panels.add(ratio(across, total, other.values), 1);
    }
    Figure figure = new Figure(title, panels);
    if (keys.getItemCount() > 1) {
      LegendTitle legend = new LegendTitle(() -> keys);
      legend.setItemFont(Figure.font(12));
      legend.setPosition(RectangleEdge.RIGHT);
      legend.setVerticalAlignment(VerticalAlignment.TOP);
      figure.chart().addLegend(legend);
    }
    return figure;
  }

  private static XYPlot ratio(Figure.Range across, double[] values, double[] others) {
    double[] ratios = new double[values.length];
    Arrays.setAll(ratios, i -> others[i] > 0 ? values[i] / others[i] : Double.NaN);
    double spread =
        Math.max(
            0.01,
            1.15
                * Arrays.stream(ratios)
                    .filter(Double::isFinite)
                    .map(one -> Math.abs(one - 1))
                    .max()
                    .orElse(0));
    NumberAxis axis = Figure.axis(new Figure.Range("Ratio", Math.max(0, 1 - spread), 1 + spread));
    XYPlot plot = Figure.framed(new XYPlot(null, null, axis, null));
    addLine(plot, 0, steps(across, ratios));
    plot.addRangeMarker(new ValueMarker(1, Color.GRAY, new BasicStroke(0.6f)));
    return plot;
  }

  private static void addLine(XYPlot plot, int index, double[][] points) {
    DefaultXYDataset line = new DefaultXYDataset();
    line.addSeries(0, points);
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
    renderer.setDrawSeriesLineAsPath(true);
    renderer.setSeriesPaint(0, Color.BLACK);
    renderer.setSeriesStroke(0, LINE);
    plot.setDataset(index, line);
    plot.setRenderer(index, renderer);
  }

  /** The two ends of each bin. */
  private static double[][] steps(Figure.Range across, double[] values) {
    double[][] points = new double[2][2 * values.length];
    Arrays.setAll(
        points[0],
        i ->
            across.min() + (across.max() - across.min()) * Math.floorDiv(i + 1, 2) / values.length);
    Arrays.setAll(points[1], i -> values[i / 2]);
    return points;
  }
}
