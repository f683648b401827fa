package io.github.trisphere.forcing.internal.film;

import io.github.trisphere.core.internal.support.Checks;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The numbers of a film, with an entry for each point.
 *
 * @param along orders the points of one time, and for angles is the arc length; null if not given
 * @param values x, y and z, or else the tangent angle alone, in radians; NaN marks a lost point
 * @param period a turn, if the times are phases
 */
@SuppressWarnings("ArrayRecordComponent") // It is only passed on, and never compared.
public record TrackTable(
    double[] times, double @Nullable [] along, double[][] values, @Nullable Double period) {
  /** Checks arrays with an entry for each point. */
  public static TrackTable ofPoints(double[] times, double[] x, double[] y, double[] z) {
    int size = finite("times", times).length;
    double[][] points = {checked("x", x, size), checked("y", y, size), checked("z", z, size)};
    return new TrackTable(times, null, points, null);
  }

  /** Lays the rows of coordinates, or of angles at some arc lengths, end to end without padding. */
  public static TrackTable ofMatrices(
      double[] times, double @Nullable [] arcs, double[][]... matrices) {
    List<String> names = arcs == null ? List.of("x", "y", "z") : List.of("angles");
    int[] sizes = new int[finite("times", times).length];
    double[][] values = new double[names.size()][];
    for (int axis = 0; axis < matrices.length; axis++) {
      double[][] matrix = Checks.notNull(names.get(axis), matrices[axis]);
      if (matrix.length != times.length) {
        throw Checks.invalid(
            names.get(axis) + ".length",
            matrix.length,
            "equal to times.length = " + times.length + ", with a row for each frame");
      }
      for (int row = 0; row < sizes.length; row++) {
        double[] first = matrices[0][row];
        sizes[row] = arcs == null ? Checks.notNull("row " + row, first).length : arcs.length;
        checked(names.get(axis) + "[" + row + "]", matrix[row], sizes[row]);
        while (sizes[row] > 0 && Double.isNaN(first[sizes[row] - 1])) {
          sizes[row]--;
        }
      }
      values[axis] = joined(sizes, row -> Arrays.stream(matrix[row]));
    }
    double[] rowTimes = joined(sizes, row -> DoubleStream.generate(() -> times[row]));
    Arrays.fill(values, matrices.length, values.length, new double[rowTimes.length]);
    return new TrackTable(
        rowTimes,
        arcs == null ? null : joined(sizes, row -> Arrays.stream(finite("arcLengths", arcs))),
        values,
        null);
  }

  private static double[] joined(int[] sizes, IntFunction<DoubleStream> rows) {
    return IntStream.range(0, sizes.length)
        .boxed()
        .flatMapToDouble(row -> rows.apply(row).limit(sizes[row]))
        .toArray();
  }

  private static double[] finite(String name, double[] values) {
    for (int i = 0; i < Checks.notNull(name, values).length; i++) {
      if (!Double.isFinite(values[i])) {
        Checks.finite(name + "[" + i + "]", values[i]);
      }
    }
    return values;
  }

  private static double[] checked(String name, double[] values, int size) {
    if (Checks.notNull(name, values).length != size) {
      throw Checks.invalid(name + ".length", values.length, size + ", as for the other arrays");
    }
    for (int i = 0; i < size; i++) {
      if (Double.isInfinite(values[i])) {
        throw Checks.invalid(name + "[" + i + "]", values[i], "finite, or NaN for a lost point");
      }
    }
    return values;
  }
}
