package io.github.trisphere.core;

import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;

/**
 * One instant of a simulation, from which a run can go on.
 *
 * @param time the time, in the user's units
 * @param state the swimmer's state then, with the variables of any steering
 */
public record Sample(double time, State state) implements Serializable {
  /**
   * Makes a sample.
   *
   * @param time finite
   * @param state the swimmer's state then
   */
  public Sample {
    Checks.finite("time", time);
    Checks.notNull("state", state);
  }

  @Override
  public String toString() {
    return "t = " + Text.number(time) + ": " + state;
  }
}
