package io.github.trisphere.core.internal.balance;

import io.github.trisphere.core.internal.term.Units;

/**
 * The balance of a free swimmer on the paper's orbits, which can be singular.
 *
 * <p>The turning rate is θ' = {@link #torque} / {@link #resistance}, and the resistance vanishes at
 * the singular points. Every other rate is regular: a fixed part, plus θ' times a part per unit of
 * turning. A caller can therefore multiply through by the resistance, and never divide by it.
 */
public abstract class SingularBalance extends ForceBalance {
  public double torque, resistance;
  protected double leftFixed, rightFixed, xFixed, yFixed;
  protected double leftPerTurn, rightPerTurn, xPerTurn, yPerTurn;

  protected SingularBalance(Scaffold scaffold, Units units) {
    super(new ThreeSpheres(scaffold, units, false));
  }

  /** Finds the torque, the resistance and the two parts of each rate. */
  public abstract void split();

  /** Fills in the rates per unit of a variable τ, from those parts, dt/dτ and dθ/dτ. */
  public final void combine(double pace, double turningRate) {
    turning = turningRate;
    left = leftFixed * pace + leftPerTurn * turningRate;
    right = rightFixed * pace + rightPerTurn * turningRate;
    x = xFixed * pace + xPerTurn * turningRate;
    y = yFixed * pace + yPerTurn * turningRate;
  }

  @Override
  public final void solve() {
    split();
    // The resistance is known first, so its inverse need not wait for the torque.
    combine(1, torque * (1 / resistance));
  }
}
