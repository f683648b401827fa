package io.github.trisphere.plot.internal.views;

import io.github.trisphere.core.State;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.plot.internal.marks.Canvas;
import io.github.trisphere.plot.internal.marks.MarkStyle;
import io.github.trisphere.plot.internal.marks.Palette;
import io.github.trisphere.plot.internal.marks.Points;
import io.github.trisphere.plot.internal.marks.Typeface;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** Draws in the coordinates of the cell frame, on a canvas that has a true shape. */
record Pen(Canvas canvas, State state, Projection view) {
  static final MarkStyle THIN = MarkStyle.solid(Palette.INK, 0.9);

  /** The pose in which the cell frame is the lab's. */
  static final State LAB = State.of(0, 0);

  private static final int STEPS = 180;

  /** Returns points along a curve, whose parameter runs from 0 to 1. */
  static <T> List<T> sampled(DoubleFunction<T> curve) {
    return IntStream.rangeClosed(0, STEPS).mapToObj(i -> curve.apply((double) i / STEPS)).toList();
  }

  static Vector3 inLab(State state, Vector3 inCell) {
    return state.toLab(inCell).plus(state.position());
  }

  /** Returns the length of a pixel. */
  double pixel() {
    return canvas.xScale().span() / canvas.area().getWidth();
  }

  private Point2D at(Vector3 inCell) {
    Vector3 point = inLab(state, inCell);
    return new Point2D.Double(canvas.x(view.x(point)), canvas.y(view.y(point)));
  }

  void line(List<Vector3> corners, MarkStyle style) {
    Points points = new Points();
    corners.stream().map(this::at).forEach(point -> points.add(point.getX(), point.getY()));
    canvas.stroke(points.path(), style);
  }

  void ball(Vector3 centre, double radius, int rgb, MarkStyle outline) {
    Point2D point = at(centre);
    Shape ball = MarkStyle.dot(0, 2 * radius / pixel()).shape(point.getX(), point.getY());
    canvas.fill(ball, rgb);
    canvas.stroke(ball, outline);
  }

  void head(Vector3 from, Vector3 tip) {
    Point2D a = at(from);
    Point2D b = at(tip);
    if (a.distance(b) > 0) {
      canvas.arrowhead(
          b.getX(), b.getY(), b.getX() - a.getX(), b.getY() - a.getY(), 8, Palette.INK);
    }
  }

  void arrow(DoubleFunction<Vector3> curve) {
    line(sampled(curve), THIN);
    head(curve.apply(0.9), curve.apply(1));
  }

  void write(String symbol, String subscript, Vector3 place) {
    Point2D point = at(place);
    canvas.write(symbol, point.getX(), point.getY(), Typeface.TITLE);
    if (!subscript.isEmpty()) {
      double shift =
          Typeface.width(symbol, Typeface.TITLE) + Typeface.width(subscript, Typeface.TICK);
      canvas.write(subscript, point.getX() + shift / 2, point.getY() + 6, Typeface.TICK);
    }
  }
}
