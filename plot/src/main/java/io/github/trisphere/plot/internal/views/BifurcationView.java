package io.github.trisphere.plot.internal.views;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.analysis.Bifurcation;
import io.github.trisphere.plot.internal.axes.Extent;
import io.github.trisphere.plot.internal.axes.Scale;
import io.github.trisphere.plot.internal.layout.LegendEntry;
import io.github.trisphere.plot.internal.layout.Page;
import io.github.trisphere.plot.internal.layout.Panel;
import io.github.trisphere.plot.internal.marks.Mark;
import io.github.trisphere.plot.internal.marks.MarkStyle;
import io.github.trisphere.plot.internal.marks.Palette;
import io.github.trisphere.plot.internal.marks.Patches;
import io.github.trisphere.plot.internal.marks.Pinned;
import io.github.trisphere.plot.internal.marks.Points;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** The figure of a bifurcation diagram: each branch is a band over its range of δ. */
public final class BifurcationView {
  private static final LegendEntry STABLE =
      LegendEntry.series("stable", MarkStyle.solid(Palette.BLUE, 1.8));
  private static final LegendEntry UNSTABLE =
      LegendEntry.series("unstable", MarkStyle.dashed(Palette.RED, 1.4));
  private static final LegendEntry RANGE =
      new LegendEntry("range of δ in a stable beat", MarkStyle.fill(BasinView.INSIDE));

  private BifurcationView() {}

  public static Page of(Bifurcation diagram) {
    List<Mark> fills = new ArrayList<>();
    List<Mark> lines = new ArrayList<>();
    DoubleStream.Builder reach = DoubleStream.builder();
    for (Bifurcation.Branch branch : diagram.branches()) {
      Points lower = new Points();
      Points upper = new Points();
      for (Bifurcation.Entry entry : branch.entries()) {
        double least = entry.state().minPhaseDifference() / TURN;
        double most = entry.state().maxPhaseDifference() / TURN;
        lower.add(entry.parameter(), least);
        upper.add(entry.parameter(), most);
        reach.add(least).add(most);
      }
      MarkStyle style = (branch.isStable() ? STABLE : UNSTABLE).style();
      boolean wide = !Arrays.equals(lower.ys(), upper.ys());
      for (Points side : wide ? List.of(lower, upper) : List.of(lower)) {
        // The wider stable lines go on top, so that where two meet their colours do not mix.
        lines.add(
            branch.isStable() ? lines.size() : 0,
            side.size() > 1
                ? side.line(style)
                : side.markers(
                    branch.isStable()
                        ? MarkStyle.dot(style.rgb(), 4)
                        : MarkStyle.ring(style.rgb(), 4)));
      }
      if (branch.isStable() && wide) {
        for (int i = upper.size() - 1; i >= 0; i--) {
          lower.add(upper.x(i), upper.y(i));
        }
        fills.add(new Patches(lower.xs(), lower.ys(), RANGE.style().rgb()));
      }
    }
    Scale y = Scale.around("least and greatest δ / 2π", Extent.of(reach.build()).reaching(0));
    if (!diagram.states().failures().isEmpty()) {
      y = y.withRange(y.valueAt(-0.03), y.max());
    }
    double[] failed =
        diagram.states().failures().stream()
            .mapToDouble(cell -> cell.point().get(diagram.axis().name()))
            .toArray();
    List<Mark> marks = new ArrayList<>(fills);
    marks.addAll(lines);
    marks.add(Pinned.failures(failed));
    List<LegendEntry> legend = new ArrayList<>(List.of(STABLE, UNSTABLE, RANGE));
    if (failed.length > 0) {
      legend.add(LegendEntry.FAILED);
    }
    Panel panel = Panel.of(GridView.laidOut(diagram.axis()).cells(), y, marks).withLegend(legend);
    return Page.of("a bifurcation diagram", panel, 720, 520);
  }
}
