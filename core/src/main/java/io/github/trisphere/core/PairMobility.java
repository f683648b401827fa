package io.github.trisphere.core;

import java.io.Serializable;

/**
 * A {@link Mobility} for any number of spheres, as 3 × 3 blocks that each depend on two spheres
 * alone. A colony needs this form. For an isotropic fluid, the hydrodynamics module's {@code
 * Medium} supplies it.
 *
 * <p>The fluid must look the same after a shift along x or y, a turn about z, and a reflection in
 * an upright plane, as it does above a wall. A block that takes forces to velocities, or torques to
 * spins, then has five <i>coefficients</i> (e, r, s, u, n), where x and y are those of the {@link
 * SpherePair}:
 *
 * <pre>
 * e + r x²   r x y      s x
 * r x y      e + r y²   s y
 * u x        u y        n
 * </pre>
 *
 * <p>Each pair is asked for in one order, and the other is taken as the transpose. An
 * implementation is called from many threads and keeps no state.
 *
 * @since 0.3.0
 */
public interface PairMobility extends Serializable {

  /**
   * Writes the first sphere's velocity per force on the second.
   *
   * @param pair two spheres, or one with itself
   * @param coefficients takes all five
   */
  void translation(SpherePair pair, double[] coefficients);

  /** {@return whether a body resists turning; if not, the two methods below are never called} */
  boolean hasBodyRotation();

  /**
   * Writes the first sphere's velocity per torque on the second, which is a body.
   *
   * @param pair two spheres, or a body with itself
   * @param block takes all nine entries, row after row
   */
  void swirl(SpherePair pair, double[] block);

  /**
   * Writes the first body's spin per torque on the second.
   *
   * @param pair two bodies, or one with itself
   * @param coefficients takes all five
   */
  void spin(SpherePair pair, double[] coefficients);
}
