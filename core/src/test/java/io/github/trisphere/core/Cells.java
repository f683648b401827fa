package io.github.trisphere.core;

/** The paper's swimmer in reduced units, through the general solver. */
public final class Cells {
  /** The viscosity at which one of the paper's beads has unit drag. */
  public static final double VISCOSITY = 1 / (6 * Math.PI * Geometry.paper().beadRadius());

  public static final Mobility UNIT_DRAG =
      matrix -> {
        for (Bead bead : Bead.values()) {
          matrix.setSelf(bead, 1);
        }
      };

  /** The same, with a body that resists turning. */
  public static final Mobility TURNING =
      matrix -> {
        UNIT_DRAG.fill(matrix);
        matrix.setBodySpin(1);
      };

  private Cells() {}

  public static Swimmer of(ForceProfile profile) {
    return Swimmer.of(Geometry.paper(), UNIT_DRAG, profile);
  }

  public static Swimmer of(ForceProfile left, ForceProfile right) {
    return Swimmer.of(Geometry.paper(), UNIT_DRAG, left, right);
  }

  /** Returns the paper's swimmer with the slight rotational drag of its own body. */
  public static Swimmer withDrag(ForceProfile profile) {
    return Swimmer.of(Geometry.paper(), Fluid.freeDraining(VISCOSITY).withBodyRotation(), profile);
  }

  /** Returns a held cell, each of whose beads turns at the rate of its own force. */
  public static Swimmer held(ForceProfile profile) {
    return Swimmer.of(geometry(0.4, 2, 2.6, 3), Fluid.freeDraining(Alga.VISCOSITY), profile).held();
  }

  /** Returns a geometry with b = 1. */
  public static Geometry geometry(double bead, double body, double halfSpacing, double bodyOffset) {
    return Geometry.builder()
        .beadRadius(bead)
        .bodyRadius(body)
        .orbitRadius(1)
        .halfSpacing(halfSpacing)
        .bodyOffset(bodyOffset)
        .build();
  }

  public static ForceProfile sine(double coefficient) {
    return phase -> 1 + coefficient * Math.sin(phase);
  }

  public static ForceProfile cosine(int harmonic, double coefficient) {
    return phase -> 1 + coefficient * Math.cos(harmonic * phase);
  }
}
