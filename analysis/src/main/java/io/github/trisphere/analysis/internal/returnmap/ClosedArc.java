package io.github.trisphere.analysis.internal.returnmap;

import static io.github.trisphere.core.internal.motion.Phases.LAG;
import static io.github.trisphere.core.internal.motion.Phases.MEAN_PHASE;
import static io.github.trisphere.core.internal.motion.Phases.TIME;

import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.torus.TorusEquations;
import io.github.trisphere.core.internal.torus.TorusFlow.Chart;
import io.github.trisphere.core.internal.torus.TorusFlow.Detail;
import java.util.Optional;

/**
 * A beat of a periodic orbit, with the map that ran it.
 *
 * @param slips the whole turns of δ that the map's chart leaves out
 */
public record ClosedArc(PoincareMap map, OrbitArc arc, double slips) {
  /** A search that has gone this far along the section did not begin on a periodic orbit. */
  private static final double FURTHEST = 1;

  /**
   * Finds again the periodic orbit through a point, in the direction of time in which it attracts.
   *
   * @param lag δ, from −π to π
   */
  public static Optional<ClosedArc> through(
      Dynamics dynamics, double phase, double lag, int timeDirection, Budget budget) {
    PoincareMap map = new PoincareMap(dynamics, timeDirection, budget);
    OrbitArc first = map.onSharpSection(map.fromPhases(phase, lag));
    FixedPointSearch search =
        FixedPointSearch.follow(
            map, first, arc -> Math.abs(arc.end(LAG) - first.startCoordinate()) > FURTHEST);
    return Optional.of(new ClosedArc(map, search.arc(), map.strip(lag)))
        .filter(closed -> search.end() == FixedPointSearch.End.PERIODIC);
  }

  /** Returns synchrony, in the chart of an infinitesimal δ, which must have a multiplier. */
  public static ClosedArc synchronous(Dynamics dynamics, Budget budget) {
    PoincareMap map = new PoincareMap(dynamics, Chart.TANGENT, Detail.PHASES, 1, budget);
    double betweenPoints = dynamics.singularPhase() + Math.PI / 2;
    return new ClosedArc(map, map.onSharpSection(map.from(betweenPoints, 0)), 0);
  }

  /** Returns the same arc, as one of an orbit that is some whole turns of δ further on. */
  public ClosedArc slipped(double turns) {
    return new ClosedArc(map, arc, slips + turns);
  }

  public PeriodicOrbit measure() {
    return PeriodicOrbit.measure(map, arc).slipped(slips);
  }

  /** Returns the mean reduced power that internal friction takes. */
  public double internalDissipation() {
    OrbitArc timed =
        map.with(Detail.MOTION, map.budget()).from(arc.startPhase(), arc.startCoordinate());
    TorusEquations equations = new TorusEquations(map.dynamics(), false);
    double[] work = {0};
    timed.integrate(
        (step, place, weight) -> {
          equations.at(step.value(MEAN_PHASE, place), map.difference(step.value(LAG, place), 0));
          work[0] += weight * equations.internalWork();
        });
    return work[0] / timed.end(TIME);
  }
}
