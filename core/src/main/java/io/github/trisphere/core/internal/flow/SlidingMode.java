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
 * is pinned to its place of rest instead, until the force that holds it leaves the jump's range.
 */
final class SlidingMode {
  /** A bead can come to rest on a ramp's very edge, so it is looked for a little further out. */
  private static final double MARGIN = 1.02 * REACH;

  /** In the log chart, a bead is pinned only if it would rest for so many times its relaxation. */
  private static final double STIFF = 20;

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
    slack = MARGIN + 100 * tolerance;
  }

  boolean isPinned() {
    return pin != null;
  }

  boolean isPinned(boolean left) {
    return pin != null && pinnedLeft == left;
  }

  /** Pins or frees a bead, and tells whether the derivatives have changed. */
  boolean update(double[] state) {
    Jump last = pin;
    if (last != null) {
      double offset = last.offset(flow.beadPhase(state, pinnedLeft));
      boolean near = Math.abs(offset) < slack && !isJoined(state, pinnedLeft, last);
      if (near && holds(state, pinnedLeft, last)) {
        settle(state, last);
        return true;
      }
      release();
      if (near && Math.abs(offset) < MARGIN) {
        shift(state, (equations.holdingShare > 0 ? 1.01 : -1.01) * MARGIN - offset);
      }
    }
    for (int side = 0; side < 2; side++) {
      boolean left = side == 0;
      Jump jump = dynamics.features(left).jumpWithin(MARGIN, flow.beadPhase(state, left));
      if (jump != null
          && sense * (jump.after() - jump.before()) < 0
          && !isJoined(state, left, jump)) {
        if (holds(state, left, jump) && isStiff(state)) {
          slides++;
          settle(state, jump);
          return true;
        }
        release();
      }
    }
    return last != null;
  }

  /** Two beads that are together in one ramp close up there without stiffness in the log chart. */
  private boolean isJoined(double[] state, boolean left, Jump jump) {
    return logarithmic && Math.abs(jump.offset(flow.beadPhase(state, !left))) < REACH;
  }

  /** Pins a bead, and tells whether a force in the jump's range holds it. */
  private boolean holds(double[] state, boolean left, Jump jump) {
    pin = jump;
    pinnedLeft = left;
    equations.pin(left, jump);
    flow.derivatives(state, scratch);
    return equations.holdingShare > 0 && equations.holdingShare < 1;
  }

  private boolean isStiff(double[] state) {
    return !logarithmic
        || LogChart.gap(state[PhaseFlow.LEVEL]) * equations.holdingRange
            > STIFF * REACH * Math.abs(equations.difference);
  }

  /** Moves the pinned bead to where the ramp gives it the force that holds it. */
  private void settle(double[] state, Jump jump) {
    double rest = Jump.offsetAt(Math.max(1e-3, Math.min(1 - 1e-3, equations.holdingShare)));
    shift(state, rest - jump.offset(flow.beadPhase(state, pinnedLeft)));
    if (isJoined(state, pinnedLeft, jump)) {
      release();
    }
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
