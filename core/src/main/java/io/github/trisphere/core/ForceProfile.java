package io.github.trisphere.core;

import io.github.trisphere.core.internal.support.Checks;
import java.io.Serializable;

/**
 * F(φ): the tangential force that drives a flagellar bead at phase φ. A lambda is a profile:
 *
 * <pre>{@code
 * ForceProfile beat = phase -> Math.exp(0.7 * Math.cos(phase));
 * }</pre>
 *
 * <p>The same type serves for any other periodic function of phase, such as the shape of noise or a
 * measured phase speed.
 *
 * <p>A swimmer needs a profile that is finite, 2π-periodic and never zero; one that is negative
 * throughout turns its bead the other way. It should be continuous, and the smoother it is, the
 * faster it integrates. It is called from many threads, and must always give the same force for the
 * same phase.
 */
@FunctionalInterface
public interface ForceProfile extends Serializable {

  /**
   * Returns the force at a phase.
   *
   * @param phase φ in radians, any real number; 0 is the innermost point of the orbit
   * @return F(φ), in the user's unit of force
   */
  double at(double phase);

  /**
   * Returns the sum of this profile and another.
   *
   * @param other G(φ)
   * @return F(φ) + G(φ)
   */
  default ForceProfile plus(ForceProfile other) {
    return new Profiles.Sum(this, Checks.notNull("other", other));
  }

  /**
   * Returns a multiple of this profile.
   *
   * @param factor k, finite
   * @return k F(φ)
   */
  default ForceProfile scaledBy(double factor) {
    return new Profiles.Scaled(this, Checks.finite("factor", factor));
  }

  /**
   * Returns this profile with every feature moved to a later phase.
   *
   * @param shift s in radians, finite
   * @return F(φ − s)
   */
  default ForceProfile shiftedBy(double shift) {
    return new Profiles.Shifted(this, Checks.finite("shift", shift));
  }
}
