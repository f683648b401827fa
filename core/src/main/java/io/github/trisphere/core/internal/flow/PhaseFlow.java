package io.github.trisphere.core.internal.flow;

import static io.github.trisphere.core.internal.flow.EquationsOfMotion.SLOPE_SPAN;

import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.balance.ForceBalance;
import io.github.trisphere.core.internal.curve.Features;
import io.github.trisphere.core.internal.solver.Ode;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Quaternions;
import io.github.trisphere.core.internal.support.SineCosine;
import io.github.trisphere.core.internal.support.Text;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A swimmer's motion as a system to integrate, in rescaled time and reduced units, forward or
 * backward. For one thread.
 */
public final class PhaseFlow implements Ode {
  /** The mean phase φ. */
  public static final int PHASE = 0;

  /** The phase difference, in the {@link Chart}'s coordinate. */
  public static final int LEVEL = 1;

  /**
   * The energy dissipated: the motors' work, less the coupling's energy. It grows in either
   * direction of time.
   */
  public static final int WORK = 2;

  /** θ; in space, the integral of the clockwise spin about the cell's own z axis. */
  public static final int ORIENTATION = 3;

  /** The time elapsed, which grows in either direction of time. */
  public static final int TIME = 4;

  public static final int X = 5;
  public static final int Y = 6;

  /** Only in space: z, a quaternion, and the steering's variables. */
  public static final int Z = 7;

  public static final int ATTITUDE = 8;
  public static final int VARIABLES = 12;

  /** The coordinate that stands for δ. */
  public enum Chart {
    /** δ itself, for a swimmer that is not symmetric or is disturbed. */
    PLAIN,
    /** The w of {@link LogChart}, in the strip 0 &lt; δ &lt; 2π. */
    LOG,
    /** ln δ up to a constant, for an infinitesimal δ. */
    TANGENT,
    /** None: δ stays 0, and the independent variable is plain time. */
    SYNCHRONOUS
  }

  /** Which variables are carried. */
  public enum Detail {
    PHASES,
    MOTION,
    /** Also, in last place, the integral of the divergence: a closed orbit's log multiplier. */
    STABILITY
  }

  /** The rounding error of δ' in rescaled time. */
  private static final double ROUNDING = 4e-15;

  /** dt/dτ below which the plain chart looks for stiffness. */
  private static final double NEAR_SINGULAR = 1e-3;

  private static final double PHASE_INCREMENT = 1e-5;

  /** The distance from a singular point below which the error allowed in φ shrinks with it. */
  private static final double CLOSE = 0.01;

  /** The greatest |w|. A weak repelling point could lift no deeper δ within a phase's digits. */
  public static final double DEEPEST = 1e6;

  /** The estimate of a step's error magnifies noise in the derivatives about this much. */
  private static final double MAGNIFIED = 10;

  /** The most phase in one step, so that its stages see whatever is too wide to be a feature. */
  private static final double LONGEST_STRIDE = 1;

  /** The rounding error of a phase. */
  private static final double PHASE_ROUNDING = 4e-15;

  /** A few times the rounding error of the time, which a run keeps below about 100. */
  private static final double TIME_ROUNDING = 5e-14;

  private final EquationsOfMotion equations;
  private final Chart chart;
  private final Detail detail;
  private final int sense;
  private final double tolerance;
  private final boolean singular;

  /** Whether the body turns so easily that δ can dip by many powers of ten, and come back. */
  private final boolean loose;

  private final double stiffnessLimit;
  private final double[] neutralPhases;
  private final boolean spatial;
  private final int dimension;
  private final double rounding;
  private final @Nullable Exterior exterior;
  private final Features leftFeatures;
  private final Features rightFeatures;
  private final boolean smooth;
  private final @Nullable SlidingMode sliding;
  private final SineCosine heading = new SineCosine();
  private final double[] turn = new double[9];

  /** With an exterior, the greatest size of each rate in the step that is being tried. */
  private final double[] fastest;

