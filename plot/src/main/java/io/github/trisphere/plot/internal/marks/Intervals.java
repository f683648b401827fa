package io.github.trisphere.plot.internal.marks;

import io.github.trisphere.plot.internal.axes.Scale;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.data.xy.DefaultIntervalXYDataset;

/**
 * Points that each have a range of x and of y. JFreeChart draws them: as boxes in a style of bars,
 * and otherwise as error bars. A point with a NaN in it is left out.
 */
public record Intervals(Column x, Column y, MarkStyle style) implements Mark {
  /** One coordinate of the points, with the ends of its ranges. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Column(double[] values, double[] lows, double[] highs) implements Serializable {
    public static Column exact(double[] values) {
      return new Column(values, values, values);
    }

    private boolean hasRange(int i) {
      return highs[i] > lows[i];
    }

    private boolean isWithin(int i, Scale scale) {
      return highs[i] >= scale.min() && lows[i] <= scale.max() && !Double.isNaN(values[i]);
    }
  }

  /** What lies further outside the frame than this share of it is moved in. */
  private static final double REACH = 0.1;

  private boolean isBars() {
    return style.form() == MarkStyle.Form.BAR;
  }

  @Override
  public Layer layer() {
    return isBars() ? Layer.AREA : Layer.LINE;
  }

  @Override
  public Intervals restyled(UnaryOperator<MarkStyle> change) {
    return new Intervals(x, y, change.apply(style));
  }

  @Override
  public long crossings(Rectangle2D box) {
    return shown(
            Scale.of("", box.getMinX(), box.getMaxX()), Scale.of("", box.getMinY(), box.getMaxY()))
        .length;
  }

  private int[] shown(Scale across, Scale up) {
    return IntStream.range(0, x.values.length)
        .filter(i -> y.hasRange(i) || (x.hasRange(i) && !isBars()))
        .filter(i -> x.isWithin(i, across) && y.isWithin(i, up))
        .toArray();
  }

  @Override
  public void draw(Canvas canvas) {
    int[] shown = shown(canvas.xScale(), canvas.yScale());
    double[][] columns = {x.values, x.lows, x.highs, y.values, y.lows, y.highs};
    double[][] shares = new double[columns.length][];
    Arrays.setAll(
        shares,
        k ->
            Arrays.stream(shown)
                .mapToDouble(i -> (k < 3 ? canvas.xScale() : canvas.yScale()).share(columns[k][i]))
                .map(share -> Math.max(-REACH, Math.min(1 + REACH, share)))
                .toArray());
    DefaultIntervalXYDataset data = new DefaultIntervalXYDataset();
    data.addSeries("", shares);
    XYPlot plot = new XYPlot(data, axis(), axis(), isBars() ? bars() : errorBars());
    canvas.drawMany(
        shown.length,
        target -> {
          Rectangle2D area = target.area();
          Rectangle2D wider = new Rectangle2D.Double();
          wider.setFrameFromCenter(
              area.getCenterX(),
              area.getCenterY(),
              area.getMinX() - 2 * REACH * area.getWidth(),
              area.getMinY() - 2 * REACH * area.getHeight());
          plot.render(target.g(), wider, 0, null, null);
        });
  }

  /** It reaches beyond the frame, since JFreeChart leaves out a bar whose point is off its axis. */
  private static NumberAxis axis() {
    NumberAxis axis = new NumberAxis();
    axis.setRange(-2 * REACH, 1 + 2 * REACH);
    return axis;
  }

  private XYItemRenderer bars() {
    XYBarRenderer bars = new XYBarRenderer();
    bars.setBarPainter(new StandardXYBarPainter());
    bars.setShadowVisible(false);
    bars.setUseYInterval(true);
    bars.setDrawBarOutline(true);
    bars.setSeriesPaint(0, style.paint());
    bars.setSeriesOutlinePaint(0, new Color(style.rgb()));
    bars.setSeriesOutlineStroke(0, new BasicStroke(0.8f));
    return bars;
  }

  private XYItemRenderer errorBars() {
    XYErrorRenderer bars = new XYErrorRenderer();
    bars.setDefaultShapesVisible(false);
    bars.setDrawXError(IntStream.range(0, x.values.length).anyMatch(x::hasRange));
    bars.setDrawYError(IntStream.range(0, y.values.length).anyMatch(y::hasRange));
    bars.setCapLength(6);
    bars.setErrorPaint(style.paint());
    bars.setErrorStroke(style.stroke());
    return bars;
  }
}
