package io.github.trisphere.core;

/** The paper's swimmer in reduced units, through the general solver. */
public final class Cells {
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

  public static ForceProfile sine(double coefficient) {
    return phase -> 1 + coefficient * Math.sin(phase);
  }

  public static ForceProfile cosine(int harmonic, double coefficient) {
    return phase -> 1 + coefficient * Math.cos(harmonic * phase);
  }
}
