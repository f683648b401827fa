package io.github.trisphere.analysis.internal.returnmap;

import static io.github.trisphere.core.internal.motion.Phases.LAG;
import static io.github.trisphere.core.internal.motion.Phases.MEAN_PHASE;
import static io.github.trisphere.core.internal.motion.Phases.WORK;

import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.curve.ElasticForce;
import io.github.trisphere.core.internal.curve.Jump;
import io.github.trisphere.core.internal.solver.AdaptiveStepper;
import io.github.trisphere.core.internal.solver.Step;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.core.internal.torus.LogChart;
import io.github.trisphere.core.internal.torus.LogPhases;
import io.github.trisphere.core.internal.torus.SaddleNode;
import io.github.trisphere.core.internal.torus.TorusFlow;
import io.github.trisphere.core.internal.torus.TorusFlow.Chart;
import io.github.trisphere.core.internal.torus.TorusFlow.Detail;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Runs {@link OrbitArc}s of one swimmer in one direction of time, on one thread.
 *
 * <p>The energy dissipated, the motors' work for short, is a function of the two phases that only
 * ever grows, so its level lines are sections that every orbit crosses, and one beat's work takes a
 * section to itself. That gives a return map which keeps the order of orbits, with no events to
 * look for.
 */
public final class PoincareMap {
  private static final int MAX_STEPS = 500_000;

  /** The distance in phase from a sharp feature at which a section is clear of it. */
  private static final double CLEAR = 5e-3;

  /**
   * The phase by which a separatrix must have passed the other singular point to be clear of it.
   */
  private static final double PAST_POINT = 0.3;

  /** The depth by which an orbit must pass a line that it began on, to have crossed it again. */
  private static final double PAST_LINE = 1e-3;

  /** The error of a coordinate that has been cut off at the greatest depth. */
  private static final double CUT_OFF_ERROR = LogPhases.DEEPEST / 1e3;

  /** A gain of more than this many tolerances is the orbit's own, and no error. */
  private static final double CLEAR_GAIN = 100;

  /** A section is kept unless another on the same orbit is this many times as sharp. */
  private static final double SHARP_ENOUGH = 30;

  /**
   * The share of its bound that the rounding error of a smooth, regular beat reaches. The bound
   * adds the worst case of every step, whereas the errors have random signs.
   */
  private static final double RANDOM_SHARE = 0.1;

  /** The reduced error of a coupling's slopes at which a log multiplier is good to about 1e-5. */
  private static final double ROUGHEST_COUPLING = 3e-10;

  private final Dynamics dynamics;
  private final Chart chart;
  private final int timeDirection;
  private final Budget budget;
  private final TorusFlow flow;
  private final AdaptiveStepper stepper;
  private final List<SaddleNode> points;

  /**
   * The share of the steps' rounding errors that is left in an arc's gain. A point with K ≠ 0
   * swallows δ or throws it out, and so leaves none.
   */
  private final double keptRounding;

  /** Makes arcs of the phases alone, in the chart that suits the swimmer. */
  public PoincareMap(Dynamics dynamics, int timeDirection, Budget budget) {
    this(
        dynamics,
        dynamics.symmetric() ? Chart.LOG : Chart.PLAIN,
        Detail.PHASES,
        timeDirection,
        budget);
  }

  PoincareMap(Dynamics dynamics, Chart chart, Detail detail, int timeDirection, Budget budget) {
    requireResolvedCoupling(dynamics);
    this.dynamics = dynamics;
    this.chart = chart;
    this.timeDirection = timeDirection;
    this.budget = budget;
    flow = new TorusFlow(dynamics, chart, detail, timeDirection, budget.tolerance());
    stepper = new AdaptiveStepper(flow.system);
    points = flow.points;
    if (dynamics.singular() || flow.system.switches()) {
      keptRounding = points.stream().allMatch(point -> point.coefficient() == 0) ? 1 : 0;
    } else {
      keptRounding = RANDOM_SHARE;
    }
  }

  /** Multipliers come from differences of the coupling's slopes, which must keep their digits. */
  public static void requireResolvedCoupling(Dynamics dynamics) {
    ElasticForce elastic = dynamics.elastic();
    double energy = dynamics.units().force() * dynamics.units().length();
    if (elastic != null && elastic.constantError > ROUGHEST_COUPLING * energy) {
      throw new IllegalArgumentException(
          "The coupling's energy holds a constant of about "
              + Text.number(elastic.finiteAt(0, 0), 3)
              + ", whose rounding error drowns its slopes. It exerts no force: drop the constant");
    }
  }

