package io.github.trisphere.plot.internal.views;

import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.plot.internal.axes.Extent;
import io.github.trisphere.plot.internal.axes.Scale;
import io.github.trisphere.plot.internal.axes.Ticks;
import io.github.trisphere.plot.internal.marks.Intervals.Column;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jfree.data.statistics.SimpleHistogramBin;
import org.jfree.data.statistics.SimpleHistogramDataset;

/**
 * Values counted into bins. A bin holds its lower edge, and the last one its upper edge too.
 *
 * @param total the number of values, those outside the bins included
 * @param least the least value that is in a bin
 */
@SuppressWarnings("ArrayRecordComponent")
public record Histogram(double[] edges, double[] counts, int total, double least, boolean density)
    implements Serializable {
  private static final int MOST_BINS = 1000;
  private static final int MOST_CHOSEN_BINS = 100;

  /** Chooses a round width, near the lesser of Freedman and Diaconis's and Sturges's. */
  public static Histogram of(double[] values) {
    double[] sorted = sorted(values);
    int n = sorted.length;
    if (isConstant(sorted)) {
      return of(values, 1);
    }
    double span = sorted[n - 1] - sorted[0];
    double sturges = span / (1 + Math.log(n) / Math.log(2));
    double freedman = 2 * (sorted[3 * n / 4] - sorted[n / 4]) / Math.cbrt(n);
    double width = freedman > 0 ? Math.min(freedman, sturges) : sturges;
    BigDecimal round = Ticks.step(Math.max(width / 1.5, span / MOST_CHOSEN_BINS));
    // Whole numbers in narrower bins would leave false gaps. In bins of 1, each is in the middle.
    boolean units =
        round.doubleValue() <= 1 && Arrays.stream(sorted).allMatch(v -> v == Math.rint(v));
    BigDecimal step = units ? BigDecimal.ONE : round;
    double[] edges =
        LongStream.rangeClosed(
                (long) Math.floor(sorted[0] / step.doubleValue()) - 1,
                (long) Math.floor(sorted[n - 1] / step.doubleValue()) + 2)
            .mapToDouble(k -> step.multiply(BigDecimal.valueOf(k)).doubleValue())
            .map(edge -> units ? edge - 0.5 : edge)
            .toArray();
    int from = (int) Arrays.stream(edges).filter(edge -> edge <= sorted[0]).count() - 1;
    int to = (int) Arrays.stream(edges).filter(edge -> edge <= sorted[n - 1]).count() + 1;
    return counted(sorted, Arrays.copyOfRange(edges, from, to));
  }

  /** Cuts the range of the values into bins of equal width. */
  public static Histogram of(double[] values, int bins) {
    Checks.count("bins", bins, 1, MOST_BINS);
    double[] sorted = sorted(values);
    Scale range =
        isConstant(sorted)
            ? Scale.around("", Arrays.stream(sorted))
            : Scale.of("", sorted[0], sorted[sorted.length - 1]);
    double[] edges = new double[bins + 1];
    Arrays.setAll(edges, i -> i == bins ? range.max() : range.min() + range.span() * i / bins);
    return counted(sorted, edges);
  }

  public static Histogram of(double[] values, double[] given) {
    Checks.count("the length of edges", Checks.notNull("edges", given).length, 2, MOST_BINS + 1);
    double[] edges = Series.numbers("edges", given);
    for (int i = 0; i < edges.length; i++) {
      Checks.finite("edges[" + i + "]", edges[i]);
      if (i > 0 && edges[i] <= edges[i - 1]) {
        throw Checks.invalid(
            "edges[" + i + "]", edges[i], "greater than the edge before it, " + edges[i - 1]);
      }
    }
    return counted(sorted(values), edges);
  }

  private static double[] sorted(double[] values) {
    double[] sorted =
        Arrays.stream(Series.numbers("values", values))
            .filter(value -> !Double.isNaN(value))
            .sorted()
            .toArray();
    Checks.atLeast("the number of values that are not NaN", sorted.length, 1);
    return sorted;
  }

  private static boolean isConstant(double[] sorted) {
    double span = sorted[sorted.length - 1] - sorted[0];
    return span <= 1e-10 * Math.abs(sorted[0]) || span * Scale.HUGE < 1e12;
  }

  private static Histogram counted(double[] sorted, double[] edges) {
    int bins = edges.length - 1;
    SimpleHistogramDataset data = new SimpleHistogramDataset("");
    data.setAdjustForBinSize(false);
    for (int i = 0; i < bins; i++) {
      data.addBin(new SimpleHistogramBin(edges[i], edges[i + 1], true, i == bins - 1));
    }
    double[] inside =
        Arrays.stream(sorted).filter(v -> v >= edges[0] && v <= edges[bins]).toArray();
    data.addObservations(inside);
    double[] counts = IntStream.range(0, bins).mapToDouble(i -> data.getYValue(0, i)).toArray();
    double least = inside.length > 0 ? inside[0] : edges[0];
    return new Histogram(edges, counts, sorted.length, least, false);
  }

  Histogram asDensity() {
    return new Histogram(edges, counts, total, least, true);
  }

  String quantity() {
    return density ? "probability density" : "count";
  }

  /** Returns the height that one value adds to a bin. */
  double weight(int bin) {
    return density ? 1 / (total * (edges[bin + 1] - edges[bin])) : 1;
  }

  double[] heights() {
    return each(i -> counts[i] * weight(i));
  }

  /** Returns the standard deviations of the heights, if the counts are Poisson's. */
  double[] errors() {
    return each(i -> Math.sqrt(counts[i]) * weight(i));
  }

  double[] middles() {
    return each(i -> (edges[i] + edges[i + 1]) / 2);
  }

  Column ranges() {
    return new Column(middles(), each(i -> edges[i]), each(i -> edges[i + 1]));
  }

  Extent extent() {
    return new Extent(edges[0], edges[counts.length], edges[0] > 0 ? edges[0] : least);
  }

  private double[] each(IntToDoubleFunction value) {
    return IntStream.range(0, counts.length).mapToDouble(value).toArray();
  }
}
