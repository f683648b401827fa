package io.github.trisphere.core;

/** The paper's swimmer in reduced units, through the general solver. */
final class Cells {
  static final Mobility UNIT_DRAG =
      matrix -> {
        for (Bead bead : Bead.values()) {
          matrix.setSelf(bead, 1);
        }
      };

  private Cells() {}

  static Swimmer of(ForceProfile profile) {
    return Swimmer.of(Geometry.paper(), UNIT_DRAG, profile);
  }

  static Swimmer of(ForceProfile left, ForceProfile right) {
    return Swimmer.of(Geometry.paper(), UNIT_DRAG, left, right);
  }

  static ForceProfile sine(double coefficient) {
    return phase -> 1 + coefficient * Math.sin(phase);
  }

  static ForceProfile cosine(int harmonic, double coefficient) {
    return phase -> 1 + coefficient * Math.cos(harmonic * phase);
  }
}
