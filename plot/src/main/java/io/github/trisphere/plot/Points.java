package io.github.trisphere.plot;

import java.awt.geom.Path2D;
import java.util.Arrays;

/** A growing list of points, in which NaN lifts the pen. */
final class Points {
  private double[] xs = new double[16];
  private double[] ys = new double[16];
  private int size;

  void add(double x, double y) {
    if (size == xs.length) {
      xs = Arrays.copyOf(xs, 2 * size);
      ys = Arrays.copyOf(ys, 2 * size);
    }
    xs[size] = x;
    ys[size++] = y;
  }

  /** Adds a point, unless it lies within a distance of the last. */
  void addIfFurther(double x, double y, double distance) {
    if (size == 0 || !(Math.abs(x - xs[size - 1]) + Math.abs(y - ys[size - 1]) < distance)) {
      add(x, y);
    }
  }

  void lift() {
    if (size > 0 && !Double.isNaN(xs[size - 1])) {
      add(Double.NaN, Double.NaN);
    }
  }

  int size() {
    return size;
  }

  double x(int index) {
    return xs[index];
  }

  double y(int index) {
    return ys[index];
  }

  double[] xs() {
    return Arrays.copyOf(xs, size);
  }

  double[] ys() {
    return Arrays.copyOf(ys, size);
  }

  Line line(Style style) {
    return new Line(xs(), ys(), style);
  }

  Markers markers(Style style) {
    return new Markers(xs(), ys(), style);
  }

  /** Returns the path through the points from one index up to, but not including, another. */
  Path2D path(int from, int to) {
    Path2D path = new Path2D.Double();
    boolean down = false;
    for (int i = from; i < to; i++) {
      if (Double.isNaN(xs[i])) {
        down = false;
      } else if (down) {
        path.lineTo(xs[i], ys[i]);
      } else {
        path.moveTo(xs[i], ys[i]);
        down = true;
      }
    }
    return path;
  }
}
