package io.github.trisphere.core.internal.flow;

import static io.github.trisphere.core.internal.curve.Jump.REACH;
import static io.github.trisphere.core.internal.flow.PhaseFlow.LEVEL;
import static io.github.trisphere.core.internal.flow.PhaseFlow.PHASE;
import static io.github.trisphere.core.internal.flow.PhaseFlow.WORK;

import io.github.trisphere.core.internal.curve.Jump;
import io.github.trisphere.core.internal.flow.PhaseFlow.Chart;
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

  /** In the log chart, a bead is pinned only if it would rest for so many times its relaxation. */
  private static final double STIFF = 20;

  private final PhaseFlow flow;
  private final EquationsOfMotion equations;
  private final Chart chart;
  private final int sense;
  private final double[] scratch;
  private final HoldingForces holding;

  /** How far the error of a step can move a pinned bead. */
  private final double slack;

  /** The number of times that a bead has been pinned. */
  int slides;

  SlidingMode(
      PhaseFlow flow, EquationsOfMotion equations, Chart chart, int sense, double tolerance) {
    this.flow = flow;
    this.equations = equations;
    this.chart = chart;
    this.sense = sense;
    holding = equations.holding;
    scratch = new double[flow.dimension()];
    slack = MARGIN + 100 * tolerance;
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
      if (jump == null || isJoined(state, side, jump)) {
        continue;
      }
      if (holds(state, side == 0 ? jump : null, side == 1 ? jump : null)) {
        if (was[side] || isStiff(state, side)) {
          settle(state, side, jump, was[side]);
          if (isJoined(state, side, jump)) {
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
    return flow.features(side == 0).jumpWithin(reach, flow.beadPhase(state, side == 0));
  }

  private double offset(double[] state, int side, Jump jump) {
    return jump.offset(flow.beadPhase(state, side == 0));
  }

  /** Two equal beads that are together in one ramp pass it without stiffness, or rest together. */
  private boolean isJoined(double[] state, int side, Jump jump) {
    return chart == Chart.SYNCHRONOUS
        || (chart == Chart.LOG && Math.abs(offset(state, 1 - side, jump)) < REACH);
  }

  /** Pins one bead or both, and tells whether forces in the jumps' ranges hold them there. */
  private boolean holds(double[] state, @Nullable Jump left, @Nullable Jump right) {
    holding.pin(left, right);
    flow.derivatives(state, scratch);
    return holding.isStable(sense);
  }

  private boolean isStiff(double[] state, int side) {
    return chart != Chart.LOG
        || LogChart.gap(state[LEVEL]) * holding.range(side)
            > STIFF * REACH * Math.abs(equations.difference);
  }

  /** Moves a pinned bead to where the ramp gives it the force that holds it. */
  private void settle(double[] state, int side, Jump jump, boolean wasPinned) {
    slides += wasPinned ? 0 : 1;
    double rest = Jump.offsetAt(Math.max(1e-3, Math.min(1 - 1e-3, holding.shares[side])));
    move(state, side, rest - offset(state, side, jump));
  }

  /** Moves one bead; where δ must keep its digits, the other goes with it. */
  private void move(double[] state, int side, double by) {
    boolean alone = chart == Chart.PLAIN;
    state[PHASE] += alone ? by / 2 : by;
    state[LEVEL] += alone ? (side == 0 ? -by : by) : 0;
    state[WORK] += sense * by * (equations.drive(side) + (alone ? 0 : equations.drive(1 - side)));
  }
}
