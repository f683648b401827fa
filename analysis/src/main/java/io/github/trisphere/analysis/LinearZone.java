package io.github.trisphere.analysis;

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
record LinearZone(double logMultiplier, double peakPhase) {
  /** Deep enough to be linear, and shallow enough to pass points with K = 0 outside their cores. */
  private static final double NEUTRAL_DEPTH = 11;

  /** Returns the |w| beyond which the zone lies; infinity if there is none. */
  static double depth(Dynamics dynamics) {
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

  static Optional<LinearZone> of(Dynamics dynamics, Accuracy accuracy) {
    if (Double.isInfinite(depth(dynamics))) {
      return Optional.empty();
    }
    double between = dynamics.singularPhase() + Math.PI / 2;
    if (dynamics.singular()) {
      Accuracy fine = accuracy.withTolerance(Math.min(1e-10, accuracy.tolerance()));
      Lap lap = new Laps(dynamics, 1, fine).from(between, -NEUTRAL_DEPTH - 3);
      boolean neutral = Math.abs(lap.gain()) < 1e-6 + lap.rounding();
      return Optional.of(new LinearZone(neutral ? 0 : lap.gain(), between));
    }
    Lap lap = new Laps(dynamics, Chart.TANGENT, Detail.PHASES, 1, accuracy).from(between, 0);
    double growth = lap.gain();
    if (Math.abs(growth) < 1e4 * accuracy.tolerance() && accuracy.tolerance() > 1e-12) {
      return of(dynamics, accuracy.withTolerance(1e-12));
    }
    Step peak = lap.steps().get(0);
    for (Step step : lap.steps()) {
      if (step.value(LEVEL, 0) > peak.value(LEVEL, 0)) {
        peak = step;
      }
    }
    return Optional.of(new LinearZone(Math.abs(growth) < 1e-8 ? 0 : growth, peak.value(PHASE, 0)));
  }
}
