package io.github.trisphere.plot.internal.views;

import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.plot.internal.axes.Extent;
import io.github.trisphere.plot.internal.axes.Scale;
import io.github.trisphere.plot.internal.layout.LegendEntry;
import io.github.trisphere.plot.internal.layout.Page;
import io.github.trisphere.plot.internal.layout.Panel;
import io.github.trisphere.plot.internal.marks.Intervals;
import io.github.trisphere.plot.internal.marks.Intervals.Column;
import io.github.trisphere.plot.internal.marks.Line;
import io.github.trisphere.plot.internal.marks.Mark;
import io.github.trisphere.plot.internal.marks.MarkStyle;
import io.github.trisphere.plot.internal.marks.Markers;
import io.github.trisphere.plot.internal.marks.Palette;
import io.github.trisphere.plot.internal.marks.Patches;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The figure of a user's own numbers: a curve, a region, points or a histogram, each with error
 * bars or none.
 *
 * @param bins a histogram's bins, whose heights are y
 * @param filled whether the curve is the outline of a region
 */
public record Series(Column x, Column y, MarkStyle style, @Nullable Histogram bins, boolean filled)
    implements Serializable {
  /** More points than this get small markers. */
  private static final int CROWD = 300;

  public static Series curve(double[] x, double[] y) {
    return of(x, y, MarkStyle.solid(Palette.BLUE, 1.8));
  }

  public static Series region(double[] x, double[] y) {
    Series outline = of(x, y, MarkStyle.solid(Palette.BLUE, 1.2));
    return new Series(outline.x, outline.y, outline.style, null, true);
  }

  public static Series scatter(double[] x, double[] y) {
    int count = Checks.notNull("x", x).length;
    return of(x, y, MarkStyle.dot(Palette.BLUE, count > CROWD ? 2 : 5.5));
  }

  static Series of(double[] x, double[] y, MarkStyle style) {
    double[] xs = numbers("x", x);
    return new Series(
        Column.exact(xs), Column.exact(alike("y", y, xs, "that of x")), style, null, false);
  }

  public static Series of(Histogram bins) {
    return new Series(
        Column.exact(bins.middles()),
        Column.exact(bins.heights()),
        MarkStyle.bar(Palette.BLUE),
        bins,
        false);
  }

  /** Returns a copy of an array that has no infinite value, and is not empty. */
  static double[] numbers(String name, double[] given) {
    double[] values = Checks.notNull(name, given).clone();
    Checks.atLeast("the length of " + name, values.length, 1);
    for (int i = 0; i < values.length; i++) {
      if (Math.abs(values[i]) > Scale.HUGE) {
        throw Checks.invalid(name + "[" + i + "]", values[i], "within ±1e300, or NaN for a gap");
      }
    }
    return values;
  }

  private static double[] alike(String name, double[] given, double[] model, String what) {
    if (Checks.notNull(name, given).length != model.length) {
      throw Checks.invalid("the length of " + name, given.length, what + ", " + model.length);
    }
    return numbers(name, given);
  }

  public Series restyled(UnaryOperator<MarkStyle> change) {
    return new Series(x, y, change.apply(style), bins, filled);
  }

  public Series withXErrors(double[] errors) {
    return new Series(ranged(x, "errors", errors, "errors", errors), y, style, bins, filled);
  }

  public Series withYErrors(double[] errors) {
    return new Series(x, ranged(y, "errors", errors, "errors", errors), style, bins, filled);
  }

  public Series withYErrors(double[] below, double[] above) {
    return new Series(x, ranged(y, "below", below, "above", above), style, bins, filled);
  }

  public Series withCountingErrors() {
    return withYErrors(histogram("withErrorBars() with no array").errors());
  }

  /** Returns the histogram as a probability density, with any error bars scaled alike. */
  public Series asDensity() {
    Histogram counts = histogram("withDensity");
    Histogram density = counts.asDensity();
    double[] heights = density.heights();
    IntToDoubleFunction ratio = i -> density.weight(i) / counts.weight(i);
    Column scaled =
        new Column(
            heights,
            each(i -> heights[i] - (y.values()[i] - y.lows()[i]) * ratio.applyAsDouble(i)),
            each(i -> heights[i] + (y.highs()[i] - y.values()[i]) * ratio.applyAsDouble(i)));
    return new Series(x, scaled, style, density, filled);
  }

  private Histogram histogram(String method) {
    if (bins == null) {
      throw new IllegalStateException(method + " needs a figure from Plots.histogram");
    }
    return bins;
  }

  private Column ranged(Column column, String low, double[] below, String high, double[] above) {
    double[] values = column.values();
    double[] down = errors(low, below);
    double[] up = errors(high, above);
    return new Column(values, each(i -> values[i] - down[i]), each(i -> values[i] + up[i]));
  }

  private double[] errors(String name, double[] given) {
    double[] errors =
        alike(name, given, x.values(), "the number of " + (bins == null ? "points" : "bins"));
    return each(
        i -> {
          if (errors[i] < 0) {
            throw Checks.invalid(name + "[" + i + "]", errors[i], "at least 0, or NaN for no bar");
          }
          return Double.isNaN(errors[i]) ? 0 : errors[i];
        });
  }

  private double[] each(IntToDoubleFunction value) {
    return IntStream.range(0, x.values().length).mapToDouble(value).toArray();
  }

  private boolean has(int i) {
    return i >= 0 && i < x.values().length && !Double.isNaN(x.values()[i] + y.values()[i]);
  }

  public Page page() {
    String subject =
        bins != null ? "a histogram" : filled ? "a region" : style.isLine() ? "a curve" : "points";
    return Page.of(subject, panel(), 720, 440);
  }

  public Panel panel() {
    List<Mark> marks = new ArrayList<>();
    marks.add(new Intervals(x, y, style.as(MarkStyle.Form.SOLID, 1)));
    Scale across = Scale.around("", extent(x, this::has));
    Scale up = Scale.around("", extent(y, this::has));
    if (bins != null) {
      double[] zeros = new double[y.values().length];
      marks.add(new Intervals(bins.ranges(), new Column(y.values(), zeros, y.values()), style));
      across = Scale.around("", bins.extent());
      // An empty bin has no bar, and the lowest bar needs some height on a logarithmic axis.
      Extent heights = extent(y, i -> y.values()[i] > 0);
      up = Scale.around(bins.quantity(), heights.reaching(0.7 * heights.floor()).reaching(0));
      up = up.withRange(0, up.max()).withKind(bins.density() ? up.kind() : Scale.Kind.INTEGER);
    } else if (style.isLine()) {
      marks.add(new Line(x.values(), y.values(), style));
      // A line cannot show a point between two gaps.
      double[] lone = each(i -> has(i - 1) || has(i + 1) ? Double.NaN : x.values()[i]);
      marks.add(new Markers(lone, y.values(), style.as(MarkStyle.Form.DOT, 3)));
    } else {
      marks.add(new Markers(x.values(), y.values(), style));
    }
    MarkStyle key = filled ? style.as(MarkStyle.Form.BAR, MarkStyle.PATCH) : style;
    if (filled) {
      marks.add(new Patches(x.values(), y.values(), key));
    }
    return Panel.of(across, up, marks).withLegend(List.of(LegendEntry.series("", key)));
  }

  private static Extent extent(Column column, IntPredicate shown) {
    int[] points = IntStream.range(0, column.values().length).filter(shown).toArray();
    Extent extent = Extent.of(Arrays.stream(points).mapToDouble(i -> column.values()[i]));
    for (int i : points) {
      extent = extent.reaching(column.lows()[i]).reaching(column.highs()[i]);
    }
    return extent;
  }
}
