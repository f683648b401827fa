package io.github.trisphere.core.internal.solver;

import java.util.Arrays;
import org.hipparchus.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.hipparchus.ode.ExpandableODE;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.ODEStateAndDerivative;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.hipparchus.ode.nonstiff.ExplicitRungeKuttaIntegrator;
import org.hipparchus.ode.nonstiff.interpolators.DormandPrince853StateInterpolator;

/**
 * Single steps of Hipparchus's Dormand–Prince 8(5,3) integrator, for one thread: its stages, its
 * estimate of the error and its dense output.
 *
 * <p>Nothing else relies on how that integrator works inside. This class assumes the following, and
 * its test compares a step with one that Hipparchus takes when run plainly.
 *
 * <ul>
 *   <li>The tableau begins with the 13 stages of a step, the last being the derivative at its end.
 *       The other three serve only the dense output, and so can wait until that is needed.
 *   <li>The stages are asked for in order, and their arrays are not kept beyond the step.
 *   <li>The error estimate uses the states that it is given only to scale the relative tolerance.
 *   <li>At a place p in a step the dense output is y₀ + p (y₁ − y₀) + p (1 − p) q(2p − 1), where q
 *       has degree five and is linear in the stages. Hipparchus works out all their weights anew
 *       for every p, which would dominate each search for a root, so they are read off it once.
 * </ul>
 */
final class DormandPrince {
  /** The number of q's coefficients. */
  static final int TERMS = 6;

  private static final int STAGES = 13;
  private static final double[][] WEIGHTS = new Estimator().getA();
  private static final double[][] A = Arrays.copyOf(WEIGHTS, STAGES - 1);
  private static final double[] B = Arrays.copyOf(new Estimator().getB(), STAGES);
  private static final double[] C = Arrays.copyOf(new Estimator().getC(), STAGES - 1);

  /** For each stage, what it adds to each of q's coefficients. */
  private static final double[][] SHARES = shares();

  private final Ode ode;
  private final Estimator estimator = new Estimator();
  private final Stages stages;
  private final double[][] slopes = new double[STAGES][];
  private final double[] allowed;

  DormandPrince(Ode ode) {
    this.ode = ode;
    allowed = new double[ode.dimension()];
    stages = new Stages(ode.dimension(), ode);
    estimator.prepare(stages);
  }

  /** Tries a step, whose error {@link #error} then gives. */
  Step attempt(double[] start, double[] rates, double length) {
    slopes[0] = rates;
    stages.next = 0;
    ExplicitRungeKuttaIntegrator.applyInternalButcherWeights(
        stages, 0, start, length, A, C, slopes);
    double[] end =
        ExplicitRungeKuttaIntegrator.applyExternalButcherWeights(start, slopes, length, B);
    ode.tolerances(start, rates, length, allowed);
    return new Step(ode, length, start, end, slopes);
  }

  /** Returns the last attempt's error as a share of what is allowed; NaN after an overflow. */
  double error(double length) {
    return estimator.error(slopes, allowed, length);
  }

  /** The number of stages that the results use: the first, and all from the sixth on. */
  static final int KEPT = STAGES - 4;

  static int stageOf(int kept) {
    return kept == 0 ? 0 : kept + STAGES - KEPT;
  }

  private static double[][] shares() {
    // A step of length 1 in which variable k has the derivative 1 at stage k, and 0 at the others.
    int count = WEIGHTS.length + 1;
    double[][] unit = new double[count][count];
    for (int k = 0; k < count; k++) {
      unit[k][k] = 1;
    }
    double[] end = Arrays.copyOf(B, count);
    var first = new ODEStateAndDerivative(0, new double[count], unit[0]);
    var last = new ODEStateAndDerivative(1, end, unit[STAGES - 1]);
    var interpolator =
        new DormandPrince853StateInterpolator(
            true, unit, first, last, first, last, new ExpandableODE(new Still(count)).getMapper());

    double[] nodes = new double[TERMS];
    double[][] values = new double[count][TERMS];
    for (int j = 0; j < TERMS; j++) {
      nodes[j] = -Math.cos(Math.PI * (j + 1) / (TERMS + 1));
      double place = (nodes[j] + 1) / 2;
      double[] weights = interpolator.getInterpolatedState(place).getPrimaryState();
      for (int k = 0; k < count; k++) {
        values[k][j] = (weights[k] / place - end[k]) / (1 - place);
      }
    }
    double[][] shares = new double[count][];
    for (int k = 0; k < count; k++) {
      shares[k] = new PolynomialFunctionLagrangeForm(nodes, values[k]).getCoefficients();
    }
    return shares;
  }

  /**
   * Computes the stages that the step itself did not need, and returns q's coefficients, variable
   * after variable.
   *
   * @param slopes the step's derivatives, as {@link Step} keeps them
   */
  static double[] denseOutput(Ode ode, double[] start, double length, double[] slopes) {
    int dimension = start.length;
    double[][] extra = new double[SHARES.length - STAGES][dimension];
    double[] trial = new double[dimension];
    for (int e = 0; e < extra.length; e++) {
      double[] weights = WEIGHTS[STAGES - 1 + e];
      for (int i = 0; i < dimension; i++) {
        double sum = 0;
        for (int kept = 0; kept < KEPT; kept++) {
          sum += weights[stageOf(kept)] * slopes[i * KEPT + kept];
        }
        for (int earlier = 0; earlier < e; earlier++) {
          sum += weights[STAGES + earlier] * extra[earlier][i];
        }
        trial[i] = start[i] + length * sum;
      }
      ode.derivatives(trial, extra[e]);
    }
    double[] q = new double[dimension * TERMS];
    for (int i = 0; i < dimension; i++) {
      // A constant derivative adds nothing to q, so taking one away only removes rounding error.
      double base = slopes[i * KEPT];
      for (int kept = 1; kept < KEPT + extra.length; kept++) {
        double slope = kept < KEPT ? slopes[i * KEPT + kept] : extra[kept - KEPT][i];
        double change = length * (slope - base);
        double[] shares = SHARES[stageOf(kept)];
        for (int j = 0; j < TERMS; j++) {
          q[i * TERMS + j] += shares[j] * change;
        }
      }
    }
    return q;
  }

  /** Tells Hipparchus the number of variables. */
  private record Still(int getDimension) implements OrdinaryDifferentialEquation {
    @Override
    public double[] computeDerivatives(double time, double[] state) {
      return new double[getDimension];
    }
  }

  /** Hands Hipparchus the derivatives without its copies, in arrays that every step reuses. */
  private static final class Stages extends ExpandableODE {
    private final Ode ode;
    private final double[][] arrays;
    int next;

    Stages(int dimension, Ode ode) {
      super(new Still(dimension));
      this.ode = ode;
      arrays = new double[STAGES - 1][dimension];
    }

    @Override
    public double[] computeDerivatives(double time, double[] state) {
      ode.derivatives(state, arrays[next]);
      return arrays[next++];
    }
  }

  /** With a relative tolerance of 1, the "state" given to the estimate is the error allowed. */
  private static final class Estimator extends DormandPrince853Integrator {
    Estimator() {
      super(0, 1, 0, 1);
    }

    void prepare(ExpandableODE ode) {
      sanityChecks(new ODEState(0, new double[ode.getMapper().getTotalDimension()]), 1);
    }

    double error(double[][] slopes, double[] allowed, double length) {
      return estimateError(slopes, allowed, allowed, length);
    }
  }
}
