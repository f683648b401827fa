package io.github.trisphere.core.internal.simulation;

import static io.github.trisphere.core.internal.flow.PhaseFlow.LEVEL;
import static io.github.trisphere.core.internal.flow.PhaseFlow.ORIENTATION;
import static io.github.trisphere.core.internal.flow.PhaseFlow.PHASE;
import static io.github.trisphere.core.internal.flow.PhaseFlow.TIME;
import static io.github.trisphere.core.internal.flow.PhaseFlow.WORK;
import static io.github.trisphere.core.internal.flow.PhaseFlow.X;
import static io.github.trisphere.core.internal.flow.PhaseFlow.Y;
import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.flow.EquationsOfMotion;
import io.github.trisphere.core.internal.flow.LogChart;
import io.github.trisphere.core.internal.flow.PhaseFlow;
import io.github.trisphere.core.internal.flow.PhaseFlow.Chart;
import io.github.trisphere.core.internal.flow.PhaseFlow.Detail;
import io.github.trisphere.core.internal.flow.SaddleNode;
import io.github.trisphere.core.internal.solver.AdaptiveStepper;
import io.github.trisphere.core.internal.solver.Step;
import io.github.trisphere.core.internal.support.Angles;
import java.util.List;

/**
 * A swimmer's whole motion forward in time, of any length, in reduced units. It picks the chart,
 * goes on along δ = 0 after a capture, and keeps the integrated variables small by moving whole
 * turns and distances into offsets. Time, position and work count from the start.
 */
public final class Propagator {
  /** A captured δ is set to zero once it is below this; what it would still do is as small. */
  private static final double CAPTURED = 1e-14;

  private final Dynamics dynamics;
  private final double tolerance;
  private final List<SaddleNode> points;
  private final double[] offset = new double[Y + 1];
  private Chart chart;
  private AdaptiveStepper stepper;

  /** The |w| beyond which δ counts as zero. */
  private final double deepest;

  private boolean dipped;

  /** Starts at the given φ, δ and θ; a resolution of 0 lets δ dip as low as it will. */
  public Propagator(
      Dynamics dynamics,
      double phase,
      double difference,
      double orientation,
      double tolerance,
      double resolution,
      EquationsOfMotion.Disturbance noise) {
    deepest = LogChart.depth(resolution);
    this.dynamics = dynamics;
    this.tolerance = tolerance;
    double level = Angles.centred(difference);
    double turns = Math.rint(difference / TURN);
    if (!dynamics.symmetric() || noise != EquationsOfMotion.QUIET) {
      chart = Chart.PLAIN;
    } else if (level == 0) {
      chart = Chart.SYNCHRONOUS;
    } else {
      chart = Chart.LOG;
      level = LogChart.level(difference);
      turns = LogChart.strip(difference);
    }
    points = chart == Chart.LOG ? SaddleNode.of(dynamics, 1) : List.of();
    // A whole turn of δ and half a turn of φ together are a whole turn of one bead.
    double local = Angles.centred(phase - Math.PI * turns);
    offset[PHASE] = phase - local;
    offset[LEVEL] = turns;
    PhaseFlow flow = new PhaseFlow(dynamics, chart, Detail.MOTION, 1, tolerance, noise);
    double[] start = flow.start(local, level);
    start[ORIENTATION] = Angles.centred(orientation);
    offset[ORIENTATION] = orientation - start[ORIENTATION];
    stepper = new AdaptiveStepper(flow);
    stepper.moveTo(start);
  }

  /**
   * Takes the next step; the one before it is no longer valid.
   *
   * @param horizon a time beyond which the step is of no use, or infinity
   */
  public Step step(double horizon) {
    double[] state = stepper.state();
    if (dipped || isCaptured(state)) {
      synchronize(state.clone());
    } else if (Math.abs(state[PHASE]) > 2 * TURN
        || state[TIME] > 100
        || (chart == Chart.PLAIN && Math.abs(state[LEVEL]) > 2 * TURN)) {
      rebase(state.clone());
    }
    double remaining = horizon - offset[TIME] - stepper.state()[TIME];
    // Aim past the horizon: falling just short of it would cost a whole step more.
    Step step = stepper.step(1.25 * Math.max(remaining, 1e-12) / stepper.rates()[TIME]);
    dipped = chart == Chart.LOG && step.exceeds(LEVEL, deepest, 1);
    return step;
  }

  /** Goes back to a state inside the last step, and takes up any change in the noise. */
  public void restartAt(double[] state) {
    stepper.moveTo(state);
  }

  /** Returns what must be added to a variable of the last step; not for the level. */
  public double offset(int index) {
    return offset[index];
  }

  /** Returns δ for a state of the last step. */
  public double difference(double[] state) {
    return chart == Chart.LOG
        ? LogChart.difference(state[LEVEL], offset[LEVEL])
        : TURN * offset[LEVEL] + state[LEVEL];
  }

  private boolean isCaptured(double[] state) {
    if (chart == Chart.LOG) {
      for (SaddleNode point : points) {
        if (point.holdsBelow(state[PHASE], state[LEVEL], CAPTURED)) {
          return true;
        }
      }
    }
    return false;
  }

  private void synchronize(double[] state) {
    if (state[LEVEL] > 0) {
      shiftStrips(state, 1);
    }
    state[LEVEL] = 0;
    chart = Chart.SYNCHRONOUS;
    stepper = new AdaptiveStepper(new PhaseFlow(dynamics, chart, Detail.MOTION, 1, tolerance));
    stepper.moveTo(state);
  }

  private void rebase(double[] state) {
    if (chart == Chart.PLAIN) {
      double turns = Math.rint(state[LEVEL] / TURN);
      state[LEVEL] -= TURN * turns;
      shiftStrips(state, turns);
    }
    for (int angle : new int[] {PHASE, ORIENTATION}) {
      double rest = Angles.centred(state[angle]);
      offset[angle] += state[angle] - rest;
      state[angle] = rest;
    }
    for (int index : new int[] {WORK, TIME, X, Y}) {
      offset[index] += state[index];
      state[index] = 0;
    }
    stepper.moveTo(state);
  }

  private void shiftStrips(double[] state, double turns) {
    offset[LEVEL] += turns;
    state[PHASE] -= Math.PI * turns;
    offset[PHASE] += Math.PI * turns;
  }
}
