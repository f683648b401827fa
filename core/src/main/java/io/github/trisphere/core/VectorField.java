package io.github.trisphere.core;

import java.io.Serializable;

/**
 * A vector at each place and time, such as a flow or an outside force, in the lab frame and the
 * user's units. It is called from many threads and at times out of order, so it keeps no state.
 * Name the times at which it jumps with {@link Simulation#withBreakpoints}.
 */
@FunctionalInterface
public interface VectorField extends Serializable {

  /**
   * Returns the vector.
   *
   * @param position the place
   * @param time the time, as the samples give it
   * @return the vector, finite
   */
  Vector3 at(Vector3 position, double time);
}