  /** Returns a map like this, with other variables or another tolerance. */
  public PoincareMap with(Detail detail, Budget budget) {
    return new PoincareMap(dynamics, chart, detail, timeDirection, budget);
  }

  public Chart chart() {
    return chart;
  }

  public Dynamics dynamics() {
    return dynamics;
  }

  public Budget budget() {
    return budget;
  }

  /** Returns +1 for arcs forward in time, −1 for backward. */
  int timeDirection() {
    return timeDirection;
  }

  /** Returns the sign of φ's advance along an arc. */
  public int heading() {
    return timeDirection * dynamics.direction();
  }

  /** Tells whether the coordinate is the log chart's, and not δ itself. */
  public boolean logarithmic() {
    return chart == Chart.LOG;
  }

  /** Tells whether a bead has stuck on a jump of its force, in any arc so far. */
  boolean hasSlid() {
    return flow.phases.slides() > 0;
  }

  /** Returns the error that comes from taking the forces' jumps as ramps. */
  double rampError() {
    return flow.system.switches() ? 10 * Jump.REACH : 0;
  }

  /** Returns the whole turns of δ that the chart leaves out. */
  public double strip(double difference) {
    return logarithmic() ? LogChart.strip(difference) : Math.rint(difference / Angles.TURN);
  }

  /** Returns the chart's coordinate for a δ. */
  public double coordinate(double difference) {
    return logarithmic() ? LogChart.coordinate(difference) : Angles.centred(difference);
  }

  /** Returns δ for a coordinate, with the turns that the chart left out. */
  public double difference(double coordinate, double strip) {
    return logarithmic()
        ? LogChart.difference(coordinate, strip)
        : coordinate + Angles.TURN * strip;
  }

  /** Runs one beat from any state, less its whole turns of δ. */
  public OrbitArc fromPhases(double meanPhase, double difference) {
    return from(Angles.centred(meanPhase - Math.PI * strip(difference)), coordinate(difference));
  }

  /** Runs one beat, or until capture is certain. */
  public OrbitArc from(double phase, double coordinate) {
    return run(phase, coordinate, dynamics.workPerBeat(), Double.POSITIVE_INFINITY);
  }

  /**
   * Follows the separatrix of a point that captures in the other direction of time, until it is
   * captured or has passed the other point, and for one beat at most. It ends on a crest if it can,
   * since a section there is least disturbed by errors in the work.
   *
   * @param gap the δ below which a captured orbit is followed
   */
  public OrbitArc alongSeparatrix(SaddleNode point, double gap) {
    double start = point.parabolaReach(budget.tolerance());
    Predicate<Step> onCrest =
        step ->
            point.coefficient() != 0
                && Math.abs(step.value(MEAN_PHASE, 1) - point.phase()) > Math.PI + PAST_POINT
                && step.rate(LAG, 0) > 0
                && step.rate(LAG, 1) <= 0
                && isClear(step.value(MEAN_PHASE, 1), step.value(LAG, 1));
    return run(
        point.separatrixPhase(start),
        LogChart.coordinate(start),
        dynamics.workPerBeat(),
        gap,
        onCrest);
  }

  /**
   * Runs from the line w = −depth until the orbit is deeper than that on either side, and for one
   * beat at most.
   *
   * @param gap the δ below which a captured orbit is followed
   */
  public OrbitArc untilBeyond(double phase, double depth, double gap) {
    Predicate<Step> beyond = step -> Math.abs(step.value(LAG, 1)) > depth + PAST_LINE;
    return run(phase, -depth, dynamics.workPerBeat(), gap, beyond);
  }

  /**
   * Returns a beat of the same orbit from a section that gives a sharp return map: the arc itself,
   * unless it begins beside a singular point or a sharp feature, where a small error in the work or
   * the phase becomes a large one in the coordinate.
   */
  public OrbitArc onSharpSection(OrbitArc arc) {
    Step first = arc.steps().get(0);
    Step best = first;
    double sharpest = 0;
    for (Step step : arc.steps()) {
      if (sharpness(step) > sharpest && isClear(step.value(MEAN_PHASE, 0), step.value(LAG, 0))) {
        sharpest = sharpness(step);
        best = step;
      }
    }
    boolean sharp =
        sharpness(first) > sharpest / SHARP_ENOUGH
            && isClear(arc.startPhase(), arc.startCoordinate());
    return sharp || arc.captured() ? arc : from(best.value(MEAN_PHASE, 0), best.value(LAG, 0));
  }

