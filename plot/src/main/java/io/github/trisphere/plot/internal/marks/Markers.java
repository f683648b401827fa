package io.github.trisphere.plot.internal.marks;

import java.awt.geom.Path2D;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A marker on each of some points. One on the frame is drawn whole. */
@SuppressWarnings("ArrayRecordComponent")
public record Markers(double[] xs, double[] ys, Style style) implements Mark {
  public static Markers at(double x, double y, Style style) {
    return new Markers(new double[] {x}, new double[] {y}, style);
  }

  @Override
  public boolean overFrame() {
    return true;
  }

  @Override
  public void draw(Canvas canvas) {
    Path2D all = new Path2D.Double();
    Set<List<Long>> taken = new HashSet<>();
    for (int i = 0; i < xs.length; i++) {
      double x = canvas.x(xs[i]);
      double y = canvas.y(ys[i]);
      if (canvas.area().intersects(x - 0.5, y - 0.5, 1, 1)
          && taken.add(List.of(Math.round(x / 2), Math.round(y / 2)))) {
        all.append(style.shape(x, y), false);
      }
    }
    if (style.form() != Style.Form.CROSS) {
      canvas.fill(all, style.form() == Style.Form.RING ? Palette.WHITE : style.rgb());
    }
    canvas.stroke(all, style);
  }
}
