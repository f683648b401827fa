package io.github.trisphere.colony;

import io.github.trisphere.colony.internal.motion.Solution;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.List;

/**
 * A colony's rates, forces and flow at one state, along the lab's axes. Forces and torques are
 * those that the spheres exert on the fluid.
 *
 * @since 0.3.0
 */
public final class ColonySnapshot implements Serializable {
  private static final long serialVersionUID = 1;

  /** Where everything is. */
  private final ColonyState state;

  /** The balance there. */
  private final Solution solution;

  ColonySnapshot(ColonyState state, Solution solution) {
    this.state = state;
    this.solution = solution;
  }

  /** {@return the state, which has the positions} */
  public ColonyState state() {
    return state;
  }

  /**
   * Returns how fast a cilium beats.
   *
   * @param cilium its index
   * @return φ'
   */
  public double phaseRate(int cilium) {
    return solution.phaseRates[state.colony().checkCilium(cilium)];
  }

  /**
   * Returns how fast a soft rotor's orbit grows.
   *
   * @param cilium its index
   * @return r'; 0 for a rigid cilium
   */
  public double amplitudeRate(int cilium) {
    return solution.amplitudeRates[state.colony().checkCilium(cilium)];
  }

  /**
   * Returns the forces of a cilium's beads.
   *
   * @param cilium its index
   * @return the forces, from the base to the tip
   */
  public List<Vector3> beadForces(int cilium) {
    return solution
        .beadNodes(state.colony().checkCilium(cilium))
        .mapToObj(solution::force)
        .toList();
  }

  /**
   * Returns how a body moves.
   *
   * @param body its index
   * @return the velocity of its centre
   */
  public Vector3 velocity(int body) {
    return solution.velocity(solution.bodyNode(state.colony().checkBody(body)));
  }

  /**
   * Returns how a body turns.
   *
   * @param body its index
   * @return its angular velocity
   */
  public Vector3 angularVelocity(int body) {
    return solution.velocity(solution.spinNode(state.colony().checkBody(body)));
  }

  /**
   * Returns the force of a body's own sphere.
   *
   * @param body its index
   * @return the force, without those of its cilia
   */
  public Vector3 force(int body) {
    return solution.force(solution.bodyNode(state.colony().checkBody(body)));
  }

  /**
   * Returns the torque of a body's own sphere.
   *
   * @param body its index
   * @return the torque about its centre, without those of its cilia
   */
  public Vector3 torque(int body) {
    return solution.force(solution.spinNode(state.colony().checkBody(body)));
  }

  /** {@return the power of all the motors, Σ F v φ'} */
  public double power() {
    return solution.power;
  }

  /** {@return the rate at which the spheres' motion through the fluid dissipates energy} */
  public double dissipation() {
    return solution.dissipation;
  }

  /**
   * Returns the flow that the colony drives, with the wall's part and without the ambient flow.
   * Inside a sphere it is that sphere's own motion, and under {@code FreeDraining} it is zero
   * elsewhere.
   *
   * @param point in the lab
   * @return the fluid's velocity there
   */
  public Vector3 flow(Vector3 point) {
    return solution.flow(Checks.finite("point", point));
  }

  @Override
  public String toString() {
    return "ColonySnapshot: power " + Text.number(power()) + " at " + state;
  }
}
