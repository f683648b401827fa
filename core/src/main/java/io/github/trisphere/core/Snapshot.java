package io.github.trisphere.core;

import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.List;

/**
 * The three beads at one instant, in the lab frame and the user's units. Forces and torques are
 * those that the beads exert on the fluid; they sum to zero unless the cell is held.
 */
public final class Snapshot implements Serializable {
  private static final long serialVersionUID = 3;

  private final Geometry geometry;
  private final boolean held;
  private final State state;
  private final Rates rates;
  private final Vector3 velocity;
  private final Vector3 spin;
  private final List<Vector3> forces;
  private final Vector3 bodyTorque;
  private final double power;
  private final double internalDissipation;

  Snapshot(
      Swimmer swimmer,
      State state,
      Rates rates,
      Vector3 velocity,
      Vector3 spin,
      List<Vector3> forces,
      Vector3 bodyTorque,
      double power,
      double internalDissipation) {
    geometry = swimmer.geometry();
    held = swimmer.isHeld();
    this.state = state;
    this.rates = rates;
    this.velocity = velocity;
    this.spin = spin;
    this.forces = forces;
    this.bodyTorque = bodyTorque;
    this.power = power;
    this.internalDissipation = internalDissipation;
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
    return bead == Bead.BODY ? bodyTorque : Vector3.ZERO;
  }

  /**
   * Returns the force that a held cell exerts on its pipette, which is the opposite of the sum of
   * its forces on the fluid.
   *
   * @return the force; zero if the cell is free
   */
  public Vector3 pipetteForce() {
    return held ? forces.stream().reduce(Vector3.ZERO, Vector3::plus).scaledBy(-1) : Vector3.ZERO;
  }

  /**
   * Returns the torque that a held cell exerts on its pipette.
   *
   * @return the torque about the body's centre; zero if the cell is free
   */
  public Vector3 pipetteTorque() {
    Vector3 onFluid = bodyTorque;
    for (Bead bead : List.of(Bead.LEFT, Bead.RIGHT)) {
      onFluid = onFluid.plus(position(bead).minus(position(Bead.BODY)).cross(force(bead)));
    }
    return held ? onFluid.scaledBy(-1) : Vector3.ZERO;
  }

  /** {@return the power that the fluid dissipates: Σ f·v, and the body's torque times its spin} */
  public double dissipation() {
    double sum = bodyTorque.dot(spin);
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
   * φ<sub>i</sub>'. It is the {@link #dissipation}, plus the {@link #internalDissipation}, plus the
   * rate at which a coupling stores energy.
   *
   * @return the power; positive without a coupling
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
