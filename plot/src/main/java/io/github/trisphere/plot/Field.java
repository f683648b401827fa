package io.github.trisphere.plot;

import java.io.Serializable;

/** Numbers on a rectangular grid, interpolated bilinearly. One that is not finite is missing. */
final class Field implements Serializable {
  private static final long serialVersionUID = 1;

  private final Ruler columns;
  private final Ruler rows;
  private final double[] values;

  /** The values are given row by row. */
  Field(Ruler columns, Ruler rows, double[] values) {
    this.columns = columns;
    this.rows = rows;
    this.values = values;
  }

  Ruler columns() {
    return columns;
  }

  Ruler rows() {
    return rows;
  }

  double at(int column, int row) {
    return values[row * columns.size() + column];
  }

  /** Returns the value at fractional indices; NaN if the nearest one is missing. */
  double between(double column, double row) {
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
