package io.github.trisphere.plot.internal.marks;

import io.github.trisphere.plot.internal.axes.Scale;
import java.awt.geom.Rectangle2D;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A polyline, broken wherever a coordinate is not finite. It is thinned to what can be seen, where
 * a JFreeChart renderer would write a million samples into the file.
 */
@SuppressWarnings("ArrayRecordComponent")
public record Line(double[] xs, double[] ys, MarkStyle style) implements Mark {
  /** Beyond so many visible corners an image is smaller than a path. */
  private static final int MOST_CORNERS = 12_000;

  /** A rasterizer slows down sharply on a long path that crosses itself. */
  private static final int CORNERS_PER_STROKE = 50;

  public static Line between(double x0, double y0, double x1, double y1, MarkStyle style) {
    return new Line(new double[] {x0, x1}, new double[] {y0, y1}, style);
  }

  /** Returns the ordinates of the points in a range of x, and of their neighbours on the line. */
  public DoubleStream valuesBetween(double from, double to) {
    return IntStream.range(0, xs.length)
        .filter(i -> xs[Math.min(i + 1, xs.length - 1)] > from && xs[Math.max(i - 1, 0)] < to)
        .mapToDouble(i -> ys[i]);
  }

  @Override
  public Line restyled(UnaryOperator<MarkStyle> change) {
    return new Line(xs, ys, change.apply(style));
  }

  @Override
  public long crossings(Rectangle2D box) {
    return IntStream.range(1, xs.length)
        .filter(i -> isFinite(i - 1) && isFinite(i))
        .filter(i -> box.intersectsLine(xs[i - 1], ys[i - 1], xs[i], ys[i]))
        .count();
  }

  @Override
  public void draw(Canvas canvas) {
    Points corners = thinned(canvas);
    if (corners.size() <= MOST_CORNERS) {
      canvas.stroke(corners.path(), style);
      return;
    }
    canvas.rasterize(
        image -> {
          for (int i = 0; i < corners.size(); i += CORNERS_PER_STROKE) {
            int end = Math.min(corners.size(), i + CORNERS_PER_STROKE + 1);
            image.stroke(corners.path(i, end), style);
          }
        });
  }

  /** Of each stretch within one column of pixels, keeps the ends and the extremes. */
  private Points thinned(Canvas canvas) {
    Points kept = new Points();
    double columns = Math.max(2, canvas.density());
    int i = 0;
    while (i < xs.length) {
      if (!isVisible(canvas, i - 1, i) && !isVisible(canvas, i, i + 1)) {
        kept.lift();
        i++;
        continue;
      }
      double column = Math.floor(canvas.x(xs[i]) * columns);
      int low = i;
      int high = i;
      int last = i;
      while (isFinite(last + 1) && Math.floor(canvas.x(xs[last + 1]) * columns) == column) {
        last++;
        low = ys[last] < ys[low] ? last : low;
        high = ys[last] > ys[high] ? last : high;
      }
      for (int k : new int[] {i, Math.min(low, high), Math.max(low, high), last}) {
        kept.addIfFurther(canvas.x(xs[k]), canvas.y(ys[k]), 0.5 / columns);
      }
      i = last + 1;
    }
    return kept;
  }

  private boolean isFinite(int i) {
    return i >= 0 && i < xs.length && Double.isFinite(xs[i]) && Double.isFinite(ys[i]);
  }

  private boolean isVisible(Canvas canvas, int i, int j) {
    return isFinite(i)
        && isFinite(j)
        && overlaps(canvas.xScale(), xs[i], xs[j])
        && overlaps(canvas.yScale(), ys[i], ys[j]);
  }

  private static boolean overlaps(Scale scale, double a, double b) {
    return Math.max(a, b) >= scale.min() && Math.min(a, b) <= scale.max();
  }
}
