package io.github.trisphere.analysis;

import static io.github.trisphere.core.internal.flow.PhaseFlow.LEVEL;
import static io.github.trisphere.core.internal.flow.PhaseFlow.PHASE;
import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.core.State;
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
final class Dips {
  /** Where an orbit dips: towards δ = 0, towards 2π, both or neither. */
  record Sides(boolean low, boolean high) {
    boolean any() {
      return low || high;
    }
  }

  private record Arrival(int start, double phase, double level) {}

  private final Destination destination;
  private final double deepest;

  /** A resolution of 0 counts true synchrony alone. */
  Dips(Dynamics dynamics, Accuracy accuracy, double resolution) {
    destination = new Destination(dynamics, accuracy);
    deepest = LogChart.depth(resolution);
  }

  /** Follows one start to its end. */
  Sides of(State start) {
    return follow(destination.begin(start));
  }

  private Sides follow(Lap first) {
    // An orbit moves one way, so it dips lowest in its first beat or in its last.
    Search search = destination.follow(first);
    if (search.end() == Search.End.EXHAUSTED) {
      throw new UndecidedException("The fate of a start", destination.laps().accuracy());
    }

    double end = search.end() == Search.End.CAPTURED ? search.lap().end(LEVEL) : 0;
    boolean low = end < 0;
    boolean high = end > 0;
    for (Lap lap : List.of(first, search.lap())) {
      if (lap.dipsBeyond(deepest)) {
        double[] range = lap.range();
        low |= range[0] < -deepest;
        high |= range[1] > deepest;
      }
    }
    return new Sides(low, high);
  }

  /** Adds to a set those of the starts φ = 2πk/count on a line of constant δ that dip. */
  void mark(BitSet dipping, int count, double difference) {
    Laps laps = destination.laps();
    Dynamics dynamics = laps.dynamics();
    double shift = Math.PI * laps.strip(difference);
    double level = laps.level(difference);
    double unit = dynamics.direction() * dynamics.units().force();
    List<Arrival> arrivals = new ArrayList<>();
    double work = 0;
    for (int k = 0; k < count; k++) {
      double phase = TURN * k / count;
      if (!dipping.get(k)) {
        // The common section is the one through the first start.
        double rest = k > 0 && laps.heading() < 0 ? work : dynamics.workPerBeat() - work;
        Lap lap = laps.run(phase - shift, level, rest, Double.POSITIVE_INFINITY);
        if (lap.captured() || lap.dipsBeyond(deepest)) {
          dipping.set(k);
        } else {
          arrivals.add(new Arrival(k, lap.end(PHASE), lap.end(LEVEL)));
        }
      }
      work +=
          Quadrature.integral(
              p ->
                  (dynamics.left().at(p - difference / 2) + dynamics.right().at(p + difference / 2))
                      / unit,
              phase,
              TURN * (k + 1) / count);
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
    destination.laps().startSearch();
    return follow(destination.laps().from(arrival.phase, arrival.level));
  }
}
