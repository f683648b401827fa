package io.github.trisphere.analysis.internal.returnmap;

import static io.github.trisphere.core.internal.motion.Phases.LAG;

import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.torus.SaddleNode;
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
 *
 * <p>Beside a fold or a pitchfork, the gain between two orbits can be within its error of zero. A
 * multiplier near 1 gives that away, and the scan is then made again at the finest tolerance. An
 * orbit counts only if the gain changes sign across it, so the states alternate.
 */
public final class PeriodicOrbitScan {
  /** The shortest and the longest step off a periodic orbit, in units of coordinate. */
  private static final double LEAST_NUDGE = 1e-6;

  private static final double GREATEST_NUDGE = 0.3;

  /** A log multiplier smaller than this may belong to one of several orbits that are merging. */
  private static final double WEAK = 3e-3;

  /** Below this log multiplier, an orbit with singular points can be at a fold. */
  private static final double NEAR_FOLD = 0.1;

  /** A step off a periodic orbit so long that it has surely passed it. */
  private static final double SURE_NUDGE = 1e-2;

  /** The factor by which a beat's rounding error in a ramp can exceed its estimate, with room. */
  private static final double RAMP_OUTLIER = 100;

  /**
   * The bounds on the error in a state's δ, and that error in tolerances if the state is strong.
   */
  private static final double LEAST_ERROR = 1e-6, GREATEST_ERROR = 0.01, ERROR_IN_TOLERANCES = 300;

  /** The greatest depth from which a rising orbit is looked for, and the step between tries. */
  private static final double DEEPEST_START = 30, START_SPACING = 0.5;

  /** Pairs of coordinates round antiphase. If both orbits of a pair close, a whole band does. */
  private static final double[][] BAND_PROBES = {{-0.45, -0.35}, {-0.05, 0.05}, {0.35, 0.45}};

  /** An arc that rises, and the map, forward or backward in time, in which it does. */
  private record Climb(PoincareMap map, OrbitArc arc) {}

  /** A closed orbit; whether the gain only touches zero there; and the way on from it. */
  private record Crossing(PeriodicOrbit state, boolean tangent, Climb above) {}

  private final Dynamics dynamics;
  private final Budget budget;
  private final PoincareMap forward;
  private final PoincareMap backward;
  private final double linearDepth;
  private final List<PeriodicOrbit> found = new ArrayList<>();

