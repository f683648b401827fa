package io.github.trisphere.analysis;

import static io.github.trisphere.core.internal.flow.PhaseFlow.LEVEL;
import static io.github.trisphere.core.internal.flow.PhaseFlow.PHASE;
import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.core.internal.flow.LogChart;
import io.github.trisphere.core.internal.flow.SaddleNode;
import io.github.trisphere.core.internal.solver.Step;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A curve, traced backward in time, under which every start synchronizes: a periodic orbit, or a
 * separatrix from one singular point to another.
 */
final class Boundary implements Serializable {
  private static final long serialVersionUID = 1;

  private final Lap lap;
  private final int heading;
  private final @Nullable SaddleNode source;

  /** For each step, bounds on its levels: a line outside them needs no look inside the step. */
  private final double[] lowest;

  private final double[] highest;

  /**
   * Makes a boundary.
   *
   * @param lap the curve, in the log chart
   * @param heading the sign of φ's advance along it
   * @param source the singular point that a separatrix leaves; null for a periodic orbit
   */
  Boundary(Lap lap, int heading, @Nullable SaddleNode source) {
    this.lap = lap;
    this.heading = heading;
    this.source = source;
    lowest = new double[lap.steps().size()];
    highest = new double[lowest.length];
    for (int i = 0; i < lowest.length; i++) {
      Step step = lap.steps().get(i);
      lowest[i] = step.lowerBound(LEVEL);
      highest[i] = step.upperBound(LEVEL);
    }
  }

  /** Does all the work that was put off, after which the curve can be shared between threads. */
  void complete() {
    lap.steps().forEach(Step::complete);
  }

  /** Returns the places at which a line of constant level crosses the curve. */
  List<Slice.Edge> crossings(double level) {
    List<Slice.Edge> edges = new ArrayList<>();
    boolean above = lap.startLevel() > level;
    if (source != null && above) {
      edges.add(edge(source.separatrixPhase(LogChart.gap(level)), true));
    }
    for (int i = 0; i < lowest.length; i++) {
      if (level < lowest[i] || level > highest[i]) {
        continue;
      }
      Step step = lap.steps().get(i);
      double lower = 0;
      for (double upper : step.monotonePieces(LEVEL, lap.upTo(i))) {
        if (step.value(LEVEL, upper) > level != above) {
          above = !above;
          edges.add(edge(step.value(PHASE, step.locate(LEVEL, level, lower, upper)), above));
        }
        lower = upper;
      }
    }
    // Close the curve: down into the singular point, or across the gap left by its error.
    if (above != (source == null && lap.startLevel() > level)) {
      edges.add(edge(lap.end(PHASE), !above));
    }
    return edges;
  }

  private Slice.Edge edge(double phase, boolean rising) {
    return Slice.Edge.at(phase, rising == heading > 0);
  }

  /** Tells whether a line that does not cross the curve lies under it. */
  boolean covers(double level) {
    return source == null && level < lap.startLevel();
  }

  /** Returns the share of the torus that lies under the curve. */
  double share() {
    double[] area = {0};
    lap.integrate(
        (step, place, weight) ->
            area[0] +=
                weight
                    * step.rate(PHASE, place)
                    * LogChart.difference(step.value(LEVEL, place), 0));
    return heading * area[0] / (TURN * TURN);
  }

  /** Returns the curve for drawing, in order of time. */
  Polyline polyline() {
    return Polyline.of(lap, level -> LogChart.difference(level, 0)).backward();
  }
}
