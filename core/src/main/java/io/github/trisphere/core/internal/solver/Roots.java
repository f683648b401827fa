package io.github.trisphere.core.internal.solver;

import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;

/** Brent's methods, with the settings used throughout. */
public final class Roots {
  private static final int MAX_EVALUATIONS = 500;

  private Roots() {}

  /**
   * Returns a root between two points, given in either order with the function's values there.
   * Where rounding has left those values with one sign, returns the end that is nearer to zero.
   */
  public static double between(
      UnivariateFunction function, double a, double atA, double b, double atB, double accuracy) {
    if (a == b || (atA > 0) == (atB > 0)) {
      return Math.abs(atA) <= Math.abs(atB) ? a : b;
    }
    double secant = a - atA * (b - a) / (atB - atA);
    double low = Math.min(a, b);
    double high = Math.max(a, b);
    // The solver compares signs by a product, which must not underflow.
    if (!(secant > low && secant < high) || Math.abs(atA * atB) < 1e-280) {
      return Math.abs(atA) <= Math.abs(atB) ? a : b;
    }
    UnivariateFunction known = x -> x == a ? atA : x == b ? atB : function.value(x);
    return new BrentSolver(1e-16, accuracy, 0).solve(MAX_EVALUATIONS, known, low, high, secant);
  }

  /** Returns a local minimum's place in [low, high]. */
  public static double minimum(UnivariateFunction function, double low, double high) {
    return new BrentOptimizer(1e-15, 1e-15)
        .optimize(
            new MaxEval(MAX_EVALUATIONS),
            new UnivariateObjectiveFunction(function),
            GoalType.MINIMIZE,
            new SearchInterval(low, high))
        .getPoint();
  }
}
