package io.github.trisphere.core.internal.term;

import java.io.Serializable;

/**
 * The reduced units, in which the numerics work, measured in the user's.
 *
 * @param length the orbit radius b
 * @param force F0, the mean size of the driving forces
 * @param time ξb / F0, where ξ is a bead's drag, with any internal friction
 */
public record Units(double length, double force, double time) implements Serializable {
  /** Returns the unit of mobility, 1/ξ. */
  public double mobility() {
    return length / time / force;
  }
}
