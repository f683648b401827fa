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
 *
 * <p>This is sliding motion in the sense of Filippov, <i>Differential Equations with Discontinuous
 * Righthand Sides</i> (1988). {@link EquivalentControl} finds the force that holds the bead. Side 0
 * is the left.
 */
final class SlidingMode {
  /** A bead can come to rest on a ramp's very edge, so it is looked for a little further out. */
  private static final double MARGIN = 1.02 * REACH;

  /** The share of a jump by which a bead at rest stays inside either end of its ramp. */
  private static final double INSIDE = 1e-3;

  /**
   * A freed bead is put this many margins from its jump, so that it is not caught again at once.
   */
  private static final double RELEASE = 1.01;

  /** In tolerances, how far the error of a step can move a pinned bead. */
  private static final double DRIFT = 100;

  private final TorusPhases phases;
  private final int timeDirection;
  private final EquivalentControl control;

  /** The distance from its jump within which a pinned bead is looked for. */
  private final double slack;

  /** The number of times that a bead has been pinned. */
  int slides;

  SlidingMode(TorusPhases phases, int timeDirection) {
    this.phases = phases;
    this.timeDirection = timeDirection;
    control = phases.equations.holding;
    slack = MARGIN + DRIFT * phases.tolerance;
  }

  /** Pins or frees the beads, and tells whether the derivatives have changed. */
  boolean update(double[] state) {
    boolean[] wasPinned = {control.pins[0] != null, control.pins[1] != null};
    @Nullable Jump[] jumps = {jumpNear(state, 0), jumpNear(state, 1)};
    // Both rest only where a coupling, noise or the surroundings stop the beat.
    if (jumps[0] != null && jumps[1] != null && holds(state, jumps[0], jumps[1])) {
      settle(state, 0, jumps[0], wasPinned[0]);
      settle(state, 1, jumps[1], wasPinned[1]);
      return true;
    }
    // Otherwise at most one slides. A bead that is pinned already is tried first.
    for (int k = 0; k < 2; k++) {
      int side = wasPinned[1] ? 1 - k : k;
      Jump jump = jumps[side];
      if (jump == null || phases.isJoined(state, side, jump)) {
        continue;
      }
      if (holds(state, side == 0 ? jump : null, side == 1 ? jump : null)) {
        if (wasPinned[side] || phases.restsLong(state, side)) {
          settle(state, side, jump, wasPinned[side]);
          if (phases.isJoined(state, side, jump)) {
            control.pin(null, null);
          }
          return true;
        }
      } else if (wasPinned[side] && Math.abs(offset(state, side, jump)) < MARGIN) {
        // The jump can hold it no longer: it leaves by the end whose force has been passed.
        double edge = (control.shares[side] > 0 ? RELEASE : -RELEASE) * MARGIN;
        move(state, side, edge - offset(state, side, jump));
      }
    }
    control.pin(null, null);
    return wasPinned[0] || wasPinned[1];
  }

  private @Nullable Jump jumpNear(double[] state, int side) {
    double reach = control.pins[side] == null ? MARGIN : slack;
    return phases.features(side).jumpWithin(reach, phases.beadPhase(state, side == 0));
  }

  private double offset(double[] state, int side, Jump jump) {
    return jump.offset(phases.beadPhase(state, side == 0));
  }

  /** Pins one bead or both, and tells whether forces in the jumps' ranges hold them there. */
  private boolean holds(double[] state, @Nullable Jump left, @Nullable Jump right) {
    control.pin(left, right);
    phases.evaluate(state[Phases.MEAN_PHASE], state[Phases.LAG]);
    return control.isStable(timeDirection);
  }

  /** Moves a pinned bead to where the ramp gives it the force that holds it. */
  private void settle(double[] state, int side, Jump jump, boolean wasPinned) {
    slides += wasPinned ? 0 : 1;
    double rest = Jump.offsetAt(Math.max(INSIDE, Math.min(1 - INSIDE, control.shares[side])));
    move(state, side, rest - offset(state, side, jump));
  }

  /** Shifts one bead's phase, and adds the motor's work over that shift. */
  private void move(double[] state, int side, double by) {
    state[WORK] += timeDirection * phases.move(state, side, by);
  }
}
