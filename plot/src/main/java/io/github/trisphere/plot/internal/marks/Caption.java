package io.github.trisphere.plot.internal.marks;

/** Text at a point, moved from it by some pixels to the right and down. */
public record Caption(String text, double x, double y, double right, double down) implements Mark {
  @Override
  public Layer layer() {
    return Layer.TOP;
  }

  @Override
  public void draw(Canvas canvas) {
    canvas.write(text, canvas.x(x) + right, canvas.y(y) + down, Typeface.LABEL);
  }
}
