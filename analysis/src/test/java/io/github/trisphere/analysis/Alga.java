package io.github.trisphere.analysis;

import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.Orbit;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.hydrodynamics.RotnePrager;

/** A cell with a large body and long, tilted orbits, in reduced units. */
final class Alga {
  static final double VISCOSITY = 1 / (6 * Math.PI * 0.4);
  static final Mobility FLUID = RotnePrager.of(VISCOSITY).withBodyRotation();
  static final Swimmer CELL = of(-0.45, 1);

  private Alga() {}

  static Geometry geometry(Orbit orbit, double b) {
    return Geometry.builder()
        .beadRadius(0.4 * b)
        .bodyRadius(2 * b)
        .orbitRadius(b)
        .halfSpacing(2.6 * b)
        .bodyOffset(3 * b)
        .orbit(orbit)
        .build();
  }

  static Orbit orbit(double tilt) {
    return Orbit.ellipse(0.7, 1.4).tiltedBy(tilt).withBeadSize(Fourier.cosine(1, -0.6));
  }

  /** Returns the beat that a cell settles into from φ = δ = 0. */
  static PeriodicState beat(Swimmer cell) {
    return Fate.of(cell, State.of(0, 0)).periodicState().orElseThrow();
  }

  static Swimmer of(double tilt, double leftForce) {
    return Swimmer.of(
            geometry(orbit(tilt), 1), FLUID, Fourier.constant(leftForce), Fourier.constant(1))
        .withCoupling(Coupling.spring(0.05));
  }
}
