package io.github.trisphere.core.internal.solver;

import java.util.Map;
import java.util.stream.IntStream;

/** An autonomous system of differential equations, with its own measure of error. */
public interface Ode {
  /** Returns the number of variables. */
  int dimension();

  /** Returns the indices of the variables that the derivatives depend on; the rest are sums. */
  default int[] coupled() {
    return IntStream.range(0, dimension()).toArray();
  }

  /** Writes all the derivatives at a state, which may hold the coupled variables alone. */
  void derivatives(double[] state, double[] rates);

  /** Returns the error allowed in one step. */
  double tolerance();

  /** Changes that error for single variables, for a step of the given length from a state. */
  default void scaleErrors(double[] state, double[] rates, double length, double[] allowed) {}

  /**
   * Tells whether {@link #prepare} may change the equations, so that a step cannot call them again
   * later.
   */
  default boolean switches() {
    return false;
  }

  /**
   * Chooses the equations for the next step. It may move the state by a rounding error.
   *
   * @return whether the derivatives have changed
   */
  default boolean prepare(double[] state) {
    return false;
  }

  /** Returns a length beyond which a step from a state is likely to pass something unseen. */
  default double longestStep(double[] state, double[] rates) {
    return Double.POSITIVE_INFINITY;
  }

  /** Tells whether a step has passed something that its stages may not have seen. */
  default boolean skips(double[] start, double[] end) {
    return false;
  }

  /**
   * Returns about the reduced time between two states, or NaN if the system needs no {@link
   * CrawlGuard}.
   */
  default double elapsed(double[] start, double[] end) {
    return Double.NaN;
  }

  /**
   * Returns what each of the user's functions adds to the equations at a state, by name, the
   * likeliest culprits first.
   */
  default Map<String, double[]> sources(double[] state) {
    return Map.of();
  }

  /** Describes a state for an error message. */
  String describe(double[] state);
}
