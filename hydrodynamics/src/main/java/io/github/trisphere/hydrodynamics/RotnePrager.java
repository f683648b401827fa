package io.github.trisphere.hydrodynamics;

import io.github.trisphere.core.BeadFlow;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.MobilityMatrix;
import io.github.trisphere.core.PairMobility;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Stokes drag, and the Rotne–Prager–Yamakawa interaction of spheres of any two radii:
 *
 * <pre>
 * [(1 + s/3) I + (1 − s) r̂r̂] / (8πηr),    s = (a₁² + a₂²) / r²
 * </pre>
 *
 * <p>Here η is the viscosity and r the vector between the centres. It is positive definite for all
 * spheres that do not overlap, so the body may be large. In a colony, spheres that overlap take the
 * forms of Zuk and others (J. Fluid Mech. 741, R5, 2014), and it stays so. It leaves out
 * lubrication, which matters when a gap is smaller than the radii.
 */
public final class RotnePrager implements Mobility {
  private static final long serialVersionUID = 1;

  private final Stokes fluid;

  private RotnePrager(Stokes fluid) {
    this.fluid = fluid;
  }

  /**
   * Returns the mobility, with a body that turns without drag.
   *
   * @param viscosity η, positive
   * @return the mobility
   */
  public static RotnePrager of(double viscosity) {
    return new RotnePrager(new Stokes(viscosity, false));
  }

  /**
   * Gives the body its rotational drag 8πηa³, with a its radius, and lets its spin carry the
   * flagellar beads by the rotlet T × r / (8πηr³). Those beads stay torque-free. This removes the
   * singular points.
   *
   * @return the changed mobility
   */
  public RotnePrager withBodyRotation() {
    return new RotnePrager(fluid.withBodyRotation());
  }

  /** {@return η, the fluid's viscosity} */
  public double viscosity() {
    return fluid.viscosity();
  }

  @Override
  public void fill(MobilityMatrix matrix) {
    fluid.fillInteracting(matrix, true);
  }

  /**
   * Offers the image part of Blake's tensor as well, with the Faxén operator at each translating
   * sphere and half the curl at the spinning body. It too leaves out lubrication.
   *
   * @return the mobility above a no-slip wall at z = 0
   */
  @Override
  public Optional<Mobility> nearWall() {
    return Optional.of(new BlakeWall(fluid));
  }

  @Override
  public Optional<PairMobility> pairwise() {
    return Optional.of(new StokesPairs(fluid, true, true));
  }

  @Override
  public Optional<BeadFlow> beadFlow() {
    return Optional.of(fluid.flow(true));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RotnePrager that && fluid.equals(that.fluid);
  }

  @Override
  public int hashCode() {
    return fluid.hashCode();
  }

  @Override
  public String toString() {
    return fluid.describe("RotnePrager");
  }
}