  private double levelRate;

  /**
   * Makes a flow.
   *
   * @param sense +1 for forward in time, −1 for backward
   * @param tolerance the error allowed in one step
   */
  public PhaseFlow(
      Dynamics dynamics,
      Chart chart,
      Detail detail,
      int sense,
      double tolerance,
      Conditions conditions) {
    exterior = conditions.exterior();
    ForceBalance kernel = exterior == null ? dynamics.kernels().create() : exterior.balance();
    kernel.wantsVelocity = detail != Detail.PHASES;
    equations = new EquationsOfMotion(dynamics, kernel, conditions);
    this.chart = chart;
    this.detail = detail;
    this.sense = sense;
    this.tolerance = tolerance;
    singular = dynamics.singular();
    loose = dynamics.rotationalDrag() < 0.1;
    spatial = conditions.spatial() && detail != Detail.PHASES;
    int motion = spatial ? VARIABLES + (exterior == null ? 0 : exterior.variables()) : Y + 1;
    dimension = detail == Detail.PHASES ? WORK + 1 : detail == Detail.MOTION ? motion : motion + 1;
    fastest = new double[exterior == null ? 0 : dimension];
    rounding = ROUNDING + 4 * dynamics.rounding();
    if (detail != Detail.STABILITY) {
      equations.allowError(tolerance / 4);
    }
    neutralPhases =
        chart == Chart.LOG || chart == Chart.TANGENT
            ? SaddleNode.neutralPhases(dynamics)
            : new double[0];
    stiffnessLimit = chart == Chart.PLAIN ? 0.1 * Math.pow(tolerance, 2.0 / 3) : 0;
    Features ofNoise = conditions.noise() == null ? Features.NONE : conditions.noise().features();
    leftFeatures = dynamics.features(true).plus(ofNoise);
    rightFeatures = dynamics.features(false).plus(ofNoise);
    smooth = leftFeatures.isEmpty() && rightFeatures.isEmpty();
    sliding =
        (leftFeatures.hasJumps() || rightFeatures.hasJumps()) && chart != Chart.TANGENT
            ? new SlidingMode(this, equations, chart, sense, tolerance)
            : null;
  }

  /** Makes the flow of a swimmer that is left to itself. */
  public PhaseFlow(Dynamics dynamics, Chart chart, Detail detail, int sense, double tolerance) {
    this(dynamics, chart, detail, sense, tolerance, Conditions.of(dynamics));
  }

  /** Returns the state with the given phases, at the origin and facing the lab's +y. */
  public double[] start(double phase, double level) {
    double[] state = new double[dimension];
    state[PHASE] = phase;
    state[LEVEL] = level;
    if (spatial) {
      state[ATTITUDE] = 1;
    }
    return state;
  }

  @Override
  public int dimension() {
    return dimension;
  }

  @Override
  public int coupled() {
    return spatial ? dimension : detail == Detail.PHASES ? LEVEL + 1 : ORIENTATION + 1;
  }

  @Override
  public void derivatives(double[] state, double[] rates) {
    double phase = state[PHASE];
    double level = state[LEVEL];
    if (!(Math.abs(phase) < 1e6 && Math.abs(level) < 1e100)) {
      // A trial step has run away. This rejects it, without blaming the user's profile.
      Arrays.fill(rates, Double.NaN);
      return;
    }
    EquationsOfMotion e = equations;
    if (exterior != null) {
      exterior.observe(state, e.factors, rates);
    }
    if (detail == Detail.STABILITY) {
      rates[dimension - 1] = sense * divergence(phase, level);
    }
    evaluate(phase, level);
    rates[PHASE] = sense * e.meanPhase;
    rates[LEVEL] = sense * levelRate;
    rates[WORK] = e.work;
    if (detail != Detail.PHASES) {
      rates[TIME] = e.time;
      rates[ORIENTATION] = sense * e.turning;
      if (spatial) {
        moveInSpace(state, rates);
      } else {
        heading.of(state[ORIENTATION]);
        rates[X] = sense * (e.x * heading.cos + e.y * heading.sin);
        rates[Y] = sense * (e.y * heading.cos - e.x * heading.sin);
      }
    }
  }

