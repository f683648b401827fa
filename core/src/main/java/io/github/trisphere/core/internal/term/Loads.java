package io.github.trisphere.core.internal.term;

import java.util.Arrays;

/**
 * The sums of the {@link Term}s, in reduced units. They are the known parts of the force balance
 * (JᵀM⁻¹J + friction) q' = Q + JᵀM⁻¹w + Jᵀf. A workspace for one thread.
 */
public final class Loads {
  /** For each cilium, the force F along its path. Times its speed, that is the main part of Q. */
  public final double[] motors;

  /** For each cilium: the rest of Q, and what is added to its rate once the balance is solved. */
  public final double[] generalized, rateNoise;

  /** For each cilium, the friction on its phase beside the fluid's. */
  public final double[] friction;

  /** The flow w and the outside forces f: three rows for each sphere, then for each body's spin. */
  public final double[] flow, forces;

  /** For each sphere, the outside force on its radius, which matters if that changes. */
  public final double[] swelling;

  public Loads(Mechanism mechanism) {
    motors = new double[mechanism.phases.length];
    generalized = new double[motors.length];
    rateNoise = new double[motors.length];
    friction = new double[motors.length];
    flow = new double[mechanism.spinRow(mechanism.bodies.length)];
    forces = new double[flow.length];
    swelling = new double[mechanism.radii.length];
  }

  /** Returns loads on which a term that scales the motors shows too. */
  static Loads ofUnitMotors(Mechanism mechanism) {
    Loads loads = new Loads(mechanism);
    Arrays.fill(loads.motors, 1);
    return loads;
  }

  /** Clears what the terms add to the cilia. {@link Motors} overwrites the motors' forces. */
  public void clearCilia() {
    for (int i = 0; i < motors.length; i++) {
      generalized[i] = 0;
      rateNoise[i] = 0;
      friction[i] = 0;
    }
  }

  /** Clears what the surroundings add to the spheres. */
  public void clearSpheres() {
    Arrays.fill(flow, 0);
    Arrays.fill(forces, 0);
    Arrays.fill(swelling, 0);
  }
}
