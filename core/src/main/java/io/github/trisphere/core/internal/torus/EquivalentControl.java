package io.github.trisphere.core.internal.torus;

import io.github.trisphere.core.internal.curve.Jump;
import org.jspecify.annotations.Nullable;

/**
 * The forces at which pinned beads stand still on their jumps, in Filippov's sliding motion;
 * control theory calls them the equivalent control. Each is a share of the way from the force
 * before the jump, 0, to that after it, 1. The rates are linear in the shares. Side 0 is the left.
 */
final class EquivalentControl {
  /** The two beads' rates for two shares. */
  interface Response {
    void at(double leftShare, double rightShare, double[] rates);
  }

  /**
   * Two beads count as held separately if the determinant is at least this share of its diagonal.
   */
  private static final double INDEPENDENT = 1e-6;

  final @Nullable Jump[] pins = new Jump[2];

  /** The shares that would hold the beads, whether or not the jumps reach that far. */
  final double[] shares = new double[2];

  private final double[] base = new double[2];

  /** What each side's whole jump adds to each bead's rate. */
  private final double[][] slopes = new double[2][2];

  private boolean independent;

  void pin(@Nullable Jump left, @Nullable Jump right) {
    pins[0] = left;
    pins[1] = right;
  }

  boolean isActive() {
    return pins[0] != null || pins[1] != null;
  }

  /** Finds the shares; {@link #applied} then gives those to use. */
  void solve(Response response) {
    response.at(0, 0, base);
    for (int side = 0; side < 2; side++) {
      shares[side] = 0;
      if (pins[side] != null) {
        response.at(1 - side, side, slopes[side]);
        slopes[side][0] -= base[0];
        slopes[side][1] -= base[1];
      }
    }
    boolean both = pins[0] != null && pins[1] != null;
    double determinant = slopes[0][0] * slopes[1][1] - slopes[0][1] * slopes[1][0];
    independent = !both || determinant > INDEPENDENT * Math.abs(slopes[0][0] * slopes[1][1]);
    if (both && independent) {
      shares[1] = (slopes[0][1] * base[0] - slopes[0][0] * base[1]) / determinant;
    }
    // If one of two forces is at the end of its range, the other makes up for that.
    for (int pass = 0; pass < (both ? 3 : 1); pass++) {
      for (int side = 0; side < 2; side++) {
        if (pins[side] != null) {
          double other = both ? slopes[1 - side][side] * applied(1 - side) : 0;
          shares[side] = -(base[side] + other) / slopes[side][side];
        }
      }
    }
  }

  /** Returns a share, as far as its jump allows. */
  double applied(int side) {
    return shares[side] > 0 ? Math.min(1, shares[side]) : 0;
  }

  /** Returns how much a bead's rate differs between the two sides of its jump. */
  double range(int side) {
    return Math.abs(slopes[side][side]);
  }

  /** Tells whether each pinned bead is pushed back from both sides, in a direction of time. */
  boolean isStable(int timeDirection) {
    boolean stable = independent;
    for (int side = 0; side < 2; side++) {
      stable &=
          pins[side] == null
              || (shares[side] > 0 && shares[side] < 1 && timeDirection * slopes[side][side] < 0);
    }
    return stable;
  }
}
