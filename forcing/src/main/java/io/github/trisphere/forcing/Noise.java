package io.github.trisphere.forcing;

import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.NoiseSource;
import io.github.trisphere.core.Side;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.forcing.internal.random.CounterBasedNormals;
import io.github.trisphere.forcing.internal.random.OrnsteinUhlenbeckSignal;
import io.github.trisphere.forcing.internal.random.WhiteNoiseSignal;
import java.util.List;
import java.util.Objects;
import java.util.function.LongToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * ζ<sub>i</sub>(t)·shape(φ<sub>i</sub>): Gaussian noise, independent on the two flagella, that is
 * added to each one's force or phase rate.
 *
 * <pre>{@code
 * Noise.ornsteinUhlenbeck(Math::cos, 0.01, 1.0);  // on the coefficient a of 1 + a cos φ
 * Noise.white(phase -> 1, 1e-4, 0.05).withTarget(Noise.Target.PHASE_RATE);
 * }</pre>
 *
 * <p>The signal ζ is held constant over each {@linkplain #step() step} of time, and depends on the
 * seed, the side and the time alone. Halving the step refines the same path, so a result can be
 * checked for convergence seed by seed. Steps whose ratio is not a power of two give different
 * paths.
 */
public final class Noise implements NoiseSource {
  private static final long serialVersionUID = 2L;
  private static final int STEPS_PER_CORRELATION_TIME = 16;
  private static final int SHAPE_CHECKS = 64;

  /** The factor on the signal. */
  private final ForceProfile shape;

  /** σ, or D for white noise. */
  private final double strength;

  /** τ, or zero for white noise. */
  private final double tau;

  /** The time for which a value holds. */
  private final double step;

  /** What the noise is added to. */
  private final Target target;

  /** The factor on the left signal. */
  private final double left;

  /** The factor on the right signal. */
  private final double right;

  private Noise(
      ForceProfile shape,
      double strength,
      double tau,
      double step,
      Target target,
      double left,
      double right) {
    this.left = left + 0.0;
    this.right = right + 0.0;
    this.shape = shape;
    this.strength = strength + 0.0;
    this.tau = tau;
    this.step = Checks.positive("step", step);
    this.target = target;
    if (isWhite()) {
      Checks.finite("2 intensity / step", 2 * strength / step);
    } else if (step > tau || step < 1e-9 * tau) {
      throw Checks.invalid(
          "step",
          step,
          "between 1e-9 tau and tau = "
              + Text.number(tau)
              + "; for noise that is faster than the step, use Noise.white");
    }
  }

  /**
   * Returns stationary Ornstein–Uhlenbeck noise on the forces: ⟨ζ(t) ζ(t′)⟩ = σ² exp(−|t − t′|/τ).
   * Its values at the multiples of the step are exact. The step starts as τ/16, at which holding
   * them raises the intensity σ²τ by 0.03%.
   *
   * @param shape the factor on ζ, finite and 2π-periodic; it may be zero or change sign
   * @param sigma σ, the standard deviation, zero or more; σ·shape has the unit of the target
   * @param tau τ, the correlation time, positive
   * @return the noise
   */
  public static Noise ornsteinUhlenbeck(ForceProfile shape, double sigma, double tau) {
    return new Noise(
        checked(shape),
        Checks.nonNegative("sigma", sigma),
        Checks.positive("tau", tau),
        tau / STEPS_PER_CORRELATION_TIME,
        Target.FORCE,
        1,
        1);
  }

  /**
   * Returns white noise on the forces: ⟨ζ(t) ζ(t′)⟩ = 2D δ(t − t′), the limit of Ornstein–Uhlenbeck
   * noise as τ → 0 with σ²τ = D. The signal is the mean of that noise over each step, with variance
   * 2D/step. As the step shrinks, trajectories tend to the solution in <b>Stratonovich's</b> sense
   * (the Wong–Zakai theorem). The path of a seed depends on the unit of time; its statistics do
   * not.
   *
   * @param shape the factor on ζ, finite and 2π-periodic; it may be zero or change sign
   * @param intensity D, zero or more; D·shape² has the target's unit squared, times time
   * @param step the time for which each value holds, positive and well below the period of a beat
   * @return the noise
   */
  public static Noise white(ForceProfile shape, double intensity, double step) {
    return new Noise(
        checked(shape), Checks.nonNegative("intensity", intensity), 0, step, Target.FORCE, 1, 1);
  }

  private static ForceProfile checked(ForceProfile shape) {
    Checks.periodic("shape", Checks.notNull("shape", shape)::at, SHAPE_CHECKS);
    return shape;
  }

  /**
   * Returns this noise with another step.
   *
   * @param step the time for which each value holds; positive, and at most τ if there is one
   * @return the noise, on the same path if the step changes by a power of two
   */
  public Noise withStep(double step) {
    return new Noise(shape, strength, tau, step, target, left, right);
  }

  /**
   * Returns this noise added to the forces, as it is at first, or straight to the phase rates.
   *
   * @param target what the noise is added to, which also sets the unit of ζ·shape
   * @return the noise
   */
  public Noise withTarget(Target target) {
    return new Noise(shape, strength, tau, step, Checks.notNull("target", target), left, right);
  }

  /**
   * Returns this noise with a strength of its own on each side, on the same paths.
   *
   * @param left the factor on the left flagellum's signal, zero or more; at first 1
   * @param right the factor on the right flagellum's signal, zero or more; at first 1
   * @return the noise
   */
  public Noise withSideFactors(double left, double right) {
    return new Noise(
        shape,
        strength,
        tau,
        step,
        target,
        Checks.nonNegative("left", left),
        Checks.nonNegative("right", right));
  }

  /**
   * Returns the standard deviation of the signal, before the factor of its side.
   *
   * @return σ, or √(2D/step) for white noise
   */
  public double standardDeviation() {
    return isWhite() ? Math.sqrt(2 * strength / step) : strength;
  }

  /**
   * Returns the correlation time.
   *
   * @return τ, or 0 for white noise
   */
  public double correlationTime() {
    return tau;
  }

  /**
   * Returns the intensity: over long times the variance of ∫ζ dt grows as 2Dt.
   *
   * @return D, which is σ²τ for Ornstein–Uhlenbeck noise
   */
  public double intensity() {
    return isWhite() ? strength : strength * strength * tau;
  }

  /**
   * Returns the intensity on one flagellum.
   *
   * @param side the flagellum
   * @return D, times the square of that side's {@linkplain #withSideFactors factor}
   * @since 0.3.0
   */
  public double intensity(Side side) {
    double factor = Checks.notNull("side", side) == Side.LEFT ? left : right;
    return factor * factor * intensity();
  }

  @Override
  public Target target() {
    return target;
  }

  @Override
  public double shape(double phase) {
    return shape.at(phase);
  }

  @Override
  public double shapeAtCosSin(double phase, double cos, double sin) {
    return shape.atCosSin(phase, cos, sin);
  }

  @Override
  public List<ForceProfile.NarrowFeature> narrowFeatures() {
    return shape.narrowFeatures();
  }

  @Override
  public double step() {
    return step;
  }

  @Override
  public boolean isSilent() {
    return strength == 0 || left + right == 0;
  }

  @Override
  public LongToDoubleFunction signal(long seed, Side side) {
    CounterBasedNormals normals = new CounterBasedNormals(seed, Checks.notNull("side", side));
    double factor = side == Side.LEFT ? left : right;
    return isWhite()
        ? new WhiteNoiseSignal(normals, factor * factor * strength, step)
        : new OrnsteinUhlenbeckSignal(normals, factor * strength, step / tau);
  }

  private boolean isWhite() {
    return tau == 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Noise that
        && shape.equals(that.shape)
        && strength == that.strength
        && tau == that.tau
        && step == that.step
        && target == that.target
        && left == that.left
        && right == that.right;
  }

  @Override
  public int hashCode() {
    return Objects.hash(shape, strength, tau, step, target, left, right);
  }

  @Override
  public String toString() {
    return Text.format(
        "%s noise on the %s: %s, step %s%s",
        isWhite() ? "White" : "Ornstein-Uhlenbeck",
        target == Target.FORCE ? "forces" : "phase rates",
        isWhite()
            ? "D = " + Text.number(strength)
            : "σ = " + Text.number(strength) + ", τ = " + Text.number(tau),
        Text.number(step),
        left == 1 && right == 1
            ? ""
            : ", times "
                + Text.number(left)
                + " on the left and "
                + Text.number(right)
                + " on the right");
  }
}
