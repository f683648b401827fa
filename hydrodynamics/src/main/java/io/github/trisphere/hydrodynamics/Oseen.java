package io.github.trisphere.hydrodynamics;

import io.github.trisphere.core.BeadFlow;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.MobilityMatrix;
import io.github.trisphere.core.PairMobility;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Stokes drag, and interaction through the Oseen tensor (I + r̂r̂) / (8πηr), with η the viscosity
 * and r the vector between two beads.
 *
 * <p>It holds for beads that are small beside their distances. For large ones it can fail to be
 * positive definite, and the swimmer is refused; use {@link RotnePrager} then.
 */
public final class Oseen implements Mobility {
  private static final long serialVersionUID = 1;

  private final Stokes fluid;

  private Oseen(Stokes fluid) {
    this.fluid = fluid;
  }

  /**
   * Returns the mobility, with a body that turns without drag.
   *
   * @param viscosity η, positive
   * @return the mobility
   */
  public static Oseen of(double viscosity) {
    return new Oseen(new Stokes(viscosity, false));
  }

  /**
   * Gives the body its rotational drag 8πηa³, with a its radius, and lets its spin carry the
   * flagellar beads by the rotlet T × r / (8πηr³). Those beads stay torque-free. This removes the
   * singular points.
   *
   * @return the changed mobility
   */
  public Oseen withBodyRotation() {
    return new Oseen(fluid.withBodyRotation());
  }

  /** {@return η, the fluid's viscosity} */
  public double viscosity() {
    return fluid.viscosity();
  }

  @Override
  public void fill(MobilityMatrix matrix) {
    fluid.fillInteracting(matrix, false);
  }

  @Override
  public Optional<PairMobility> pairwise() {
    return Optional.of(new StokesPairs(fluid, true, false));
  }

  @Override
  public Optional<BeadFlow> beadFlow() {
    return Optional.of(fluid.flow(false));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Oseen that && fluid.equals(that.fluid);
  }

  @Override
  public int hashCode() {
    return fluid.hashCode();
  }

  @Override
  public String toString() {
    return fluid.describe("Oseen");
  }
}