  /** Whether an orbit was met that may be one of a merging pair. */
  private boolean doubtful;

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
    scan.refuseBand();
    scan.climb();
    if (scan.doubtful && budget.tolerance() > Budget.FINEST) {
      scan = new PeriodicOrbitScan(dynamics, budget.noLooserThan(Budget.FINEST));
      scan.climb();
    }
    return scan.found;
  }

  private void climb() {
    if (dynamics.symmetric()) {
      climbHalfStrip();
    } else {
      climbOneSlip();
    }
  }

  /** Looks for a band of periodic orbits in antiphase, since its edge is slow to climb to. */
  private void refuseBand() {
    double phase = dynamics.singularPhase() + Math.PI / 2;
    for (double[] pair : BAND_PROBES) {
      if (forward.logarithmic()
          && FixedPointSearch.closes(forward.from(phase, pair[0]), budget)
          && FixedPointSearch.closes(forward.from(phase, pair[1]), budget)) {
        throw continuum();
      }
    }
  }

  /** Climbs from synchrony to antiphase, and adds the mirror image of each orbit on the way. */
  private void climbHalfStrip() {
    Climb climb = aboveSynchrony();
    while (true) {
      Optional<OrbitArc> closed =
          next(climb, arc -> arc.startCoordinate() > 0 && arc.depth() > linearDepth);
      if (closed.isEmpty()) {
        return;
      }
      Crossing crossing = cross(climb.map, closed.get());
      PeriodicOrbit state = crossing.state;
      climb = crossing.above;
      double height = state.middle() - Math.PI;
      double[] coordinates = climb.arc.range();
      // Where a weak orbit lies is uncertain, so it is told by the clear rise above it.
      boolean last =
          isWeak(state) ? coordinates[0] + coordinates[1] > 0 : height >= -uncertainty(state);
      if (last || !crossing.tangent) {
        addIfNew(state);
        if (!last || (height > uncertainty(state) && !isWeak(state))) {
          addIfNew(state.mirrored());
        }
      }
      if (last) {
        return;
      }
    }
  }

  /** Climbs to any orbit, and on to its copy one slip higher. */
  private void climbOneSlip() {
    double phase = dynamics.singularPhase() + Math.PI / 2;
    Climb climb = rising(phase, 1).or(() -> rising(phase, 2.5)).orElseThrow(() -> continuum());
    Optional<OrbitArc> closed = next(climb, AttractorSearch.beyondCopy(climb.map, climb.arc));
    if (closed.isEmpty()) {
      return;
    }
    // One slip above the first orbit the section repeats.
    double copy = AttractorSearch.copyCoordinate(climb.map, closed.get(), 1);
    while (closed.isPresent()) {
      Crossing crossing = cross(climb.map, closed.get());
      PeriodicOrbit state = crossing.state;
      if (!crossing.tangent
          && !addIfNew(state)
          && state.middle() > found.get(0).middle() + Math.PI) {
        break;
      }
      climb = crossing.above;
      closed = next(climb, arc -> arc.startCoordinate() > copy);
    }
    if (found.size() % 2 == 1 && !dynamics.singular()) {
      // The last is the first one's copy, too blurred to be known again.
      found.remove(found.size() - 1);
    }
    // Puts the middle of each range of δ in [−π/2, 3π/2).
    found.replaceAll(orbit -> orbit.slipped(-Math.floor(orbit.middle() / Angles.TURN + 0.25)));
  }

  /** Measures a closed arc, and steps over it. */
  private Crossing cross(PoincareMap map, OrbitArc closed) {
    PeriodicOrbit state = PeriodicOrbit.measure(map, closed);
    Climb above = above(map, closed, state);
    // A singular point can hide the partner of an orbit that is far from any fold.
    boolean tangent =
        above.map == map && (Math.abs(state.logMultiplier()) < NEAR_FOLD || !dynamics.singular());
    doubtful |= above.map == map || isWeak(state);
    if (isWeak(state)) {
      double slope = above.arc.gain() / (above.arc.startCoordinate() - closed.startCoordinate());
      state = state.withSignOf(-map.timeDirection() * slope);
    }
    return new Crossing(state, tangent, above);
  }

  private static boolean isWeak(PeriodicOrbit state) {
    return Math.abs(state.logMultiplier()) < WEAK;
  }

  private Optional<OrbitArc> next(Climb climb, Predicate<OrbitArc> atTop) {
    FixedPointSearch search = FixedPointSearch.follow(climb.map, climb.arc, atTop);
    return Optional.of(search.arc()).filter(arc -> search.end() == FixedPointSearch.End.PERIODIC);
  }

  /** Returns a bound on the error in a state's δ, which grows as its multiplier nears 1. */
  private double uncertainty(PeriodicOrbit state) {
    double attraction = -Math.expm1(-Math.abs(state.logMultiplier()));
    return Math.min(
        GREATEST_ERROR, LEAST_ERROR + ERROR_IN_TOLERANCES * budget.tolerance() / attraction);
  }

  /** An orbit is met again one slip on, or at once if a singular point blurs its coordinate. */
  private boolean addIfNew(PeriodicOrbit state) {
    for (PeriodicOrbit known : found) {
      double apart = state.middle() - known.middle();
      boolean slipped = !dynamics.symmetric() && apart > Math.PI;
      if ((slipped || (dynamics.singular() && !isWeak(state)))
          && (known.logMultiplier() < 0) == (state.logMultiplier() < 0)
          && Math.abs(slipped ? apart - Angles.TURN : apart) < 2 * uncertainty(state)
          && Math.abs(known.turning() - state.turning()) < 2 * uncertainty(state)) {
        return false;
      }
    }
    return found.add(state);
  }

  /** Returns an arc that has no periodic orbit under it. */
  private Climb aboveSynchrony() {
    for (PoincareMap map : List.of(forward, backward)) {
      for (SaddleNode point : SaddleNode.of(dynamics, -map.timeDirection())) {
        if (point.captures()) {
          OrbitArc arc = map.alongSeparatrix(point, Double.POSITIVE_INFINITY);
          OrbitArc next = arc.captured() ? arc : map.after(arc);
          if (!next.captured() || next.end(LAG) > 0) {
            return new Climb(map, next);
          }
        }
      }
    }
    Optional<Linearization> band = Linearization.of(dynamics, budget);
    double phase =
        band.map(Linearization::peakPhase).orElse(dynamics.singularPhase() + Math.PI / 2);
    double logMultiplier = dynamics.singular() ? 0 : band.orElseThrow().logMultiplier();
    // If synchrony is neutral, the deepest orbits do not move.
    for (double coordinate = -Math.min(linearDepth, DEEPEST_START);
        coordinate < 0;
        coordinate += START_SPACING) {
      Optional<Climb> climb = rising(phase, coordinate);
      if (climb.isPresent()) {
        double against = -climb.get().map.timeDirection() * logMultiplier;
        if (against <= 0) {
          return climb.get();
        }
        // An orbit that has just left synchrony lies under here. The gain is logMultiplier − cδ² so
        // far.
        PoincareMap map = logMultiplier > 0 ? forward : backward;
        double share = against / (against + climb.get().arc.gain());
        return new Climb(map, map.from(phase, coordinate + Math.log(share) / 2));
      }
    }
    throw continuum();
  }

  /** Steps ever further off a closed arc, until the orbit there clearly rises away from it. */
  private Climb above(PoincareMap map, OrbitArc closed, PeriodicOrbit state) {
    double least =
        Math.max(
            Math.min(LEAST_NUDGE, FixedPointSearch.DOUBT * budget.tolerance()),
            ERROR_IN_TOLERANCES * budget.tolerance());
    if (map.rampError() > 0) {
      // Where the gain is still within a ramp's rounding, it would show the same orbit again.
      double blurred = RAMP_OUTLIER * closed.rounding() / Math.abs(state.logMultiplier());
      least = blurred > least ? Math.min(blurred, 3 * SURE_NUDGE) : least;
    }
    // Deep in a dip the coordinate is known only to a share of its size, so the nudges must go
    // further.
    double greatest =
        GREATEST_NUDGE * (map.logarithmic() ? Math.max(1, -closed.startCoordinate()) : 1);
    for (double nudge = least; nudge < greatest; nudge *= 3) {
      double coordinate = closed.startCoordinate() + nudge;
      double phase = map.phaseBeside(closed.startPhase(), closed.startCoordinate(), coordinate);
      Optional<Climb> climb = rising(phase, coordinate);
      // In the same direction of time, a rise can only be the rest of the way to the same orbit.
      if (climb.isPresent() && (climb.get().map != map || nudge >= SURE_NUDGE)) {
        return climb.get();
      }
    }
    throw continuum();
  }

  /** Returns the direction of time, if any, in which the orbit through a point clearly rises. */
  private Optional<Climb> rising(double phase, double coordinate) {
    for (PoincareMap map : List.of(forward, backward)) {
      OrbitArc arc = map.from(phase, coordinate);
      if (map.moves(arc, 1)) {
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
