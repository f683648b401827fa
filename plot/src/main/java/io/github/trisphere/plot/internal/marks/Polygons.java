package io.github.trisphere.plot.internal.marks;

import java.util.function.UnaryOperator;

/** Filled polygons, parted by NaN. A point is inside if their winding numbers do not sum to 0. */
@SuppressWarnings("ArrayRecordComponent")
public record Polygons(double[] xs, double[] ys, Style style) implements Mark {
  public Polygons(double[] xs, double[] ys, int rgb) {
    this(xs, ys, Style.fill(rgb));
  }

  public static Polygons box(double x0, double y0, double x1, double y1, int rgb) {
    return new Polygons(new double[] {x0, x1, x1, x0}, new double[] {y0, y0, y1, y1}, rgb);
  }

  @Override
  public Layer layer() {
    return Layer.AREA;
  }

  /** Only a translucent fill belongs to a series. */
  @Override
  public Polygons restyled(UnaryOperator<Style> change) {
    return style.form() == Style.Form.BAR ? new Polygons(xs, ys, change.apply(style)) : this;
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
