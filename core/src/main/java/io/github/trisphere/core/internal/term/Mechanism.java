package io.github.trisphere.core.internal.term;

import io.github.trisphere.core.Vector3;

/**
 * Where the cilia, spheres and bodies are at one instant: all that a {@link Term} may depend on. A
 * subclass fills it in from its coordinates. It is a workspace for one thread.
 */
public abstract class Mechanism {
  public final Units units;

  /** For each cilium: its phase, with the cosine and sine, and the reduced speed |dR/dφ|. */
  public final double[] phases, cosines, sines, speeds;

  /** For each sphere, in the user's units: x, y and z along the lab's axes, and its radius. */
  public final double[] positions, radii;

  /** For each body: which sphere it is, and the lab x, y and z of its forward axis. */
  public final int[] bodies;

  public final double[] forward;

  /** The lab point from which x and y are measured, so that they keep their digits far out. */
  public double originX, originY;

  /** The time, in the user's units. */
  public double time;

  /** Whether there is a wall at z = 0. */
  public boolean walled;

  protected Mechanism(Units units, int cilia, int spheres, int... bodies) {
    this.units = units;
    this.bodies = bodies;
    phases = new double[cilia];
    cosines = new double[cilia];
    sines = new double[cilia];
    speeds = new double[cilia];
    positions = new double[3 * spheres];
    radii = new double[spheres];
    forward = new double[3 * bodies.length];
  }

  /** Returns the mobility's first row for a body's spin. The spheres' velocities come before. */
  public final int spinRow(int body) {
    return positions.length + 3 * body;
  }

  /** Returns the lab position of a sphere's centre. */
  public final Vector3 centre(int sphere) {
    int row = 3 * sphere;
    return Vector3.of(originX + positions[row], originY + positions[row + 1], positions[row + 2]);
  }

  /** Tells whether there is a wall and a sphere reaches into it, as a trial step can make one. */
  public final boolean isInWall() {
    for (int i = 0; walled && i < radii.length; i++) {
      if (!(positions[3 * i + 2] > radii[i])) {
        return true;
      }
    }
    return false;
  }
}
