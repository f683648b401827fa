package io.github.trisphere.core.internal.simulation;

import static io.github.trisphere.core.internal.flow.PhaseFlow.ATTITUDE;
import static io.github.trisphere.core.internal.flow.PhaseFlow.LEVEL;
import static io.github.trisphere.core.internal.flow.PhaseFlow.ORIENTATION;
import static io.github.trisphere.core.internal.flow.PhaseFlow.PHASE;
import static io.github.trisphere.core.internal.flow.PhaseFlow.TIME;
import static io.github.trisphere.core.internal.flow.PhaseFlow.WORK;
import static io.github.trisphere.core.internal.flow.PhaseFlow.X;
import static io.github.trisphere.core.internal.flow.PhaseFlow.Y;
import static io.github.trisphere.core.internal.flow.PhaseFlow.Z;
import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.flow.Conditions;
import io.github.trisphere.core.internal.flow.EquationsOfMotion;
import io.github.trisphere.core.internal.flow.LogChart;
import io.github.trisphere.core.internal.flow.PhaseFlow;
import io.github.trisphere.core.internal.flow.PhaseFlow.Chart;
import io.github.trisphere.core.internal.flow.PhaseFlow.Detail;
import io.github.trisphere.core.internal.flow.SaddleNode;
import io.github.trisphere.core.internal.solver.AdaptiveStepper;
import io.github.trisphere.core.internal.solver.DormandPrince;
import io.github.trisphere.core.internal.solver.Step;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Quaternions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A swimmer's whole motion forward in time, of any length, in reduced units. It picks the chart,
 * goes on along δ = 0 after a capture, and keeps the integrated variables small by moving whole
 * turns and distances into offsets. Time, position and work count from the start.
 */
final class Propagator {
  /** A captured δ is set to zero once it is below this; what it would still do is as small. */
  private static final double CAPTURED = 1e-14;

  /** The most that the cell turns in one step, in radians, so that θ misses no whole turn. */
  private static final double WIDEST_TURN = 1.5;

  /** The fifth order needs a tolerance this much finer to end as near the truth as the eighth. */
  private static final double FIFTH_ORDER_MARGIN = 20;

  private final Dynamics dynamics;
  private final @Nullable Environment environment;
  private final double tolerance;
  private final List<SaddleNode> points;
  private final Readout readout;
  private final double[] offset;
  private final Conditions conditions;
  private final boolean plainTime;
  private Chart chart;
  private AdaptiveStepper stepper;

  /** The |w| beyond which δ counts as zero. */
  private final double deepest;

  private boolean dipped;

