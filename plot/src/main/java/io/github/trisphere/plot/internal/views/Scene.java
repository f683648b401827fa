package io.github.trisphere.plot.internal.views;

import io.github.trisphere.core.State;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.plot.internal.marks.Canvas;
import io.github.trisphere.plot.internal.marks.Mark;
import io.github.trisphere.plot.internal.marks.MarkStyle;
import io.github.trisphere.plot.internal.marks.Palette;
import io.github.trisphere.plot.internal.views.SwimmerSketch.Ball;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Spheres and curves, the nearer over the further. Needs a true shape.
 *
 * @param pose where the frame of the parts lies in the lab
 */
record Scene(List<Scene.Part> parts, State pose, Projection view) implements Mark {
  static final MarkStyle ORBIT = MarkStyle.dashed(Palette.INK, 1);

  /** A sphere is drawn with at least this radius, in pixels. */
  private static final double LEAST = 3.5;

  /** Among more parts than this, enlarged or outlined spheres would run together. */
  private static final int CROWD = 400;

  /** A body, or a cilium: spheres of one size and colour, and a curve. */
  record Part(List<Vector3> centres, double radius, int rgb, List<Vector3> curve, MarkStyle style)
      implements Serializable {
    static Part sphere(Vector3 centre, double radius, int rgb) {
      return new Part(List.of(centre), radius, rgb, List.of(), ORBIT);
    }

    Stream<Ball> reach() {
      return Stream.concat(centres.stream(), curve.stream()).map(at -> new Ball(at, radius));
    }
  }

  @Override
  public void draw(Canvas canvas) {
    Pen pen = new Pen(canvas, pose, view);
    boolean crowd = parts.size() > CROWD;
    double least = (crowd ? 1 : LEAST) * pen.pixel();
    for (Part part : parts.stream().sorted(Comparator.comparingDouble(this::nearness)).toList()) {
      // An orbit lies behind its bead, and a flagellum before its beads.
      boolean orbit = part.style.equals(ORBIT);
      double radius = orbit ? Math.max(part.radius, least) : part.radius;
      MarkStyle outline = orbit && !crowd ? Pen.THIN : MarkStyle.solid(part.rgb, 0.5);
      pen.line(orbit ? part.curve : List.of(), part.style);
      part.centres.forEach(centre -> pen.ball(centre, radius, part.rgb, outline));
      pen.line(orbit ? List.of() : part.curve, part.style);
    }
  }

  /** Of two parts in one plane the smaller lies in front, whatever the rounding. */
  private double nearness(Part part) {
    List<Vector3> places = part.centres.isEmpty() ? part.curve : part.centres;
    return view.nearness(pose.toLab(places.get(places.size() / 2))) - 1e-6 * part.radius;
  }
}
