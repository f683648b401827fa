package io.github.trisphere.analysis.internal.basin;

import static io.github.trisphere.core.internal.flow.PhaseFlow.LEVEL;
import static io.github.trisphere.core.internal.flow.PhaseFlow.PHASE;
import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.analysis.internal.returnmap.AttractorSearch;
import io.github.trisphere.analysis.internal.returnmap.Budget;
import io.github.trisphere.analysis.internal.returnmap.FixedPointSearch;
import io.github.trisphere.analysis.internal.returnmap.OrbitArc;
import io.github.trisphere.analysis.internal.returnmap.PoincareMap;
import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.flow.LogChart;
import io.github.trisphere.core.internal.solver.Quadrature;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Finds the starts whose δ ever comes closer to synchrony than a resolution.
 *
 * <p>Orbits keep their order, so of those that cross one section, the lowest dip at δ = 0 and the
 * highest at δ = 2π. Each start is therefore taken only as far as a common section, and a bisection
 * follows a few of them to their ends.
 */
public final class NearMissSearch {
  /** Where an orbit dips: towards δ = 0, towards 2π, both or neither. */
  public record Sides(boolean low, boolean high) {
    public boolean any() {
      return low || high;
    }
  }

  private record Arrival(int start, double phase, double level) {}

  private final AttractorSearch attractors;
  private final double deepest;

  /** A resolution of 0 counts true synchrony alone. */
  public NearMissSearch(Dynamics dynamics, Budget budget, double resolution) {
    attractors = new AttractorSearch(dynamics, budget);
    deepest = LogChart.depth(resolution);
  }

  /** Follows one start to its end. */
  public Sides of(double meanPhase, double difference) {
    attractors.map().budget().renew();
    return follow(attractors.begin(meanPhase, difference));
  }

  private Sides follow(OrbitArc first) {
    // An orbit moves one way, so it dips lowest in its first beat or in its last.
    FixedPointSearch search = attractors.follow(first);
    double end = search.end() == FixedPointSearch.End.CAPTURED ? search.arc().end(LEVEL) : 0;
    boolean low = end < 0;
    boolean high = end > 0;
    for (OrbitArc arc : List.of(first, search.arc())) {
      if (arc.dipsBeyond(deepest)) {
        double[] range = arc.range();
        low |= range[0] < -deepest;
        high |= range[1] > deepest;
      }
    }
    return new Sides(low, high);
  }

  /** Adds to a set those of the starts φ = 2πk/count on a line of constant δ that dip. */
  public void mark(BitSet dipping, int count, double difference) {
    PoincareMap map = attractors.map();
    Dynamics dynamics = map.dynamics();
    double shift = Math.PI * map.strip(difference);
    double level = map.level(difference);
    double[] drives = new double[2];
    List<Arrival> arrivals = new ArrayList<>();
    double work = 0;
    for (int k = 0; k < count; k++) {
      double phase = TURN * k / count;
      if (!dipping.get(k)) {
        // The common section is the one through the first start.
        double rest = k > 0 && map.heading() < 0 ? work : dynamics.workPerBeat() - work;
        map.budget().renew();
        OrbitArc arc = map.run(phase - shift, level, rest, Double.POSITIVE_INFINITY);
        if (arc.captured() || arc.dipsBeyond(deepest)) {
          dipping.set(k);
        } else {
          arrivals.add(new Arrival(k, arc.end(PHASE), arc.end(LEVEL)));
        }
      }
      work +=
          Quadrature.integral(
              p -> {
                dynamics.drives(p - difference / 2, p + difference / 2, drives);
                return Math.abs(drives[0] + drives[1]);
              },
              phase,
              TURN * (k + 1) / count,
              dynamics.cuts(difference));
    }
    if (!arrivals.isEmpty()) {
      arrivals.sort(Comparator.comparingDouble(Arrival::level));
      bisect(dipping, arrivals, sides(arrivals.get(0)), sides(arrivals.get(arrivals.size() - 1)));
    }
  }

  private void bisect(BitSet dipping, List<Arrival> arrivals, Sides lowest, Sides highest) {
    int last = arrivals.size() - 1;
    if (lowest.equals(highest) || last <= 1) {
      arrivals.forEach(arrival -> dipping.set(arrival.start, lowest.any()));
      dipping.set(arrivals.get(last).start, highest.any());
      return;
    }
    Sides middle = sides(arrivals.get(last / 2));
    bisect(dipping, arrivals.subList(0, last / 2 + 1), lowest, middle);
    bisect(dipping, arrivals.subList(last / 2, last + 1), middle, highest);
  }

  private Sides sides(Arrival arrival) {
    attractors.map().budget().renew();
    return follow(attractors.map().from(arrival.phase, arrival.level));
  }
}