  private void moveInSpace(double[] state, double[] rates) {
    EquationsOfMotion e = equations;
    Quaternions.toMatrix(state, ATTITUDE, turn);
    for (int k = 0; k < 3; k++) {
      rates[X + k] = sense * (turn[3 * k] * e.x + turn[3 * k + 1] * e.y + turn[3 * k + 2] * e.z);
    }
    Quaternions.rate(state, ATTITUDE, sense * e.pitch, sense * e.roll, -sense * e.turning, rates);
    for (int i = VARIABLES; exterior != null && i < dimension; i++) {
      rates[i] *= e.time;
    }
    for (int i = 0; i < fastest.length; i++) {
      fastest[i] = Math.abs(rates[i]) > fastest[i] ? Math.abs(rates[i]) : fastest[i];
    }
  }

  private void evaluate(double phase, double level) {
    EquationsOfMotion e = equations;
    switch (chart) {
      case LOG -> {
        // As in LogChart.gap, with the exponential shared.
        double ratio = Math.exp(-Math.abs(level));
        double stretch = 1 + ratio;
        double gap = Angles.TURN * ratio / stretch;
        e.addDrag(coreDrag(level > 0 ? phase - Math.PI : phase, gap));
        if (level > 0) {
          e.nearSynchrony(phase - Math.PI, -gap);
          levelRate = -e.growth * stretch;
        } else {
          e.nearSynchrony(phase, gap);
          levelRate = e.growth * stretch;
        }
      }
      case TANGENT -> {
        e.addDrag(coreDrag(phase, 0));
        e.nearSynchrony(phase, 0);
        levelRate = e.growth;
      }
      case SYNCHRONOUS -> {
        e.synchronous(phase);
        levelRate = 0;
      }
      case PLAIN -> {
        e.at(phase, level);
        if (e.time < NEAR_SINGULAR) {
          easeStiffness(phase, level);
        }
        levelRate = e.difference;
      }
    }
  }

  /**
   * Returns the rotational drag that carries an orbit across the core of a point with K = 0. The
   * flow there is its own mirror image backward in time, with the drag or without it, so the orbit
   * comes out where it should.
   */
  private double coreDrag(double phase, double gap) {
    double drag = 0;
    for (double point : neutralPhases) {
      double u = Angles.centred(phase - point);
      drag += dragWithin(SaddleNode.CORE * SaddleNode.CORE, u * u + gap * gap / 4);
    }
    return drag;
  }

  /** Returns a drag that fades smoothly to nothing at a squared distance from a singular point. */
  private static double dragWithin(double reach, double squaredDistance) {
    double depth = Math.max(0, 1 - squaredDistance / reach);
    return reach / 4 * depth * depth * depth * depth;
  }

  /**
   * When the two forces differ by a small amount m, an orbit creeps past a singular point at a
   * distance of about m, held there by a contraction at rate λ, and takes λ/m explicit steps to do
   * so. Noise makes m arbitrarily small now and then. So within a distance r = |λ|·∛tolerance of
   * the point, a rotational drag of order r² is added. That bounds the steps by 1/∛tolerance, and
   * what it leaves behind is of order r³, the tolerance itself.
   */
  private void easeStiffness(double phase, double delta) {
    EquationsOfMotion e = equations;
    double resistance = e.time;
    double rate = e.difference;
    // A difference across a jump would switch the drag on and off.
    double contraction = 1;
    if (sliding == null) {
      e.at(phase, delta + PHASE_INCREMENT);
      contraction = (e.difference - rate) / PHASE_INCREMENT;
    }
    double reach = Math.min(NEAR_SINGULAR, stiffnessLimit * contraction * contraction + 1e-20);
    e.addDrag(dragWithin(reach, resistance));
    e.at(phase, delta);
    e.addDrag(0);
  }

