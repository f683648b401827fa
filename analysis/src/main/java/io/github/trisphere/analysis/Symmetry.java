package io.github.trisphere.analysis;

import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.internal.Dynamics;

/** The preconditions of the analyses of synchrony. */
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
            + " it does, or PeriodicState.all(swimmer). For any of those states there are"
            + " Basin.of(swimmer, state), Stroke.of(swimmer, state) and Floquet.of(swimmer, state)");
  }

  /** Returns the dynamics of a swimmer without singular points, and refuses any other. */
  static Dynamics requireRegular(Swimmer swimmer, String refusal) {
    Dynamics dynamics = Dynamics.of(swimmer);
    if (dynamics.singular()) {
      throw new IllegalArgumentException(
          refusal
              + " where there are singular points, beside which no kick or coupling is weak. Give"
              + " the mobility withBodyRotation(), or use swimmer.withFriction or swimmer.held()");
    }
    dynamics.direction();
    return dynamics;
  }
}
