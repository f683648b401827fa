package io.github.trisphere.plot.internal.views;

import io.github.trisphere.colony.ColonyState;
import io.github.trisphere.colony.ColonyTrajectory;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.plot.internal.axes.GridAxis;
import io.github.trisphere.plot.internal.axes.Scale;
import io.github.trisphere.plot.internal.layout.Page;
import io.github.trisphere.plot.internal.layout.Panel;
import io.github.trisphere.plot.internal.marks.ContourLevels;
import io.github.trisphere.plot.internal.marks.Heatmap;
import io.github.trisphere.plot.internal.marks.Palette;
import io.github.trisphere.plot.internal.views.Scene.Part;
import io.github.trisphere.plot.internal.views.SwimmerSketch.Ball;
import java.util.List;
import java.util.stream.IntStream;

/** Figures that show the phases of many cilia as colours. */
public final class PhaseMaps {
  private static final int SHADES = 48;
  private static final ContourLevels PHASE =
      ContourLevels.shades(
          Scale.of("phase φ / 2π", 0, 1),
          IntStream.range(0, SHADES).mapToObj(i -> Palette.cyclic((i + 0.5) / SHADES)).toList());

  private PhaseMaps() {}

  public static Page kymograph(ColonyTrajectory run) {
    Checks.atLeast("the number of samples", run.size(), 2);
    double[][] phases = run.phases();
    GridAxis times = new GridAxis("time", false, run.times());
    GridAxis cilia =
        new GridAxis(
            "cilium", true, IntStream.range(0, phases[0].length).asDoubleStream().toArray());
    Heatmap cells = new Heatmap(times, cilia, (k, i) -> colour(phases[times.index(k)][i]));
    Panel panel = Panel.of(times.span(), cilia.cells(), List.of(cells));
    return Page.of("a kymograph", panel.withBar(PHASE), 760, 400);
  }

  public static Page lattice(ColonyState state) {
    List<Vector3> places =
        IntStream.range(0, state.colony().ciliumCount()).mapToObj(state::origin).toList();
    Projection view =
        ColonyView.plane(places.stream().map(at -> new Ball(at, 0)).toList()).orElse(Projection.XY);
    double radius = spacing(places) / 2;
    List<Part> discs =
        IntStream.range(0, places.size())
            .mapToObj(i -> Part.sphere(places.get(i), radius, colour(state.phase(i))))
            .toList();
    Panel panel = ColonyView.panel(discs.stream().flatMap(Part::reach).toList(), discs, view);
    return Page.of("the phases of a colony", panel.withBar(PHASE).inTrueShape(), 620, 500);
  }

  /** Returns the least distance between two different places, or else 1. */
  private static double spacing(List<Vector3> places) {
    return places.stream()
        .flatMapToDouble(a -> places.stream().mapToDouble(b -> a.minus(b).norm()))
        .filter(distance -> distance > 0)
        .min()
        .orElse(1);
  }

  private static int colour(double phase) {
    return PHASE.colour(Angles.wrapped(phase) / Angles.TURN);
  }
}
