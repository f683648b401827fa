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
  private final AttractorSearch attractors;
  private final double deepest;

  /** A resolution of 0 counts true synchrony alone. */
  public NearMissSearch(Dynamics dynamics, Budget budget, double resolution) {
    attractors = new AttractorSearch(dynamics, budget);
    deepest = LogChart.depth(resolution);
  }

  /** Follows one start to its end, with a full budget. */
  public boolean dips(double meanPhase, double difference) {
    attractors.map().budget().renew();
    OrbitArc first = attractors.begin(meanPhase, difference);
    FixedPointSearch search = attractors.follow(first);
    // An orbit moves one way, so it dips lowest in its first beat or in its last.
    return search.end() == FixedPointSearch.End.CAPTURED
        || first.dipsBeyond(deepest)
        || search.arc().dipsBeyond(deepest);
  }
}
