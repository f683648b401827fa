package io.github.trisphere.analysis.internal.returnmap;

import static io.github.trisphere.core.internal.motion.Phases.LAG;

import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.torus.SaddleNode;
import java.util.Optional;
import java.util.function.Predicate;

/** Follows starts forward in time to their ends, one after another, on one thread. */
public final class AttractorSearch {
  private final PoincareMap map;
  private final double linearDepth;
  private final double logMultiplier;

  public AttractorSearch(Dynamics dynamics, Budget budget) {
    dynamics.direction();
    Optional<Linearization> band = Linearization.of(dynamics, budget);
    map =
        new PoincareMap(
            dynamics, 1, Linearization.resolving(SaddleNode.of(dynamics, 1), band, budget));
    linearDepth = Linearization.depth(dynamics);
    logMultiplier = band.map(Linearization::logMultiplier).orElse(0.0);
  }

  public PoincareMap map() {
    return map;
  }

  /** Follows an orbit. CAPTURED means that it synchronizes, and STOPPED that δ drifts for ever. */
  public FixedPointSearch follow(OrbitArc begun) {
    OrbitArc first = map.onSharpSection(begun);
    if (!map.logarithmic()) {
      return FixedPointSearch.follow(map, first, beyondCopy(map, first));
    }
    Predicate<OrbitArc> shrinks = arc -> logMultiplier < 0 && arc.depth() > linearDepth;
    FixedPointSearch search = FixedPointSearch.follow(map, first, shrinks);
    return shrinks.test(search.arc())
        ? new FixedPointSearch(FixedPointSearch.End.CAPTURED, search.arc())
        : search;
  }

  /**
   * Returns a test for having passed the start's own copy, one slip further along the section. The
   * return map repeats from there, so an orbit that met no fixed point on the way never will.
   */
  static Predicate<OrbitArc> beyondCopy(PoincareMap map, OrbitArc first) {
    int direction = first.gain() > 0 ? 1 : -1;
    double copy = copyCoordinate(map, first, direction);
    return arc -> direction * (arc.end(LAG) - copy) > 0;
  }

  /**
   * Returns the coordinate at which an orbit's copy, one slip up or down, crosses the same section.
   */
  static double copyCoordinate(PoincareMap map, OrbitArc arc, int direction) {
    // Taking one bead back a turn lowers the work by its motor's share; run that much again.
    Dynamics dynamics = map.dynamics();
    boolean left = direction * map.heading() > 0;
    return map.run(
            arc.startPhase() - map.heading() * Math.PI,
            arc.startCoordinate() + direction * Angles.TURN,
            dynamics.workPerTurn(left ? dynamics.left() : dynamics.right()),
            0)
        .end(LAG);
  }
}
