package io.github.trisphere.plot.internal.marks;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.Arrays;

/** A growing list of points, in which NaN lifts the pen. */
public final class Points {
  /** A bend of so many pixels cannot be seen, even enlarged for print. */
  private static final double UNSEEN = 0.05;

  private static final int LONGEST_SKIP = 64;

  private double[] xs = new double[16];
  private double[] ys = new double[16];
  private int size;

  public void add(double x, double y) {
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

  public void lift() {
    if (size > 0 && !Double.isNaN(xs[size - 1])) {
      add(Double.NaN, Double.NaN);
    }
  }

  public int size() {
    return size;
  }

  public double x(int index) {
    return xs[index];
  }

  public double y(int index) {
    return ys[index];
  }

  public double[] xs() {
    return Arrays.copyOf(xs, size);
  }

  public double[] ys() {
    return Arrays.copyOf(ys, size);
  }

  public Line line(MarkStyle style) {
    return new Line(xs(), ys(), style);
  }

  public Markers markers(MarkStyle style) {
    return new Markers(xs(), ys(), style);
  }

  /** Returns the path through all the points, which are pixels. */
  public Path2D path() {
    return path(0, size);
  }

  /** Returns the path from one index up to, but not including, another, less needless corners. */
  public Path2D path(int from, int to) {
    Path2D path = new Path2D.Double();
    int corner = -1;
    for (int i = from; i < to; i++) {
      if (Double.isNaN(xs[i])) {
        corner = -1;
      } else if (corner < 0) {
        path.moveTo(xs[i], ys[i]);
        corner = i;
      } else if (i + 1 == to || !isStraight(corner, i + 1)) {
        path.lineTo(xs[i], ys[i]);
        corner = i;
      }
    }
    return path;
  }

  /** Tells whether one segment can stand for the points from one index to another. */
  private boolean isStraight(int from, int to) {
    boolean straight = !Double.isNaN(xs[to]) && to - from <= LONGEST_SKIP;
    for (int i = from + 1; straight && i < to; i++) {
      straight = Line2D.ptSegDist(xs[from], ys[from], xs[to], ys[to], xs[i], ys[i]) < UNSEEN;
    }
    return straight;
  }
}
