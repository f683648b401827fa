package io.github.trisphere.analysis.internal.returnmap;

import static io.github.trisphere.core.internal.motion.Phases.LAG;
import static io.github.trisphere.core.internal.motion.Phases.MEAN_PHASE;

import io.github.trisphere.core.internal.torus.LogChart;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * An immutable curve in the plane of φ and δ.
 *
 * @param turns the whole turns of δ
 * @param lags the rest of δ, which keeps its digits beside any of them
 */
@SuppressWarnings("ArrayRecordComponent")
public record Polyline(double[] phases, double[] turns, double[] lags) implements Serializable {
  private static final int POINTS_PER_STEP = 6;

  /** Samples an arc, whose coordinates are δ or the log chart's. */
  public static Polyline of(OrbitArc arc, boolean logarithmic) {
    int size = arc.steps().size() * POINTS_PER_STEP + 1;
    Polyline line = new Polyline(new double[size], new double[size], new double[size]);
    for (int n = 0; n < size; n++) {
      int i = Math.min(n / POINTS_PER_STEP, arc.steps().size() - 1);
      double place = arc.upTo(i) * (n - i * POINTS_PER_STEP) / POINTS_PER_STEP;
      double coordinate = arc.steps().get(i).value(LAG, place);
      line.phases[n] = arc.steps().get(i).value(MEAN_PHASE, place);
      line.lags[n] = logarithmic ? LogChart.lag(coordinate) : coordinate;
      line.turns[n] = logarithmic && line.lags[n] < 0 ? 1 : 0;
    }
    return line;
  }

  public Polyline backward() {
    return new Polyline(reversed(phases), reversed(turns), reversed(lags));
  }

  private static double[] reversed(double[] values) {
    return IntStream.range(0, values.length)
        .mapToDouble(i -> values[values.length - 1 - i])
        .toArray();
  }

  /** Returns the same bead positions, with δ a whole number of turns further on. */
  public Polyline slipped(double by) {
    return new Polyline(
        mapped(phases, phase -> phase + Math.PI * (by % 2)), mapped(turns, n -> n + by), lags);
  }

  /** Returns the curve with left and right swapped. */
  public Polyline mirrored() {
    return new Polyline(
        mapped(phases, phase -> phase + Math.PI), mapped(turns, n -> 1 - n), mapped(lags, d -> -d));
  }

  private static double[] mapped(double[] values, DoubleUnaryOperator change) {
    return Arrays.stream(values).map(change).toArray();
  }
}
