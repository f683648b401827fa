package io.github.trisphere.hydrodynamics;

import io.github.trisphere.core.Bead;
import io.github.trisphere.core.BeadFlow;
import io.github.trisphere.core.MobilityMatrix;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;

/**
 * The solutions of the Stokes equations in an unbounded fluid that the built-in mobilities share.
 *
 * @param viscosity η
 * @param bodyRotation whether the body resists turning
 */
record Stokes(double viscosity, boolean bodyRotation) implements Serializable {
  Stokes {
    Checks.positive("viscosity", viscosity);
  }

  Stokes withBodyRotation() {
    return new Stokes(viscosity, true);
  }

  /** Writes each sphere's own drag. */
  void fillSelf(MobilityMatrix matrix) {
    double perRadius = 1 / (6 * Math.PI * viscosity);
    double radius = matrix.radius(Bead.BODY);
    matrix.setSelf(Bead.LEFT, perRadius / matrix.radius(Bead.LEFT));
    matrix.setSelf(Bead.RIGHT, perRadius / matrix.radius(Bead.RIGHT));
    matrix.setSelf(Bead.BODY, perRadius / radius);
    if (bodyRotation) {
      matrix.setBodySpin(1 / (8 * Math.PI * viscosity * radius * radius * radius));
    }
  }

  /**
   * Writes the whole matrix of interacting spheres.
   *
   * @param finiteSize whether the spheres' radii enter the interaction
   */
  void fillInteracting(MobilityMatrix matrix, boolean finiteSize) {
    fillSelf(matrix);
    double strength = 1 / (8 * Math.PI * viscosity);
    fillPair(matrix, Bead.LEFT, Bead.RIGHT, strength, finiteSize);
    fillPair(matrix, Bead.LEFT, Bead.BODY, strength, finiteSize);
    fillPair(matrix, Bead.RIGHT, Bead.BODY, strength, finiteSize);
  }

  private void fillPair(
      MobilityMatrix matrix, Bead first, Bead second, double strength, boolean finiteSize) {
    double inverse = 1 / matrix.distance(first, second);
    double stokeslet = strength * inverse;
    double a = matrix.radius(first);
    double b = matrix.radius(second);
    double size = finiteSize ? (a * a + b * b) * inverse * inverse * (1.0 / 3) : 0;
    matrix.setPair(first, second, 2 * stokeslet * (1 - size), stokeslet * (1 + size));
    if (bodyRotation && second == Bead.BODY) {
      // The rotlet is harmonic, so a bead's size does not change how it is carried.
      matrix.setSwirl(first, stokeslet * inverse);
    }
  }

  /** Returns the Stokeslet and rotlet, with the source dipole of a finite sphere if asked. */
  BeadFlow flow(boolean finiteSize) {
    return (offset, radius, force, torque) -> {
      double r = offset.norm();
      double stokeslet = 1 / (8 * Math.PI * viscosity * r);
      double size = finiteSize ? radius * radius / (3 * r * r) : 0;
      Vector3 radial = offset.scaledBy(offset.dot(force) / (r * r));
      return force
          .scaledBy(1 + size)
          .plus(radial.scaledBy(1 - 3 * size))
          .plus(torque.cross(offset).scaledBy(1 / (r * r)))
          .scaledBy(stokeslet);
    };
  }

  String describe(String name) {
    return name
        + "[viscosity = "
        + Text.number(viscosity)
        + (bodyRotation ? ", with body rotation]" : "]");
  }
}
