package io.github.trisphere.plot.internal.axes;

import java.io.Serializable;
import java.util.stream.DoubleStream;

/**
 * The values that an axis has to show. With none, the least is above the most.
 *
 * @param floor the least that a logarithmic axis has to show, which leaves out a baseline at zero
 */
public record Extent(double least, double most, double floor) implements Serializable {
  /** Returns the extent of the finite values. */
  public static Extent of(DoubleStream values) {
    var range = values.filter(Double::isFinite).summaryStatistics();
    return new Extent(range.getMin(), range.getMax(), range.getMin());
  }

  /** Adds what a linear axis should show, and a logarithmic one shows only if it is positive. */
  public Extent reaching(double value) {
    return Double.isFinite(value)
        ? plus(new Extent(value, value, value > 0 ? value : floor))
        : this;
  }

  public Extent withFloor(double value) {
    return new Extent(least, most, value);
  }

  public double span() {
    return most - least;
  }

  Extent plus(Extent other) {
    return new Extent(
        Math.min(least, other.least), Math.max(most, other.most), Math.min(floor, other.floor));
  }

  boolean isEmpty() {
    return least > most;
  }
}
