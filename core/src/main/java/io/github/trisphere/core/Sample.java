package io.github.trisphere.core;

import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;

/**
 * One instant of a simulation.
 *
 * @param time the time since the start, in the user's units
 * @param state the swimmer's state then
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
