package io.github.trisphere.core;

import static java.lang.Math.PI;

import java.util.Optional;

/** Stokes flow round three spheres, as plainly as it can be written. */
public record Fluid(double viscosity, Interaction interaction, boolean bodyRotation)
    implements Mobility {
  /** How one sphere feels another's force. */
  public enum Interaction {
    NONE,
    OSEEN,
    ROTNE_PRAGER
  }

  public static Fluid freeDraining(double viscosity) {
    return new Fluid(viscosity, Interaction.NONE, false);
  }

  public static Fluid oseen(double viscosity) {
    return new Fluid(viscosity, Interaction.OSEEN, false);
  }

  public static Fluid rotnePrager(double viscosity) {
    return new Fluid(viscosity, Interaction.ROTNE_PRAGER, false);
  }

  public Fluid withBodyRotation() {
    return new Fluid(viscosity, interaction, true);
  }

  @Override
  public void fill(MobilityMatrix matrix) {
    fillSelf(matrix);
    if (interaction != Interaction.NONE) {
      fillPair(matrix, Bead.LEFT, Bead.RIGHT);
      fillPair(matrix, Bead.LEFT, Bead.BODY);
      fillPair(matrix, Bead.RIGHT, Bead.BODY);
    }
  }

  private void fillSelf(MobilityMatrix matrix) {
    for (Bead bead : Bead.values()) {
      matrix.setSelf(bead, 1 / (6 * PI * viscosity * matrix.radius(bead)));
    }
    if (bodyRotation) {
      double a = matrix.radius(Bead.BODY);
      matrix.setBodySpin(1 / (8 * PI * viscosity * a * a * a));
    }
  }

  private void fillPair(MobilityMatrix matrix, Bead first, Bead second) {
    double r = matrix.distance(first, second);
    double a = matrix.radius(first);
    double b = matrix.radius(second);
    double stokeslet = 1 / (8 * PI * viscosity * r);
    double size = interaction == Interaction.OSEEN ? 0 : (a * a + b * b) / (3 * r * r);
    matrix.setPair(first, second, 2 * stokeslet * (1 - size), stokeslet * (1 + size));
    if (bodyRotation && second == Bead.BODY) {
      matrix.setSwirl(first, stokeslet / r);
    }
  }

  /**
   * Each sphere is slowed by its own image alone, to the third order in its radius over its height.
   * The spheres do not feel each other, which keeps M positive definite down to contact.
   */
  @Override
  public Optional<Mobility> nearWall() {
    Mobility wall =
        matrix -> {
          fillSelf(matrix);
          for (Bead bead : Bead.values()) {
            double free = 1 / (6 * PI * viscosity * matrix.radius(bead));
            double s = matrix.radius(bead) / matrix.z(bead);
            double along = free * (s * s * s / 8 - 9 * s / 16);
            matrix.add(bead, 0, bead, 0, along);
            matrix.add(bead, 1, bead, 1, along);
            matrix.add(bead, 2, bead, 2, free * (s * s * s / 2 - 9 * s / 8));
          }
        };
    return interaction == Interaction.ROTNE_PRAGER ? Optional.of(wall) : Optional.empty();
  }
}
