package io.github.trisphere.plot.internal.marks;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A marker on each of some points. In the top layer, one on the frame is drawn whole. */
@SuppressWarnings("ArrayRecordComponent")
public record Markers(double[] xs, double[] ys, MarkStyle style, Layer layer) implements Mark {
  public Markers(double[] xs, double[] ys, MarkStyle style) {
    this(xs, ys, style, Layer.TOP);
  }

  public static Markers at(double x, double y, MarkStyle style) {
    return new Markers(new double[] {x}, new double[] {y}, style);
  }

  @Override
  public Markers restyled(UnaryOperator<MarkStyle> change) {
    return new Markers(xs, ys, change.apply(style), layer);
  }

  @Override
  public long crossings(Rectangle2D box) {
    return IntStream.range(0, xs.length).filter(i -> box.contains(xs[i], ys[i])).count();
  }

  @Override
  public void draw(Canvas canvas) {
    List<Shape> shapes = new ArrayList<>();
    Set<Long> taken = new HashSet<>();
    for (int i = 0; i < xs.length; i++) {
      double x = canvas.x(xs[i]);
      double y = canvas.y(ys[i]);
      if (canvas.area().intersects(x - 0.5, y - 0.5, 1, 1)
          && taken.add(Math.round(x / 2) * 100_003 + Math.round(y / 2))) {
        shapes.add(style.shape(x, y));
      }
    }
    canvas.drawMany(
        shapes.size(),
        target -> {
          for (Shape shape : shapes) {
            if (style.form() != MarkStyle.Form.CROSS) {
              target.fill(shape, style.form() == MarkStyle.Form.RING ? Palette.WHITE : style.rgb());
            }
            target.stroke(shape, style);
          }
        });
  }
}
