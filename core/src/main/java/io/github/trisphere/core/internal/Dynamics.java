package io.github.trisphere.core.internal;

import io.github.trisphere.core.internal.balance.ForceBalance;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;

/**
 * A swimmer as the numerics see it.
 *
 * @param kernels the force balance
 * @param left the left profile, in the user's units
 * @param right the right profile; the same object as {@code left} if they are equal
 * @param halfSpacing L / b
 * @param bodyOffset H / b
 * @param rotationalDrag ε, the body's rotational drag over ξb²; 0 leaves the singular points in
 * @param symmetric whether left and right are mirror images, so that δ = 0 is invariant
 * @param units the user's units
 */
public record Dynamics(
    ForceBalance.Factory kernels,
    DrivingForce left,
    DrivingForce right,
    double halfSpacing,
    double bodyOffset,
    double rotationalDrag,
    boolean symmetric,
    Units units)
    implements Serializable {

  /**
   * The reduced units, measured in the user's.
   *
   * @param length the orbit radius b
   * @param force F0, the mean size of the driving forces
   * @param time ξb / F0
   */
  public record Units(double length, double force, double time) implements Serializable {}

  /** Returns a swimmer's dynamics. */
  public static Dynamics of(DynamicsHolder swimmer) {
    return Checks.notNull("swimmer", swimmer).dynamics;
  }

  /** Tells whether the equations have their two singular points. */
  public boolean singular() {
    return rotationalDrag == 0;
  }

  /** Returns φ<sub>s</sub>; the other singular point is half a turn on. */
  public double singularPhase() {
    return -Math.atan(bodyOffset / halfSpacing);
  }

  /** Returns the sign of φ's advance, and refuses a swimmer whose φ has none. */
  public int direction() {
    if (left.direction() != right.direction()) {
      throw new IllegalArgumentException(
          Text.format(
              "The left and right forces have means %s and %s, but must have one sign for beats to"
                  + " be counted; such a swimmer can only be simulated for a duration",
              Text.number(left.mean()), Text.number(right.mean())));
    }
    return left.direction();
  }

  /** Returns the reduced work of one motor in one turn of its bead. */
  public double workPerTurn(DrivingForce drive) {
    return Angles.TURN * Math.abs(drive.mean()) / units.force();
  }

  /** Returns the reduced work of both motors in one beat. */
  public double workPerBeat() {
    return workPerTurn(left) + workPerTurn(right);
  }
}
