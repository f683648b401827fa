package io.github.trisphere.core.internal.torus;

import static io.github.trisphere.core.internal.curve.Jump.REACH;
import static io.github.trisphere.core.internal.motion.Phases.WORK;

import io.github.trisphere.core.internal.curve.Jump;
import io.github.trisphere.core.internal.motion.Phases;
import org.jspecify.annotations.Nullable;

/**
 * Decides, before each step, whether a bead is stuck on a jump of its force: pushed into the ramp
 * from both sides. Followed in the ramp it would need steps as short as the ramp is narrow, so it
 * is pinned to its place of rest instead, until the force that holds it leaves the jump's range.
 * Side 0 is the left.
 */
final class SlidingMode {
  /** A bead can come to rest on a ramp's very edge, so it is looked for a little further out. */
  private static final double MARGIN = 1.02 * REACH;

  /** The share of a jump by which a bead at rest stays inside either end of its ramp. */
  private static final double INSIDE = 1e-3;

  private final TorusPhases phases;
  private final int timeDirection;
  private final EquivalentControl holding;

  /** How far the error of a step can move a pinned bead. */
  private final double slack;

  /** The number of times that a bead has been pinned. */
  int slides;

  SlidingMode(TorusPhases phases, int timeDirection) {
    this.phases = phases;
    this.timeDirection = timeDirection;
    holding = phases.equations.holding;
    slack = MARGIN + 100 * phases.tolerance;
  }

  /** Pins or frees the beads, and tells whether the derivatives have changed. */
  boolean update(double[] state) {
    boolean[] was = {holding.pins[0] != null, holding.pins[1] != null};
    @Nullable Jump[] near = {jumpNear(state, 0), jumpNear(state, 1)};
    // Both rest only where a coupling, noise or the surroundings stop the beat.
    if (near[0] != null && near[1] != null && holds(state, near[0], near[1])) {
      settle(state, 0, near[0], was[0]);
      settle(state, 1, near[1], was[1]);
      return true;
    }
    for (int k = 0; k < 2; k++) {
      int side = was[1] ? 1 - k : k;
      Jump jump = near[side];
      if (jump == null || phases.isJoined(state, side, jump)) {
        continue;
      }
      if (holds(state, side == 0 ? jump : null, side == 1 ? jump : null)) {
        if (was[side] || phases.restsLong(state, side)) {
          settle(state, side, jump, was[side]);
          if (phases.isJoined(state, side, jump)) {
            holding.pin(null, null);
          }
          return true;
        }
      } else if (was[side] && Math.abs(offset(state, side, jump)) < MARGIN) {
        double edge = (holding.shares[side] > 0 ? 1.01 : -1.01) * MARGIN;
        move(state, side, edge - offset(state, side, jump));
      }
    }
    holding.pin(null, null);
    return was[0] || was[1];
  }

  private @Nullable Jump jumpNear(double[] state, int side) {
    double reach = holding.pins[side] == null ? MARGIN : slack;
    return phases.features(side).jumpWithin(reach, phases.beadPhase(state, side == 0));
  }

  private double offset(double[] state, int side, Jump jump) {
    return jump.offset(phases.beadPhase(state, side == 0));
  }

  /** Pins one bead or both, and tells whether forces in the jumps' ranges hold them there. */
  private boolean holds(double[] state, @Nullable Jump left, @Nullable Jump right) {
    holding.pin(left, right);
    phases.evaluate(state[Phases.MEAN_PHASE], state[Phases.LAG]);
    return holding.isStable(timeDirection);
  }

  /** Moves a pinned bead to where the ramp gives it the force that holds it. */
  private void settle(double[] state, int side, Jump jump, boolean wasPinned) {
    slides += wasPinned ? 0 : 1;
    double rest = Jump.offsetAt(Math.max(INSIDE, Math.min(1 - INSIDE, holding.shares[side])));
    move(state, side, rest - offset(state, side, jump));
  }

  private void move(double[] state, int side, double by) {
    state[WORK] += timeDirection * phases.move(state, side, by);
  }
}
