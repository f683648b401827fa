package io.github.trisphere.core;

/** A cell with a large body and long, tilted orbits, in reduced units. */
public final class Alga {
  public static final double VISCOSITY = 1 / (6 * Math.PI * 0.4);
  public static final Mobility FLUID = Fluid.rotnePrager(VISCOSITY).withBodyRotation();
  public static final Swimmer CELL = of(-0.45, 1);

  private Alga() {}

  public static Geometry geometry(Orbit orbit, double b) {
    return Geometry.builder()
        .beadRadius(0.4 * b)
        .bodyRadius(2 * b)
        .orbitRadius(b)
        .halfSpacing(2.6 * b)
        .bodyOffset(3 * b)
        .orbit(orbit)
        .build();
  }

  public static Orbit orbit(double tilt) {
    return Orbit.ellipse(0.7, 1.4).tiltedBy(tilt).withBeadSize(Cells.cosine(1, -0.6));
  }

  public static Swimmer of(double tilt, double leftForce) {
    return Swimmer.of(geometry(orbit(tilt), 1), FLUID, p -> leftForce, p -> 1)
        .withCoupling(Coupling.spring(0.05));
  }
}
