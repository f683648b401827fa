package io.github.trisphere.analysis.internal.basin;

import io.github.trisphere.analysis.internal.returnmap.AttractorSearch;
import io.github.trisphere.analysis.internal.returnmap.Budget;
import io.github.trisphere.analysis.internal.returnmap.FixedPointSearch;
import io.github.trisphere.analysis.internal.returnmap.OrbitArc;
import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.torus.LogChart;

/**
 * Follows single starts forward, to see whether δ ever comes closer to synchrony than a resolution.
 */
public final class NearMissSearch {
  /** The share of a resolution that the error of a step may be, where a force has jumps. */
  private static final double SHARE_OF_RESOLUTION = 1e-4;

  private final AttractorSearch attractors;
  private final double deepest;

  /** A resolution of 0 counts true synchrony alone. */
  public NearMissSearch(Dynamics dynamics, Budget budget, double resolution) {
    attractors = new AttractorSearch(dynamics, resolving(dynamics, budget, resolution));
    deepest = LogChart.depth(resolution);
  }

  /**
   * Returns a budget that is fine enough for a resolution. A jump can close δ by subtraction, so a
   * dip is then known only to the tolerance, and not to a share of its size.
   */
  static Budget resolving(Dynamics dynamics, Budget budget, double resolution) {
    boolean subtracts = resolution > 0 && dynamics.features(true).hasJumps();
    return subtracts ? budget.noLooserThan(SHARE_OF_RESOLUTION * resolution) : budget;
  }

  /** Follows one start to its end, with a full budget. */
  public boolean dips(double meanPhase, double difference) {
    attractors.map().budget().renew();
    OrbitArc first = attractors.map().fromPhases(meanPhase, difference);
    FixedPointSearch search = attractors.follow(first);
    // An orbit moves one way, so it dips lowest in its first beat or in its last.
    return search.end() == FixedPointSearch.End.CAPTURED
        || first.dipsBeyond(deepest)
        || search.arc().dipsBeyond(deepest);
  }
}
