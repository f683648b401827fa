package io.github.trisphere.core.internal.solver;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.core.internal.support.Angles;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;

/**
 * Integrals over a beat. They adapt, since a user's profile may have kinks or sharp peaks, and they
 * stop at given phases, the cuts, so as to pass nothing unseen.
 */
public final class Quadrature {
  private static final double TOLERANCE = 1e-13;
  private static final double LONGEST_STEP = TURN / 24;
  private static final double SHORTEST_PART = 1e-11;
  private static final int MAX_EVALUATIONS = 20_000_000;

  private Quadrature() {}

  /** Returns the mean over [0, 2π] of a function whose values are of order one. */
  public static double mean(DoubleUnaryOperator function, DoubleStream cuts) {
    return means(1, phase -> new double[] {function.applyAsDouble(phase)}, cuts)[0];
  }

  /** Returns the means over [0, 2π] of several functions whose values are of order one. */
  public static double[] means(int count, DoubleFunction<double[]> functions, DoubleStream cuts) {
    double[] ends =
        DoubleStream.concat(cuts.map(Angles::wrapped), DoubleStream.of(TURN)).sorted().toArray();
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
      ODEState sums = new ODEState(0, new double[count]);
      for (double end : ends) {
        if (end - sums.getTime() > SHORTEST_PART) {
          sums = integrator.integrate(integrands, sums, end);
        }
      }
      return Arrays.stream(sums.getPrimaryState()).map(sum -> sum / TURN).toArray();
    } catch (MathRuntimeException e) {
      throw new IllegalStateException(
          "An integral over one beat did not converge: the force profile is too rough", e);
    }
  }
}
