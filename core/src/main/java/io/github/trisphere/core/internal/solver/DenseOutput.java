package io.github.trisphere.core.internal.solver;

import java.util.Arrays;
import org.hipparchus.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.hipparchus.ode.ExpandableODE;
import org.hipparchus.ode.ODEStateAndDerivative;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.interpolators.DormandPrince853StateInterpolator;

/**
 * Hipparchus's dense output for Dormand–Prince 8(5,3), as a polynomial for each variable.
 *
 * <p>At a place p in a step, y = y₀ + p (y₁ − y₀) + p (1 − p) q(2p − 1), where q has degree five.
 * Hipparchus works out the weights of all sixteen stages anew for every p, which would dominate
 * each search for a root. The interpolant is linear in the stages, so those weights are read off it
 * once.
 */
final class DenseOutput {
  /** The number of q's coefficients. */
  static final int TERMS = 6;

  private static final int STAGES = AdaptiveStepper.WEIGHTS.length + 1;

  /** For each stage, what it adds to each of q's coefficients. */
  private static final double[][] SHARES = shares();

  private DenseOutput() {}

  private static double[][] shares() {
    // A step of length 1 in which variable k has the derivative 1 at stage k, and 0 at the others.
    double[][] unit = new double[STAGES][STAGES];
    for (int k = 0; k < STAGES; k++) {
      unit[k][k] = 1;
    }
    double[] end = Arrays.copyOf(AdaptiveStepper.STEP_B, STAGES);
    var first = new ODEStateAndDerivative(0, new double[STAGES], unit[0]);
    var last = new ODEStateAndDerivative(1, end, unit[AdaptiveStepper.STAGES - 1]);
    OrdinaryDifferentialEquation shape =
        new OrdinaryDifferentialEquation() {
          @Override
          public int getDimension() {
            return STAGES;
          }

          @Override
          public double[] computeDerivatives(double time, double[] state) {
            return new double[STAGES];
          }
        };
    var interpolator =
        new DormandPrince853StateInterpolator(
            true, unit, first, last, first, last, new ExpandableODE(shape).getMapper());

    double[] nodes = new double[TERMS];
    double[][] values = new double[STAGES][TERMS];
    for (int j = 0; j < TERMS; j++) {
      nodes[j] = -Math.cos(Math.PI * (j + 1) / (TERMS + 1));
      double place = (nodes[j] + 1) / 2;
      double[] weights = interpolator.getInterpolatedState(place).getPrimaryState();
      for (int k = 0; k < STAGES; k++) {
        values[k][j] = (weights[k] / place - end[k]) / (1 - place);
      }
    }
    double[][] shares = new double[STAGES][];
    for (int k = 0; k < STAGES; k++) {
      shares[k] = new PolynomialFunctionLagrangeForm(nodes, values[k]).getCoefficients();
    }
    return shares;
  }

  /**
   * Computes the three stages that the step itself did not need, and returns q's coefficients,
   * variable after variable.
   *
   * @param slopes the step's derivatives, as {@link Step} keeps them
   */
  static double[] coefficients(Ode ode, double[] start, double length, double[] slopes) {
    int dimension = start.length;
    double[][] extra = new double[STAGES - AdaptiveStepper.STAGES][dimension];
    double[] trial = new double[dimension];
    for (int e = 0; e < extra.length; e++) {
      double[] weights = AdaptiveStepper.WEIGHTS[AdaptiveStepper.STAGES - 1 + e];
      for (int i = 0; i < dimension; i++) {
        double sum = 0;
        for (int kept = 0; kept < Step.KEPT; kept++) {
          sum += weights[Step.stageOf(kept)] * slopes[i * Step.KEPT + kept];
        }
        for (int earlier = 0; earlier < e; earlier++) {
          sum += weights[AdaptiveStepper.STAGES + earlier] * extra[earlier][i];
        }
        trial[i] = start[i] + length * sum;
      }
      ode.derivatives(trial, extra[e]);
    }
    double[] q = new double[dimension * TERMS];
    for (int i = 0; i < dimension; i++) {
      // A constant derivative adds nothing to q, so taking one away only removes rounding error.
      double base = slopes[i * Step.KEPT];
      for (int kept = 1; kept < Step.KEPT + extra.length; kept++) {
        double slope = kept < Step.KEPT ? slopes[i * Step.KEPT + kept] : extra[kept - Step.KEPT][i];
        double change = length * (slope - base);
        double[] shares = SHARES[Step.stageOf(kept)];
        for (int j = 0; j < TERMS; j++) {
          q[i * TERMS + j] += shares[j] * change;
        }
      }
    }
    return q;
  }
}
