package io.github.trisphere.analysis.internal.returnmap;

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
public final class PeriodicOrbitScan {
  /** The shortest and the longest step off a periodic orbit, in units of level. */
  private static final double LEAST_NUDGE = 1e-6;

  private static final double GREATEST_NUDGE = 0.3;

  private record Climb(PoincareMap map, OrbitArc arc) {}

  private final Dynamics dynamics;
  private final Budget budget;
  private final PoincareMap forward;
  private final PoincareMap backward;
  private final double linearDepth;

  private PeriodicOrbitScan(Dynamics dynamics, Budget budget) {
    dynamics.direction();
    this.dynamics = dynamics;
    this.budget = budget;
    forward = new PoincareMap(dynamics, 1, budget);
    backward = new PoincareMap(dynamics, -1, budget);
    linearDepth = Linearization.depth(dynamics);
  }

  /** Returns the periodic states other than synchrony. */
  public static List<PeriodicOrbit> run(Dynamics dynamics, Budget budget) {
    PeriodicOrbitScan scan = new PeriodicOrbitScan(dynamics, budget);
    return dynamics.symmetric() ? scan.strip() : scan.circle();
  }

  private List<PeriodicOrbit> strip() {
    List<PeriodicOrbit> found = new ArrayList<>();
    Climb climb = aboveSynchrony();
    while (true) {
      Optional<OrbitArc> closed =
          next(climb, arc -> arc.startLevel() > 0 && arc.depth() > linearDepth);
      if (closed.isEmpty()) {
        return found;
      }
      PeriodicOrbit state = PeriodicOrbit.measure(climb.map, closed.get());
      double height = state.middle() - Math.PI;
      addIfNew(found, state);
      if (Math.abs(height) > uncertainty(state)) {
        addIfNew(found, state.mirrored());
      }
      if (height >= -uncertainty(state)) {
        return found;
      }
      climb = above(climb.map, closed.get());
    }
  }

  private List<PeriodicOrbit> circle() {
    List<PeriodicOrbit> found = new ArrayList<>();
    double phase = dynamics.singularPhase() + Math.PI / 2;
    Climb climb = rising(phase, 1).or(() -> rising(phase, 2.5)).orElseThrow(() -> continuum());
    Optional<OrbitArc> closed = next(climb, AttractorSearch.beyondCopy(climb.map, climb.arc));
    if (closed.isEmpty()) {
      return found;
    }
    // One slip above the first orbit the section repeats.
    double copy = AttractorSearch.copyLevel(climb.map, closed.get(), 1);
    while (closed.isPresent()) {
      PeriodicOrbit state = PeriodicOrbit.measure(climb.map, closed.get());
      if (!addIfNew(found, state) && state.middle() > found.get(0).middle() + Math.PI) {
        break;
      }
      climb = above(climb.map, closed.get());
      closed = next(climb, arc -> arc.startLevel() > copy);
    }
    found.replaceAll(orbit -> orbit.slipped(-Math.floor(orbit.middle() / Angles.TURN + 0.25)));
    return found;
  }

  private Optional<OrbitArc> next(Climb climb, Predicate<OrbitArc> atTop) {
    FixedPointSearch search = FixedPointSearch.follow(climb.map, climb.arc, atTop);
    return Optional.of(search.arc()).filter(arc -> search.end() == FixedPointSearch.End.PERIODIC);
  }

  /** Returns a bound on the error in a state's δ, which grows as its multiplier nears 1. */
  private double uncertainty(PeriodicOrbit state) {
    double attraction = -Math.expm1(-Math.abs(state.growth()));
    return Math.min(0.01, 1e-6 + 300 * budget.tolerance() / attraction);
  }

  /** An orbit whose level is blurred by a singular point can be met twice. */
  private boolean addIfNew(List<PeriodicOrbit> found, PeriodicOrbit state) {
    for (PeriodicOrbit known : found) {
      if ((known.growth() < 0) == (state.growth() < 0)
          && Math.abs(Angles.centred(known.middle() - state.middle())) < 2 * uncertainty(state)
          && Math.abs(known.turning() - state.turning()) < 2 * uncertainty(state)) {
        return false;
      }
    }
    return found.add(state);
  }

  /** Returns an arc that has no periodic orbit under it. */
  private Climb aboveSynchrony() {
    for (PoincareMap map : List.of(forward, backward)) {
      for (SaddleNode point : SaddleNode.of(dynamics, -map.sense())) {
        if (point.captures()) {
          OrbitArc arc = map.alongSeparatrix(point, Double.POSITIVE_INFINITY);
          OrbitArc next = arc.captured() ? arc : map.after(arc);
          if (!next.captured() || next.end(LEVEL) > 0) {
            return new Climb(map, next);
          }
        }
      }
    }
    double phase =
        Linearization.of(dynamics, budget)
            .map(Linearization::peakPhase)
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

  private Climb above(PoincareMap map, OrbitArc closed) {
    double least = Math.max(LEAST_NUDGE, 300 * budget.tolerance());
    // Deep in a dip the level is known only to a share of its size, so the nudges must go further.
    double greatest = GREATEST_NUDGE * (map.logarithmic() ? Math.max(1, -closed.startLevel()) : 1);
    for (double nudge = least; nudge < greatest; nudge *= 3) {
      double level = closed.startLevel() + nudge;
      double phase = map.phaseBeside(closed.startPhase(), closed.startLevel(), level);
      Optional<Climb> climb = rising(phase, level);
      // In the same direction of time, a rise can only be the rest of the way to the same orbit.
      if (climb.isPresent() && (climb.get().map != map || nudge >= 1e-2)) {
        return climb.get();
      }
    }
    throw continuum();
  }

  /** Returns the direction of time, if any, in which the orbit through a point clearly rises. */
  private Optional<Climb> rising(double phase, double level) {
    for (PoincareMap map : List.of(forward, backward)) {
      OrbitArc arc = map.from(phase, level);
      double clear = 100 * budget.tolerance() + arc.rounding();
      if (arc.captured() ? arc.end(LEVEL) > 0 : arc.gain() > clear) {
        return Optional.of(new Climb(map, arc));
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
