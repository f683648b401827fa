package io.github.trisphere.plot.internal.views;

import io.github.trisphere.core.Vector3;
import io.github.trisphere.plot.internal.marks.Points;
import java.io.Serializable;
import java.util.List;

/** A parallel view of the lab: the directions that run to the right and up, and their names. */
record Projection(String across, Vector3 right, String upward, Vector3 up) implements Serializable {
  static final Vector3 X = Vector3.of(1, 0, 0);
  static final Vector3 Y = Vector3.of(0, 1, 0);
  static final Vector3 Z = Vector3.of(0, 0, 1);

  static final Projection XY = new Projection("x", X, "y", Y);
  static final Projection XZ = new Projection("x", X, "z", Z);
  static final Projection YZ = new Projection("y", Y, "z", Z);

  /** From the left of a cell at rest, which points up as it does in {@link #XY}. */
  static final Projection ZY = new Projection("z", Z, "y", Y);

  /** From above the corner of a box that has the greatest x and the least y. */
  static final Projection OBLIQUE = from(Vector3.of(0.8, -0.6, 0.45));

  private static Projection from(Vector3 eye) {
    Vector3 right = Z.cross(eye);
    Vector3 up = eye.cross(right);
    return new Projection("", right.scaledBy(1 / right.norm()), "", up.scaledBy(1 / up.norm()));
  }

  double x(Vector3 point) {
    return point.dot(right);
  }

  double y(Vector3 point) {
    return point.dot(up);
  }

  /** Grows towards the viewer. */
  double nearness(Vector3 point) {
    return point.dot(right.cross(up));
  }

  /** Returns the point that has a place in the view and a nearness. */
  Vector3 point(double x, double y, double nearness) {
    return right.scaledBy(x).plus(up.scaledBy(y)).plus(right.cross(up).scaledBy(nearness));
  }

  /** Returns lines as they are seen, with the pen lifted between them. */
  Points of(List<List<Vector3>> lines) {
    Points points = new Points();
    for (List<Vector3> line : lines) {
      points.lift();
      line.forEach(point -> points.add(x(point), y(point)));
    }
    return points;
  }
}
