package io.github.trisphere.analysis;

import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.internal.Dynamics;

/** The precondition of every analysis of the synchronized state. */
final class Symmetry {
  private Symmetry() {}

  /** Returns the dynamics of a symmetric swimmer, and refuses any other in the analysis's name. */
  static Dynamics require(Swimmer swimmer, String analysis) {
    Dynamics dynamics = Dynamics.of(swimmer);
    if (dynamics.symmetric()) {
      dynamics.direction();
      return dynamics;
    }
    throw new IllegalArgumentException(
        (dynamics.left().matches(dynamics.right())
                ? "The swimmer's "
                    + (dynamics.hasSymmetricCoupling() ? "mobility" : "coupling")
                    + " treats left and right differently"
                : "The swimmer's left and right profiles differ")
            + ", but must not for "
            + analysis
            + ": such a swimmer has no synchronized state. Use Fate.of(swimmer, start) to see what"
            + " it does, or PeriodicState.all(swimmer)");
  }
}