  /** Starts where the readout does; a resolution of 0 lets δ dip as low as it will. */
  Propagator(
      Dynamics dynamics,
      Readout readout,
      double tolerance,
      double resolution,
      @Nullable NoisePath noise,
      @Nullable Scene scene) {
    deepest = LogChart.depth(resolution);
    this.dynamics = dynamics;
    environment = scene == null ? null : new Environment(dynamics, scene, readout);
    this.tolerance = environment == null ? tolerance : Math.min(tolerance, environment.loosest);
    this.readout = readout;
    offset = readout.offset;
    double[] row = readout.start;
    boolean tilted = row[Row.ATTITUDE + 1] != 0 || row[Row.ATTITUDE + 2] != 0;
    conditions = new Conditions(noise, environment, dynamics.spatial() || scene != null || tilted);
    double level = Angles.centred(row[Row.DIFFERENCE]) + row[Row.REMAINDER];
    double turns = Math.rint(row[Row.DIFFERENCE] / TURN);
    if (!dynamics.symmetric() || !conditions.undisturbed()) {
      chart = Chart.PLAIN;
    } else if (level == 0) {
      chart = Chart.SYNCHRONOUS;
    } else {
      chart = Chart.LOG;
      turns += LogChart.strip(level);
      level = LogChart.level(level);
    }
    readout.logarithmic = chart == Chart.LOG;
    points = chart == Chart.LOG ? SaddleNode.of(dynamics, 1) : List.of();
    // A whole turn of δ and half a turn of φ together are a whole turn of one bead.
    double local = Angles.centred(row[Row.PHASE] - Math.PI * turns);
    offset[PHASE] = row[Row.PHASE] - local;
    offset[LEVEL] = turns;
    plainTime = EquationsOfMotion.isPlainTime(dynamics, conditions);
    // The lower order is the cheaper one if it can span a step of the noise about at once.
    double strict = this.tolerance / FIFTH_ORDER_MARGIN;
    boolean brief = plainTime && noise != null && noise.shortestStep() < 4 * Math.pow(strict, 0.2);
    PhaseFlow flow =
        new PhaseFlow(
            dynamics, chart, Detail.MOTION, 1, brief ? strict : this.tolerance, conditions);
    double[] start = flow.start(local, level);
    start[ORIENTATION] = Angles.centred(row[Row.ORIENTATION]);
    offset[ORIENTATION] = row[Row.ORIENTATION] - start[ORIENTATION];
    if (conditions.spatial()) {
      System.arraycopy(row, Row.ATTITUDE, start, ATTITUDE, start.length - ATTITUDE);
      if (!tilted) {
        System.arraycopy(Quaternions.about(0, 0, -1, start[ORIENTATION]), 0, start, ATTITUDE, 4);
      }
    }
    stepper =
        new AdaptiveStepper(flow, brief ? DormandPrince.Method.FIFTH : DormandPrince.Method.EIGHTH);
    stepper.moveTo(start);
  }

  /**
   * Takes the next step; the one before it is no longer valid.
   *
   * @param horizon a time beyond which the step is of no use, or infinity
   */
  Step step(double horizon) {
    double[] state = stepper.state();
    if (dipped || isCaptured(state)) {
      synchronize(state.clone());
    } else if (Math.abs(state[PHASE]) > 2 * TURN
        || state[TIME] > 100
        || (chart == Chart.PLAIN && Math.abs(state[LEVEL]) > 2 * TURN)) {
      rebase(state.clone());
    }
    if (conditions.spatial()) {
      readout.heading = Quaternions.heading(stepper.state(), ATTITUDE, readout.heading);
    }
    double remaining = Math.max(horizon - offset[TIME] - stepper.state()[TIME], 1e-12);
    // In rescaled time, aim past the horizon: falling just short of it would cost a step more.
    double limit = plainTime ? remaining : 1.25 * remaining / stepper.rates()[TIME];
    Step step = stepper.step(conditions.spatial() ? Math.min(limit, longestInSpace()) : limit);
    dipped = chart == Chart.LOG && step.exceeds(LEVEL, deepest, 1);
    return step;
  }

  private double longestInSpace() {
    double[] rates = stepper.rates();
    double turning = WIDEST_TURN / (2 * Math.sqrt(Quaternions.squaredNorm(rates, ATTITUDE)));
    return environment == null ? turning : Math.min(turning, environment.longest / rates[TIME]);
  }

  /** Goes back to a state inside the last step, and takes up any change in the noise. */
  void restartAt(double[] state) {
    stepper.moveTo(state);
  }

  boolean isSpatial() {
    return conditions.spatial();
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
    readout.logarithmic = false;
    stepper =
        new AdaptiveStepper(
            new PhaseFlow(dynamics, chart, Detail.MOTION, 1, tolerance, conditions));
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
    if (conditions.spatial()) {
      offset[Z] += state[Z];
      state[Z] = 0;
      Quaternions.normalize(state, ATTITUDE);
    }
    stepper.moveTo(state);
  }

  private void shiftStrips(double[] state, double turns) {
    offset[LEVEL] += turns;
    state[PHASE] -= Math.PI * turns;
    offset[PHASE] += Math.PI * turns;
  }
}
