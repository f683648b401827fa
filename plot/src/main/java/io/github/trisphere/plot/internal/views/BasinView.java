package io.github.trisphere.plot.internal.views;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.analysis.Basin;
import io.github.trisphere.analysis.Fate;
import io.github.trisphere.analysis.PeriodicState;
import io.github.trisphere.analysis.SingularPoint;
import io.github.trisphere.analysis.UndecidedException;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.plot.internal.axes.Extent;
import io.github.trisphere.plot.internal.axes.Scale;
import io.github.trisphere.plot.internal.layout.LegendEntry;
import io.github.trisphere.plot.internal.layout.Page;
import io.github.trisphere.plot.internal.layout.Panel;
import io.github.trisphere.plot.internal.marks.Mark;
import io.github.trisphere.plot.internal.marks.MarkStyle;
import io.github.trisphere.plot.internal.marks.Markers;
import io.github.trisphere.plot.internal.marks.Palette;
import io.github.trisphere.plot.internal.marks.Patches;
import io.github.trisphere.plot.internal.marks.Points;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The figure of one swimmer's basins, in turns of φ and δ. */
public final class BasinView {
  public static final int INSIDE = 0xb5d7ee;

  private static final LegendEntry EDGE =
      new LegendEntry("boundary", MarkStyle.solid(Palette.BLUE, 1.6));
  private static final LegendEntry STABLE =
      new LegendEntry("stable orbit", MarkStyle.solid(Palette.INK, 1.8));
  private static final LegendEntry UNSTABLE =
      new LegendEntry("unstable orbit", MarkStyle.dashed(Palette.RED, 1.8));
  private static final LegendEntry CAPTURES =
      new LegendEntry("capturing point", MarkStyle.dot(Palette.INK, 8));
  private static final LegendEntry REPELS =
      new LegendEntry("repelling point", MarkStyle.ring(Palette.INK, 8));
  private static final LegendEntry NEUTRAL =
      new LegendEntry("neutral point", MarkStyle.dot(Palette.GREY, 8));

  /** Curves this close in δ are within a pixel of each other. */
  private static final double SAME_PLACE = 0.01;

  private final List<Mark> marks = new ArrayList<>();
  private final Set<LegendEntry> legend = new LinkedHashSet<>();

  private BasinView() {}

  public static Page of(List<Basin> basins) {
    BasinView plot = new BasinView();
    List<LegendEntry> fills =
        IntStream.range(0, basins.size()).mapToObj(i -> key(basins, i)).toList();
    plot.legend.addAll(fills);
    List<PeriodicState> orbits = plot.orbits(basins.get(0).swimmer());
    for (int i = 0; i < basins.size(); i++) {
      plot.addRegion(basins.get(i), fills.get(i).style(), orbits);
    }
    plot.addOrbits(orbits);
    for (SingularPoint point : basins.get(0).singularPoints()) {
      LegendEntry key = point.captures() ? CAPTURES : point.coefficient() > 0 ? REPELS : NEUTRAL;
      double phase = point.phase() / TURN;
      // The point recurs on δ = 2π, half a turn further on.
      for (int side = 0; side <= 1; side++) {
        double at = phase + side / 2.0;
        plot.add(key, Markers.at(at - Math.floor(at), side, key.style()));
      }
    }
    Panel panel = Panel.of(Scale.of("φ / 2π", 0, 1), Scale.of("δ / 2π", 0, 1), plot.marks);
    String subject = basins.size() == 1 ? "a basin" : basins.size() + " basins";
    return Page.of(subject, panel.withLegend(List.copyOf(plot.legend)), 620, 620);
  }

  private static LegendEntry key(List<Basin> basins, int i) {
    String label =
        settled(basins.get(i))
            .map(state -> (state.minPhaseDifference() + state.maxPhaseDifference()) / 2)
            .map(delta -> Text.format("settles about δ / 2π = %.2f", Angles.wrapped(delta) / TURN))
            .orElse("synchronizes");
    int tint = Palette.mix(Palette.WHITE, Palette.distinct(i, basins.size()), 0.3);
    return new LegendEntry(label, MarkStyle.fill(i == 0 ? INSIDE : tint));
  }

  /** Returns the state whose basin this is, unless that is synchrony. */
  private static Optional<PeriodicState> settled(Basin basin) {
    return basin.state().filter(state -> state.kind() != Fate.Kind.SYNCHRONIZED);
  }

  private void add(LegendEntry key, Mark mark) {
    legend.add(key);
    marks.add(mark);
  }

