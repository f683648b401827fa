package io.github.trisphere.plot.internal.views;

import io.github.trisphere.analysis.Axis;
import io.github.trisphere.analysis.FlowField;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.plot.internal.axes.GridAxis;
import io.github.trisphere.plot.internal.axes.Scale;
import io.github.trisphere.plot.internal.layout.Page;
import io.github.trisphere.plot.internal.layout.Panel;
import io.github.trisphere.plot.internal.marks.ContourLevels;
import io.github.trisphere.plot.internal.marks.FilledContours;
import io.github.trisphere.plot.internal.marks.Mark;
import io.github.trisphere.plot.internal.marks.Palette;
import io.github.trisphere.plot.internal.marks.ScalarField;
import io.github.trisphere.plot.internal.marks.Streamlines;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The figure of a flow field in a plane, with what drives it. */
public final class FlowView {
  static final int SIDE = 141;
  private static final double MOST_DECADES = 4;
  private static final int SHADES = 32;

  private FlowView() {}

  public static double defaultHalfWidth(Geometry geometry) {
    double orbit =
        Pen.sampled(share -> geometry.orbit().position(Angles.TURN * share)).stream()
            .mapToDouble(Vector3::norm)
            .max()
            .orElseThrow();
    return 2
        * Math.max(
            geometry.halfSpacing() + orbit * geometry.orbitRadius(),
            Math.abs(geometry.bodyOffset()) + geometry.bodyRadius());
  }

  public static Page of(FlowField flow, double halfWidth) {
    State state = flow.state().orElse(State.of(0, 0));
    SwimmerSketch.Detail detail =
        flow.state().isPresent() ? SwimmerSketch.Detail.BEADS : SwimmerSketch.Detail.ORBITS;
    Mark sketch = new SwimmerSketch(flow.swimmer().geometry(), state, Projection.XY, detail);
    return of(flow::velocity, Projection.XY, state.position(), halfWidth, SIDE, sketch);
  }

  /** Samples a flow at side × side points of the square about a centre that a view faces. */
  static Page of(
      UnaryOperator<Vector3> flow,
      Projection view,
      Vector3 centre,
      double halfWidth,
      int side,
      Mark sketch) {
    GridAxis columns = about(view.across(), view.x(centre), halfWidth, side);
    GridAxis rows = about(view.upward(), view.y(centre), halfWidth, side);
    List<Vector3> velocities =
        IntStream.range(0, side * side)
            .mapToObj(
                k ->
                    view.point(
                        columns.value(k % side), rows.value(k / side), view.nearness(centre)))
            .map(flow)
            .toList();
    Function<ToDoubleFunction<Vector3>, ScalarField> field =
        part -> new ScalarField(columns, rows, velocities.stream().mapToDouble(part).toArray());
    double[] speeds =
        velocities.stream().mapToDouble(Vector3::norm).filter(v -> v > 0).sorted().toArray();
    List<Mark> marks = new ArrayList<>();
    ContourLevels levels = null;
    if (speeds.length > 0) {
      double fastest = speeds[speeds.length - 1];
      // The slowest hundredth lies at stagnation points, and would use up the colours.
      double slowest = Math.max(speeds[speeds.length / 100], fastest * Math.pow(10, -MOST_DECADES));
      levels = shades(Math.min(slowest, fastest / 10), fastest);
      marks.add(new FilledContours(field.apply(Vector3::norm), levels));
      marks.add(new Streamlines(field.apply(view::x), field.apply(view::y)));
    }
    marks.add(sketch);
    Panel panel = Panel.of(columns.span(), rows.span(), marks);
    return Page.of("a flow field", panel.withBar(levels).inTrueShape(), 700, 590);
  }

  private static GridAxis about(String name, double middle, double halfWidth, int side) {
    return new GridAxis(
        name, false, Axis.linear(name, middle - halfWidth, middle + halfWidth, side).values());
  }

  private static ContourLevels shades(double slowest, double fastest) {
    List<Integer> colours =
        IntStream.range(0, SHADES).mapToObj(i -> Palette.light(i / (SHADES - 1.0))).toList();
    return ContourLevels.shades(Scale.of("speed", slowest, fastest, Scale.Kind.LOG), colours);
  }
}
