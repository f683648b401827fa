package io.github.trisphere.plot.internal.views;

import io.github.trisphere.colony.Colony;
import io.github.trisphere.colony.ColonyState;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.plot.internal.marks.Canvas;
import io.github.trisphere.plot.internal.marks.Mark;
import io.github.trisphere.plot.internal.marks.Palette;
import io.github.trisphere.plot.internal.marks.Style;
import io.github.trisphere.plot.internal.views.SwimmerSketch.Ball;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Spheres and curves in the lab, the nearer over the further. Needs a true shape. */
record ColonySketch(List<ColonySketch.Part> parts, Projection view) implements Mark {
  private static final int CURVE_POINTS = 49;
  private static final Style ORBIT = Style.dashed(Palette.INK, 0.8);

  /** A body, or a cilium: spheres of one size and colour, and a curve. */
  record Part(List<Vector3> centres, double radius, int rgb, List<Vector3> curve, Style style)
      implements Serializable {
    static Part sphere(Vector3 centre, double radius, int rgb) {
      return new Part(List.of(centre), radius, rgb, List.of(), ORBIT);
    }

    Stream<Ball> reach() {
      return Stream.concat(centres.stream(), curve.stream()).map(at -> new Ball(at, radius));
    }
  }

  /** Returns the bodies and the cilia. For a mean over a beat, the cilia are thin and beadless. */
  static List<Part> parts(ColonyState state, boolean mean) {
    Colony colony = state.colony();
    List<Part> parts = new ArrayList<>();
    for (int j = 0; j < colony.bodyCount(); j++) {
      parts.add(Part.sphere(state.position(j), colony.body(j).radius(), Palette.GREEN));
    }
    for (int i = 0; i < colony.ciliumCount(); i++) {
      // A pair has the colours of a swimmer's left and right, but thin red is lost on a flow.
      int rgb = i == 1 && colony.ciliumCount() == 2 && !mean ? Palette.RED : Palette.BLUE;
      boolean rotor = colony.cilium(i).waveform().isEmpty();
      parts.add(
          new Part(
              mean ? List.of() : state.beadPositions(i),
              state.beadRadius(i),
              rotor ? rgb : Palette.mix(Palette.WHITE, rgb, 0.3),
              state.curve(i, CURVE_POINTS),
              rotor ? ORBIT : Style.solid(rgb, mean ? 1 : 2)));
    }
    return parts;
  }

  @Override
  public void draw(Canvas canvas) {
    Pen pen = new Pen(canvas, Pen.LAB, view);
    for (Part part : parts.stream().sorted(Comparator.comparingDouble(this::nearness)).toList()) {
      Style plain = Style.solid(part.rgb, 0.5);
      if (part.style.equals(ORBIT)) {
        pen.line(part.curve, ORBIT);
        double radius = Math.max(part.radius, 3 * pen.pixel());
        // An outline would darken a crowd of small spheres.
        Style outline = radius > 5 * pen.pixel() ? Pen.THIN : plain;
        part.centres.forEach(centre -> pen.ball(centre, radius, part.rgb, outline));
      } else {
        part.centres.forEach(centre -> pen.ball(centre, part.radius, part.rgb, plain));
        pen.line(part.curve, part.style);
      }
    }
  }

  /** Of two parts in one plane the smaller lies in front, whatever the rounding. */
  private double nearness(Part part) {
    return part.reach().mapToDouble(ball -> view.nearness(ball.centre())).average().orElseThrow()
        - 1e-6 * part.radius;
  }
}
