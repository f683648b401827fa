package io.github.trisphere.analysis;

import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.hydrodynamics.FreeDraining;

/**
 * The swimmer of Bennett and Golestanian (arXiv:1304.2956): {@link Geometry#paper()}, free
 * draining, and reduced units, in which the orbit radius b and a bead's drag ξ = 6πηa are both 1.
 */
public final class Paper {
  /**
   * The viscosity that makes ξ = 1 for the paper's beads. Give it to another mobility to stay in
   * reduced units: {@code Oseen.of(Paper.VISCOSITY)}.
   */
  public static final double VISCOSITY = 1 / (6 * Math.PI * Geometry.paper().beadRadius());

  private static final FreeDraining MOBILITY = FreeDraining.of(VISCOSITY);

  private Paper() {}

  /**
   * Returns the paper's swimmer with one profile for both flagella.
   *
   * @param profile the driving force
   * @return the swimmer
   */
  public static Swimmer swimmer(ForceProfile profile) {
    return Swimmer.of(Geometry.paper(), MOBILITY, profile);
  }

  /**
   * Returns the paper's swimmer with a profile for each flagellum.
   *
   * @param left the driving force of the left flagellum
   * @param right the driving force of the right flagellum
   * @return the swimmer
   */
  public static Swimmer swimmer(ForceProfile left, ForceProfile right) {
    return Swimmer.of(Geometry.paper(), MOBILITY, left, right);
  }
}
