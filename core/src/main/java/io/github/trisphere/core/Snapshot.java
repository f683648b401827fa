package io.github.trisphere.core;

import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.List;

/**
 * The three beads at one instant, in the lab frame and the user's units. Forces and torques are
 * those that the beads exert on the fluid; they sum to zero.
 */
public final class Snapshot implements Serializable {
  private static final long serialVersionUID = 1;

  private final Geometry geometry;
  private final State state;
  private final Rates rates;
  private final List<Vector3> forces;
  private final Vector3 bodyTorque;
  private final double power;

  Snapshot(
      Geometry geometry,
      State state,
      Rates rates,
      List<Vector3> forces,
      Vector3 bodyTorque,
      double power) {
    this.geometry = geometry;
    this.state = state;
    this.rates = rates;
    this.forces = forces;
    this.bodyTorque = bodyTorque;
    this.power = power;
  }

  /** {@return the swimmer's state} */
  public State state() {
    return state;
  }

  /** {@return the time derivative of the state} */
  public Rates rates() {
    return rates;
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
    double b = geometry.orbitRadius();
    Vector3 alongOrbit =
        switch (bead) {
          case LEFT ->
              Vector3.of(-Math.sin(state.leftPhase()), Math.cos(state.leftPhase()))
                  .scaledBy(b * rates.leftPhase());
          case RIGHT ->
              Vector3.of(Math.sin(state.rightPhase()), Math.cos(state.rightPhase()))
                  .scaledBy(b * rates.rightPhase());
          case BODY -> Vector3.ZERO;
        };
    Vector3 arm = geometry.position(bead, state.withPosition(0, 0));
    return Vector3.of(rates.x(), rates.y())
        .plus(Vector3.of(0, 0, -rates.orientation()).cross(arm))
        .plus(alongOrbit.turnedBy(state.orientation()));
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
   * @return the torque, along z
   */
  public Vector3 torque(Bead bead) {
    return bead == Bead.BODY ? bodyTorque : Vector3.ZERO;
  }

  /**
   * Returns the power of the motors, b (F<sub>l</sub> φ<sub>l</sub>' + F<sub>r</sub>
   * φ<sub>r</sub>'), all of which the fluid dissipates.
   *
   * @return the power, positive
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
    return text.toString();
  }
}
