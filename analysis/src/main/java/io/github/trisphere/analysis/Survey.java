package io.github.trisphere.analysis;

import static io.github.trisphere.core.internal.PhaseFlow.LEVEL;

import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.SaddleNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Climbs a section from bottom to top, and collects the periodic orbits that cross it.
 *
 * <p>Between two neighbouring orbits the flow rises in one direction of time. Following it leads to
 * the next orbit, which attracts in that direction; just above that orbit, the other direction
 * rises. So stable and unstable states are found alike, and none twice.
 */
final class Survey {
  /** The steps off a periodic orbit that are tried, in units of level, until one leaves it. */
  private static final double[] NUDGES = {1e-6, 1e-5, 1e-4, 1e-3, 1e-2, 3e-2};

  private record Climb(Laps laps, Lap lap) {}

  private final Dynamics dynamics;
  private final Accuracy accuracy;
  private final Laps forward;
  private final Laps backward;
  private final double linearDepth;

  Survey(Dynamics dynamics, Accuracy accuracy) {
    dynamics.direction();
    this.dynamics = dynamics;
    this.accuracy = accuracy;
    forward = new Laps(dynamics, 1, accuracy);
    backward = new Laps(dynamics, -1, accuracy);
    linearDepth = LinearZone.depth(dynamics);
  }

  /** Returns the periodic states other than synchrony. */
  List<PeriodicState> run() {
    Climb climb = dynamics.symmetric() ? aboveSynchrony() : anywhere();
    Predicate<Lap> atTop =
        dynamics.symmetric()
            ? lap -> lap.startLevel() > 0 && lap.depth() > linearDepth
            : Destination.beyondCopy(climb.laps, climb.lap);
    double ceiling = Double.POSITIVE_INFINITY;
    List<PeriodicState> found = new ArrayList<>();
    while (true) {
      climb.laps.startSearch();
      Search search = Search.follow(climb.laps, climb.lap, atTop);
      if (search.end() == Search.End.EXHAUSTED) {
        throw new UndecidedException("The list of periodic states", accuracy);
      }
      Lap closed = search.lap();
      if (search.end() != Search.End.PERIODIC
          || closed.startLevel() > ceiling
          || (closed.startLevel() > 0 && closed.depth() > linearDepth)) {
        return found;
      }
      found.add(PeriodicState.measure(climb.laps, closed));
      if (!dynamics.symmetric() && found.size() == 1) {
        // One slip above the first orbit the section repeats. The margin covers a weak orbit's
        // error.
        double copy = Destination.copyLevel(climb.laps, closed, 1);
        double attraction = -Math.expm1(-Math.abs(found.get(0).logMultiplier()));
        ceiling = copy - Math.min(0.03, 1e4 * accuracy.tolerance() / attraction);
        atTop = lap -> lap.startLevel() > copy;
      }
      climb = above(climb.laps, closed);
    }
  }

  /** Returns a lap that has no periodic orbit under it. */
  private Climb aboveSynchrony() {
    for (Laps laps : List.of(forward, backward)) {
      for (SaddleNode point : SaddleNode.of(dynamics, -laps.sense())) {
        if (point.captures()) {
          Lap lap = laps.alongSeparatrix(point, Double.POSITIVE_INFINITY);
          Lap next = lap.captured() ? lap : laps.after(lap);
          if (!next.captured() || next.end(LEVEL) > 0) {
            return new Climb(laps, next);
          }
        }
      }
    }
    double phase =
        LinearZone.of(dynamics, accuracy)
            .map(LinearZone::peakPhase)
            .orElse(dynamics.singularPhase() + Math.PI / 2);
    // If synchrony is neutral, the deepest orbits do not move.
    for (double level = -Math.min(linearDepth, 30); level < 0; level += 0.5) {
      Optional<Climb> climb = rising(phase, level);
      if (climb.isPresent()) {
        return climb.get();
      }
    }
    throw continuum();
  }

  private Climb anywhere() {
    double phase = dynamics.singularPhase() + Math.PI / 2;
    return rising(phase, 1).or(() -> rising(phase, 2.5)).orElseThrow(Survey::continuum);
  }

  private Climb above(Laps laps, Lap closed) {
    double floor = 300 * accuracy.tolerance();
    for (double nudge : NUDGES) {
      double level = closed.startLevel() + Math.max(nudge, floor);
      double phase = laps.phaseBeside(closed.startPhase(), closed.startLevel(), level);
      Optional<Climb> climb = rising(phase, level);
      // In the same direction of time, a rise can only be the rest of the way to the same orbit.
      if (climb.isPresent() && (climb.get().laps != laps || nudge >= 1e-2)) {
        return climb.get();
      }
    }
    throw continuum();
  }

  /** Returns the direction of time, if any, in which the orbit through a point clearly rises. */
  private Optional<Climb> rising(double phase, double level) {
    for (Laps laps : List.of(forward, backward)) {
      Lap lap = laps.from(phase, level);
      double clear = 1e3 * accuracy.tolerance() + lap.rounding();
      if (lap.captured() ? lap.end(LEVEL) > 0 : lap.gain() > clear) {
        return Optional.of(new Climb(laps, lap));
      }
    }
    return Optional.empty();
  }

  private static IllegalArgumentException continuum() {
    return new IllegalArgumentException(
        "The swimmer's periodic states cannot be listed, since a whole band of its orbits is"
            + " periodic, as with H = 0 and an even profile. Fate.of(swimmer, start) gives the one"
            + " through any start");
  }
}
