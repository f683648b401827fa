package io.github.trisphere.plot;

import io.github.trisphere.analysis.Axis;
import io.github.trisphere.analysis.FlowField;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Vector3;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The figure of a flow field in the swimmer's plane. */
final class FlowPlot {
  private static final int SIDE = 141;
  private static final double MOST_DECADES = 4;
  private static final int SHADES = 32;

  private FlowPlot() {}

  static double defaultHalfWidth(Geometry geometry) {
    return 2
        * Math.max(
            geometry.halfSpacing() + geometry.orbitRadius(),
            Math.abs(geometry.bodyOffset()) + geometry.bodyRadius());
  }

  static Figure of(FlowField flow, double halfWidth) {
    State state = flow.state().orElse(State.of(0, 0));
    Ruler columns = new Ruler(Axis.linear("x", state.x() - halfWidth, state.x() + halfWidth, SIDE));
    Ruler rows = new Ruler(Axis.linear("y", state.y() - halfWidth, state.y() + halfWidth, SIDE));
    List<Vector3> velocities =
        IntStream.range(0, SIDE * SIDE)
            .mapToObj(k -> flow.velocity(columns.value(k % SIDE), rows.value(k / SIDE)))
            .toList();
    Function<ToDoubleFunction<Vector3>, Field> field =
        part -> new Field(columns, rows, velocities.stream().mapToDouble(part).toArray());
    double[] speeds = velocities.stream().mapToDouble(Vector3::norm).sorted().toArray();
    double fastest = speeds[speeds.length - 1];
    List<Layer> layers = new ArrayList<>();
    Levels levels = null;
    if (fastest > 0) {
      // The slowest hundredth lies at stagnation points, and would use up the colours.
      double slowest = Math.max(speeds[speeds.length / 100], fastest * Math.pow(10, -MOST_DECADES));
      levels = shades(Math.min(slowest, fastest / 10), fastest);
      layers.add(new Bands(field.apply(Vector3::norm), levels));
      layers.add(new Streamlines(field.apply(Vector3::x), field.apply(Vector3::y)));
    }
    Sketch.Detail detail = flow.state().isPresent() ? Sketch.Detail.BEADS : Sketch.Detail.ORBITS;
    layers.add(new Sketch(flow.swimmer().geometry(), state, detail));
    Panel panel =
        Panel.of(
            Scale.of("x", columns.value(0), columns.value(SIDE - 1)),
            Scale.of("y", rows.value(0), rows.value(SIDE - 1)),
            layers);
    return Figure.of("a flow field", panel.withBar(levels).inTrueShape(), 700, 590);
  }

  private static Levels shades(double slowest, double fastest) {
    List<Integer> colours =
        IntStream.range(0, SHADES).mapToObj(i -> Palette.light(i / (SHADES - 1.0))).toList();
    return new Levels(Scale.of("speed", slowest, fastest, Scale.Kind.LOG), List.of(), colours);
  }
}
