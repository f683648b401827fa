package io.github.trisphere.plot.internal.marks;

import io.github.trisphere.plot.internal.axes.GridAxis;
import java.io.Serializable;
import java.util.stream.IntStream;

/**
 * Numbers on a rectangular grid, row by row. One that is not finite is missing. Hipparchus's
 * bilinear interpolation would spread each gap over four cells, and refuses a single row.
 */
@SuppressWarnings("ArrayRecordComponent")
public record ScalarField(GridAxis columns, GridAxis rows, double[] values)
    implements Serializable {
  public double at(int column, int row) {
    return values[row * columns.size() + column];
  }

  /** Returns, in rising order, each value that all four corners of some square have. */
  public double[] flats() {
    int width = columns.size();
    // A single row or column is drawn as a band, which has an area too.
    int right = Math.min(1, width - 1);
    int up = Math.min(1, rows.size() - 1) * width;
    return IntStream.range(0, values.length - up)
        .filter(k -> k % width + right < width && Double.isFinite(values[k]))
        .filter(k -> IntStream.of(right, up, up + right).allMatch(d -> values[k + d] == values[k]))
        .mapToDouble(k -> values[k] + 0.0)
        .distinct()
        .sorted()
        .toArray();
  }

  /** Returns the value at fractional indices; NaN if the nearest one is missing. */
  public double between(double column, double row) {
    int i = (int) column;
    int j = (int) row;
    int right = Math.min(i + 1, columns.size() - 1);
    int up = Math.min(j + 1, rows.size() - 1);
    if (!Double.isFinite(at((int) Math.round(column), (int) Math.round(row)))) {
      return Double.NaN;
    }
    double lower = mix(at(i, j), at(right, j), column - i);
    return mix(lower, mix(at(i, up), at(right, up), column - i), row - j);
  }

  private static double mix(double a, double b, double share) {
    return !Double.isFinite(a) ? b : !Double.isFinite(b) ? a : a + share * (b - a);
  }
}
