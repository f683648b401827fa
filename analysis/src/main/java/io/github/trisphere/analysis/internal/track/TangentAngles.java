package io.github.trisphere.analysis.internal.track;

import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Checks;
import java.util.ArrayList;
import java.util.List;

/** Turns the tangent angles of a frame into points. */
public final class TangentAngles {
  private static final int PARTS = 40;

  private TangentAngles() {}

  /**
   * Returns the line ∫ (cos ψ, sin ψ) ds from a base, with the angle smoothed.
   *
   * @param samples each (s, ψ), with s rising; the angles may be wrapped
   */
  public static List<Vector3> line(List<Vector3> samples, Vector3 base) {
    int count = samples.size();
    if (count < 2 || !(samples.get(count - 1).x() > samples.get(0).x())) {
      return List.of();
    }
    double first = Checks.nonNegative("arc length", samples.get(0).x());
    double step = samples.get(1).x() - first;
    // Angles that start half a step from the base are those of segments, and end short of the tip.
    boolean midpoints = Math.abs(first / step - 0.5) < 0.1;
    double length = samples.get(count - 1).x() + (midpoints ? first : 0);
    List<Vector3> angles = new ArrayList<>();
    double angle = samples.get(0).y();
    for (Vector3 sample : samples) {
      angle += Angles.centred(sample.y() - angle);
      angles.add(Vector3.of(angle, 0));
    }
    // The series is not trusted beyond its samples: the line runs straight to the first of them.
    double start = midpoints ? 0 : first;
    SmoothLine smooth =
        SmoothLine.through(
            samples.stream().mapToDouble(s -> (s.x() - start) / (length - start)).toArray(),
            angles);
    List<Vector3> points = new ArrayList<>(List.of(base));
    Vector3 point = base;
    for (int k = 0; k < PARTS; k++) {
      // Gauss's rule with two points.
      for (double node : new double[] {0.5 - Math.sqrt(1.0 / 12), 0.5 + Math.sqrt(1.0 / 12)}) {
        double s = length * (k + node) / PARTS;
        double direction = smooth.at(Math.max(0, s - start) / (length - start)).x();
        point =
            point.plus(
                Vector3.of(Math.cos(direction), Math.sin(direction))
                    .scaledBy(length / (2 * PARTS)));
      }
      points.add(point);
    }
    return points;
  }
}
