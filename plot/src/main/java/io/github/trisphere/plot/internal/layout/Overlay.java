package io.github.trisphere.plot.internal.layout;

import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.plot.internal.axes.Scale;
import io.github.trisphere.plot.internal.layout.LegendEntry.Role;
import io.github.trisphere.plot.internal.marks.Mark;
import io.github.trisphere.plot.internal.marks.MarkStyle;
import io.github.trisphere.plot.internal.marks.Palette;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Lays one panel over another: on shared axes, with one legend, and each series in its colour. */
public final class Overlay {
  private Overlay() {}

  public static Panel of(Panel under, Panel over) {
    if (isMap(under) && isMap(over)) {
      throw Checks.invalid(
          "other", "a coloured map", "curves or points here, since it would hide the map under it");
    }
    // A map keeps its colours, whichever of the two it is.
    Panel first = restyled(isMap(over) ? recoloured(under, over) : under, MarkStyle::asCovered);
    Panel second = recoloured(over, first);
    // The series keep their order, and signs such as a path's start follow them all.
    List<LegendEntry> legend =
        Stream.concat(first.legend().stream(), second.legend().stream())
            .sorted(Comparator.comparing(key -> key.role() == Role.FIXED && key.style().isMarker()))
            .toList();
    return new Panel(
        under.x().joinedWith(over.x(), "x"),
        isStrip(over) ? under.y() : isStrip(under) ? over.y() : under.y().joinedWith(over.y(), "y"),
        Stream.concat(marks(first, over), marks(second, under)).toList(),
        legend,
        under.bar() != null ? under.bar() : over.bar(),
        under.inset() != null ? under.inset() : over.inset(),
        under.trueShape() || over.trueShape());
  }

  /** Returns a panel's marks. Over a map each has a white edge, so it shows on any colour. */
  private static Stream<Mark> marks(Panel panel, Panel other) {
    Stream<Mark> edges =
        panel.marks().stream()
            .filter(mark -> isMap(other) && mark.layer() != Mark.Layer.AREA)
            .map(mark -> mark.restyled(Overlay::edge));
    return Stream.concat(edges, panel.marks().stream());
  }

  /** It is solid, so that it suits any dashes. */
  private static MarkStyle edge(MarkStyle own) {
    return new MarkStyle(
            own.isLine() ? MarkStyle.Form.SOLID : own.form(), Palette.WHITE, own.size() + 2)
        .asCovered();
  }

  private static boolean isMap(Panel panel) {
    return panel.marks().stream().anyMatch(mark -> mark.layer() == Mark.Layer.MAP);
  }

  private static boolean isStrip(Panel panel) {
    return panel.y().kind() == Scale.Kind.HIDDEN && panel.x().kind() != Scale.Kind.HIDDEN;
  }

  /** Gives each series whose colour the other panel has the colour that is least used. */
  private static Panel recoloured(Panel panel, Panel other) {
    List<Integer> taken = new ArrayList<>(colours(other));
    if (isMap(other)) {
      // Maps use every colour but black.
      Palette.SERIES.stream().filter(rgb -> rgb != Palette.INK).forEach(taken::add);
    }
    List<Integer> used = new ArrayList<>(taken);
    used.addAll(colours(panel));
    Map<Integer, Integer> changes = new HashMap<>();
    for (LegendEntry key : panel.legend()) {
      int rgb = key.style().rgb();
      if (key.role() != Role.FIXED
          && !key.style().chosen()
          && taken.contains(rgb)
          && !changes.containsKey(rgb)) {
        int free =
            Collections.min(
                Palette.SERIES, Comparator.comparingInt(c -> Collections.frequency(used, c)));
        changes.put(rgb, free);
        used.add(free);
      }
    }
    return restyled(panel, style -> style.recoloured(rgb -> changes.getOrDefault(rgb, rgb)));
  }

  private static Panel restyled(Panel panel, UnaryOperator<MarkStyle> change) {
    return panel
        .withMarks(panel.marks().stream().map(mark -> mark.restyled(change)).toList())
        .withLegend(
            panel.legend().stream().map(key -> key.withStyle(change.apply(key.style()))).toList());
  }

  private static List<Integer> colours(Panel panel) {
    return panel.legend().stream().map(key -> key.style().rgb()).toList();
  }
}
