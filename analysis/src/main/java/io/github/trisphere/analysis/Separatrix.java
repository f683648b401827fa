package io.github.trisphere.analysis;

import static io.github.trisphere.core.internal.flow.PhaseFlow.LEVEL;
import static io.github.trisphere.core.internal.flow.PhaseFlow.PHASE;

import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.flow.LogChart;
import io.github.trisphere.core.internal.flow.SaddleNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Finds the basin of synchrony by following its edge backward in time.
 *
 * <p>A capturing point's separatrix ends in a repelling point and bounds a lens, or winds out to an
 * unstable periodic orbit, or reaches the mirrored side and leaves nothing outside. Without
 * singular points the edge is the unstable orbit that a tiny δ winds out to.
 */
final class Separatrix {
  private final Dynamics dynamics;
  private final Accuracy accuracy;
  private final double gap;
  private final Predicate<Lap> enough;

  private Separatrix(Dynamics dynamics, Accuracy accuracy, double gap, Predicate<Lap> enough) {
    this.dynamics = dynamics;
    this.accuracy = accuracy;
    this.gap = gap;
    this.enough = enough;
  }

  /** Returns the basin, good for every δ. */
  static Region whole(Dynamics dynamics, Accuracy accuracy) {
    return new Separatrix(dynamics, accuracy, Double.MIN_NORMAL, lap -> false).trace();
  }

  /** Returns the basin's part of one line of constant δ, with less work than the whole. */
  static Region.Line line(Dynamics dynamics, Accuracy accuracy, double difference) {
    double level = -Math.abs(LogChart.level(difference));
    return new Separatrix(dynamics, accuracy, LogChart.gap(level), lap -> lap.clears(level))
        .trace()
        .line(difference);
  }

  private Region trace() {
    List<Boundary> lenses = new ArrayList<>();
    for (SaddleNode point : SaddleNode.of(dynamics, 1)) {
      if (point.captures()) {
        Laps laps = new Laps(dynamics, -1, accuracy);
        Lap lap = laps.alongSeparatrix(point, gap);
        if (!lap.captured()) {
          return windOut(laps, laps.after(lap), new Boundary(lap, laps.heading(), point));
        }
        if (lap.end(LEVEL) > 0) {
          return Region.ALL;
        }
        Boundary lens = new Boundary(lap, laps.heading(), point);
        if (Math.abs(lap.end(PHASE) - point.phase()) > 1.5 * Math.PI) {
          // With K = 0 a lens can arch over the other point, and over that point's lens.
          return new Region(false, List.of(lens));
        }
        lenses.add(lens);
      }
    }
    Optional<LinearZone> zone = LinearZone.of(dynamics, accuracy);
    if (zone.isPresent() && zone.get().logMultiplier() < 0) {
      Laps laps = new Laps(dynamics, -1, accuracy);
      Lap lap = laps.from(zone.get().peakPhase(), -LinearZone.depth(dynamics));
      return windOut(laps, lap, new Boundary(lap, laps.heading(), null));
    }
    return new Region(false, lenses);
  }

  /** Follows a lap to the unstable orbit; {@code inner} serves if it falls back to δ = 0. */
  private Region windOut(Laps laps, Lap first, Boundary inner) {
    Search search = Search.follow(laps, first, enough);
    Lap last = search.lap();
    return switch (search.end()) {
      case PERIODIC -> new Region(false, List.of(new Boundary(last, laps.heading(), null)));
      case STOPPED -> Region.ALL;
      // Falling back takes K = 0, where a separatrix can join a point to its own next copy.
      case CAPTURED -> last.end(LEVEL) > 0 ? Region.ALL : new Region(false, List.of(inner));
      case EXHAUSTED -> throw new UndecidedException("The basin's boundary", accuracy);
    };
  }
}
