package io.github.trisphere.analysis.internal.returnmap;

import static io.github.trisphere.core.internal.motion.Phases.LAG;
import static io.github.trisphere.core.internal.motion.Phases.MEAN_PHASE;
import static io.github.trisphere.core.internal.motion.Phases.WORK;

import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.curve.Features;
import io.github.trisphere.core.internal.solver.Step;
import io.github.trisphere.core.internal.torus.LogChart;
import io.github.trisphere.core.internal.torus.SaddleNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * The band beside δ = 0 in which one beat multiplies δ by a fixed factor. A symmetric swimmer has
 * one if its body resists turning, or if both its singular points have K = 0 and let orbits by.
 *
 * @param logMultiplier the log of that factor; exactly 0 if it is too small to have a sign
 * @param peakPhase a phase for a section, near which δ is as large as it gets at such phases
 * @param rise by how much ln δ exceeds its value there, anywhere in a beat
 */
public record Linearization(double logMultiplier, double peakPhase, double rise) {
  /** The share of the flow's finest scale below which δ is small. */
  private static final double SMALL = 1e-4;

  /** The share of the rate at which orbits creep that the tolerance may be. */
  private static final double SHARE_OF_CREEP = 1e-5;

  /** A log multiplier below this is within the error of the slopes that it sums. */
  private static final double NEUTRAL = 1e-8;

  /** Where the work is slower than this, beside a singular point, a section would be blurred. */
  private static final double SLOWEST_WORK = 1e-4;

  /** Returns the |w| beyond which the band lies; infinity if there is none. */
  public static double depth(Dynamics dynamics) {
    if (!dynamics.symmetric()
        || SaddleNode.of(dynamics, 1).stream()
            .anyMatch(p -> p.coefficient() != 0 || p.captures())) {
      return Double.POSITIVE_INFINITY;
    }
    double scale = dynamics.singular() ? SaddleNode.CORE : dynamics.bendingScale();
    for (Features.Zone zone : dynamics.features(true).zones()) {
      scale = Math.min(scale, zone.scale());
    }
    return LogChart.depth(SMALL * scale);
  }

  /** Returns the log multiplier of synchrony, which is infinite where there is no band. */
  public static double logMultiplierOfSynchrony(Dynamics dynamics, Budget budget) {
    boolean captures = SaddleNode.of(dynamics, 1).stream().anyMatch(SaddleNode::captures);
    return of(dynamics, budget)
        .map(Linearization::logMultiplier)
        .orElse(captures ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
  }

  /**
   * Returns a budget that is fine enough for a swimmer that is nearly neutral, as one with a tiny H
   * and an even profile is. Its orbits creep at a rate of the order of K or of the log multiplier,
   * which must stand well above the tolerance.
   */
  public static Budget resolving(
      List<SaddleNode> points, Optional<Linearization> band, Budget budget) {
    double weakest =
        DoubleStream.concat(
                points.stream().mapToDouble(SaddleNode::coefficient),
                band.stream().mapToDouble(Linearization::logMultiplier))
            .map(Math::abs)
            .filter(rate -> rate > 0)
            .min()
            .orElse(1);
    return budget.noLooserThan(SHARE_OF_CREEP * weakest);
  }

  public static Optional<Linearization> of(Dynamics dynamics, Budget budget) {
    if (Double.isInfinite(depth(dynamics))) {
      return Optional.empty();
    }
    ClosedArc synchrony = ClosedArc.synchronous(dynamics, budget);
    PoincareMap map = synchrony.map();
    OrbitArc arc = synchrony.arc();
    double logMultiplier = arc.gain();
    if (Math.abs(logMultiplier) < FixedPointSearch.DOUBT * budget.tolerance()
        && budget.tolerance() > Budget.FINE) {
      return of(dynamics, budget.noLooserThan(Budget.FINE));
    }
    Step peak = arc.steps().get(0);
    double highest = peak.value(LAG, 0);
    for (Step step : arc.steps()) {
      highest = Math.max(highest, step.value(LAG, 0));
      if (step.value(LAG, 0) > peak.value(LAG, 0)
          && map.isClear(step.value(MEAN_PHASE, 0), 0)
          && step.rate(WORK, 0) > SLOWEST_WORK) {
        peak = step;
      }
    }
    return Optional.of(
        new Linearization(
            Math.abs(logMultiplier) < NEUTRAL + 3 * map.worstRounding(arc) ? 0 : logMultiplier,
            peak.value(MEAN_PHASE, 0),
            highest - peak.value(LAG, 0)));
  }
}
