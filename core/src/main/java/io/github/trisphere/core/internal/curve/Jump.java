package io.github.trisphere.core.internal.curve;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.core.internal.solver.Roots;
import java.io.Serializable;

/**
 * A jump in a function of phase, and the ramp that stands for it. The ramp makes the equations
 * smooth again, so that every analysis gives the limit of ever steeper ramps, to about its width.
 *
 * @param phase its middle, in [0, 2π)
 * @param before the value at the ramp's lower end
 * @param after the value at its upper end
 */
public record Jump(double phase, double before, double after) implements Serializable {
  /** Half the ramp's width. A phase still has seven digits within it. */
  public static final double REACH = 0x1p-26;

  /** Returns how far a phase lies past the nearest copy of the jump. */
  public double offset(double other) {
    return other - (phase + TURN * Math.rint((other - phase) / TURN));
  }

  /** Returns the ramp's value at an offset; it is constant beyond either end. */
  public double ramp(double offset) {
    return before + (after - before) * share(Math.max(-1, Math.min(1, offset / REACH)));
  }

  /** Returns the offset at which a ramp has made a share of its change. */
  public static double offsetAt(double share) {
    return REACH * Roots.between(s -> share(s) - share, -1, -share, 1, 1 - share, 1e-4);
  }

  private static double share(double s) {
    return 0.5 + s * (35 - s * s * (35 - s * s * (21 - 5 * s * s))) / 32;
  }
}
