package io.github.trisphere.core.internal.simulation;

import io.github.trisphere.core.internal.balance.SpatialBalance;
import org.jspecify.annotations.Nullable;

/**
 * A simulation's surroundings and steering, in the user's units.
 *
 * @param balance the force balance in the surroundings; none if there are none
 * @param force acts at the body's centre
 * @param righting the T of gravity's torque
 */
public record Scene(
    SpatialBalance.@Nullable Factory balance,
    @Nullable Field flow,
    @Nullable Field force,
    boolean wall,
    double weight,
    double righting,
    @Nullable Control control) {

  /** A vector at each place and time. */
  public interface Field {
    /** Writes the three components, which are finite. */
    void at(double x, double y, double z, double time, double[] out);
  }

  /** Steering. */
  public interface Control {
    /** Writes the factors on the two forces and the rates of the variables, all finite. */
    void at(double[] row, double[] factors, double[] rates);
  }
}
