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

  /** Returns 1/(8πη), the strength of a Stokeslet and of a rotlet. */
  double strength() {
    return 1 / (8 * Math.PI * viscosity);
  }

  /** Returns a lone sphere's velocity per force. */
  double self(double radius) {
    return 1 / (6 * Math.PI * viscosity) / radius;
  }

  /** Returns a lone sphere's spin per torque. */
  double selfSpin(double radius) {
    return 1 / (8 * Math.PI * viscosity * radius * radius * radius);
  }

  /** Returns the share by which two radii change a Stokeslet, from the inverse of the distance. */
  static double size(double a, double b, double inverse) {
    return (a * a + b * b) * inverse * inverse * (1.0 / 3);
  }

  /** Returns the response along the line of centres, from 1/(8πηr) and the {@link #size}. */
  static double along(double stokeslet, double size) {
    return 2 * stokeslet * (1 - size);
  }

  /** Returns the response across that line. */
  static double across(double stokeslet, double size) {
    return stokeslet * (1 + size);
  }

  /** Writes each sphere's own drag. */
  void fillSelf(MobilityMatrix matrix) {
    double radius = matrix.radius(Bead.BODY);
    matrix.setSelf(Bead.LEFT, self(matrix.radius(Bead.LEFT)));
    matrix.setSelf(Bead.RIGHT, self(matrix.radius(Bead.RIGHT)));
    matrix.setSelf(Bead.BODY, self(radius));
    if (bodyRotation) {
      matrix.setBodySpin(selfSpin(radius));
    }
  }

  /**
   * Writes the whole matrix of interacting spheres.
   *
   * @param finiteSize whether the spheres' radii enter the interaction
   */
  void fillInteracting(MobilityMatrix matrix, boolean finiteSize) {
    fillSelf(matrix);
    double strength = strength();
    fillPair(matrix, Bead.LEFT, Bead.RIGHT, strength, finiteSize);
    fillPair(matrix, Bead.LEFT, Bead.BODY, strength, finiteSize);
    fillPair(matrix, Bead.RIGHT, Bead.BODY, strength, finiteSize);
  }

  private void fillPair(
      MobilityMatrix matrix, Bead first, Bead second, double strength, boolean finiteSize) {
    double inverse = 1 / matrix.distance(first, second);
    double stokeslet = strength * inverse;
    double size = finiteSize ? size(matrix.radius(first), matrix.radius(second), inverse) : 0;
    matrix.setPair(first, second, along(stokeslet, size), across(stokeslet, size));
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