  /**
   * Fills a basin by winding numbers. That of synchrony lies between each boundary and its line of
   * synchrony. Any other is its state's turn of δ, less what lies beyond the boundaries.
   */
  private void addRegion(Basin basin, MarkStyle fill, List<PeriodicState> orbits) {
    Optional<PeriodicState> state = settled(basin);
    double floor = state.map(s -> Math.floor(s.start().phaseDifference() / TURN)).orElse(0.0);
    List<List<State>> curves = basin.boundaries();
    Points region = new Points();
    if (state.isPresent() || (curves.isEmpty() && !basin.isEmpty())) {
      region.add(-2, floor);
      region.add(-2, floor + 1);
      region.add(3, floor + 1);
      region.add(3, floor);
    }
    for (int i = 0; i < curves.size(); i++) {
      List<State> curve = curves.get(i);
      boolean upper = i < basin.upperBoundaries().size();
      double base = upper == state.isPresent() ? floor + 1 : floor;
      // Copies of an orbit join end to end. Each copy of a lens returns to the line of synchrony.
      Points copies = copies(curve, upper);
      int length = isClosed(curve) ? copies.size() : curve.size();
      Points edge = new Points();
      for (int from = 0; from < copies.size(); from += length) {
        for (Points outline : List.of(region, edge)) {
          outline.lift();
          outline.add(copies.x(from), base);
          IntStream.range(from, from + length).forEach(k -> outline.add(copies.x(k), copies.y(k)));
          outline.add(copies.x(from + length - 1), base);
        }
      }
      if (!isClosed(curve) || orbits.stream().noneMatch(orbit -> isAlong(curve, orbit))) {
        add(EDGE, stacked(edge).line(EDGE.style()));
      }
    }
    Points all = stacked(region);
    marks.add(new Patches(all.xs(), all.ys(), fill));
  }

  private List<PeriodicState> orbits(Swimmer swimmer) {
    try {
      return PeriodicState.all(swimmer).stream()
          .filter(state -> state.kind() != Fate.Kind.SYNCHRONIZED)
          .sorted(Comparator.comparing(PeriodicState::isStable))
          .toList();
    } catch (IllegalArgumentException | UndecidedException e) {
      // The basin stands without them, and the legend says why they are missing.
      legend.add(new LegendEntry("periodic orbits could not be listed", MarkStyle.FAILED));
      return List.of();
    }
  }

  private void addOrbits(List<PeriodicState> orbits) {
    for (PeriodicState state : orbits) {
      Points points = stacked(copies(state.orbit(), true));
      LegendEntry key = state.isStable() ? STABLE : UNSTABLE;
      if (!state.isStable() && legend.contains(EDGE)) {
        // A boundary that runs close by must not show between the dashes.
        marks.add(points.line(MarkStyle.solid(Palette.WHITE, key.style().size())));
      }
      add(key, points.line(key.style()));
    }
  }

  /** Tells whether a closed boundary is an unstable orbit, which is then drawn in its place. */
  private static boolean isAlong(List<State> curve, PeriodicState orbit) {
    var range = curve.stream().mapToDouble(State::phaseDifference).summaryStatistics();
    return !orbit.isStable()
        && Math.abs(Angles.centred(range.getMin() - orbit.minPhaseDifference())) < SAME_PLACE
        && Math.abs(Angles.centred(range.getMax() - orbit.maxPhaseDifference())) < SAME_PLACE;
  }

  private static boolean isClosed(List<State> curve) {
    State first = curve.get(0);
    State last = curve.get(curve.size() - 1);
    return Math.abs(Math.abs(last.meanPhase() - first.meanPhase()) - TURN) < 1e-3
        && Math.abs(last.phaseDifference() - first.phaseDifference()) < 1e-3;
  }

  /** Repeats a curve a turn apart, rightward or leftward, from φ / 2π = −1/2 to 1 and beyond. */
  private static Points copies(List<State> curve, boolean rightward) {
    var reach = curve.stream().mapToDouble(state -> state.meanPhase() / TURN).summaryStatistics();
    int least = (int) Math.floor(-0.5 - reach.getMax());
    int most = (int) Math.ceil(1 - reach.getMin());
    List<State> ordered = new ArrayList<>(curve);
    if (rightward != (curve.get(curve.size() - 1).meanPhase() > curve.get(0).meanPhase())) {
      Collections.reverse(ordered);
    }
    Points points = new Points();
    for (int k = 0; k <= most - least; k++) {
      int shift = rightward ? least + k : most - k;
      for (State state : ordered) {
        points.add(state.meanPhase() / TURN + shift, state.phaseDifference() / TURN);
      }
    }
    return points;
  }

  /**
   * Returns the images (φ + πk, δ + 2πk) of some curves, which are the same beats, in the frame.
   */
  private static Points stacked(Points curves) {
    Extent reach = Extent.of(Arrays.stream(curves.ys()));
    Points images = new Points();
    for (double k = Math.floor(-reach.most()) + 1; k < 1 - reach.least(); k++) {
      images.lift();
      double shift = Math.abs(k) % 2 / 2;
      for (int i = 0; i < curves.size(); i++) {
        images.add(curves.x(i) + shift, curves.y(i) + k);
      }
    }
    return images;
  }
}
