package io.github.trisphere.core.internal.flow;

import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.solver.Ode;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.SineCosine;
import io.github.trisphere.core.internal.support.Text;
import java.util.Arrays;

/**
 * A swimmer's motion as a system to integrate, in rescaled time and reduced units, forward or
 * backward. For one thread.
 */
public final class PhaseFlow implements Ode {
  /** The mean phase φ. */
  public static final int PHASE = 0;

  /** The phase difference, in the {@link Chart}'s coordinate. */
  public static final int LEVEL = 1;

  /** The work of the motors, which grows in either direction of time. */
  public static final int WORK = 2;

  /** The time elapsed, which grows in either direction of time. */
  public static final int TIME = 3;

  public static final int ORIENTATION = 4;
  public static final int X = 5;
  public static final int Y = 6;

  /** The integral of the flow's divergence; round a closed orbit, the log of its multiplier. */
  public static final int EXPANSION = 7;

  /** The coordinate that stands for δ. */
  public enum Chart {
    /** δ itself, for a swimmer that is not symmetric or is noisy. */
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
    PHASES(WORK + 1),
    MOTION(Y + 1),
    STABILITY(EXPANSION + 1);

    private final int dimension;

    Detail(int dimension) {
      this.dimension = dimension;
    }
  }

  /** The rounding error of δ' in rescaled time. */
  private static final double ROUNDING = 4e-15;

  /** dt/dτ below which the plain chart looks for stiffness. */
  private static final double NEAR_SINGULAR = 1e-3;

  /**
   * Within 1e-8 of a point with K = 0 the flow is all rounding error. This much drag carries an
   * orbit across that core, and does nothing measurable outside it.
   */
  private static final double NEUTRAL_DRAG = 1e-16;

  private static final double PHASE_INCREMENT = 1e-5;
  private static final double LEVEL_INCREMENT = 1e-4;

