package io.github.trisphere.core.internal.flow;

import io.github.trisphere.core.internal.DrivingForce;
import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.balance.ForceBalance;

/**
 * The equations of motion in reduced units and rescaled time τ, where dt = {@link #time} dτ
 * vanishes at the singular points and every rate is smooth. A workspace for one thread: each method
 * leaves the rates per unit of τ in the public fields.
 */
public final class EquationsOfMotion {
  /**
   * Below this δ, the odd terms of a symmetric swimmer are taken from their slopes at it. It
   * balances their curvature (δ²) against rounding (1e-16 / δ); both are then about 1e-10.
   */
  public static final double LINEAR_GAP = 0x1p-16;

  /** Noise at one instant, in reduced units. */
  public interface Disturbance {
    /** Returns what is added to a flagellum's force. */
    double force(boolean left, double phase);

    /** Returns what is added to a flagellum's phase rate. */
    double phaseRate(boolean left, double phase);
  }

  /** The absence of noise. */
  public static final Disturbance QUIET =
      new Disturbance() {
        @Override
        public double force(boolean left, double phase) {
          return 0;
        }

        @Override
        public double phaseRate(boolean left, double phase) {
          return 0;
        }
      };

  /** dt/dτ, which is about the squared distance from a singular point, and of order one at most. */
  public double time;

  public double meanPhase;
  public double difference;

  /** δ'/δ, left by {@link #nearSynchrony} alone. */
  public double growth;

  public double turning;
  public double work;

  /** The origin's velocity in the cell frame, if it was asked for. */
  public double x;

  public double y;

  private final ForceBalance kernel;
  private final DrivingForce left;
  private final DrivingForce right;
  private final Disturbance noise;
  private final double perForce;
  private final double perArm;
  private double addedDrag;
  private double evenTermsBelow = Double.POSITIVE_INFINITY;
  private double leftNoise;
  private double rightNoise;

  /** Makes a workspace. */
  public EquationsOfMotion(Dynamics dynamics, boolean wantsVelocity, Disturbance noise) {
    kernel = dynamics.kernels().create();
    kernel.wantsVelocity = wantsVelocity;
    left = dynamics.left();
    right = dynamics.right();
    this.noise = noise;
    perForce = 1 / dynamics.units().force();
    double l = dynamics.halfSpacing();
    double h = dynamics.bodyOffset();
    perArm = 1 / (l * l + h * h);
  }

  /** Evaluates at any φ and δ. */
  public void at(double phase, double delta) {
    solve(phase - delta / 2, phase + delta / 2);
    combine(kernel.resistance * perArm + addedDrag, kernel.torque * perArm);
  }

  /** Raises dt/dτ, from now on, by a little rotational drag. */
  public void addDrag(double drag) {
    addedDrag = drag;
  }

  /**
   * Lets {@link #nearSynchrony} take its even terms from {@link #LINEAR_GAP} too, which halves its
   * work, wherever that changes them by less than a share of their size.
   */
  public void allowError(double share) {
    evenTermsBelow = LINEAR_GAP * LINEAR_GAP / share;
  }

  /** Evaluates with θ' = 0 and τ = t. */
  public void withoutTurning(double phase, double delta) {
    solve(phase - delta / 2, phase + delta / 2);
    combine(1, 0);
  }

  /** Evaluates a symmetric swimmer on δ = 0, with τ = t. */
  public void synchronous(double phase) {
    withoutTurning(phase, 0);
    difference = 0;
    x = 0;
  }

  /** Evaluates a symmetric swimmer, with full relative precision however small δ is. */
  public void nearSynchrony(double phase, double delta) {
    if (Math.abs(delta) >= LINEAR_GAP) {
      at(phase, delta);
      growth = difference / delta;
      return;
    }
    at(phase, LINEAR_GAP);
    growth = difference / LINEAR_GAP;
    double share = delta / LINEAR_GAP;
    double torque = turning * share;
    double sideways = x * share;
    if (time < evenTermsBelow) {
      solve(phase - delta / 2, phase + delta / 2);
      combine(kernel.resistance * perArm + addedDrag, torque);
    }
    turning = torque;
    difference = growth * delta;
    x = sideways;
  }

  private void solve(double leftPhase, double rightPhase) {
    kernel.place(leftPhase, rightPhase);
    kernel.forceLeft = left.at(leftPhase) * perForce;
    kernel.forceRight = right.at(rightPhase) * perForce;
    if (noise != QUIET) {
      kernel.forceLeft += noise.force(true, leftPhase);
      kernel.forceRight += noise.force(false, rightPhase);
      leftNoise = noise.phaseRate(true, leftPhase);
      rightNoise = noise.phaseRate(false, rightPhase);
    }
    kernel.solve();
  }

  private void combine(double resistance, double torque) {
    ForceBalance k = kernel;
    double leftRate = (k.left + leftNoise) * resistance + k.leftPerTurn * torque;
    double rightRate = (k.right + rightNoise) * resistance + k.rightPerTurn * torque;
    time = resistance;
    turning = torque;
    meanPhase = (leftRate + rightRate) / 2;
    difference = rightRate - leftRate;
    work = k.forceLeft * leftRate + k.forceRight * rightRate;
    x = k.x * resistance + k.xPerTurn * torque;
    y = k.y * resistance + k.yPerTurn * torque;
  }
}
