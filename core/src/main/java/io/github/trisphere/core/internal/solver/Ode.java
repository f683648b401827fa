package io.github.trisphere.core.internal.solver;

/** An autonomous system of differential equations, with its own measure of error. */
public interface Ode {
  /** Returns the number of variables. */
  int dimension();

  /** Writes the derivatives at a state. */
  void derivatives(double[] state, double[] rates);

  /** Writes the error allowed in each variable, for a step of the given length from a state. */
  void tolerances(double[] state, double[] rates, double length, double[] allowed);

  /** Describes a state for an error message. */
  String describe(double[] state);
}
