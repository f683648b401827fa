package io.github.trisphere.plot.internal.marks;

import java.util.function.UnaryOperator;

/** Filled polygons, parted by NaN. A point is inside if their winding numbers do not sum to 0. */
@SuppressWarnings("ArrayRecordComponent")
public record Patches(double[] xs, double[] ys, MarkStyle style) implements Mark {
  public Patches(double[] xs, double[] ys, int rgb) {
    this(xs, ys, MarkStyle.fill(rgb));
  }

  public static Patches box(double x0, double y0, double x1, double y1, int rgb) {
    return new Patches(new double[] {x0, x1, x1, x0}, new double[] {y0, y0, y1, y1}, rgb);
  }

  @Override
  public Layer layer() {
    return Layer.AREA;
  }

  /** Only a translucent fill belongs to a series. */
  @Override
  public Patches restyled(UnaryOperator<MarkStyle> change) {
    return style.form() == MarkStyle.Form.BAR ? new Patches(xs, ys, change.apply(style)) : this;
  }

  @Override
  public void draw(Canvas canvas) {
    Points pixels = new Points();
    for (int i = 0; i < xs.length; i++) {
      pixels.addIfFurther(canvas.x(xs[i]), canvas.y(ys[i]), 0.2);
    }
    canvas.g().setColor(style.paint());
    canvas.g().fill(pixels.path());
  }
}
