package io.github.trisphere.core;

import io.github.trisphere.core.internal.support.Checks;
import java.io.Serializable;
import java.util.Optional;

/**
 * U(φ<sub>l</sub>, φ<sub>r</sub>): the elastic energy of a link between the two flagella, such as
 * the fibres at their base. It adds −∂U/∂φ<sub>i</sub> to the generalized force on each phase. A
 * lambda is a coupling:
 *
 * <pre>{@code
 * cell.withCoupling((left, right) -> 0.05 * (1 - Math.cos(2 * (right - left))));
 * }</pre>
 *
 * <p>U must be finite, continuous and 2π-periodic in each phase. A corner in it is rounded off over
 * 0.0005 rad, and costs steps. A feature that is a hundredth of a turn across, or more, is found
 * and never stepped over. It is called from many threads, and must always give the same energy for
 * the same phases.
 */
@FunctionalInterface
public interface Coupling extends Serializable {

  /**
   * Returns the spring U = k (1 − cos δ).
   *
   * @param stiffness k, finite, in units of force times length; if it is positive, the spring pulls
   *     the flagella into synchrony
   * @return the coupling
   */
  static Coupling spring(double stiffness) {
    return new Spring(Checks.finite("stiffness", stiffness) + 0.0);
  }

  /**
   * Returns the energy.
   *
   * @param leftPhase φ<sub>l</sub> in radians
   * @param rightPhase φ<sub>r</sub> in radians
   * @return U, in the user's units of force times length
   */
  double energy(double leftPhase, double rightPhase);

  /**
   * Returns a multiple of this coupling.
   *
   * @param factor finite
   * @return the coupling with that many times the energy
   */
  default Coupling scaledBy(double factor) {
    return new ScaledCoupling(this, Checks.finite("factor", factor));
  }

  /**
   * Offers the energy's derivatives, which are otherwise taken from 16 values of it. A coupling
   * that does is searched for narrow features only along seven lines. A swimmer checks them against
   * the energy at a few phases.
   *
   * @return the gradient; by default none
   */
  default Optional<Gradient> gradient() {
    return Optional.empty();
  }

  /** The two derivatives of a coupling's energy. */
  @FunctionalInterface
  interface Gradient extends Serializable {
    /**
     * Writes the derivatives.
     *
     * @param leftPhase φ<sub>l</sub> in radians
     * @param rightPhase φ<sub>r</sub> in radians
     * @param slopes takes ∂U/∂φ<sub>l</sub> at index 0, and ∂U/∂φ<sub>r</sub> at index 1
     */
    void at(double leftPhase, double rightPhase, double[] slopes);
  }
}
