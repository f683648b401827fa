package io.github.trisphere.core.internal.flow;

import io.github.trisphere.core.internal.balance.ForceBalance;

/** What acts on a swimmer according to the time and its pose: surroundings, and steering. */
public interface Exterior {
  /** Returns the number of the steering's own variables. */
  int variables();

  /** Returns the force balance to use. */
  ForceBalance balance();

  /**
   * Takes note of a state, for the equations that are evaluated next.
   *
   * @param factors takes the factors on the left force and on the right
   * @param rates takes the reduced rates of the steering's variables, at their places in the state
   */
  void observe(double[] state, double[] factors, double[] rates);
}
