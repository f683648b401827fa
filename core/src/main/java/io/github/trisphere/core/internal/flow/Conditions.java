package io.github.trisphere.core.internal.flow;

import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.curve.Features;
import org.jspecify.annotations.Nullable;

/**
 * What a simulation adds to a swimmer.
 *
 * @param spatial whether the pose is followed in space; it must be if there is an exterior
 */
public record Conditions(
    @Nullable Disturbance noise, @Nullable Exterior exterior, boolean spatial) {
  /** Noise at one instant, in reduced units. */
  public interface Disturbance {
    /** Writes what is added to a flagellum's force at an index, and to its phase rate after it. */
    void at(boolean left, double phase, double cos, double sin, double[] out, int index);

    /** Returns the sharp features of its shapes. */
    Features features();
  }

  /** Returns the conditions of a swimmer that is left to itself. */
  public static Conditions of(Dynamics dynamics) {
    return new Conditions(null, null, dynamics.spatial());
  }

  /** Tells whether the phases follow the swimmer's own flow on the torus. */
  public boolean undisturbed() {
    return noise == null && exterior == null;
  }
}
