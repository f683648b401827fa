package io.github.trisphere.core;

import java.io.Serializable;
import java.util.Optional;

/**
 * How the fluid responds to the beads: v = M f, where f holds the forces that the beads exert on
 * the fluid and v their velocities.
 *
 * <p>M must be symmetric and positive definite, and must not depend on where the swimmer is or
 * which way it faces. An implementation is called from many threads and keeps no state. For an
 * isotropic fluid, the hydrodynamics module's {@code Medium} is the short way to write one, and its
 * {@code MobilityContract} checks any.
 */
@FunctionalInterface
public interface Mobility extends Serializable {

  /**
   * Writes M for the beads' present positions.
   *
   * @param matrix gives the positions and radii, and takes the entries; all start at zero
   */
  void fill(MobilityMatrix matrix);

  /**
   * Offers a direct solution of the equations of motion, which is used in place of the general one.
   *
   * @param geometry the swimmer's shape
   * @return the closed form; by default none
   */
  default Optional<ClosedForm> closedForm(Geometry geometry) {
    return Optional.empty();
  }

  /**
   * Offers this fluid above a no-slip wall at z = 0, which only {@link Surroundings#withWall}
   * needs. That mobility is given the spheres' true heights and the lab's axes, and may depend on
   * them.
   *
   * @return the mobility near the wall; by default none
   */
  default Optional<Mobility> nearWall() {
    return Optional.empty();
  }

  /**
   * Offers this mobility for any number of spheres, which only a colony needs. By a wall, a colony
   * takes the pairwise form of {@link #nearWall}.
   *
   * @return the pairwise form; by default none
   * @since 0.3.0
   */
  default Optional<PairMobility> pairwise() {
    return Optional.empty();
  }

  /**
   * Offers the flow that one bead drives, which only a flow field needs.
   *
   * @return the flow round a bead; by default none
   */
  default Optional<BeadFlow> beadFlow() {
    return Optional.empty();
  }
}
