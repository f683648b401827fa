package io.github.trisphere.core.internal.balance;

import io.github.trisphere.core.internal.support.SineCosine;
import java.io.Serializable;

/**
 * The force and torque balance at one instant, in reduced units and the cell frame: a workspace for
 * one thread.
 *
 * <p>The turning rate is θ' = {@link #torque} / {@link #resistance}, and the resistance vanishes at
 * the singular points. Every other rate is regular: a part at θ' = 0, plus θ' times a part per unit
 * of turning. Callers can therefore multiply through by the resistance, and never divide by it.
 */
public abstract class ForceBalance {
  /** Makes a kernel for each thread. */
  public interface Factory extends Serializable {
    /** Returns a new kernel. */
    ForceBalance create();
  }

  public double cosLeft;
  public double sinLeft;
  public double cosRight;
  public double sinRight;

  /** |dR/dφ| of each bead. */
  public double speedLeft = 1;

  public double speedRight = 1;

  /** The generalized forces Q on the two phases. */
  public double forceLeft;

  public double forceRight;

  /** Whether the caller reads the velocity of the origin. */
  public boolean wantsVelocity = true;

  public double torque;
  public double resistance;
  public double left;
  public double leftPerTurn;
  public double right;
  public double rightPerTurn;
  public double x;
  public double xPerTurn;
  public double y;
  public double yPerTurn;

  /** Out of the plane, where nothing is singular: the velocity, and the spins about x and y. */
  public double z;

  public double pitch;
  public double roll;

  private final SineCosine angle = new SineCosine();

  /** Sets the phases. */
  public void place(double leftPhase, double rightPhase) {
    angle.of(leftPhase);
    cosLeft = angle.cos;
    sinLeft = angle.sin;
    angle.of(rightPhase);
    cosRight = angle.cos;
    sinRight = angle.sin;
  }

  /** Fills in the results for the phases and forces that have been set. */
  public abstract void solve();

  /**
   * Returns what the spheres exert on the fluid in the last solution, at a turning rate: the forces
   * of the left bead, the right bead and the body, and the body's torque. A closed form has none.
   */
  public double[] loads(double turning) {
    throw new UnsupportedOperationException("Only a general balance gives the forces");
  }
}