  /**
   * Returns the inverse of the factor by which a section through a step's start magnifies errors.
   * One in the work counts for more where the work is slow. And a jump can close δ by subtraction,
   * which leaves a small δ with the absolute error of a large one.
   */
  private double sharpness(Step step) {
    boolean subtracts = logarithmic() && flow.system.switches();
    return step.rate(WORK, 0) * (subtracts ? LogChart.gap(step.value(LAG, 0)) : 1);
  }

  /** Tells whether both beads are well away from the sharp features that they meet. */
  boolean isClear(double phase, double coordinate) {
    double half = chart.difference(coordinate) / 2;
    return dynamics.features(true).smoothSpan(phase - half, 1) > CLEAR
        && dynamics.features(false).smoothSpan(phase + half, 1) > CLEAR;
  }

  /** Tells whether an arc moves up the section (+1), or down it (−1), beyond all doubt. */
  public boolean moves(OrbitArc arc, int direction) {

    return arc.captured()
        ? direction * arc.end(LAG) > 0
        : direction * arc.gain() > CLEAR_GAIN * budget.tolerance() + worstRounding(arc);
  }

  /** Returns the rounding error of an arc's gain if that of every step had the same sign. */
  double worstRounding(OrbitArc arc) {
    return arc.rounding() / (keptRounding > 0 ? keptRounding : 1);
  }

  /** Runs the beat that follows an arc, from the same section. */
  public OrbitArc after(OrbitArc arc) {
    return from(landing(arc), arc.end(LAG));
  }

  /** Runs one beat from another coordinate of the section on which an arc ended. */
  OrbitArc beside(OrbitArc arc, double coordinate) {
    return from(phaseBeside(landing(arc), arc.end(LAG), coordinate), coordinate);
  }

  /** Returns the phase at which the section through one point reaches another coordinate. */
  public double phaseBeside(double phase, double coordinate, double otherCoordinate) {
    return PoincareSection.phaseAt(
        dynamics, phase, difference(coordinate, 0), difference(otherCoordinate, 0));
  }

  /** Returns an arc's last phase, taken back one beat. */
  double landing(OrbitArc arc) {
    return arc.end(MEAN_PHASE) - heading() * Angles.TURN;
  }

  /**
   * Runs until the motors have done some work, or until capture.
   *
   * @param gap the δ below which a captured orbit is followed
   */
  public OrbitArc run(double phase, double coordinate, double work, double gap) {
    return run(phase, coordinate, work, gap, step -> false);
  }

  private OrbitArc run(
      double phase, double coordinate, double work, double gap, Predicate<Step> ends) {
    stepper.reset();
    stepper.moveTo(flow.start(phase, coordinate));
    List<Step> steps = new ArrayList<>(32);
    double rawRounding = 0;
    int slides = flow.phases.slides();
    while (steps.size() < MAX_STEPS) {
      budget.spend(steps.size());
      Step step = stepper.step(Double.POSITIVE_INFINITY).kept();
      steps.add(step);
      double[] state = stepper.state();
      rawRounding += flow.phases.rounding(state, step.length());
      rawRounding += flow.phases.blur(state, step.length() * stepper.rates()[LAG]);
      double rounding = (flow.phases.slides() - slides) * rampError() + keptRounding * rawRounding;
      // The deepest coordinates are cut off, and cannot be told apart.
      rounding += Math.abs(state[LAG]) > LogPhases.DEEPEST / 2 ? CUT_OFF_ERROR : 0;
      boolean inWedge = false;
      if (logarithmic()) {
        for (SaddleNode point : points) {
          if (point.holds(state[MEAN_PHASE], state[LAG])) {
            inWedge = true;
            if (point.holdsBelow(state[MEAN_PHASE], state[LAG], gap)) {
              return new OrbitArc(steps, 1, true, rounding, rawRounding);
            }
          }
        }
      }
      if (state[WORK] >= work && !inWedge) {
        return new OrbitArc(steps, step.locate(WORK, work, 0, 1), false, rounding, rawRounding);
      }
      if (ends.test(step)) {
        return new OrbitArc(steps, 1, false, rounding, rawRounding);
      }
    }
    throw new IllegalStateException(
        "One beat took more than "
            + MAX_STEPS
            + " steps, and stopped at "
            + flow.system.describe(stepper.state())
            + ": the force profile is too rough, or the coupling too stiff");
  }
}
