package io.github.trisphere.plot.internal.axes;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** A grid's axis laid along a panel: its values in rising order, and the cell that each owns. */
public final class GridAxis implements Serializable {
  private static final long serialVersionUID = 1;

  private final int[] order;
  private final double[] values;
  private final double[] edges;
  private final Scale scale;

  public GridAxis(String name, boolean integers, double... given) {
    int n = given.length;
    order =
        IntStream.range(0, n)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> given[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    values = Arrays.stream(order).mapToDouble(i -> given[i]).toArray();
    Scale.Kind kind =
        isGeometric(values) ? Scale.Kind.LOG : integers ? Scale.Kind.INTEGER : Scale.Kind.LINEAR;
    Scale unit = Scale.of(name, 1, 2, kind);
    edges = new double[n + 1];
    if (n == 1) {
      double half = integers ? 0.5 : 0.1 * Math.abs(values[0]);
      edges[0] = values[0] - half;
      edges[1] = values[0] + half;
    } else {
      for (int i = 0; i <= n; i++) {
        int k = Math.max(1, Math.min(n - 1, i));
        double below = unit.even(values[k - 1]);
        edges[i] = unit.fromEven(below + (i - k + 0.5) * (unit.even(values[k]) - below));
      }
    }
    Scale whole = Scale.of(name, edges[0], edges[n], kind);
    scale = edges[0] > 0 ? whole : whole.withData(whole.data().withFloor(values[0]));
  }

  /** Tells whether values span a decade or more, and lie more evenly in their logarithms. */
  private static boolean isGeometric(double[] values) {
    int n = values.length;
    if (n < 3 || values[0] <= 0 || values[n - 1] < 10 * values[0]) {
      return false;
    }
    return 2 * unevenness(Arrays.stream(values).map(Math::log).toArray()) < unevenness(values);
  }

  private static double unevenness(double[] values) {
    var gaps =
        IntStream.range(1, values.length)
            .mapToDouble(i -> values[i] - values[i - 1])
            .summaryStatistics();
    return gaps.getMax() / gaps.getMin();
  }

  public int size() {
    return values.length;
  }

  /** Returns the position on the grid's own axis of the i-th least value. */
  public int index(int i) {
    return order[i];
  }

  public double value(int i) {
    return values[i];
  }

  public double edge(int i) {
    return edges[i];
  }

  /** Returns the scale that holds every cell whole. */
  public Scale cells() {
    return scale;
  }

  /** Returns the scale from the least value to the greatest. */
  public Scale span() {
    return size() == 1
        ? scale
        : Scale.of(scale.label(), values[0], values[size() - 1], scale.kind());
  }

  /** Returns the cell that holds a value, or −1. */
  public int cellOf(double value) {
    int found = Arrays.binarySearch(edges, value);
    int cell = found >= 0 ? found : -found - 2;
    return cell < size() ? cell : -1;
  }

  /** Returns a value's position as a fractional index, held within the ends. */
  public double position(double value) {
    int found = Arrays.binarySearch(values, value);
    int i = found >= 0 ? found : -found - 2;
    if (i < 0 || i >= size() - 1) {
      return Math.max(0, i);
    }
    double below = scale.even(values[i]);
    return i + (scale.even(value) - below) / (scale.even(values[i + 1]) - below);
  }
}
