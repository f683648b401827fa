package io.github.trisphere.core.internal.torus;

import io.github.trisphere.core.internal.curve.Features;
import io.github.trisphere.core.internal.curve.Jump;
import io.github.trisphere.core.internal.motion.Phases;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The phases of a swimmer that may meet singular points or jumps. Each subclass is one chart of δ.
 */
public abstract class TorusPhases extends Phases {
  /**
   * A bead's place in a feature is kept to this share of its width, wherever a multiplier depends
   * on it.
   */
  private static final double PLACE_IN_FEATURE = 1e-7;

  final TorusEquations equations;
  final double tolerance;
  private final double timeDirection;

  /** The share of its distance from a singular point that the error in φ may be. */
  double shareOfDistance = THREE_DIGITS;

  /**
   * Whether a multiplier is being integrated. It sums the force's slope, which changes fast inside
   * a feature.
   */
  boolean measuresStability;

  /** None unless a force has jumps. */
  @Nullable SlidingMode sliding;

  TorusPhases(TorusEquations equations, boolean keepsSign, double tolerance, int timeDirection) {
    super(equations, keepsSign);
    this.equations = equations;
    this.tolerance = tolerance;
    this.timeDirection = timeDirection;
    boolean jumps = leftFeatures.hasJumps() || rightFeatures.hasJumps();
    sliding = jumps ? new SlidingMode(this, timeDirection) : null;
  }

  /** Returns the chart for a run forward in time. */
  public static TorusPhases forRun(
      TorusEquations equations,
      boolean keepsSign,
      boolean inSynchrony,
      double tolerance,
      double resolution) {
    equations.allowError(tolerance);
    if (!equations.isMirrored()) {
      return new PlainPhases(equations, keepsSign, tolerance, 1);
    }
    return inSynchrony
        ? new SynchronousPhases(equations, tolerance)
        : new LogPhases(equations, SaddleNode.of(equations.dynamics, 1), tolerance, 1, resolution);
  }

  @Override
  public final @Nullable DoubleSupplier pace() {
    return equations.isRescaled() ? () -> equations.pace : null;
  }

  /** The work grows in either direction of time. */
  @Override
  public final void rates(double[] state, double[] rates) {
    rates[LAG] = timeDirection * evaluate(state[MEAN_PHASE], state[LAG]);
    rates[MEAN_PHASE] = timeDirection * equations.meanPhase;
    rates[WORK] = equations.work;
  }

  /**
   * Returns a rotational drag that fades smoothly to nothing at a squared distance from a singular
   * point.
   */
  static double dragWithin(double reach, double squaredDistance) {
    double depth = Math.max(0, 1 - squaredDistance / reach);
    return reach / 4 * depth * depth * depth * depth;
  }

  /** Returns the number of times that a bead has stuck on a jump of its force. */
  public final int slides() {
    return sliding == null ? 0 : sliding.slides;
  }

  /** Returns the most that δ changes by, per unit of {@link #LAG}. */
  abstract double gap(double lag);

  /**
   * Tells whether the other bead shares a bead's ramp, so that the two pass it together or rest
   * together.
   */
  boolean isJoined(double[] state, int side, Jump jump) {
    return false;
  }

  /**
   * Tells whether a bead that could rest on its jump would rest long enough to be worth pinning.
   */
  boolean restsLong(double[] state, int side) {
    return true;
  }

  /**
   * Moves a bead by a hair. The other goes with it, so that δ keeps its digits. Returns the work
   * done.
   */
  double move(double[] state, int side, double by) {
    state[MEAN_PHASE] += by;
    return by * (equations.balance.forceLeft + equations.balance.forceRight);
  }

  final Features features(int side) {
    return side == 0 ? leftFeatures : rightFeatures;
  }

  /** A pinned bead goes nowhere. */
  @Override
  protected final Features watched(boolean left) {
    return equations.holding.pins[left ? 0 : 1] != null ? Features.NONE : super.watched(left);
  }

  /** Returns the lesser of the two beads' {@link Features#smoothSpan}s. */
  final double smoothSpan(double[] state, double share) {
    return Math.min(
        leftFeatures.smoothSpan(beadPhase(state, true), share),
        rightFeatures.smoothSpan(beadPhase(state, false), share));
  }

  @Override
  public final void scaleErrors(double[] state, double[] rates, double length, double[] allowed) {
    if (equations.dynamics.singular()) {
      // Close to a singular point, the distance from it must keep some digits too. Without a clock,
      // the work tells the pace, since the reduced power is about 3.
      double distance = Math.sqrt(rates.length > TIME ? rates[TIME] : rates[WORK] / 3);
      if (shareOfDistance * distance < tolerance) {
        double blurred =
            MAGNIFICATION * rounding(state, length) * Math.abs(length * rates[MEAN_PHASE]);
        allowed[MEAN_PHASE] =
            Math.min(allowed[MEAN_PHASE], shareOfDistance * distance + blurred + ROUNDING);
      }
    }
    if (measuresStability && !smooth) {
      double place = ROUNDING + PLACE_IN_FEATURE * smoothSpan(state, 1);
      allowed[MEAN_PHASE] = Math.min(allowed[MEAN_PHASE], place);
      allowed[LAG] = Math.min(allowed[LAG], place / gap(state[LAG]));
    }
    super.scaleErrors(state, rates, length, allowed);
  }

  @Override
  public final boolean switches() {
    return sliding != null;
  }

  @Override
  public boolean prepare(double[] state) {
    return sliding != null && sliding.update(state);
  }

  /**
   * Returns the divergence of the flow in φ and δ. Round a closed orbit its integral is the same in
   * every chart.
   */
  double divergence(double phase, double lag) {
    return Divergence.at(equations, equations::at, phase, lag);
  }
}
