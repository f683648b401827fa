package io.github.trisphere.core.internal.torus;

import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.balance.ForceBalance;
import io.github.trisphere.core.internal.balance.SingularBalance;
import io.github.trisphere.core.internal.curve.DrivingForce;
import io.github.trisphere.core.internal.curve.Features;
import io.github.trisphere.core.internal.curve.Jump;
import io.github.trisphere.core.internal.motion.EquationsOfMotion;
import io.github.trisphere.core.internal.term.Term;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The equations of motion where plain time or plain arithmetic would fail: by a singular point,
 * beside synchrony, and on a jump of the force.
 *
 * <p>In rescaled time the independent variable is τ, with dt = {@link #pace} dτ. The pace is about
 * the squared distance from a singular point, and of order one at most, and every rate is then
 * smooth.
 */
public final class TorusEquations extends EquationsOfMotion {
  /**
   * Below this δ, the odd terms of a symmetric swimmer are taken from their slopes at it. It
   * balances their curvature (δ²) against rounding (1e-16 / δ); both are then about 1e-10.
   */
  public static final double LINEAR_GAP = 0x1p-16;

  /** The share of a sharp feature's scale across which its slope is taken. */
  static final double SLOPE_SPAN = 1e-3;

  /** δ'/δ, left by {@link #nearSynchrony} alone. */
  public double growth;

  /** While beads are pinned, the forces that hold them take the place of their own. */
  final EquivalentControl holding = new EquivalentControl();

  /** The balance again, if the time is rescaled. */
  private final @Nullable SingularBalance rescaled;

  private final boolean mirrored;

  /** 1 / (L² + H²), which makes the resistance to turning a pace of order one. */
  private final double perArm;

  private double addedDrag;

  /** The pace below which the rates that are even in δ need an evaluation of their own. */
  private double evenTermsBelow = Double.POSITIVE_INFINITY;

  /** While the profiles are taken as straight lines: a phase, value and slope for each. */
  private final double[] lines = new double[6];

  private boolean linear;

  /**
   * For each pinned bead, its force and the noise on its rate before its jump, and then after it.
   */
  private final double[][] ends = new double[2][4];

  /** Makes a workspace for a swimmer that is left to itself. */
  public TorusEquations(Dynamics dynamics, boolean wantsVelocity) {
    this(dynamics, dynamics.balance(), List.of());
    balance.wantsVelocity = wantsVelocity;
  }

  /** Makes a workspace, with what a run adds to the swimmer's own terms. */
  public TorusEquations(Dynamics dynamics, ForceBalance balance, List<Term> added) {
    super(dynamics, balance, added);
    rescaled = needsRescaling(dynamics, balance, added) ? (SingularBalance) balance : null;
    mirrored = dynamics.symmetric() && added.isEmpty();
    double l = dynamics.halfSpacing();
    double h = dynamics.bodyOffset();
    perArm = 1 / (l * l + h * h);
  }

  /** Tells whether the plain {@link EquationsOfMotion} would not do for a run. */
  public static boolean areNeeded(Dynamics dynamics, ForceBalance balance, List<Term> added) {
    return (dynamics.symmetric() && added.isEmpty())
        || needsRescaling(dynamics, balance, added)
        || dynamics.features(true).hasJumps()
        || dynamics.features(false).hasJumps()
        || added.stream().anyMatch(term -> term.features().hasJumps());
  }

  /** What a run adds may change at given times, on which steps end most easily in plain time. */
  private static boolean needsRescaling(Dynamics dynamics, ForceBalance balance, List<Term> added) {
    return balance instanceof SingularBalance && (dynamics.singular() || added.isEmpty());
  }

  /** Tells whether the swimmer is symmetric and left to itself, so that δ = 0 is invariant. */
  public boolean isMirrored() {
    return mirrored;
  }

  boolean isRescaled() {
    return rescaled != null;
  }

  @Override
  public void at(double phase, double delta) {
    loadOrHold(phase, delta);
    solve();
  }

  @Override
  protected void solve() {
    if (rescaled == null) {
      super.solve();
      return;
    }
    rescaled.split();
    combine(rescaled, rescaled.resistance * perArm + addedDrag, rescaled.torque * perArm);
  }

  private void combine(SingularBalance parts, double timeRate, double turning) {
    pace = timeRate;
    parts.combine(timeRate, turning);
    collect();
  }

  /** Raises dt/dτ, from now on, by a little rotational drag. */
  void addDrag(double drag) {
    addedDrag = drag;
  }

  /**
   * Lets {@link #nearSynchrony} take its even terms from {@link #LINEAR_GAP} too, which halves its
   * work, wherever that changes them by less than a quarter of a tolerance.
   */
  public void allowError(double tolerance) {
    evenTermsBelow = LINEAR_GAP * LINEAR_GAP / (tolerance / 4);
  }

  /** Evaluates with θ' = 0 and τ = t. */
  public void withoutTurning(double phase, double delta) {
    loadOrHold(phase, delta);
    if (rescaled == null) {
      solve();
      balance.turning = 0;
    } else {
      rescaled.split();
      combine(rescaled, 1, 0);
    }
  }

  /** Evaluates a symmetric swimmer on δ = 0, with τ = t. */
  public void synchronous(double phase) {
    withoutTurning(phase, 0);
    difference = 0;
    balance.x = 0;
    balance.z = 0;
    balance.pitch = 0;
  }

  /**
   * Evaluates a symmetric swimmer, with full relative precision however small δ is. The rates that
   * are odd in δ are scaled down from their values at {@link #LINEAR_GAP}.
   */
  public void nearSynchrony(double phase, double delta) {
    boolean held = holding.isActive();
    boolean small = Math.abs(delta) < LINEAR_GAP && !held;
    // A feature that is sharper than the gap enters through the profile's slope across δ itself.
    boolean sharp = small && linearizeIfSharp(phase, delta);
    double used = small ? LINEAR_GAP : delta;
    double perLag = 1 / used;
    at(phase, used);
    linear = false;
    growth = held && holding.pins[0] != null && holding.pins[1] != null ? 0 : difference * perLag;
    if (small) {
      scaleDown(phase, delta, sharp);
    }
  }

  private boolean linearizeIfSharp(double phase, double delta) {
    Features features = dynamics.left().features();
    double span = features.isEmpty() ? LINEAR_GAP : features.smoothSpan(phase, SLOPE_SPAN);
    if (span < LINEAR_GAP) {
      linearize(dynamics.left(), phase, Math.max(span, Math.abs(delta)), 0);
      System.arraycopy(lines, 0, lines, 3, 3);
    }
    return span < LINEAR_GAP;
  }

  /** Takes the rates from the linear gap down to a smaller δ. */
  private void scaleDown(double phase, double delta, boolean sharp) {
    double share = delta / LINEAR_GAP;
    double turning = balance.turning * share;
    double sideways = balance.x * share;
    double upward = balance.z * share;
    double pitch = balance.pitch * share;
    if (sharp || pace < evenTermsBelow) {
      load(phase, delta);
      if (rescaled == null) {
        solve();
      } else {
        rescaled.split();
        combine(rescaled, rescaled.resistance * perArm + addedDrag, turning);
      }
    }
    difference = growth * delta;
    balance.turning = turning;
    balance.x = sideways;
    balance.z = upward;
    balance.pitch = pitch;
  }

  /**
   * Takes each profile as its tangent at the present phases, until {@link #restoreProfiles}, so
   * that differences of the rates can be wider than a profile's features.
   */
  public void linearizeProfiles(double phase, double delta) {
    for (int side = 0; side < 2; side++) {
      DrivingForce drive = side == 0 ? dynamics.left() : dynamics.right();
      double own = phase + (side - 0.5) * delta;
      double span = Math.min(LINEAR_GAP, drive.features().smoothSpan(own, SLOPE_SPAN));
      linearize(drive, own, span, 3 * side);
    }
  }

  public void restoreProfiles() {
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

  @Override
  protected void runMotors(double phase, double delta) {
    if (linear) {
      double perForce = 1 / dynamics.units().force();
      loads.motors[0] = (lines[1] + lines[2] * (phase - lines[0] - delta / 2)) * perForce;
      loads.motors[1] = (lines[4] + lines[5] * (phase - lines[3] + delta / 2)) * perForce;
    } else {
      super.runMotors(phase, delta);
    }
  }

  private void loadOrHold(double phase, double delta) {
    if (holding.isActive()) {
      hold(phase, delta);
    } else {
      load(phase, delta);
    }
  }

  /**
   * Loads the balance with the forces, between those on either side of its jump, at which each
   * pinned bead stands still.
   */
  private void hold(double phase, double delta) {
    for (int end = 0; end < 4; end += 2) {
      double left = toEnd(0, phase - delta / 2, end - 1);
      double right = toEnd(1, phase + delta / 2, end - 1);
      load(phase + (left + right) / 2, delta + right - left);
      for (int side = 0; side < 2; side++) {
        ends[side][end] = loads.motors[side];
        ends[side][end + 1] = loads.rateNoise[side];
      }
    }
    load(phase, delta);
    holding.solve(
        (leftShare, rightShare, rates) -> {
          apply(leftShare, rightShare);
          solve();
          rates[0] = meanPhase - difference / 2;
          rates[1] = meanPhase + difference / 2;
        });
    apply(holding.applied(0), holding.applied(1));
  }

  /**
   * Returns the way from a pinned bead to the lower end of its ramp (−1) or the upper (+1); 0 if it
   * is beyond that end.
   */
  private double toEnd(int side, double phase, int end) {
    Jump jump = holding.pins[side];
    return jump == null ? 0 : end * Math.max(0, Jump.REACH - end * jump.offset(phase));
  }

  private void apply(double leftShare, double rightShare) {
    for (int side = 0; side < 2; side++) {
      double share = side == 0 ? leftShare : rightShare;
      double[] own = ends[side];
      if (holding.pins[side] != null) {
        loads.motors[side] = own[0] + share * (own[2] - own[0]);
        loads.rateNoise[side] = own[1] + share * (own[3] - own[1]);
      }
    }
    drive();
  }
}
