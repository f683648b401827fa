package io.github.trisphere.analysis;

import static io.github.trisphere.core.internal.flow.PhaseFlow.LEVEL;

import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.flow.SaddleNode;
import io.github.trisphere.core.internal.support.Angles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Climbs a section, and collects the periodic orbits that cross it. For a symmetric swimmer it
 * stops half way, since the rest are mirror images.
 *
 * <p>Between two neighbouring orbits the flow rises in one direction of time. Following it leads to
 * the next orbit, which attracts in that direction; just above that orbit, the other direction
 * rises. So stable and unstable states are found alike, and none twice.
 */
final class Survey {
  /** The shortest and the longest step off a periodic orbit, in units of level. */
  private static final double LEAST_NUDGE = 1e-6;

  private static final double GREATEST_NUDGE = 0.3;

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
    return dynamics.symmetric() ? strip() : circle();
  }

  private List<PeriodicState> strip() {
    List<PeriodicState> found = new ArrayList<>();
    Climb climb = aboveSynchrony();
    while (true) {
      Optional<Lap> closed = next(climb, lap -> lap.startLevel() > 0 && lap.depth() > linearDepth);
      if (closed.isEmpty()) {
        return found;
      }
      PeriodicState state = PeriodicState.measure(climb.laps, closed.get());
      double height = state.middle() - Math.PI;
      addIfNew(found, state);
      if (Math.abs(height) > uncertainty(state)) {
        addIfNew(found, state.mirrored());
      }
      if (height >= -uncertainty(state)) {
        return found;
      }
      climb = above(climb.laps, closed.get());
    }
  }

  private List<PeriodicState> circle() {
    List<PeriodicState> found = new ArrayList<>();
    Climb climb = anywhere();
    Optional<Lap> closed = next(climb, Destination.beyondCopy(climb.laps, climb.lap));
    if (closed.isEmpty()) {
      return found;
    }
    // One slip above the first orbit the section repeats.
    double copy = Destination.copyLevel(climb.laps, closed.get(), 1);
    while (closed.isPresent()) {
      PeriodicState state = PeriodicState.measure(climb.laps, closed.get());
      if (!addIfNew(found, state) && state.middle() > found.get(0).middle() + Math.PI) {
        break;
      }
      climb = above(climb.laps, closed.get());
      closed = next(climb, lap -> lap.startLevel() > copy);
    }
    return found;
  }

  private Optional<Lap> next(Climb climb, Predicate<Lap> atTop) {
    climb.laps.startSearch();
    Search search = Search.follow(climb.laps, climb.lap, atTop);
    if (search.end() == Search.End.EXHAUSTED) {
      throw new UndecidedException("The list of periodic states", accuracy);
    }
    return search.end() == Search.End.PERIODIC ? Optional.of(search.lap()) : Optional.empty();
  }

  /** Returns a bound on the error in a state's δ, which grows as its multiplier nears 1. */
  private double uncertainty(PeriodicState state) {
    double attraction = -Math.expm1(-Math.abs(state.logMultiplier()));
    return Math.min(0.01, 1e-6 + 300 * accuracy.tolerance() / attraction);
  }

  /** An orbit whose level is blurred by a singular point can be met twice. */
  private boolean addIfNew(List<PeriodicState> found, PeriodicState state) {
    for (PeriodicState known : found) {
      if (known.isStable() == state.isStable()
          && Math.abs(Angles.centred(known.middle() - state.middle())) < 2 * uncertainty(state)
          && Math.abs(known.turningPerBeat() - state.turningPerBeat()) < 2 * uncertainty(state)) {
        return false;
      }
    }
    return found.add(state);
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
    double least = Math.max(LEAST_NUDGE, 300 * accuracy.tolerance());
    // Deep in a dip the level is known only to a share of its size, so the nudges must go further.
    double greatest = GREATEST_NUDGE * (laps.logarithmic() ? Math.max(1, -closed.startLevel()) : 1);
    for (double nudge = least; nudge < greatest; nudge *= 3) {
      double level = closed.startLevel() + nudge;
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
      double clear = 100 * accuracy.tolerance() + lap.rounding();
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
