package io.github.trisphere.plot.internal.marks;

/** Filled polygons, parted by NaN. A point is inside if their winding numbers do not sum to 0. */
@SuppressWarnings("ArrayRecordComponent")
public record Polygons(double[] xs, double[] ys, int rgb) implements Mark {
  public static Polygons box(double x0, double y0, double x1, double y1, int rgb) {
    return new Polygons(new double[] {x0, x1, x1, x0}, new double[] {y0, y0, y1, y1}, rgb);
  }

  @Override
  public Layer layer() {
    return Layer.AREA;
  }

  @Override
  public void draw(Canvas canvas) {
    Points pixels = new Points();
    for (int i = 0; i < xs.length; i++) {
      pixels.addIfFurther(canvas.x(xs[i]), canvas.y(ys[i]), 0.2);
    }
    canvas.fill(pixels.path(), rgb);
  }
}
