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

  /** Returns the value at fractional indices; beside a missing value, the nearest one. */
  double between(double column, double row) {
    int i = (int) column;
    int j = (int) row;
    int right = Math.min(i + 1, columns.size() - 1);
    int up = Math.min(j + 1, rows.size() - 1);
    double lower = at(i, j) + (column - i) * (at(right, j) - at(i, j));
    double upper = at(i, up) + (column - i) * (at(right, up) - at(i, up));
    double value = lower + (row - j) * (upper - lower);
    return Double.isFinite(value) ? value : at((int) Math.round(column), (int) Math.round(row));
  }
}
