package io.github.trisphere.core.internal.torus;

import static io.github.trisphere.core.internal.motion.Phases.LAG;
import static io.github.trisphere.core.internal.motion.Phases.MEAN_PHASE;

import io.github.trisphere.core.internal.motion.Phases;
import io.github.trisphere.core.internal.motion.StateBlock;

/**
 * The integral of the flow's divergence, which round a closed orbit is its log multiplier
 * (Liouville's formula).
 */
final class Divergence extends StateBlock {
  /** The step of the central differences in φ and in δ. */
  static final double INCREMENT = 1e-5;

  /** The differences lose digits, so the integral is asked for this many times the tolerance. */
  private static final double LOOSER = 1e3;

  /** Evaluates the equations. */
  interface Evaluation {
    void at(double phase, double delta);
  }

  private final TorusPhases phases;

  /**
   * Makes a block that must follow all those which read the equations, since it evaluates them
   * elsewhere.
   */
  Divergence(int index, TorusPhases phases) {
    super(index, 1);
    this.phases = phases;
    phases.measuresStability = true;
  }

  /** Returns ∂φ'/∂φ + ∂δ'/∂δ. */
  static double at(TorusEquations e, Evaluation evaluation, double phase, double delta) {
    e.addDrag(0);
    e.linearizeProfiles(phase, delta);
    double sum = 0;
    for (int sign = -1; sign <= 1; sign += 2) {
      evaluation.at(phase + sign * INCREMENT, delta);
      sum += sign * e.meanPhase;
      evaluation.at(phase, delta + sign * INCREMENT);
      sum += sign * e.difference;
    }
    e.restoreProfiles();
    return sum / (2 * INCREMENT);
  }

  @Override
  public boolean isCoupled(int index) {
    return false;
  }

  @Override
  public void rates(double[] state, double[] rates) {
    rates[first] =
        phases.equations.holding.isActive() ? 0 : phases.divergence(state[MEAN_PHASE], state[LAG]);
  }

  @Override
  public void scaleErrors(double[] state, double[] rates, double length, double[] allowed) {
    double span = Math.min(INCREMENT, phases.smoothSpan(state, TorusEquations.SLOPE_SPAN));
    allowed[first] =
        LOOSER * phases.tolerance
            + length * phases.rateRounding / span
            + Phases.MAGNIFICATION * phases.blur(state, length * rates[first]);
  }
}
