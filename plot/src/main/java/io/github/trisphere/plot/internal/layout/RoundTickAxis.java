package io.github.trisphere.plot.internal.layout;

import io.github.trisphere.plot.internal.axes.Scale;
import io.github.trisphere.plot.internal.axes.Ticks;
import io.github.trisphere.plot.internal.marks.Palette;
import io.github.trisphere.plot.internal.marks.Typeface;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/** A JFreeChart axis that has our ticks. A logarithmic scale is a plain axis of the logarithm. */
final class RoundTickAxis extends NumberAxis {
  private static final long serialVersionUID = 1;

  private final List<Ticks.Tick> ticks;
  private final Scale scale;

  RoundTickAxis(Scale scale, List<Ticks.Tick> ticks, double size) {
    this.scale = scale;
    this.ticks = ticks;
    Color ink = new Color(Palette.INK);
    setRange(scale.even(scale.min()), scale.even(scale.max()));
    setTickLabelFont(Typeface.font(size));
    setTickLabelPaint(ink);
    setTickLabelInsets(new RectangleInsets(6, 7, 2, 7));
    setTickMarkPaint(ink);
    setTickMarkOutsideLength(4);
    setAxisLineVisible(false);
  }

  /** Returns as many ticks as fit side by side along a length. */
  static List<Ticks.Tick> across(Scale scale, double length, double size) {
    double parts = Math.min(10, length / (scale.kind() == Scale.Kind.INTEGER ? 40 : 4.6 * size));
    List<Ticks.Tick> ticks = Ticks.along(scale, parts);
    while (parts > 2 && (widest(ticks, size) + size) * (ticks.size() - 1) > length) {
      parts *= 0.8;
      ticks = Ticks.along(scale, parts);
    }
    return apart(ticks, scale, length, tick -> Typeface.width(tick.label(), size) + 0.6 * size);
  }

  /** Returns ticks for an upright axis of some length. */
  static List<Ticks.Tick> upward(Scale scale, double length, double size) {
    boolean whole = scale.kind() == Scale.Kind.INTEGER && scale.span() <= 24;
    double parts = Math.min(whole ? 12 : 9, length / ((whole ? 1.6 : 2.6) * size));
    return apart(Ticks.along(scale, parts), scale, length, tick -> 1.1 * size);
  }

  /** Labels only every second tick, or every third and so on, until no two labels touch. */
  private static List<Ticks.Tick> apart(
      List<Ticks.Tick> ticks, Scale scale, double length, ToDoubleFunction<Ticks.Tick> room) {
    IntPredicate fits =
        stride ->
            IntStream.iterate(stride, i -> i < ticks.size(), i -> i + stride)
                .allMatch(
                    i -> {
                      Ticks.Tick one = ticks.get(i - stride);
                      Ticks.Tick next = ticks.get(i);
                      double gap = length * (scale.share(next.value()) - scale.share(one.value()));
                      return 2 * gap >= room.applyAsDouble(one) + room.applyAsDouble(next);
                    });
    int every = IntStream.iterate(1, stride -> stride + 1).filter(fits).findFirst().orElseThrow();
    return IntStream.range(0, ticks.size())
        .mapToObj(i -> i % every == 0 ? ticks.get(i) : new Ticks.Tick(ticks.get(i).value(), ""))
        .toList();
  }

  static double widest(List<Ticks.Tick> ticks, double size) {
    return ticks.stream().mapToDouble(tick -> Typeface.width(tick.label(), size)).max().orElse(0);
  }

  @Override
  public List<NumberTick> refreshTicks(
      Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
    TextAnchor anchor =
        RectangleEdge.isTopOrBottom(edge)
            ? TextAnchor.TOP_CENTER
            : RectangleEdge.LEFT.equals(edge) ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT;
    return ticks.stream()
        .map(tick -> new NumberTick(scale.even(tick.value()), tick.label(), anchor, anchor, 0))
        .toList();
  }
}
