package io.github.trisphere.benchmarks;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/** Finds the tolerance at which a solver reaches an error. */
final class Tolerances {
  /** The tolerance of a converged run. */
  static final double FINEST = 1e-13;

  private static final int RUNGS_PER_DECADE = 8;
  private static final int HALF_DECADE = RUNGS_PER_DECADE / 2;

  /** An error this many times too large will not be reached within half a decade. */
  private static final double FAR = 10;

  private static final int LOWEST_ORDER = 3;

  private Tolerances() {}

  /**
   * Returns the loosest tolerance, from 1e-4 down, that reaches an error, if any does. The next
   * half decade must reach it too, so that a lucky cancellation of errors does not count.
   */
  static OptionalDouble loosest(double error, DoubleUnaryOperator errorAt) {
    int good = 0;
    int rung = 4 * RUNGS_PER_DECADE;
    while (rung <= 13 * RUNGS_PER_DECADE) {
      double found = errorAt.applyAsDouble(tolerance(rung));
      good = found <= error ? good + 1 : 0;
      if (good > HALF_DECADE) {
        return OptionalDouble.of(tolerance(rung - HALF_DECADE));
      }
      rung += found > FAR * error ? HALF_DECADE : 1;
    }
    return OptionalDouble.empty();
  }

  /**
   * Does the same for heyoka, whose tolerance only chooses an order: the least that is over 1 −
   * ln(tolerance) / 2. The next order must reach the error too.
   */
  static OptionalDouble loosestByOrder(double error, DoubleUnaryOperator errorAt) {
    boolean lastReached = false;
    for (int order = LOWEST_ORDER; ofOrder(order) >= FINEST; order++) {
      boolean reached = errorAt.applyAsDouble(ofOrder(order)) <= error;
      if (reached && lastReached) {
        return OptionalDouble.of(ofOrder(order - 1));
      }
      lastReached = reached;
    }
    return OptionalDouble.empty();
  }

  /** Returns the middle of the tolerances that give an order. */
  private static double ofOrder(int order) {
    return Math.exp(3 - 2 * order);
  }

  private static double tolerance(int rung) {
    return Math.max(FINEST, Math.min(1e-4, Math.pow(10, -(double) rung / RUNGS_PER_DECADE)));
  }
}
