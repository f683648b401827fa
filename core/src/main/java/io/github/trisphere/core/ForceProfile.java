package io.github.trisphere.core;

import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.List;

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
 * throughout turns its bead the other way. It is called from many threads, and must always give the
 * same force for the same phase.
 *
 * <p>It may jump, and then acts as the limit of ever steeper ramps. Any feature that is at least a
 * thousandth of a turn wide is found, and never stepped over; name a narrower one with {@link
 * #withNarrowFeature}.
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
   * Returns the force at a phase whose cosine and sine are known. A profile that can use them is
   * faster for it.
   *
   * @param phase φ in radians
   * @param cos cos φ
   * @param sin sin φ
   * @return {@link #at(double)}, up to rounding
   */
  default double atCosSin(double phase, double cos, double sin) {
    return at(phase);
  }

  /**
   * Names a feature, such as a pulse, that is too narrow to be found.
   *
   * @param phase the feature's middle, in radians
   * @param width its whole width in radians, from 1e-6 to 1
   * @return the same force, with one more of the {@link #narrowFeatures}
   */
  default ForceProfile withNarrowFeature(double phase, double width) {
    return new Profiles.Marked(this, new NarrowFeature(phase, width));
  }

  /**
   * Returns the features that have been named. Sums, multiples and shifts keep them.
   *
   * @return the features; by default none
   */
  default List<NarrowFeature> narrowFeatures() {
    return List.of();
  }

  /**
   * A place, repeated every turn, where an integration must look closely.
   *
   * @param phase its middle, in radians
   * @param width its whole width, in radians
   */
  record NarrowFeature(double phase, double width) implements Serializable {
    /**
     * Makes a feature.
     *
     * @param phase finite
     * @param width from 1e-6 to 1
     */
    public NarrowFeature {
      Checks.finite("phase", phase);
      Checks.between("width", width, 1e-6, 1);
    }

    @Override
    public String toString() {
      return "a feature " + Text.number(width) + " wide at phase " + Text.number(phase);
    }
  }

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
