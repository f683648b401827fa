package io.github.trisphere.core;

import java.io.Serializable;

/** The flow that one bead drives in the fluid round it. The flows of several beads add. */
@FunctionalInterface
public interface BeadFlow extends Serializable {

  /**
   * Returns the fluid's velocity at a point outside the bead.
   *
   * @param offset the point, from the bead's centre
   * @param radius the bead's radius
   * @param force the force that the bead exerts on the fluid
   * @param torque the torque that the bead exerts on the fluid
   * @return the velocity
   */
  Vector3 velocity(Vector3 offset, double radius, Vector3 force, Vector3 torque);
}
