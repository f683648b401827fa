package io.github.trisphere.plot;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.analysis.Basin;
import io.github.trisphere.analysis.Fate;
import io.github.trisphere.analysis.PeriodicState;
import io.github.trisphere.analysis.SingularPoint;
import io.github.trisphere.analysis.UndecidedException;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The figure of a basin, in turns of φ and δ. */
final class BasinPlot {
  static final int INSIDE = 0xb5d7ee;

  private static final Key BASIN = new Key("synchronizes", Style.fill(INSIDE));
  private static final Key EDGE = new Key("boundary", Style.solid(Palette.BLUE, 1.6));
  private static final Key STABLE = new Key("stable orbit", Style.solid(Palette.INK, 1.8));
  private static final Key UNSTABLE = new Key("unstable orbit", Style.dashed(Palette.RED, 1.8));
  private static final Key CAPTURES = new Key("capturing point", Style.dot(Palette.INK, 8));
  private static final Key REPELS = new Key("repelling point", Style.ring(Palette.INK, 8));
  private static final Key NEUTRAL = new Key("neutral point", Style.dot(Palette.GREY, 8));

  private final List<Layer> layers = new ArrayList<>();
  private final Set<Key> legend = new LinkedHashSet<>();

  private BasinPlot() {}

  static Figure of(Basin basin) {
    BasinPlot plot = new BasinPlot();
    plot.addRegion(basin);
    plot.addOrbits(basin.swimmer());
    for (SingularPoint point : basin.singularPoints()) {
      Key key = point.captures() ? CAPTURES : point.coefficient() > 0 ? REPELS : NEUTRAL;
      double phase = point.phase() / TURN;
      // The point recurs on δ = 2π, half a turn further on.
      for (int side = 0; side <= 1; side++) {
        double at = phase + side / 2.0;
        plot.add(key, Markers.at(at - Math.floor(at), side, key.style()));
      }
    }
    Panel panel = Panel.of(Scale.of("φ / 2π", 0, 1), Scale.of("δ / 2π", 0, 1), plot.layers);
    return Figure.of("a basin", panel.withLegend(List.copyOf(plot.legend)), 620, 620);
  }

  private void add(Key key, Layer layer) {
    legend.add(key);
    layers.add(layer);
  }

  private void addRegion(Basin basin) {
    legend.add(BASIN);
    List<List<State>> curves = basin.boundaries();
    if (curves.isEmpty() && !basin.isEmpty()) {
      layers.add(Fill.box(0, 0, 1, 1, INSIDE));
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
      layers.add(0, new Fill(outline, INSIDE));
      add(EDGE, outline.line(EDGE.style()));
    }
  }

  private void addOrbits(Swimmer swimmer) {
    List<PeriodicState> states;
    try {
      states = PeriodicState.all(swimmer);
    } catch (IllegalArgumentException | UndecidedException e) {
      // The basin stands without them, and the legend says why they are missing.
      legend.add(new Key("periodic orbits could not be listed", Style.FAILED));
      return;
    }
    for (PeriodicState state : states) {
      if (state.kind() != Fate.Kind.SYNCHRONIZED) {
        Key key = state.isStable() ? STABLE : UNSTABLE;
        add(key, copies(state.orbit()).line(key.style()));
      }
    }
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
