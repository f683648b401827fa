package io.github.trisphere.core.internal.flow;

import io.github.trisphere.core.internal.DrivingForce;
import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.ElasticForce;
import io.github.trisphere.core.internal.balance.ForceBalance;
import io.github.trisphere.core.internal.curve.Jump;
import org.jspecify.annotations.Nullable;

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

  /** The share of a sharp feature's scale across which its slope is taken. */
  static final double SLOPE_SPAN = 1e-3;

  /** dt/dτ, which is about the squared distance from a singular point, and of order one at most. */
  public double time;

  public double meanPhase;
  public double difference;

  /** δ'/δ, left by {@link #nearSynchrony} alone. */
  public double growth;

  /** The spin in the cell frame: clockwise about z, and right-handed about x and y. */
  public double turning;

  public double pitch;
  public double roll;

  /** The rate of dissipation: the motors' power, less what the coupling stores. */
  public double work;

  /** The origin's velocity in the cell frame, if it was asked for. */
  public double x;

  public double y;
  public double z;

  /** The steering's factors on the left force and on the right. */
  final double[] factors = {1, 1};

  /** While beads are pinned, the forces that hold them take the place of their own. */
  final HoldingForces holding = new HoldingForces();

  private final ForceBalance kernel;
  private final DrivingForce left;
  private final DrivingForce right;
  private final @Nullable ElasticForce elastic;
  private final Conditions.@Nullable Disturbance noise;
  private final boolean plain;
  private final boolean plainTime;
  private final double perForce;
  private final double perEnergy;
  private final double perArm;
  private double addedDrag;
  private double evenTermsBelow = Double.POSITIVE_INFINITY;

  /** What noise adds to the left force and phase rate, and to the right. */
  private final double[] disturbance = new double[4];

  private final double[] slopes = new double[2];

  /** While the profiles are taken as straight lines: a phase, value and slope for each. */
  private final double[] lines = new double[6];

  private boolean linear;

  /** For each bead, its force and the noise on its rate before its jump, and then after it. */
  private final double[][] ends = new double[2][4];

  /** Makes a workspace for a swimmer that is left to itself. */
  public EquationsOfMotion(Dynamics dynamics, boolean wantsVelocity) {
    this(dynamics, dynamics.kernels().create(), Conditions.of(dynamics));
    kernel.wantsVelocity = wantsVelocity;
  }

  /** Makes a workspace on a given force balance. */
  public EquationsOfMotion(Dynamics dynamics, ForceBalance kernel, Conditions conditions) {
    this.kernel = kernel;
    left = dynamics.left();
    right = dynamics.right();
    elastic = dynamics.elastic();
    noise = conditions.noise();
    plain = elastic == null && dynamics.classic() && conditions.undisturbed();
    plainTime = isPlainTime(dynamics, conditions);
    perForce = 1 / dynamics.units().force();
    perEnergy = perForce / dynamics.units().length();
    double l = dynamics.halfSpacing();
    double h = dynamics.bodyOffset();
    perArm = 1 / (l * l + h * h);
  }

  /** Tells whether τ = t. It is wherever that is safe and steps must end at given times. */
  public static boolean isPlainTime(Dynamics dynamics, Conditions conditions) {
    return !dynamics.classic() || (!dynamics.singular() && !conditions.undisturbed());
  }

  /** Evaluates at any φ and δ. */
  public void at(double phase, double delta) {
    place(phase, delta);
    solve();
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

  /** Returns the Q of the left bead, 0, or of the right, in the last evaluation. */
  double drive(int side) {
    return side == 0 ? kernel.forceLeft : kernel.forceRight;
  }

  /** Evaluates with θ' = 0 and τ = t. */
  public void withoutTurning(double phase, double delta) {
    place(phase, delta);
    kernel.solve();
    combine(1, 0);
  }

  /** Evaluates a symmetric swimmer on δ = 0, with τ = t. */
  public void synchronous(double phase) {
    withoutTurning(phase, 0);
    difference = 0;
    x = 0;
    z = 0;
    pitch = 0;
  }

  /** Evaluates a symmetric swimmer, with full relative precision however small δ is. */
  public void nearSynchrony(double phase, double delta) {
    if (Math.abs(delta) >= LINEAR_GAP || holding.isActive()) {
      at(phase, delta);
      boolean still = holding.pins[0] != null && holding.pins[1] != null;
      growth = still ? 0 : difference / delta;
      return;
    }
    // A feature that is sharper than the gap enters through the profile's slope across δ itself.
    double span = left.features().smoothSpan(phase, SLOPE_SPAN);
    boolean sharp = span < LINEAR_GAP;
    if (sharp) {
      linearize(left, phase, Math.max(span, Math.abs(delta)), 0);
      System.arraycopy(lines, 0, lines, 3, 3);
    }
    at(phase, LINEAR_GAP);
    linear = false;
    growth = difference / LINEAR_GAP;
    double share = delta / LINEAR_GAP;
    double torque = turning * share;
    double sideways = x * share;
    double upward = z * share;
    double pitching = pitch * share;
    if (sharp || time < evenTermsBelow) {
      place(phase, delta);
      kernel.solve();
      combine(plainTime ? 1 : kernel.resistance * perArm + addedDrag, torque);
    }
    turning = torque;
    difference = growth * delta;
    x = sideways;
    z = upward;
    pitch = pitching;
  }

  /**
   * Takes each profile as its tangent at the present phases, until {@link #restoreProfiles}, so
   * that differences of the rates can be wider than a profile's features.
   */
  void linearizeProfiles(double phase, double delta) {
    for (int side = 0; side < 2; side++) {
      DrivingForce drive = side == 0 ? left : right;
      double own = phase + (side - 0.5) * delta;
      double span = Math.min(LINEAR_GAP, drive.features().smoothSpan(own, SLOPE_SPAN));
      linearize(drive, own, span, 3 * side);
    }
  }

  void restoreProfiles() {
    linear = false;
  }

  private void linearize(DrivingForce drive, double phase, double span, int index) {
    double low = phase - span / 2;
    double high = phase + span / 2;
    double below = drive.at(low);
    double above = drive.at(high);
    lines[index] = phase;
    lines[index + 1] = (below + above) / 2;
    lines[index + 2] = (above - below) / (high - low);
    linear = true;
  }

  /** Sets the phases, and the generalized forces on them. */
  private void place(double phase, double delta) {
    ForceBalance k = kernel;
    double leftPhase = phase - delta / 2;
    double rightPhase = phase + delta / 2;
    k.place(leftPhase, rightPhase);
    if (linear) {
      k.forceLeft = (lines[1] + lines[2] * (phase - lines[0] - delta / 2)) * perForce;
      k.forceRight = (lines[4] + lines[5] * (phase - lines[3] + delta / 2)) * perForce;
    } else {
      k.forceLeft = left.at(leftPhase, k.cosLeft, k.sinLeft) * perForce;
      k.forceRight = right.at(rightPhase, k.cosRight, k.sinRight) * perForce;
    }
    if (!plain) {
      modify(leftPhase, rightPhase);
    }
    if (holding.isActive()) {
      hold(phase, delta);
    }
  }

  private void modify(double leftPhase, double rightPhase) {
    ForceBalance k = kernel;
    if (noise != null) {
      noise.at(true, leftPhase, k.cosLeft, k.sinLeft, disturbance, 0);
      noise.at(false, rightPhase, k.cosRight, k.sinRight, disturbance, 2);
    }
    if (elastic != null) {
      elastic.slopes(leftPhase, rightPhase, slopes);
    }
    k.forceLeft = (k.forceLeft * factors[0] + disturbance[0]) * k.speedLeft - slopes[0] * perEnergy;
    k.forceRight =
        (k.forceRight * factors[1] + disturbance[2]) * k.speedRight - slopes[1] * perEnergy;
  }

  private void hold(double phase, double delta) {
    findEnds(0, left, phase - delta / 2, kernel.speedLeft);
    findEnds(1, right, phase + delta / 2, kernel.speedRight);
    holding.solve(
        (leftShare, rightShare, rates) -> {
          apply(leftShare, rightShare);
          solve();
          rates[0] = meanPhase - difference / 2;
          rates[1] = meanPhase + difference / 2;
        });
    apply(holding.applied(0), holding.applied(1));
  }

  private void findEnds(int side, DrivingForce profile, double phase, double speed) {
    Jump jump = holding.pins[side];
    double offset = jump == null ? 0 : jump.offset(phase);
    double scale = perForce * factors[side];
    double rest = drive(side) - speed * (scale * profile.at(phase) + disturbance[2 * side]);
    for (int end = 0; end < 4; end += 2) {
      // A bead that is already beyond an end of the ramp has its own force for that end.
      double beyond = Math.max(0, Jump.REACH - (end - 1) * offset);
      double there = jump == null ? phase : phase + (end - 1) * beyond;
      ends[side][end] = 0;
      if (noise != null) {
        noise.at(side == 0, there, Math.cos(there), Math.sin(there), ends[side], end);
      }
      ends[side][end] = rest + speed * (scale * profile.at(there) + ends[side][end]);
    }
  }

  private void apply(double leftShare, double rightShare) {
    kernel.forceLeft = ends[0][0] + leftShare * (ends[0][2] - ends[0][0]);
    kernel.forceRight = ends[1][0] + rightShare * (ends[1][2] - ends[1][0]);
    disturbance[1] = ends[0][1] + leftShare * (ends[0][3] - ends[0][1]);
    disturbance[3] = ends[1][1] + rightShare * (ends[1][3] - ends[1][1]);
  }

  private void solve() {
    ForceBalance k = kernel;
    k.solve();
    if (plainTime) {
      combine(1, k.torque / k.resistance);
    } else {
      combine(k.resistance * perArm + addedDrag, k.torque * perArm);
    }
  }

  private void combine(double resistance, double torque) {
    ForceBalance k = kernel;
    double leftRate = (k.left + disturbance[1]) * resistance + k.leftPerTurn * torque;
    double rightRate = (k.right + disturbance[3]) * resistance + k.rightPerTurn * torque;
    time = resistance;
    turning = torque;
    meanPhase = (leftRate + rightRate) / 2;
    difference = rightRate - leftRate;
    work = k.forceLeft * leftRate + k.forceRight * rightRate;
    x = k.x * resistance + k.xPerTurn * torque;
    y = k.y * resistance + k.yPerTurn * torque;
    z = k.z;
    pitch = k.pitch;
    roll = k.roll;
  }
}
