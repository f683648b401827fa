package io.github.trisphere.plot;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.analysis.Bifurcation;
import io.github.trisphere.analysis.GridCell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** The figure of a bifurcation diagram: each branch is a band over its range of δ. */
final class BranchPlot {
  private static final Key STABLE = new Key("stable", Style.solid(Palette.BLUE, 1.8));
  private static final Key UNSTABLE = new Key("unstable", Style.dashed(Palette.RED, 1.4));
  private static final Key RANGE =
      new Key("range of δ in a stable beat", Style.fill(BasinPlot.INSIDE));

  private BranchPlot() {}

  static Figure of(Bifurcation diagram) {
    List<Layer> fills = new ArrayList<>();
    List<Layer> lines = new ArrayList<>();
    DoubleStream.Builder reach = DoubleStream.builder().add(0);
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
      Style style = (branch.isStable() ? STABLE : UNSTABLE).style();
      boolean wide = !Arrays.equals(lower.ys(), upper.ys());
      for (Points side : wide ? List.of(lower, upper) : List.of(lower)) {
        lines.add(
            side.size() > 1
                ? side.line(style)
                : side.markers(
                    branch.isStable() ? Style.dot(style.rgb(), 4) : Style.ring(style.rgb(), 4)));
      }
      if (branch.isStable() && wide) {
        for (int i = upper.size() - 1; i >= 0; i--) {
          lower.add(upper.x(i), upper.y(i));
        }
        fills.add(new Fill(lower, RANGE.style().rgb()));
      }
    }
    Scale y = Scale.around("least and greatest δ / 2π", reach.build());
    if (!diagram.states().failures().isEmpty()) {
      y = y.withRange(y.valueAt(-0.03), y.max());
    }
    Points failed = new Points();
    for (GridCell<?> cell : diagram.states().failures()) {
      failed.add(cell.point().get(diagram.axis().name()), y.valueAt(0.03));
    }
    List<Layer> layers = new ArrayList<>(fills);
    layers.addAll(lines);
    layers.add(failed.markers(Style.FAILED));
    List<Key> legend = new ArrayList<>(List.of(STABLE, UNSTABLE, RANGE));
    if (failed.size() > 0) {
      legend.add(Key.FAILED);
    }
    Panel panel = Panel.of(new Ruler(diagram.axis()).cells(), y, layers).withLegend(legend);
    return Figure.of("a bifurcation diagram", panel, 720, 520);
  }
}
