package io.github.trisphere.core;

import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.List;

/**
 * The three beads at one instant, in the lab frame and the user's units. Forces and torques are
 * those that the beads exert on the fluid; on a free cell they sum to the outside forces, and so to
 * zero if there are none.
 */
public final class Snapshot implements Serializable {
  private static final long serialVersionUID = 3;

  private static final int TORQUE = 3;

  private final Geometry geometry;
  private final boolean held;
  private final State state;
  private final Rates rates;
  private final Vector3 velocity;
  private final Vector3 spin;

  /** On the fluid, and from outside: the three spheres' forces, and then the body's torque. */
  private final List<Vector3> forces, outside;

  private final double power;
  private final double internalDissipation;
  private final double workOnFlow;

  /**
   * Takes the motion from one solution and the forces from a general one, since a closed form has
   * none.
   */
  Snapshot(Solution solution, Solution general) {
    geometry = solution.swimmer.geometry();
    held = solution.swimmer.isHeld();
    state = solution.state;
    rates = solution.rates();
    velocity = solution.velocity();
    spin = solution.spin();
    forces = general.forces();
    outside = general.outsideForces();
    power = solution.motorPower();
    internalDissipation = solution.internalDissipation();
    workOnFlow = general.workOnFlow();
  }

  /** {@return the swimmer's state} */
  public State state() {
    return state;
  }

  /** {@return the time derivative of the state} */
  public Rates rates() {
    return rates;
  }

  /** {@return the velocity of the scaffold's origin} */
  public Vector3 velocity() {
    return velocity;
  }

  /** {@return the scaffold's angular velocity, right-handed; in the plane it is (0, 0, −θ')} */
  public Vector3 angularVelocity() {
    return spin;
  }

  /**
   * Returns where a bead is.
   *
   * @param bead the bead
   * @return the position of its centre
   */
  public Vector3 position(Bead bead) {
    return geometry.position(bead, state);
  }

  /**
   * Returns how a bead moves.
   *
   * @param bead the bead
   * @return the velocity of its centre
   */
  public Vector3 velocity(Bead bead) {
    double rate = bead == Bead.LEFT ? rates.leftPhase() : rates.rightPhase();
    Vector3 arm = geometry.position(bead, state.withPosition(Vector3.ZERO));
    return velocity
        .plus(spin.cross(arm))
        .plus(state.toLab(geometry.tangent(bead, state).scaledBy(rate)));
  }

  /**
   * Returns what a bead pushes the fluid with.
   *
   * @param bead the bead
   * @return its force on the fluid
   */
  @SuppressWarnings("EnumOrdinal")
  public Vector3 force(Bead bead) {
    return forces.get(bead.ordinal());
  }

  /**
   * Returns a bead's torque on the fluid, about its own centre. Only a body that resists turning
   * has one.
   *
   * @param bead the bead
   * @return the torque; along z for a planar swimmer
   */
  public Vector3 torque(Bead bead) {
    return bead == Bead.BODY ? forces.get(TORQUE) : Vector3.ZERO;
  }

  /**
   * Returns the force that a held cell exerts on its pipette, which is any outside force on it,
   * less the sum of its forces on the fluid.
   *
   * @return the force; zero if the cell is free
   */
  public Vector3 pipetteForce() {
    return held ? unbalanced(0).plus(unbalanced(1)).plus(unbalanced(2)) : Vector3.ZERO;
  }

  private Vector3 unbalanced(int index) {
    return outside.get(index).minus(forces.get(index));
  }

  /**
   * Returns the torque that a held cell exerts on its pipette.
   *
   * @return the torque about the body's centre; zero if the cell is free
   */
  public Vector3 pipetteTorque() {
    Vector3 left = position(Bead.LEFT).minus(position(Bead.BODY)).cross(unbalanced(0));
    Vector3 right = position(Bead.RIGHT).minus(position(Bead.BODY)).cross(unbalanced(1));
    return held ? unbalanced(TORQUE).plus(left).plus(right) : Vector3.ZERO;
  }

  /**
   * {@return the power that the fluid dissipates: Σ f·v, and the body's torque times its spin, each
   * motion taken relative to any ambient flow}
   */
  public double dissipation() {
    double sum = torque(Bead.BODY).dot(spin) - workOnFlow;
    for (Bead bead : Bead.values()) {
      sum += force(bead).dot(velocity(bead));
    }
    return sum;
  }

  /**
   * {@return the power that the flagella's internal friction dissipates, Σ ζ |dR/dφ|² φ'²}
   *
   * @since 0.3.0
   */
  public double internalDissipation() {
    return internalDissipation;
  }

  /**
   * Returns the power of the motors, Σ F<sub>i</sub> |dR<sub>i</sub>/dφ<sub>i</sub>|
   * φ<sub>i</sub>', with any steering and noise in F. Without surroundings it is the {@link
   * #dissipation}, plus the {@link #internalDissipation}, plus the rate at which a coupling stores
   * energy.
   *
   * @return the power; positive in a still fluid without a coupling
   */
  public double power() {
    return power;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("Snapshot: power " + Text.number(power));
    text.append(Text.format("\n%-6s %-28s %-28s %s", "", "position", "velocity", "force"));
    for (Bead bead : Bead.values()) {
      text.append(
          Text.format("\n%-6s %-28s %-28s %s", bead, position(bead), velocity(bead), force(bead)));
    }
    if (held) {
      text.append("\nOn the pipette: force " + pipetteForce() + ", torque " + pipetteTorque());
    }
    return text.toString();
  }
}
