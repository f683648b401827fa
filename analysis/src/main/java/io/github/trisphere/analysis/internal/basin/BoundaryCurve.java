package io.github.trisphere.analysis.internal.basin;

import static io.github.trisphere.core.internal.motion.Phases.LAG;
import static io.github.trisphere.core.internal.motion.Phases.MEAN_PHASE;
import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.analysis.internal.returnmap.OrbitArc;
import io.github.trisphere.analysis.internal.returnmap.PoincareMap;
import io.github.trisphere.analysis.internal.returnmap.Polyline;
import io.github.trisphere.core.internal.solver.Step;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.torus.LogChart;
import io.github.trisphere.core.internal.torus.SaddleNode;
import io.github.trisphere.core.internal.torus.TorusFlow.Chart;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A curve, traced backward in time, that bounds a basin: a periodic orbit, or a separatrix from one
 * singular point to another.
 */
public final class BoundaryCurve implements Serializable {
  private static final long serialVersionUID = 3;

  final OrbitArc arc;
  private final Chart chart;

  /** The sign of φ's advance along the arc. */
  private final int heading;

  private final boolean closed;
  private final @Nullable SaddleNode source;

  /**
   * For each step, bounds on its coordinates: a line outside them needs no look inside the step.
   */
  private final double[] lowest;

  private final double[] highest;

  private BoundaryCurve(
      PoincareMap map, OrbitArc arc, boolean closed, @Nullable SaddleNode source) {
    this.closed = closed;
    this.arc = arc;
    chart = map.chart();
    heading = map.heading();
    this.source = source;
    lowest = new double[arc.steps().size()];
    highest = new double[lowest.length];
    for (int i = 0; i < lowest.length; i++) {
      Step step = arc.steps().get(i);
      lowest[i] = step.lowerBound(LAG);
      highest[i] = step.upperBound(LAG);
    }
  }

  /** Returns a periodic orbit. */
  static BoundaryCurve orbit(PoincareMap map, OrbitArc arc) {
    return new BoundaryCurve(map, arc, true, null);
  }

  /**
   * Returns a curve with both ends beside δ = 0; the first in a singular point, if one is given.
   */
  static BoundaryCurve lens(PoincareMap map, OrbitArc arc, @Nullable SaddleNode source) {
    return new BoundaryCurve(map, arc, false, source);
  }

  /** Does all the work that was put off, after which the curve can be shared between threads. */
  public void complete() {
    arc.steps().forEach(Step::complete);
  }

  /** Returns a coordinate that the whole curve lies over. */
  double lowest() {
    return Arrays.stream(lowest).min().orElseThrow();
  }

  /** Returns a coordinate that the whole curve lies under. */
  double highest() {
    return Arrays.stream(highest).max().orElseThrow();
  }

  /**
   * Returns the places at which a line of constant δ, given by its coordinate, crosses the curve.
   */
  List<PhaseIntervals.Edge> crossings(double coordinate) {
    List<PhaseIntervals.Edge> edges = new ArrayList<>();
    boolean above = arc.startCoordinate() > coordinate;
    if (source != null && above) {
      edges.add(edge(source.separatrixPhase(LogChart.gap(coordinate)), true));
    }
    for (int i = 0; i < lowest.length; i++) {
      if (coordinate < lowest[i] || coordinate > highest[i]) {
        continue;
      }
      Step step = arc.steps().get(i);
      double lower = 0;
      for (double upper : step.monotonePieces(LAG, arc.upTo(i))) {
        if (step.value(LAG, upper) > coordinate != above) {
          above = !above;
          edges.add(
              edge(step.value(MEAN_PHASE, step.locate(LAG, coordinate, lower, upper)), above));
        }
        lower = upper;
      }
    }
    // Close the curve: down into the singular point, or across the gap left by its error.
    if (above != (closed && arc.startCoordinate() > coordinate)) {
      edges.add(edge(arc.end(MEAN_PHASE), !above));
    }
    return edges;
  }

  private PhaseIntervals.Edge edge(double phase, boolean rising) {
    return new PhaseIntervals.Edge(Angles.wrapped(phase), rising == heading > 0);
  }

  /** Tells whether a line that does not cross the curve lies under it. */
  boolean covers(double coordinate) {
    return closed && coordinate < arc.startCoordinate();
  }

  /** Returns the share of the torus that lies under the curve. */
  double share() {
    double[] area = {0};
    arc.integrate(
        (step, place, weight) ->
            area[0] +=
                weight * step.rate(MEAN_PHASE, place) * chart.difference(step.value(LAG, place)));
    return heading * area[0] / (TURN * TURN);
  }

  /** Returns the curve for drawing, in order of time. */
  public Polyline polyline() {
    return Polyline.of(arc, chart == Chart.LOG).backward();
  }
}
