package io.github.trisphere.plot.internal.views;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.analysis.Basin;
import io.github.trisphere.analysis.Fate;
import io.github.trisphere.analysis.PeriodicState;
import io.github.trisphere.analysis.SingularPoint;
import io.github.trisphere.analysis.UndecidedException;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.plot.internal.axes.Scale;
import io.github.trisphere.plot.internal.layout.LegendEntry;
import io.github.trisphere.plot.internal.layout.Page;
import io.github.trisphere.plot.internal.layout.Panel;
import io.github.trisphere.plot.internal.marks.Mark;
import io.github.trisphere.plot.internal.marks.Markers;
import io.github.trisphere.plot.internal.marks.Palette;
import io.github.trisphere.plot.internal.marks.Points;
import io.github.trisphere.plot.internal.marks.Polygons;
import io.github.trisphere.plot.internal.marks.Style;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The figure of a basin, in turns of φ and δ. */
public final class BasinView {
  public static final int INSIDE = 0xb5d7ee;

  private static final LegendEntry BASIN = new LegendEntry("synchronizes", Style.fill(INSIDE));
  private static final LegendEntry EDGE =
      new LegendEntry("boundary", Style.solid(Palette.BLUE, 1.6));
  private static final LegendEntry STABLE =
      new LegendEntry("stable orbit", Style.solid(Palette.INK, 1.8));
  private static final LegendEntry UNSTABLE =
      new LegendEntry("unstable orbit", Style.dashed(Palette.RED, 1.8));
  private static final LegendEntry CAPTURES =
      new LegendEntry("capturing point", Style.dot(Palette.INK, 8));
  private static final LegendEntry REPELS =
      new LegendEntry("repelling point", Style.ring(Palette.INK, 8));
  private static final LegendEntry NEUTRAL =
      new LegendEntry("neutral point", Style.dot(Palette.GREY, 8));

  /** Curves this close in δ are within a pixel of each other. */
  private static final double SAME_PLACE = 0.01;

  private final List<Mark> marks = new ArrayList<>();
  private final Set<LegendEntry> legend = new LinkedHashSet<>();

  private BasinView() {}

  public static Page of(Basin basin) {
    BasinView plot = new BasinView();
    plot.legend.add(BASIN);
    List<PeriodicState> orbits = plot.orbits(basin.swimmer());
    plot.addRegion(basin, orbits);
    plot.addOrbits(orbits);
    for (SingularPoint point : basin.singularPoints()) {
      LegendEntry key = point.captures() ? CAPTURES : point.coefficient() > 0 ? REPELS : NEUTRAL;
      double phase = point.phase() / TURN;
      // The point recurs on δ = 2π, half a turn further on.
      for (int side = 0; side <= 1; side++) {
        double at = phase + side / 2.0;
        plot.add(key, Markers.at(at - Math.floor(at), side, key.style()));
      }
    }
    Panel panel = Panel.of(Scale.of("φ / 2π", 0, 1), Scale.of("δ / 2π", 0, 1), plot.marks);
    return Page.of("a basin", panel.withLegend(List.copyOf(plot.legend)), 620, 620);
  }

  private void add(LegendEntry key, Mark mark) {
    legend.add(key);
    marks.add(mark);
  }

  private void addRegion(Basin basin, List<PeriodicState> orbits) {
    List<List<State>> curves = basin.boundaries();
    if (curves.isEmpty() && !basin.isEmpty()) {
      marks.add(Polygons.box(0, 0, 1, 1, INSIDE));
    }
    for (int i = 0; i < curves.size(); i++) {
      List<State> curve = curves.get(i);
      double base = i < curves.size() / 2 ? 0 : 1;
      // Copies of an orbit join end to end. Each copy of a lens returns to the line of synchrony.
      Points copies = copies(curve);
      Points outline = new Points();
      outline.add(copies.x(0), base);
      for (int k = 0; k < copies.size(); k++) {
        outline.add(copies.x(k), copies.y(k));
        if (!isClosed(curve) && (k + 1) % curve.size() == 0 && k + 1 < copies.size()) {
          outline.add(copies.x(k), base);
          outline.lift();
          outline.add(copies.x(k + 1), base);
        }
      }
      outline.add(copies.x(copies.size() - 1), base);
      marks.add(0, new Polygons(outline.xs(), outline.ys(), INSIDE));
      if (!isClosed(curve) || orbits.stream().noneMatch(orbit -> isAlong(curve, orbit))) {
        add(EDGE, outline.line(EDGE.style()));
      }
    }
  }

  private List<PeriodicState> orbits(Swimmer swimmer) {
    try {
      return PeriodicState.all(swimmer).stream()
          .filter(state -> state.kind() != Fate.Kind.SYNCHRONIZED)
          .sorted(Comparator.comparing(PeriodicState::isStable))
          .toList();
    } catch (IllegalArgumentException | UndecidedException e) {
      // The basin stands without them, and the legend says why they are missing.
      legend.add(new LegendEntry("periodic orbits could not be listed", Style.FAILED));
      return List.of();
    }
  }

  private void addOrbits(List<PeriodicState> orbits) {
    for (PeriodicState state : orbits) {
      Points points = copies(state.orbit());
      LegendEntry key = state.isStable() ? STABLE : UNSTABLE;
      if (!state.isStable() && legend.contains(EDGE)) {
        // A boundary that runs close by must not show between the dashes.
        marks.add(points.line(Style.solid(Palette.WHITE, key.style().size())));
      }
      add(key, points.line(key.style()));
    }
  }

  /** Tells whether a closed boundary is an unstable orbit, which is then drawn in its place. */
  private static boolean isAlong(List<State> curve, PeriodicState orbit) {
    var range = curve.stream().mapToDouble(State::phaseDifference).summaryStatistics();
    return !orbit.isStable()
        && Math.abs(range.getMin() - orbit.minPhaseDifference()) < SAME_PLACE
        && Math.abs(range.getMax() - orbit.maxPhaseDifference()) < SAME_PLACE;
  }

  private static boolean isClosed(List<State> curve) {
    State first = curve.get(0);
    State last = curve.get(curve.size() - 1);
    return Math.abs(Math.abs(last.meanPhase() - first.meanPhase()) - TURN) < 1e-3
        && Math.abs(last.phaseDifference() - first.phaseDifference()) < 1e-3;
  }

  /** Repeats a curve a turn apart, in its own direction, until both ends are out of the frame. */
  private static Points copies(List<State> curve) {
    var reach = curve.stream().mapToDouble(state -> state.meanPhase() / TURN).summaryStatistics();
    int least = (int) Math.floor(-reach.getMax());
    int most = (int) Math.ceil(1 - reach.getMin());
    boolean forward = curve.get(curve.size() - 1).meanPhase() > curve.get(0).meanPhase();
    Points points = new Points();
    for (int k = 0; k <= most - least; k++) {
      int shift = forward ? least + k : most - k;
      for (State state : curve) {
        points.add(state.meanPhase() / TURN + shift, state.phaseDifference() / TURN);
      }
    }
    return points;
  }
}
