package io.github.trisphere.plot;

/** Filled polygons, parted by NaN. A point is inside if their winding numbers do not sum to 0. */
final class Fill implements Layer {
  private static final long serialVersionUID = 1;

  private final double[] xs;
  private final double[] ys;
  private final int rgb;

  Fill(Points corners, int rgb) {
    this.xs = corners.xs();
    this.ys = corners.ys();
    this.rgb = rgb;
  }

  static Fill box(double x0, double y0, double x1, double y1, int rgb) {
    Points corners = new Points();
    corners.add(x0, y0);
    corners.add(x1, y0);
    corners.add(x1, y1);
    corners.add(x0, y1);
    return new Fill(corners, rgb);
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