  /** Round a closed orbit its integral is the same in every chart, so it is taken in φ and δ. */
  private double divergence(double meanPhase, double level) {
    if (equations.holding.isActive()) {
      return 0;
    }
    boolean mirrored = chart == Chart.LOG && level > 0;
    double phase = mirrored ? meanPhase - Math.PI : meanPhase;
    double delta = chart != Chart.LOG ? level : (mirrored ? -1 : 1) * LogChart.gap(level);
    EquationsOfMotion e = equations;
    e.addDrag(0);
    e.linearizeProfiles(phase, delta);
    double sum = 0;
    for (int sign = -1; sign <= 1; sign += 2) {
      evaluatePlainly(phase + sign * PHASE_INCREMENT, delta);
      sum += sign * e.meanPhase;
      evaluatePlainly(phase, delta + sign * PHASE_INCREMENT);
      sum += sign * e.difference;
    }
    e.restoreProfiles();
    return sum / (2 * PHASE_INCREMENT);
  }

  private void evaluatePlainly(double phase, double delta) {
    if (chart == Chart.PLAIN) {
      evaluate(phase, delta);
    } else {
      equations.at(phase, delta);
    }
  }

  @Override
  public void tolerances(double[] state, double[] rates, double length, double[] allowed) {
    Arrays.fill(allowed, tolerance);
    if (singular && chart != Chart.SYNCHRONOUS) {
      // Close to a singular point, the distance from it must keep some digits too.
      double distance = Math.sqrt(detail == Detail.PHASES ? rates[WORK] / 3 : rates[TIME]);
      double share = chart == Chart.PLAIN ? 1e-3 : Math.min(1e-3, tolerance / CLOSE);
      if (share * distance < tolerance) {
        double blurred = MAGNIFIED * rounding(state, length) * Math.abs(length * rates[PHASE]);
        allowed[PHASE] = Math.min(tolerance, share * distance + blurred + PHASE_ROUNDING);
      }
    }
    if (chart == Chart.PLAIN && (loose || exterior == null)) {
      // The sign of a tiny δ decides which way a repelling point throws it.
      double size = Math.abs(Angles.centred(state[LEVEL])) + length * Math.abs(rates[LEVEL]);
      allowed[LEVEL] = Math.min(tolerance, 1e-3 * size + 1e-14);
    }
    if (!smooth && (detail == Detail.STABILITY || chart == Chart.TANGENT)) {
      // A multiplier integrates the force's slope, so a bead's place in a ramp needs its digits.
      double place = PHASE_ROUNDING + 1e-7 * smoothSpan(state, 1);
      double gap = chart == Chart.LOG ? LogChart.gap(state[LEVEL]) : chart == Chart.PLAIN ? 1 : 0;
      allowed[PHASE] = Math.min(allowed[PHASE], place);
      allowed[LEVEL] = Math.min(allowed[LEVEL], place / gap);
    }
    // No step is asked to beat the rounding error of its derivatives.
    double noise = blur(state, rates, length, LEVEL) + rounding(state, length);
    allowed[LEVEL] += MAGNIFIED * noise + 1e-15 * Math.abs(state[LEVEL]);
    for (int i = VARIABLES; i < dimension; i++) {
      allowed[i] *= 1 + Math.abs(state[i]);
    }
    // Nor can it place a switch of the exterior, such as a bright lamp's, finer than time rounds.
    for (int i = 0; i < fastest.length; i++) {
      allowed[i] += TIME_ROUNDING * fastest[i];
      fastest[i] = 0;
    }
    if (detail == Detail.STABILITY) {
      allowed[dimension - 1] =
          1e3 * tolerance
              + length * rounding / Math.min(PHASE_INCREMENT, smoothSpan(state, SLOPE_SPAN))
              + MAGNIFIED * blur(state, rates, length, dimension - 1);
    }
  }

