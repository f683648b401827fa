package io.github.trisphere.core;

import java.io.Serializable;

/**
 * F<sub>i</sub> → F<sub>i</sub> · factor(side, t, state): a control of the two driving forces. A
 * lambda is a steering:
 *
 * <pre>{@code
 * Steering turnRight = (side, time, state) -> side == Side.LEFT && time > 50 ? 1.02 : 1;
 * }</pre>
 *
 * <p>A steering with a memory has variables of its own, which are integrated with the rest. It
 * gives their first values and their rates, and reads them with {@link State#variable}. They should
 * be of order one or larger, since their error is absolute below that.
 *
 * <p>It is called from many threads and at times out of order, so it keeps no state itself. The
 * integration may pass over a pulse much shorter than a tenth of a beat, unless {@link
 * Simulation#withBreakpoints} names its ends.
 */
@FunctionalInterface
public interface Steering extends Serializable {

  /**
   * Returns the factor on a flagellum's force.
   *
   * @param side the flagellum
   * @param time the time, as the samples give it
   * @param state the swimmer's state, with the variables
   * @return the factor, finite; 1 leaves the force as it is
   */
  double factor(Side side, double time, State state);

  /**
   * Returns the values that the variables take in a start that has none.
   *
   * @return one finite value for each variable; by default there are none
   */
  default double[] initialVariables() {
    return new double[0];
  }

  /**
   * Writes how fast the variables change.
   *
   * @param time the time, as the samples give it
   * @param state the swimmer's state, with the variables
   * @param rates takes each variable's derivative, per unit of the user's time; all start at zero
   */
  default void variableRates(double time, State state, double[] rates) {}
}
