package io.github.trisphere.core.internal.motion;

import io.github.trisphere.core.internal.balance.ForceBalance;
import io.github.trisphere.core.internal.balance.ThreeSpheres;
import io.github.trisphere.core.internal.support.Quaternions;

/** A pose in space: it adds z, and the attitude as a quaternion. */
public final class SpatialPose extends Pose {
  public static final int Z = Y + 1, ATTITUDE = Z + 1;

  /**
   * The most that the cell turns in one step, in radians, so that its heading misses no whole turn.
   */
  private static final double WIDEST_TURN = 1.5;

  private final double[] turn = new double[9];

  /** The heading before the present step, which keeps θ from wrapping. */
  private double lastHeading;

  public SpatialPose(ForceBalance balance) {
    super(balance, ATTITUDE + 3);
  }

  @Override
  public boolean isCoupled(int index) {
    return index >= ATTITUDE;
  }

  @Override
  public void start(double[] row, double[] state) {
    super.start(row, state);
    lastHeading = row[Row.ORIENTATION];
    if (Row.isTilted(row)) {
      System.arraycopy(row, Row.ATTITUDE, state, ATTITUDE, 4);
    } else {
      System.arraycopy(Quaternions.about(0, 0, -1, state[ORIENTATION]), 0, state, ATTITUDE, 4);
    }
  }

  @Override
  public void place(double[] state) {
    if (!balance.inLab()) {
      return;
    }
    ThreeSpheres spheres = balance.spheres;
    spheres.originX = lab(state, 0);
    spheres.originY = lab(state, 1);
    spheres.height = lab(state, 2);
    Quaternions.toMatrix(state, ATTITUDE, spheres.attitude);
  }

  @Override
  public void rates(double[] state, double[] rates) {
    ForceBalance b = balance;
    Quaternions.toMatrix(state, ATTITUDE, turn);
    for (int k = 0; k < 3; k++) {
      rates[X + k] = turn[3 * k] * b.x + turn[3 * k + 1] * b.y + turn[3 * k + 2] * b.z;
    }
    rates[ORIENTATION] = b.turning;
    Quaternions.rate(state, ATTITUDE, b.pitch, b.roll, -b.turning, rates);
  }

  @Override
  public void write(double[] state, double[] row) {
    super.write(state, row);
    row[Row.Z] = lab(state, 2);
    row[Row.ORIENTATION] = lastHeading;
    // Its length is within a few tolerances of 1, so one step of Newton's method normalizes it.
    double scale = 1.5 - Quaternions.squaredNorm(state, ATTITUDE) / 2;
    for (int i = 0; i < 4; i++) {
      row[Row.ATTITUDE + i] = scale * state[ATTITUDE + i];
    }
  }

  @Override
  public boolean prepare(double[] state) {
    lastHeading = Quaternions.heading(state, ATTITUDE, lastHeading);
    return false;
  }

  @Override
  public double longestStep(double[] state, double[] rates) {
    return WIDEST_TURN / (2 * Math.sqrt(Quaternions.squaredNorm(rates, ATTITUDE)));
  }

  @Override
  public void rebase(double[] state) {
    super.rebase(state);
    empty(state, Z);
    Quaternions.normalize(state, ATTITUDE);
  }
}