  private final EquationsOfMotion equations;
  private final Chart chart;
  private final Detail detail;
  private final int sense;
  private final double tolerance;
  private final boolean singular;
  private final double stiffnessLimit;
  private final SineCosine heading = new SineCosine();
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
      EquationsOfMotion.Disturbance noise) {
    equations = new EquationsOfMotion(dynamics, detail != Detail.PHASES, noise);
    this.chart = chart;
    this.detail = detail;
    this.sense = sense;
    this.tolerance = tolerance;
    singular = dynamics.singular();
    if (detail != Detail.STABILITY) {
      equations.allowError(tolerance / 4);
    }
    if (chart == Chart.LOG && SaddleNode.anyNeutral(dynamics)) {
      equations.addDrag(NEUTRAL_DRAG);
    }
    stiffnessLimit = chart == Chart.PLAIN ? 0.1 * Math.pow(tolerance, 2.0 / 3) : 0;
  }

  /** Makes a flow without noise. */
  public PhaseFlow(Dynamics dynamics, Chart chart, Detail detail, int sense, double tolerance) {
    this(dynamics, chart, detail, sense, tolerance, EquationsOfMotion.QUIET);
  }

  /** Returns the state with the given phases and zero for everything else. */
  public double[] start(double phase, double level) {
    double[] state = new double[dimension()];
    state[PHASE] = phase;
    state[LEVEL] = level;
    return state;
  }

  @Override
  public int dimension() {
    return detail.dimension;
  }

  @Override
  public void derivatives(double[] state, double[] rates) {
    double phase = state[PHASE];
    double level = state[LEVEL];
    if (!(Math.abs(phase) < 1e6 && Math.abs(level) < 1e15)) {
      // A trial step has run away. This rejects it, without blaming the user's profile.
      Arrays.fill(rates, Double.NaN);
      return;
    }
    if (detail == Detail.STABILITY) {
      rates[EXPANSION] = sense * divergence(phase, level);
    }
    evaluate(phase, level);
    EquationsOfMotion e = equations;
    rates[PHASE] = sense * e.meanPhase;
    rates[LEVEL] = sense * levelRate;
    rates[WORK] = e.work;
    if (detail != Detail.PHASES) {
      heading.of(state[ORIENTATION]);
      double cos = heading.cos;
      double sin = heading.sin;
      rates[TIME] = e.time;
      rates[ORIENTATION] = sense * e.turning;
      rates[X] = sense * (e.x * cos + e.y * sin);
      rates[Y] = sense * (e.y * cos - e.x * sin);
    }
  }

  private void evaluate(double phase, double level) {
    EquationsOfMotion e = equations;
    switch (chart) {
      case LOG -> {
        double gap = LogChart.gap(level);
        double stretch = Angles.TURN / (Angles.TURN - gap);
        if (level > 0) {
          e.nearSynchrony(phase - Math.PI, -gap);
          levelRate = -e.growth * stretch;
        } else {
          e.nearSynchrony(phase, gap);
          levelRate = e.growth * stretch;
        }
      }
      case TANGENT -> {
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
    e.at(phase, delta + PHASE_INCREMENT);
    double contraction = (e.difference - rate) / PHASE_INCREMENT;
    double reach = Math.min(NEAR_SINGULAR, stiffnessLimit * contraction * contraction + 1e-20);
    double depth = Math.max(0, 1 - resistance / reach);
    e.addDrag(reach / 4 * depth * depth * depth * depth);
    e.at(phase, delta);
    e.addDrag(0);
  }

  private double divergence(double phase, double level) {
    evaluate(phase + PHASE_INCREMENT, level);
    double along = equations.meanPhase;
    evaluate(phase - PHASE_INCREMENT, level);
    along -= equations.meanPhase;
    double increment = chart == Chart.PLAIN ? PHASE_INCREMENT : LEVEL_INCREMENT;
    evaluate(phase, level + increment);
    double across = levelRate;
    evaluate(phase, level - increment);
    across -= levelRate;
    return along / (2 * PHASE_INCREMENT) + across / (2 * increment);
  }

  @Override
  public void tolerances(double[] state, double[] rates, double length, double[] allowed) {
    Arrays.fill(allowed, tolerance);
    if (singular && chart != Chart.SYNCHRONOUS) {
      // Close to a singular point, the distance from it must keep some digits too.
      double distance = Math.sqrt(detail == Detail.PHASES ? rates[WORK] / 3 : rates[TIME]);
      if (1e-3 * distance < tolerance) {
        allowed[PHASE] = Math.max(1e-15, 1e-3 * distance);
      }
    }
    if (chart == Chart.PLAIN) {
      // The sign of a tiny δ decides which way a repelling point throws it.
      double size = Math.abs(Angles.centred(state[LEVEL])) + length * Math.abs(rates[LEVEL]);
      allowed[LEVEL] = Math.min(tolerance, 1e-3 * size + 1e-14);
    }
    // No step is asked to beat the rounding error of its derivatives.
    double rounding = rounding(state, length);
    allowed[LEVEL] += rounding + 1e-15 * Math.abs(state[LEVEL]);
    if (detail == Detail.STABILITY) {
      allowed[EXPANSION] = 1e3 * tolerance + rounding / PHASE_INCREMENT;
    }
  }

  /** Returns a bound on the rounding error that a step from a state adds to the level. */
  public double rounding(double[] state, double length) {
    double depth =
        switch (chart) {
          case LOG -> Math.abs(state[LEVEL]);
          case TANGENT -> Double.POSITIVE_INFINITY;
          case PLAIN, SYNCHRONOUS -> 0;
        };
    double gap = depth > 13 ? EquationsOfMotion.LINEAR_GAP : depth > 6 ? LogChart.gap(depth) : 1;
    return length * ROUNDING / gap;
  }

  @Override
  public String describe(double[] state) {
    double delta =
        switch (chart) {
          case PLAIN -> state[LEVEL];
          case LOG -> LogChart.difference(state[LEVEL], 0);
          case TANGENT, SYNCHRONOUS -> 0;
        };
    return Text.format(
        "mean phase %s and phase difference %s (tolerance %s)",
        Text.number(state[PHASE]), Text.number(delta), Text.number(tolerance));
  }
}
