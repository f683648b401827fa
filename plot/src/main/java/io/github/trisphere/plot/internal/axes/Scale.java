package io.github.trisphere.plot.internal.axes;

import io.github.trisphere.core.internal.support.Checks;
import java.io.Serializable;
import java.util.stream.DoubleStream;

/** An axis of a panel. It is fixed if the user chose its range. */
public record Scale(String label, double min, double max, Kind kind, boolean fixed)
    implements Serializable {
  public enum Kind {
    LINEAR,
    INTEGER,
    LOG,
    HIDDEN
  }

  public static Scale of(String label, double min, double max) {
    return of(label, min, max, Kind.LINEAR);
  }

  public static Scale of(String label, double min, double max, Kind kind) {
    return new Scale(label, min, max, kind, false);
  }

  /** Returns a scale with a margin round the finite values, which may be all alike, or none. */
  public static Scale around(String label, DoubleStream values) {
    var range = values.filter(Double::isFinite).summaryStatistics();
    if (range.getCount() == 0) {
      return of(label, 0, 1);
    }
    double size = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
    double span = range.getMax() - range.getMin();
    double margin = span > 1e-10 * size ? 0.05 * span : size > 0 ? 0.1 * size : 1;
    return of(label, range.getMin() - margin, range.getMax() + margin);
  }

  public Scale withLabel(String text) {
    return new Scale(text, min, max, kind, fixed);
  }

  public Scale withRange(double from, double to) {
    return new Scale(label, from, to, kind, fixed);
  }

  public double span() {
    return max - min;
  }

  /** Returns a linear scale of another length, about the same middle. */
  public Scale withSpan(double span) {
    return withRange(valueAt(0.5) - span / 2, valueAt(0.5) + span / 2);
  }

  public Scale fixedTo(double from, double to) {
    if (kind == Kind.LOG && from <= 0) {
      throw Checks.invalid("from", from, "positive, since the axis " + label + " is logarithmic");
    }
    return new Scale(label, from, to, kind, true);
  }

  /** Returns the coordinate in which the scale is even. */
  public double even(double value) {
    return kind == Kind.LOG ? Math.log10(value) : value;
  }

  double fromEven(double coordinate) {
    return kind == Kind.LOG ? Math.pow(10, coordinate) : coordinate;
  }

  /** Returns where a value lies: 0 at the minimum, and 1 at the maximum. */
  public double share(double value) {
    return (even(value) - even(min)) / (even(max) - even(min));
  }

  public double valueAt(double share) {
    return fromEven(even(min) + share * (even(max) - even(min)));
  }
}
