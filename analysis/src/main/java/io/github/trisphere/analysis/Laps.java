package io.github.trisphere.analysis;

import static io.github.trisphere.core.internal.flow.PhaseFlow.LEVEL;
import static io.github.trisphere.core.internal.flow.PhaseFlow.PHASE;
import static io.github.trisphere.core.internal.flow.PhaseFlow.WORK;

import io.github.trisphere.core.State;
import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.flow.LogChart;
import io.github.trisphere.core.internal.flow.PhaseFlow;
import io.github.trisphere.core.internal.flow.PhaseFlow.Chart;
import io.github.trisphere.core.internal.flow.PhaseFlow.Detail;
import io.github.trisphere.core.internal.flow.SaddleNode;
import io.github.trisphere.core.internal.solver.AdaptiveStepper;
import io.github.trisphere.core.internal.solver.Step;
import io.github.trisphere.core.internal.support.Angles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Runs {@link Lap}s of one swimmer in one direction of time, on one thread.
 *
 * <p>The motors' work is a function of the two phases that only ever grows, so its level lines are
 * sections that every orbit crosses, and one beat's work takes a section to itself. That gives a
 * return map which keeps the order of orbits, with no events to look for.
 */
final class Laps {
  private static final int MAX_STEPS = 500_000;

  private final Dynamics dynamics;
  private final Chart chart;
  private final int sense;
  private final Accuracy accuracy;
  private final PhaseFlow flow;
  private final AdaptiveStepper stepper;
  private final List<SaddleNode> points;

  /** A point with K ≠ 0 swallows δ or throws it out, and so forgets the rounding error in it. */
  private final boolean keepsRounding;

  private int count;

  /** Makes laps of the phases alone, in the chart that suits the swimmer. */
  Laps(Dynamics dynamics, int sense, Accuracy accuracy) {
    this(dynamics, dynamics.symmetric() ? Chart.LOG : Chart.PLAIN, Detail.PHASES, sense, accuracy);
  }

  Laps(Dynamics dynamics, Chart chart, Detail detail, int sense, Accuracy accuracy) {
    this.dynamics = dynamics;
    this.chart = chart;
    this.sense = sense;
    this.accuracy = accuracy;
    flow = new PhaseFlow(dynamics, chart, detail, sense, accuracy.tolerance());
    stepper = new AdaptiveStepper(flow);
    points = SaddleNode.of(dynamics, sense);
    keepsRounding = points.stream().allMatch(point -> point.coefficient() == 0);
  }

  /** Returns laps like these, with other variables or another accuracy. */
  Laps with(Detail detail, Accuracy accuracy) {
    return new Laps(dynamics, chart, detail, sense, accuracy);
  }

  Dynamics dynamics() {
    return dynamics;
  }

  Accuracy accuracy() {
    return accuracy;
  }

  /** Returns +1 for laps forward in time, −1 for backward. */
  int sense() {
    return sense;
  }

  /** Returns the sign of φ's advance along a lap. */
  int heading() {
    return sense * dynamics.direction();
  }

  /** Tells whether the level is the log chart's, and not δ itself. */
  boolean logarithmic() {
    return chart == Chart.LOG;
  }

  /** Tells whether the budget of beats is spent. */
  boolean exhausted() {
    return count >= accuracy.maxBeats();
  }

  /** Renews the budget. */
  void startSearch() {
    count = 0;
  }

  /** Returns the whole turns of δ that the chart leaves out. */
  double strip(double difference) {
    return logarithmic() ? LogChart.strip(difference) : Math.rint(difference / Angles.TURN);
  }

  /** Returns the chart's level for a δ. */
  double level(double difference) {
    return logarithmic() ? LogChart.level(difference) : Angles.centred(difference);
  }

  /** Returns δ for a level, with the turns that the chart left out. */
  double difference(double level, double strip) {
    return logarithmic() ? LogChart.difference(level, strip) : level + Angles.TURN * strip;
  }

  /** Runs one beat from any state, less its whole turns of δ. */
  Lap from(State state) {
    double difference = state.phaseDifference();
    return from(Angles.centred(state.meanPhase() - Math.PI * strip(difference)), level(difference));
  }

  /** Runs one beat, or until capture is certain. */
  Lap from(double phase, double level) {
    return run(phase, level, dynamics.workPerBeat(), Double.POSITIVE_INFINITY);
  }

  /**
   * Follows the separatrix of a point that captures in the other direction of time, until it is
   * captured or has passed the other point, and for one beat at most. It ends on a crest if it can,
   * since a section there is least disturbed by errors in the work.
   *
   * @param gap the δ below which a captured orbit is followed
   */
  Lap alongSeparatrix(SaddleNode point, double gap) {
    double start = point.parabolaReach(accuracy.tolerance());
    Predicate<Step> onCrest =
        step ->
            point.coefficient() != 0
                && Math.abs(step.value(PHASE, 1) - point.phase()) > Math.PI + 0.3
                && step.rate(LEVEL, 0) > 0
                && step.rate(LEVEL, 1) <= 0;
    return run(
        point.separatrixPhase(start), LogChart.level(start), dynamics.workPerBeat(), gap, onCrest);
  }

  /** Runs the beat that follows a lap, from the same section. */
  Lap after(Lap lap) {
    return from(landing(lap), lap.end(LEVEL));
  }

  /** Runs one beat from another level of the section on which a lap ended. */
  Lap beside(Lap lap, double level) {
    return from(phaseBeside(landing(lap), lap.end(LEVEL), level), level);
  }

  /** Returns the phase at which the section through one point reaches another level. */
  double phaseBeside(double phase, double level, double otherLevel) {
    return WorkSection.phaseAt(dynamics, phase, difference(level, 0), difference(otherLevel, 0));
  }

  /** Returns a lap's last phase, taken back one beat. */
  double landing(Lap lap) {
    return lap.end(PHASE) - heading() * Angles.TURN;
  }

  /**
   * Runs until the motors have done some work, or until capture.
   *
   * @param gap the δ below which a captured orbit is followed
   */
  Lap run(double phase, double level, double work, double gap) {
    return run(phase, level, work, gap, step -> false);
  }

  private Lap run(double phase, double level, double work, double gap, Predicate<Step> ends) {
    count++;
    stepper.reset();
    stepper.moveTo(flow.start(phase, level));
    List<Step> steps = new ArrayList<>(32);
    double rounding = 0;
    while (steps.size() < MAX_STEPS) {
      Step step = stepper.step(Double.POSITIVE_INFINITY);
      steps.add(step);
      double[] state = stepper.state();
      rounding += keepsRounding ? flow.rounding(state, step.length()) : 0;
      boolean inWedge = false;
      if (logarithmic()) {
        for (SaddleNode point : points) {
          if (point.holds(state[PHASE], state[LEVEL])) {
            inWedge = true;
            if (point.holdsBelow(state[PHASE], state[LEVEL], gap)) {
              return new Lap(steps, 1, true, rounding);
            }
          }
        }
      }
      if (state[WORK] >= work && !inWedge) {
        return new Lap(steps, step.locate(WORK, work, 0, 1), false, rounding);
      }
      if (ends.test(step)) {
        return new Lap(steps, 1, false, rounding);
      }
    }
    throw new IllegalStateException(
        "One beat took more than "
            + MAX_STEPS
            + " steps, and stopped at "
            + flow.describe(stepper.state())
            + ": the force profile is too rough");
  }
}
