package io.github.trisphere.plot.internal.layout;

import io.github.trisphere.plot.internal.axes.Scale;
import io.github.trisphere.plot.internal.marks.ContourLevels;
import io.github.trisphere.plot.internal.marks.Line;
import io.github.trisphere.plot.internal.marks.Mark;
import io.github.trisphere.plot.internal.marks.Style;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one pair of axes shows.
 *
 * @param bar the colour bar, if any
 * @param inset the stretch of x that is shown enlarged, if any
 * @param trueShape whether a unit has the same length on both axes
 */
public record Panel(
    Scale x,
    Scale y,
    List<Mark> marks,
    List<LegendEntry> legend,
    @Nullable ContourLevels bar,
    @Nullable Scale inset,
    boolean trueShape)
    implements Serializable {
  public record LegendEntry(String label, Style style) implements Serializable {
    public static final LegendEntry FAILED = new LegendEntry("invalid or failed", Style.FAILED);
  }

  public static Panel of(Scale x, Scale y, List<? extends Mark> marks) {
    return new Panel(x, y, List.copyOf(marks), List.of(), null, null, false);
  }

  public Panel withX(Scale scale) {
    return new Panel(scale, y, marks, legend, bar, inset, trueShape);
  }

  public Panel withY(Scale scale) {
    return new Panel(x, scale, marks, legend, bar, inset, trueShape);
  }

  public Panel withLegend(List<LegendEntry> keys) {
    return new Panel(x, y, marks, List.copyOf(keys), bar, inset, trueShape);
  }

  public Panel withBar(@Nullable ContourLevels levels) {
    return new Panel(x, y, marks, legend, levels, inset, trueShape);
  }

  public Panel withInset(@Nullable Scale stretch) {
    return new Panel(x, y, marks, legend, bar, stretch, trueShape);
  }

  public Panel inTrueShape() {
    return new Panel(x, y, marks, legend, bar, inset, true);
  }

  public Stream<Line> lines() {
    return marks.stream().filter(Line.class::isInstance).map(Line.class::cast);
  }
}
