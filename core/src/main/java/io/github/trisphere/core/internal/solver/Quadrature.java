package io.github.trisphere.core.internal.solver;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;

/** Integrals over a beat. They adapt, since a user's profile may have kinks or sharp peaks. */
public final class Quadrature {
  private static final double TOLERANCE = 1e-13;
  private static final double LONGEST_STEP = TURN / 128;
  private static final int MAX_EVALUATIONS = 20_000_000;

  private Quadrature() {}

  /** Returns the mean over [0, 2π] of a function whose values are of order one. */
  public static double mean(DoubleUnaryOperator function) {
    return means(1, phase -> new double[] {function.applyAsDouble(phase)})[0];
  }

  /** Returns the means over [0, 2π] of several functions whose values are of order one. */
  public static double[] means(int count, DoubleFunction<double[]> functions) {
    double[] sums = integrals(count, functions, 0, TURN);
    for (int i = 0; i < count; i++) {
      sums[i] /= TURN;
    }
    return sums;
  }

  /** Returns the integral over part of a beat of a function whose values are of order one. */
  public static double integral(DoubleUnaryOperator function, double from, double to) {
    return integrals(1, phase -> new double[] {function.applyAsDouble(phase)}, from, to)[0];
  }

  private static double[] integrals(
      int count, DoubleFunction<double[]> functions, double from, double to) {
    OrdinaryDifferentialEquation integrands =
        new OrdinaryDifferentialEquation() {
          @Override
          public int getDimension() {
            return count;
          }

          @Override
          public double[] computeDerivatives(double phase, double[] sums) {
            return functions.apply(phase);
          }
        };
    var integrator = new DormandPrince853Integrator(0, LONGEST_STEP, TOLERANCE, TOLERANCE);
    integrator.setMaxEvaluations(MAX_EVALUATIONS);
    integrator.setInitialStepSize(LONGEST_STEP);
    try {
      return integrator
          .integrate(integrands, new ODEState(from, new double[count]), to)
          .getPrimaryState();
    } catch (MathRuntimeException e) {
      throw new IllegalStateException(
          "An integral over one beat did not converge: the force profile is too rough", e);
    }
  }
}
