package io.github.trisphere.hydrodynamics;

import io.github.trisphere.core.BeadFlow;
import io.github.trisphere.core.ClosedForm;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.MobilityMatrix;
import io.github.trisphere.core.PairMobility;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Stokes drag without interaction: v<sub>i</sub> = f<sub>i</sub> / (6πηa<sub>i</sub>), with η the
 * viscosity and a<sub>i</sub> the bead's radius.
 *
 * <p>Bennett and Golestanian (arXiv:1304.2956) study synchronization with this mobility. It has a
 * closed form, and is the fastest. A synchronized swimmer makes no headway in it; use {@link Oseen}
 * for swimming speeds. Its flow field is the leading one for small beads: a Stokeslet at each.
 */
public final class FreeDraining implements Mobility {
  private static final long serialVersionUID = 1;

  private final Stokes fluid;

  private FreeDraining(Stokes fluid) {
    this.fluid = fluid;
  }

  /**
   * Returns the mobility, with a body that turns without drag.
   *
   * @param viscosity η, positive
   * @return the mobility
   */
  public static FreeDraining of(double viscosity) {
    return new FreeDraining(new Stokes(viscosity, false));
  }

  /**
   * Gives the body its rotational drag 8πηa³, with a its radius, and nothing else. This removes the
   * singular points.
   *
   * @return the changed mobility
   */
  public FreeDraining withBodyRotation() {
    return new FreeDraining(fluid.withBodyRotation());
  }

  /** {@return η, the fluid's viscosity} */
  public double viscosity() {
    return fluid.viscosity();
  }

  @Override
  public void fill(MobilityMatrix matrix) {
    fluid.fillSelf(matrix);
  }

  @Override
  public Optional<ClosedForm> closedForm(Geometry geometry) {
    return Optional.of(FreeDrainingForm.of(geometry, fluid.bodyRotation()));
  }

  @Override
  public Optional<PairMobility> pairwise() {
    return Optional.of(new StokesPairs(fluid, false, false));
  }

  @Override
  public Optional<BeadFlow> beadFlow() {
    return Optional.of(fluid.flow(false));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FreeDraining that && fluid.equals(that.fluid);
  }

  @Override
  public int hashCode() {
    return fluid.hashCode();
  }

  @Override
  public String toString() {
    return fluid.describe("FreeDraining");
  }
}
