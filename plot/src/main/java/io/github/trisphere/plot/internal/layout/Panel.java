package io.github.trisphere.plot.internal.layout;

import io.github.trisphere.plot.internal.axes.Scale;
import io.github.trisphere.plot.internal.axes.Unit;
import io.github.trisphere.plot.internal.marks.ContourLevels;
import io.github.trisphere.plot.internal.marks.Contours;
import io.github.trisphere.plot.internal.marks.Line;
import io.github.trisphere.plot.internal.marks.Mark;
import io.github.trisphere.plot.internal.marks.MarkStyle;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one pair of axes shows.
 *
 * @param marks in the order of drawing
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
  public Panel {
    marks = marks.stream().sorted(Comparator.comparing(Mark::layer)).toList();
    trueShape &= x.kind() != Scale.Kind.LOG && y.kind() != Scale.Kind.LOG;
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

  public Panel withMarks(List<Mark> changed) {
    return new Panel(x, y, changed, legend, bar, inset, trueShape);
  }

  public Panel withLegend(List<LegendEntry> keys) {
    return new Panel(x, y, marks, List.copyOf(keys), bar, inset, trueShape);
  }

  public Panel withoutLegend() {
    return withLegend(legend.stream().map(key -> key.withLabel("")).toList());
  }

  public Panel withBar(@Nullable ContourLevels levels) {
    return new Panel(x, y, marks, legend, levels, inset, trueShape);
  }

  /** Returns an entry for each plateau, whose colour the bar cannot show. */
  public List<LegendEntry> plateaus() {
    ContourLevels levels = bar;
    return levels == null
        ? List.of()
        : levels.plateaus().stream()
            .map(
                cut ->
                    new LegendEntry(
                        "exactly " + cut.label(), MarkStyle.fill(levels.colour(cut.value()))))
            .toList();
  }

  /** Changes the colour bar's unit, and moves the contours to numbers that are round in it. */
  public Panel withBarUnit(Unit unit) {
    if (bar == null) {
      return this;
    }
    ContourLevels levels = bar.withUnit(unit);
    List<LegendEntry> keys = new ArrayList<>(legend);
    if (keys.removeAll(plateaus()) || plateaus().isEmpty()) {
      keys.addAll(0, withBar(levels).plateaus());
    }
    return withBar(levels)
        .withLegend(keys)
        .withMarks(
            marks.stream()
                .map(mark -> mark instanceof Contours map ? map.withLevels(levels) : mark)
                .toList());
  }

  public Panel withInset(@Nullable Scale stretch) {
    return new Panel(x, y, marks, legend, bar, stretch, trueShape);
  }

  public Panel inTrueShape() {
    return new Panel(x, y, marks, legend, bar, inset, true);
  }

  /** Names the series. If there are several, or none, the text goes before each entry's own. */
  public Panel withLabel(String text) {
    long series = legend.stream().filter(LegendEntry::isLatest).count();
    if (series == 0 && bar != null) {
      return withBar(bar.withLabel(text));
    }
    return withLegend(
        legend.stream()
            .map(
                key -> {
                  if (series > 0 && !key.isLatest()) {
                    return key;
                  }
                  boolean whole = series == 1 || text.isEmpty() || key.label().isEmpty();
                  return key.withLabel(whole ? text : text + ": " + key.label());
                })
            .toList());
  }

  /** Tells whether the series that came last have a mark of some kind. */
  public boolean hasSeries(Class<? extends Mark> kind) {
    return !restyled(kind, MarkStyle::asCovered).marks.equals(marks);
  }

  /**
   * Changes the style of the series that came last: in their marks of one kind, and in the legend.
   */
  public Panel restyled(Class<? extends Mark> kind, UnaryOperator<MarkStyle> change) {
    List<Integer> colours =
        legend.stream().filter(LegendEntry::isLatest).map(key -> key.style().rgb()).toList();
    UnaryOperator<MarkStyle> latest =
        style -> !style.covered() && colours.contains(style.rgb()) ? change.apply(style) : style;
    return withMarks(
            marks.stream()
                .map(mark -> kind.isInstance(mark) ? mark.restyled(latest) : mark)
                .toList())
        .withLegend(
            legend.stream()
                .map(key -> key.isLatest() ? key.withStyle(change.apply(key.style())) : key)
                .toList());
  }

  /** Returns the entries that the legend shows. */
  public List<LegendEntry> shownLegend() {
    return legend.stream()
        .filter(key -> !key.label().isEmpty())
        .map(key -> new LegendEntry(key.label(), key.style().bare()))
        .distinct()
        .toList();
  }

  public Stream<Line> lines() {
    return marks.stream().filter(Line.class::isInstance).map(Line.class::cast);
  }
}
