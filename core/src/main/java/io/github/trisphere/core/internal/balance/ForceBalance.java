package io.github.trisphere.core.internal.balance;

import io.github.trisphere.core.internal.term.Loads;
import java.io.Serializable;

/**
 * Solves the swimmer's force and torque balance at one instant, in reduced units. A workspace for
 * one thread: place the spheres, sum the loads, set the two generalized forces, and solve.
 */
public abstract class ForceBalance {
  /** Makes a balance for each thread. */
  public interface Factory extends Serializable {
    ForceBalance create();
  }

  public final ThreeSpheres spheres;
  public final Loads loads;

  /** The generalized forces Q on the two phases. */
  public double forceLeft, forceRight;

  /** Whether the caller reads the velocity of the origin. */
  public boolean wantsVelocity = true;

  /** The rates of the two phases. */
  public double left, right;

  /** The origin's velocity in the cell frame. */
  public double x, y, z;

  /** The spin in the cell frame: right-handed about x and y, and clockwise about z. */
  public double pitch, roll, turning;

  protected ForceBalance(ThreeSpheres spheres) {
    this.spheres = spheres;
    loads = new Loads(spheres);
  }

  /** Fills in the rates. */
  public abstract void solve();

  /** Tells whether the balance is solved in the lab frame, as it is in surroundings. */
  public final boolean inLab() {
    return spheres.inLab;
  }

  /**
   * Returns what the spheres exert on the fluid in the last solution, at a turning rate: the forces
   * of the left bead, the right bead and the body, and the body's torque. A closed form and a table
   * have none.
   */
  public double[] forcesOnFluid(double turningRate) {
    throw new UnsupportedOperationException("Only a general balance gives the forces");
  }
}
