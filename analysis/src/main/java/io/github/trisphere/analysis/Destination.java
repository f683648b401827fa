package io.github.trisphere.analysis;

import static io.github.trisphere.core.internal.flow.PhaseFlow.LEVEL;

import io.github.trisphere.core.State;
import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.support.Angles;
import java.util.function.Predicate;

/** Follows starts forward in time to their ends, one after another, on one thread. */
final class Destination {
  private final Laps laps;
  private final double linearDepth;
  private final double linearGrowth;

  Destination(Dynamics dynamics, Accuracy accuracy) {
    dynamics.direction();
    laps = new Laps(dynamics, 1, accuracy);
    linearDepth = LinearZone.depth(dynamics);
    linearGrowth = LinearZone.of(dynamics, accuracy).map(LinearZone::logMultiplier).orElse(0.0);
  }

  Laps laps() {
    return laps;
  }

  /** Tells whether a start is on a line of synchrony of a symmetric swimmer. */
  boolean isSynchronous(State start) {
    return laps.logarithmic() && Angles.centred(start.phaseDifference()) == 0;
  }

  /** Runs the first beat of a start that is not synchronous, with a new budget. */
  Lap begin(State start) {
    laps.startSearch();
    return laps.from(start);
  }

  /** Follows an orbit. CAPTURED means that it synchronizes, and STOPPED that δ drifts for ever. */
  Search follow(Lap first) {
    if (!laps.logarithmic()) {
      return Search.follow(laps, first, beyondCopy(laps, first));
    }
    Search search =
        Search.follow(laps, first, lap -> linearGrowth < 0 && lap.depth() > linearDepth);
    return search.end() == Search.End.STOPPED
        ? new Search(Search.End.CAPTURED, search.lap())
        : search;
  }

  /**
   * Returns a test for having passed the start's own copy, one slip further along the section. The
   * return map repeats from there, so an orbit that met no fixed point on the way never will.
   */
  static Predicate<Lap> beyondCopy(Laps laps, Lap first) {
    int way = first.gain() > 0 ? 1 : -1;
    double copy = copyLevel(laps, first, way);
    return lap -> way * (lap.end(LEVEL) - copy) > 0;
  }

  /** Returns the level at which an orbit's copy, one slip up or down, crosses the same section. */
  static double copyLevel(Laps laps, Lap lap, int way) {
    // Taking one bead back a turn lowers the work by its motor's share; run that much again.
    Dynamics dynamics = laps.dynamics();
    boolean left = way * laps.heading() > 0;
    return laps.run(
            lap.startPhase() - laps.heading() * Math.PI,
            lap.startLevel() + way * Angles.TURN,
            dynamics.workPerTurn(left ? dynamics.left() : dynamics.right()),
            0)
        .end(LEVEL);
  }
}
