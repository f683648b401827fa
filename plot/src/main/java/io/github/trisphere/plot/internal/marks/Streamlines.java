package io.github.trisphere.plot.internal.marks;

import io.github.trisphere.core.Vector3;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Evenly spaced streamlines of a velocity that is known on a square grid, with arrows. */
public record Streamlines(ScalarField u, ScalarField v) implements Mark {
  /** Lines are traced in pixels. No two of them enter the same square of this side. */
  private static final double SPACING = 13;

  private static final double STEP = 1.5;
  private static final int MOST_STEPS = 2000;
  private static final int LEAST_STEPS = 30;

  @Override
  public void draw(Canvas canvas) {
    Rectangle2D area = canvas.area();
    Set<Long> taken = new HashSet<>();
    for (double y = area.getMinY() + SPACING / 2; y < area.getMaxY(); y += SPACING) {
      for (double x = area.getMinX() + SPACING / 2; x < area.getMaxX(); x += SPACING) {
        Vector3 seed = Vector3.of(x, y);
        if (taken.contains(square(seed))) {
          continue;
        }
        Set<Long> own = new HashSet<>(Set.of(square(seed)));
        List<Vector3> line = follow(canvas, seed, -STEP, taken, own);
        Collections.reverse(line);
        line.add(seed);
        line.addAll(follow(canvas, seed, STEP, taken, own));
        if (line.size() >= LEAST_STEPS) {
          taken.addAll(own);
          drawLine(canvas, line);
        }
      }
    }
  }

  private static void drawLine(Canvas canvas, List<Vector3> line) {
    Points points = new Points();
    line.forEach(point -> points.addIfFurther(point.x(), point.y(), 2 * STEP));
    canvas.stroke(points.path(), MarkStyle.solid(Palette.INK, 0.7));
    Vector3 tip = line.get(line.size() / 2);
    Vector3 along = tip.minus(line.get(line.size() / 2 - 4));
    canvas.arrowhead(tip.x(), tip.y(), along.x(), along.y(), 7, Palette.INK);
  }

  /** Follows the flow by the midpoint rule, to the frame, another line or a stagnation point. */
  private List<Vector3> follow(
      Canvas canvas, Vector3 seed, double step, Set<Long> taken, Set<Long> own) {
    List<Vector3> line = new ArrayList<>();
    Vector3 point = seed;
    Vector3 last = direction(canvas, seed);
    while (line.size() < MOST_STEPS) {
      Vector3 heading = direction(canvas, point.plus(direction(canvas, point).scaledBy(step / 2)));
      Vector3 next = point.plus(heading.scaledBy(step));
      if (!(heading.dot(last) > 0.5) || !canvas.area().contains(next.x(), next.y())) {
        break;
      }
      long square = square(next);
      if (square != square(point) && (taken.contains(square) || !own.add(square))) {
        break;
      }
      line.add(next);
      point = next;
      last = heading;
    }
    return line;
  }

  /** Returns the flow's unit vector at a pixel; zero where it is still, or unknown. */
  private Vector3 direction(Canvas canvas, Vector3 pixel) {
    Rectangle2D area = canvas.area();
    double x = canvas.xScale().valueAt((pixel.x() - area.getMinX()) / area.getWidth());
    double y = canvas.yScale().valueAt((area.getMaxY() - pixel.y()) / area.getHeight());
    if (u.columns().cellOf(x) < 0 || u.rows().cellOf(y) < 0) {
      return Vector3.ZERO;
    }
    double column = u.columns().position(x);
    double row = u.rows().position(y);
    Vector3 velocity = Vector3.of(u.between(column, row), -v.between(column, row));
    return velocity.norm() > 0 ? velocity.scaledBy(1 / velocity.norm()) : Vector3.ZERO;
  }

  private static long square(Vector3 pixel) {
    return ((long) (pixel.x() / SPACING) << 32) + (long) (pixel.y() / SPACING);
  }
}
