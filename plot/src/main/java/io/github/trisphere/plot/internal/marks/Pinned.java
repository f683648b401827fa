package io.github.trisphere.plot.internal.marks;

import io.github.trisphere.plot.internal.axes.Scale;

/** A mark that has a vertical scale of its own, so it keeps its height whatever the panel's is. */
public record Pinned(Mark mark, Scale y) implements Mark {
  /** Returns crosses along the foot of the panel. */
  public static Pinned failures(double[] xs) {
    return new Pinned(
        new Markers(xs, new double[xs.length], MarkStyle.FAILED), Scale.of("", -0.03, 0.97));
  }

  @Override
  public Layer layer() {
    return mark.layer();
  }

  @Override
  public void draw(Canvas canvas) {
    mark.draw(new Canvas(canvas.g(), canvas.area(), canvas.xScale(), y, canvas.density()));
  }
}
