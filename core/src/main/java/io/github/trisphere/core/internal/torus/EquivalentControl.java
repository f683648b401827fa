package io.github.trisphere.core.internal.torus;

import io.github.trisphere.core.internal.curve.Jump;
import org.jspecify.annotations.Nullable;

/**
 * The forces at which pinned beads stand still on their jumps, in Filippov's sliding motion;
 * control theory calls them the equivalent control (Utkin, IEEE Trans. Automatic Control 22, 212,
 * 1977).
 *
 * <p>Each force is given as a share of the way from that before the jump, 0, to that after it, 1.
 * Stokes flow is linear, so the phase rates are base + slopes · shares, and the shares follow from
 * setting the pinned beads' rates to zero. Side 0 is the left.
 */
final class EquivalentControl {
  /** The two beads' rates for two shares. */
  interface Response {
    void at(double leftShare, double rightShare, double[] rates);
  }

  /**
   * Two beads can be held separately only if the slopes' determinant is at least this share of the
   * product of their diagonal. Otherwise the two forces act alike, and no one pair of shares is
   * right.
   */
  private static final double INDEPENDENT = 1e-6;

  /** The sweeps of the projected Gauss–Seidel method, when both beads are pinned. */
  private static final int SWEEPS = 3;

  /** The jump to which each bead is pinned, if any. */
  final @Nullable Jump[] pins = new Jump[2];

  /** The shares that would hold the beads, whether or not the jumps reach that far. */
  final double[] shares = new double[2];

  /** The beads' rates when both shares are zero. */
  private final double[] base = new double[2];

  /** What a whole jump on one side, the first index, adds to the rate of a bead, the second. */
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
      // Cramer's rule. The first sweep below then gives the left share.
      shares[1] = (slopes[0][1] * base[0] - slopes[0][0] * base[1]) / determinant;
    }
    // Projected Gauss–Seidel: if one force is at the end of its range, the other makes up for that.
    for (int sweep = 0; sweep < (both ? SWEEPS : 1); sweep++) {
      for (int side = 0; side < 2; side++) {
        if (pins[side] != null) {
          double other = both ? slopes[1 - side][side] * applied(1 - side) : 0;
          shares[side] = -(base[side] + other) / slopes[side][side];
        }
      }
    }
  }

  /** Returns a share, clamped to the range from 0 to 1 that its jump can supply. */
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
