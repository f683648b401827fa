package io.github.trisphere.core.internal.flow;

import static io.github.trisphere.core.internal.curve.Jump.REACH;
import static io.github.trisphere.core.internal.flow.PhaseFlow.PHASE;
import static io.github.trisphere.core.internal.flow.PhaseFlow.WORK;

import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.curve.Jump;
import org.jspecify.annotations.Nullable;

/**
 * Decides, before each step, whether a bead is stuck on a jump of its force: pushed into the ramp
 * from both sides. Followed in the ramp it would need steps as short as the ramp is narrow, so it
 * is pinned to the ramp's middle instead, until the force that holds it leaves the jump's range.
 */
final class SlidingMode {
  private final Dynamics dynamics;
  private final PhaseFlow flow;
  private final EquationsOfMotion equations;
  private final boolean logarithmic;
  private final int sense;
  private final double[] scratch;

  /** How far the error of a step can move a pinned bead. */
  private final double slack;

  private @Nullable Jump pin;
  private boolean pinnedLeft;

  /** The number of times that a bead has been pinned. */
  int slides;

  SlidingMode(
      Dynamics dynamics,
      PhaseFlow flow,
      EquationsOfMotion equations,
      boolean logarithmic,
      int sense,
      double tolerance) {
    this.dynamics = dynamics;
    this.flow = flow;
    this.equations = equations;
    this.logarithmic = logarithmic;
    this.sense = sense;
    scratch = new double[flow.dimension()];
    slack = REACH + 100 * tolerance;
  }

  boolean isPinned() {
    return pin != null;
  }

  boolean holds(boolean left) {
    return pin != null && pinnedLeft == left;
  }

  /** Pins or frees a bead, and tells whether the derivatives have changed. */
  boolean update(double[] state) {
    Jump last = pin;
    if (last != null) {
      double offset = last.offset(flow.beadPhase(state, pinnedLeft));
      if (Math.abs(offset) < slack && tryPin(state, pinnedLeft, last)) {
        return true;
      }
      release();
      if (Math.abs(offset) < REACH && !(equations.holdingShare > 0 && equations.holdingShare < 1)) {
        shift(state, (equations.holdingShare > 0 ? 1.01 : -1.01) * REACH - offset);
      }
    }
    for (int side = 0; side < 2; side++) {
      Jump jump = dynamics.features(side == 0).jumpAt(flow.beadPhase(state, side == 0));
      if (jump != null && sense * (jump.after() - jump.before()) < 0) {
        if (tryPin(state, side == 0, jump)) {
          slides++;
          return true;
        }
        last = jump;
      }
    }
    return last != null;
  }

  private boolean tryPin(double[] state, boolean left, Jump jump) {
    // Two beads that are together in one ramp close up there without stiffness in the log chart.
    boolean together = logarithmic && LogChart.gap(state[PhaseFlow.LEVEL]) < REACH / 2;
    if (together && Math.abs(jump.offset(flow.beadPhase(state, !left))) < 0.9 * REACH) {
      equations.holdingShare = 0.5;
      return false;
    }
    pin = jump;
    pinnedLeft = left;
    equations.pin(left, jump);
    flow.derivatives(state, scratch);
    boolean holds = equations.holdingShare > 0 && equations.holdingShare < 1;
    if (holds) {
      shift(state, -jump.offset(flow.beadPhase(state, left)));
    }
    if (!holds || together) {
      release();
    }
    return holds;
  }

  private void release() {
    pin = null;
    equations.pin(false, null);
  }

  private void shift(double[] state, double phase) {
    state[PHASE] += phase;
    state[WORK] += sense * equations.drive() * phase;
  }
}