  /** Returns the error in a variable's change that comes from the few digits of a narrow ramp. */
  private double blur(double[] state, double[] rates, double length, int index) {
    if (smooth) {
      return 0;
    }
    double scale =
        Math.min(
            watched(true).slopeScale(beadPhase(state, true)),
            watched(false).slopeScale(beadPhase(state, false)));
    return Math.abs(length * rates[index]) * Math.ulp(Math.abs(state[PHASE]) + Math.PI) / scale;
  }

  private double smoothSpan(double[] state, double share) {
    return Math.min(
        leftFeatures.smoothSpan(beadPhase(state, true), share),
        rightFeatures.smoothSpan(beadPhase(state, false), share));
  }

  /** Returns a bound on the rounding error that a step from a state adds to the level. */
  public double rounding(double[] state, double length) {
    double depth =
        switch (chart) {
          case LOG -> Math.abs(state[LEVEL]);
          case TANGENT -> Double.POSITIVE_INFINITY;
          case PLAIN, SYNCHRONOUS -> 0;
        };
    double least = EquationsOfMotion.LINEAR_GAP;
    if (!smooth && depth > 13) {
      least = Math.min(least, Math.max(LogChart.gap(depth), smoothSpan(state, SLOPE_SPAN)));
    }
    return length * rounding / (depth > 13 ? least : depth > 6 ? LogChart.gap(depth) : 1);
  }

  /** Returns a bound on the error that the narrowness of a feature adds to the level in a step. */
  public double blur(double[] state, double[] rates, double length) {
    return blur(state, rates, length, LEVEL);
  }

  /** Returns the number of times that a bead has stuck on a jump of its force. */
  public int slides() {
    return sliding == null ? 0 : sliding.slides;
  }

  @Override
  public boolean switches() {
    return sliding != null;
  }

  @Override
  public boolean prepare(double[] state) {
    if (chart == Chart.LOG && Math.abs(state[LEVEL]) > DEEPEST) {
      state[LEVEL] = Math.copySign(DEEPEST, state[LEVEL]);
    }
    return sliding != null && sliding.update(state);
  }

  @Override
  public double longestStep(double[] state, double[] rates) {
    double gap = chart == Chart.LOG && !smooth ? LogChart.gap(state[LEVEL]) : 0;
    double spreading = rates[LEVEL] * (chart == Chart.PLAIN ? 1 : gap * (1 - gap / Angles.TURN));
    double longest = LONGEST_STRIDE / (Math.abs(rates[PHASE]) + Math.abs(spreading) / 2);
    if (smooth) {
      return longest;
    }
    double left = watched(true).longestStep(beadPhase(state, true), rates[PHASE] - spreading / 2);
    double right =
        watched(false).longestStep(beadPhase(state, false), rates[PHASE] + spreading / 2);
    return Math.min(longest, Math.min(left, right));
  }

  @Override
  public boolean skips(double[] start, double[] end) {
    return !smooth
        && (watched(true).skips(beadPhase(start, true), beadPhase(end, true))
            || watched(false).skips(beadPhase(start, false), beadPhase(end, false)));
  }

  /** Returns the features that a bead could step over; a pinned one goes nowhere. */
  private Features watched(boolean left) {
    return equations.holding.pins[left ? 0 : 1] != null ? Features.NONE : features(left);
  }

  Features features(boolean left) {
    return left ? leftFeatures : rightFeatures;
  }

  double beadPhase(double[] state, boolean left) {
    return state[PHASE] + (left ? -0.5 : 0.5) * difference(state);
  }

  private double difference(double[] state) {
    return switch (chart) {
      case PLAIN -> state[LEVEL];
      case LOG -> LogChart.difference(state[LEVEL], 0);
      case TANGENT, SYNCHRONOUS -> 0;
    };
  }

  @Override
  public String describe(double[] state) {
    return Text.format(
        "mean phase %s and phase difference %s (tolerance %s)",
        Text.number(state[PHASE]), Text.number(difference(state)), Text.number(tolerance));
  }
}
