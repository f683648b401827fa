package io.github.trisphere.core.internal.motion;

import io.github.trisphere.core.internal.balance.ForceBalance;
import io.github.trisphere.core.internal.support.SineCosine;

/**
 * The swimmer's position and orientation in the plane, after its {@link Clock}. The position counts
 * from the start.
 */
public class Pose extends StateBlock {
  /** θ; in space, the integral of the clockwise spin about the cell's own z axis. */
  public static final int ORIENTATION = Phases.TIME + 1;

  /** The position of the scaffold's origin. */
  public static final int X = ORIENTATION + 1, Y = X + 1;

  final ForceBalance balance;

  /** The start's x, y and z, in the user's units. */
  final double[] origin = new double[3];

  private final SineCosine heading = new SineCosine();

  /** Makes a pose that moves as a balance says. */
  public Pose(ForceBalance balance) {
    this(balance, Y);
  }

  Pose(ForceBalance balance, int last) {
    super(ORIENTATION, last + 1 - ORIENTATION);
    this.balance = balance;
  }

  @Override
  public boolean isCoupled(int index) {
    return index == ORIENTATION;
  }

  @Override
  public void start(double[] row, double[] state) {
    origin[0] = row[Row.X];
    origin[1] = row[Row.Y];
    origin[2] = row[Row.Z];
    state[ORIENTATION] = row[Row.ORIENTATION];
    unwind(state, ORIENTATION);
  }

  @Override
  public void rates(double[] state, double[] rates) {
    heading.of(state[ORIENTATION]);
    rates[ORIENTATION] = balance.turning;
    rates[X] = balance.x * heading.cos + balance.y * heading.sin;
    rates[Y] = balance.y * heading.cos - balance.x * heading.sin;
  }

  /**
   * Returns a lab coordinate of the scaffold's origin, in the user's units; the axis counts from 0.
   */
  final double lab(double[] state, int axis) {
    return origin[axis]
        + (offset[X + axis - first] + state[X + axis]) * balance.spheres.units.length();
  }

  @Override
  public void write(double[] state, double[] row) {
    row[Row.X] = lab(state, 0);
    row[Row.Y] = lab(state, 1);
    row[Row.Z] = origin[2];
    row[Row.ORIENTATION] = offset[0] + state[ORIENTATION];
  }

  @Override
  public void rebase(double[] state) {
    unwind(state, ORIENTATION);
    empty(state, X);
    empty(state, Y);
  }
}
