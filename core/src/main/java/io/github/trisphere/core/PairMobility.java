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

  /**
   * Writes one sphere's {@link #translation} with each of the first few. Nearly all of a large
   * colony's pairs are asked for in this way, so it pays to override it with loops that the JIT can
   * vectorize: on JDK 17, those with no branch and some twenty operations.
   *
   * @param spheres four arrays: the x, y and z of the spheres' centres, and their radii
   * @param first the index of the sphere that moves
   * @param coefficients five arrays of one length, no more than that index, with a place for each
   *     sphere that pushes
   * @param work four arrays, at least as long, to use freely
   */
  default void translations(
      double[][] spheres, int first, double[][] coefficients, double[][] work) {
    for (int second = 0; second < coefficients[0].length; second++) {
      writeTranslation(spheres, first, second, coefficients);
    }
  }

  /**
   * Writes one place of {@link #translations}, from {@link #translation}.
   *
   * @param spheres as there
   * @param first the index of the sphere that moves
   * @param second the index of the sphere that pushes
   * @param coefficients as there
   */
  default void writeTranslation(
      double[][] spheres, int first, int second, double[][] coefficients) {
    SpherePair pair = new SpherePair();
    pair.x = spheres[0][first] - spheres[0][second];
    pair.y = spheres[1][first] - spheres[1][second];
    pair.firstZ = spheres[2][first];
    pair.secondZ = spheres[2][second];
    pair.firstRadius = spheres[3][first];
    pair.secondRadius = spheres[3][second];
    double[] five = new double[5];
    translation(pair, five);
    for (int k = 0; k < five.length; k++) {
      coefficients[k][second] = five[k];
    }
  }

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
