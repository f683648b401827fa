package io.github.trisphere.core.internal.torus;

import io.github.trisphere.core.internal.curve.Jump;

/** A symmetric swimmer on δ = 0. It does not turn, so nothing is singular and the pace is 1. */
final class SynchronousPhases extends TorusPhases {
  SynchronousPhases(TorusEquations equations, double tolerance) {
    super(equations, false, tolerance, 1);
    equations.holding.pin(null, null);
  }

  @Override
  public double evaluate(double phase, double lag) {
    equations.synchronous(phase);
    return 0;
  }

  @Override
  double gap(double lag) {
    return 0;
  }

  @Override
  boolean isJoined(double[] state, int side, Jump jump) {
    return true;
  }
}
