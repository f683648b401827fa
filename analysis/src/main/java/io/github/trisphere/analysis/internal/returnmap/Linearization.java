package io.github.trisphere.analysis.internal.returnmap;

import static io.github.trisphere.core.internal.flow.PhaseFlow.LEVEL;
import static io.github.trisphere.core.internal.flow.PhaseFlow.PHASE;

import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.flow.LogChart;
import io.github.trisphere.core.internal.flow.PhaseFlow.Chart;
import io.github.trisphere.core.internal.flow.PhaseFlow.Detail;
import io.github.trisphere.core.internal.flow.SaddleNode;
import io.github.trisphere.core.internal.solver.Step;
import java.util.Optional;

/**
 * The band beside δ = 0 in which one beat multiplies δ by a fixed factor. A symmetric swimmer has
 * one if its body resists turning, or if both its singular points have K = 0 and let orbits by.
 *
 * @param logMultiplier the log of that factor; exactly 0 if it is too small to have a sign
 * @param peakPhase a phase near which δ is largest in a beat
 */
public record Linearization(double logMultiplier, double peakPhase) {
  /** Deep enough to be linear, and shallow enough to pass points with K = 0 outside their cores. */
  private static final double NEUTRAL_DEPTH = 11;

  /** Returns the |w| beyond which the zone lies; infinity if there is none. */
  public static double depth(Dynamics dynamics) {
    if (!dynamics.symmetric()) {
      return Double.POSITIVE_INFINITY;
    }
    if (!dynamics.singular()) {
      // The flow bends on the scale δ = √ε / (the beads' distance from the body).
      double scale = Math.sqrt(dynamics.rotationalDrag()) / dynamics.halfSpacing();
      return LogChart.depth(1e-4 * Math.min(1, scale));
    }
    for (SaddleNode point : SaddleNode.of(dynamics, 1)) {
      if (point.coefficient() != 0 || point.captures()) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return NEUTRAL_DEPTH;
  }

  /** Returns the log multiplier of synchrony, which is infinite where there is no band. */
  public static double growth(Dynamics dynamics, Budget budget) {
    boolean captures = SaddleNode.of(dynamics, 1).stream().anyMatch(SaddleNode::captures);
    return of(dynamics, budget)
        .map(Linearization::logMultiplier)
        .orElse(captures ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
  }

  public static Optional<Linearization> of(Dynamics dynamics, Budget budget) {
    if (Double.isInfinite(depth(dynamics))) {
      return Optional.empty();
    }
    double between = dynamics.singularPhase() + Math.PI / 2;
    if (dynamics.singular()) {
      Budget fine = budget.withTolerance(Math.min(1e-10, budget.tolerance()));
      OrbitArc arc = new PoincareMap(dynamics, 1, fine).from(between, -NEUTRAL_DEPTH - 3);
      boolean neutral = Math.abs(arc.gain()) < 1e-6 + arc.rounding();
      return Optional.of(new Linearization(neutral ? 0 : arc.gain(), between));
    }
    OrbitArc arc =
        new PoincareMap(dynamics, Chart.TANGENT, Detail.PHASES, 1, budget).from(between, 0);
    double growth = arc.gain();
    if (Math.abs(growth) < 1e4 * budget.tolerance() && budget.tolerance() > 1e-12) {
      return of(dynamics, budget.withTolerance(1e-12));
    }
    Step peak = arc.steps().get(0);
    for (Step step : arc.steps()) {
      if (step.value(LEVEL, 0) > peak.value(LEVEL, 0)) {
        peak = step;
      }
    }
    return Optional.of(
        new Linearization(Math.abs(growth) < 1e-8 ? 0 : growth, peak.value(PHASE, 0)));
  }
}
