package io.github.trisphere.plot.internal.views;

import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.plot.internal.axes.Extent;
import io.github.trisphere.plot.internal.axes.Scale;
import io.github.trisphere.plot.internal.layout.LegendEntry;
import io.github.trisphere.plot.internal.layout.Panel;
import io.github.trisphere.plot.internal.marks.Line;
import io.github.trisphere.plot.internal.marks.Mark;
import io.github.trisphere.plot.internal.marks.MarkStyle;
import io.github.trisphere.plot.internal.marks.Markers;
import io.github.trisphere.plot.internal.marks.Palette;
import io.github.trisphere.plot.internal.marks.Points;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/** Collects named lines and points, in the order of drawing, for a panel that holds them all. */
final class Chart {
  private static final int STEPS = 1440;

  private final List<Mark> marks = new ArrayList<>();
  private final List<LegendEntry> legend = new ArrayList<>();
  private final List<Points> data = new ArrayList<>();

  /** Returns the graph of a function of radians against turns, over one turn from a start. */
  static Points turn(DoubleUnaryOperator function, double from) {
    Points points = new Points();
    for (int i = 0; i <= STEPS; i++) {
      double turns = from + (double) i / STEPS;
      points.add(turns, function.applyAsDouble(Angles.TURN * turns));
    }
    return points;
  }

  /** Adds a series, as a line or as markers according to its style. */
  Chart add(String label, MarkStyle style, Points points) {
    marks.add(
        style.isLine()
            ? points.line(style)
            : new Markers(points.xs(), points.ys(), style, Mark.Layer.LINE));
    legend.add(LegendEntry.series(label, style));
    data.add(points);
    return this;
  }

  Panel panel(String x, String y) {
    return panel(Scale.around(x, values(Points::xs)), Scale.around(y, values(Points::ys)));
  }

  /** Returns a panel for functions of an angle, over one turn, with a line at zero. */
  Panel overTurn(String x, double from, String y) {
    marks.add(0, Line.between(from, 0, from + 1, 0, MarkStyle.solid(Palette.GREY, 0.7)));
    return panel(
        Scale.of(x, from, from + 1), Scale.around(y, Extent.of(values(Points::ys)).reaching(0)));
  }

  private Panel panel(Scale x, Scale y) {
    return Panel.of(x, y, marks).withLegend(legend);
  }

  private DoubleStream values(Function<Points, double[]> coordinate) {
    return data.stream().map(coordinate).flatMapToDouble(Arrays::stream);
  }
}
