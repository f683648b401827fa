package io.github.trisphere.analysis;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.analysis.internal.phase.StationaryDensity;
import io.github.trisphere.analysis.internal.reduction.Averaging;
import io.github.trisphere.analysis.internal.reduction.PiecewiseChebyshev;
import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.internal.solver.Minimum;
import io.github.trisphere.core.internal.solver.Quadrature;
import io.github.trisphere.core.internal.solver.Roots;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.forcing.Noise;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Δ' = H(Δ) + √(2D) ξ: the equation of the phase difference Δ = θ_r − θ_l of two flagella, with a
 * periodic drift H and white noise ξ. In Adler's equation, H(Δ) = ν − K sin Δ.
 *
 * <p>Each θ is a uniform phase, in radians: on average it runs evenly round the beat. Papers that
 * count in turns, as Goldstein, Polin and Tuval do (Phys. Rev. Lett. 103, 168103), give δν = ν/2π,
 * ε = K/4π² and T_eff = D/4π².
 *
 * @since 0.3.0
 */
public final class PhaseModel implements Serializable {
  private static final long serialVersionUID = 1;

  /** A diffusion below this share of the drift's size is lost in rounding, and counts as none. */
  private static final double NEGLIGIBLE_DIFFUSION = 1e-14;

  /** Points of the grid on which H is searched, for each of its harmonics. */
  private static final int POINTS_PER_HARMONIC = 64;

  /** The grid for a swimmer's H, which is no short series. */
  private static final int TABLE_POINTS = 4096;

  /**
   * The drift H.
   *
   * @param slope H'
   * @param mean ν
   * @param coupling K
   * @param points the size of a grid that shows every turn of H
   * @param adler whether it is ν − K sin Δ
   */
  private record Drift(
      ForceProfile curve,
      ForceProfile slope,
      double mean,
      double coupling,
      int points,
      boolean adler)
      implements Serializable {
    double at(double delta) {
      return curve.at(delta);
    }
  }

  /** H. */
  private final Drift drift;

  /** D. */
  private final double diffusion;

  private transient @Nullable StationaryDensity stationary;

  private PhaseModel(Drift drift, double diffusion) {
    this.drift = drift;
    this.diffusion = Checks.nonNegative("diffusion", diffusion) + 0.0;
  }

  /**
   * Returns Adler's equation, Δ' = ν − K sin Δ + √(2D) ξ.
   *
   * @param detuning ν, in radians per unit of time; positive if the right flagellum is faster
   * @param coupling K, in radians per unit of time; positive if it favours beating in phase
   * @param diffusion D ≥ 0, in radians² per unit of time
   * @return the model
   */
  public static PhaseModel adler(double detuning, double coupling, double diffusion) {
    Fourier mean = Fourier.constant(Checks.finite("detuning", detuning));
    return ofSeries(mean.plusSine(1, -Checks.finite("coupling", coupling)), diffusion);
  }

  /** Returns the model whose drift H is any Fourier series. */
  static PhaseModel ofSeries(Fourier drift, double diffusion) {
    int harmonics = drift.highestHarmonic();
    double[] cosines = new double[harmonics];
    double[] sines = new double[harmonics];
    Arrays.setAll(cosines, i -> (i + 1) * drift.sineCoefficient(i + 1));
    Arrays.setAll(sines, i -> -(i + 1) * drift.cosineCoefficient(i + 1));
    return new PhaseModel(
        new Drift(
            drift,
            Fourier.of(0, cosines, sines),
            drift.mean(),
            0 - drift.sineCoefficient(1),
            POINTS_PER_HARMONIC * (harmonics + 1),
            harmonics <= 1 && drift.cosineCoefficient(1) == 0),
        diffusion);
  }

  /**
   * Reduces a swimmer to its phase difference, by averaging over a beat.
   *
   * <p>Each θ(φ) is proportional to ∫dφ/φ', with the rates taken where φ_l = φ_r, and H(Δ) is the
   * mean of θ_r' − θ_l' over a turn of θ_l, at θ_r = θ_l + Δ. For equal flagella with continuous
   * forces, H'(0) is exactly the {@linkplain Floquet#exponent Floquet exponent}. <b>Elsewhere H is
   * an average, good for weak coupling</b>: where Δ changes little within a beat.
   *
   * @param swimmer a swimmer without singular points; the two profiles may differ
   * @return its model, without diffusion
   * @throws IllegalArgumentException if the swimmer has singular points, or if either flagellum
   *     runs backward anywhere on φ_l = φ_r
   */
  public static PhaseModel of(Swimmer swimmer) {
    return averaged(swimmer, averaging -> 0);
  }

  /**
   * Reduces a noisy swimmer to its phase difference. The drift is that of {@link #of(Swimmer)}.
   *
   * <p>A flagellum's noise ζ adds ζ g to Δ', where the gain g holds the noise's shape and varies
   * round the beat. Each adds its intensity times Σ |gₙ|² / (1 + n²ω²τ²) to D, over the harmonics
   * of g, and D is averaged over Δ. That holds for weak noise whose correlation time τ is short
   * beside the time 1/K in which Δ relaxes. The noise's step plays no part.
   *
   * @param swimmer a swimmer without singular points; the two profiles may differ
   * @param noise white or coloured, on the forces or on the phase rates
   * @return its model
   * @throws IllegalArgumentException where {@link #of(Swimmer)} does
   */
  public static PhaseModel of(Swimmer swimmer, Noise noise) {
    Checks.notNull("noise", noise);
    return averaged(swimmer, averaging -> averaging.diffusion(noise));
  }

  private static PhaseModel averaged(Swimmer swimmer, ToDoubleFunction<Averaging> diffusion) {
    Averaging averaging =
        new Averaging(Symmetry.requireRegular(swimmer, "A swimmer has no PhaseModel"));
    PiecewiseChebyshev curve = averaging.drift();
    double mean = swimmer.isSymmetric() ? 0 : curve.mean(delta -> 1);
    double coupling = 0 - 2 * curve.mean(Math::sin);
    return new PhaseModel(
        new Drift(curve, curve.derivative(), mean, coupling, TABLE_POINTS, false),
        diffusion.applyAsDouble(averaging));
  }

  /**
   * Returns the mean rate of change of the phase difference.
   *
   * @param delta Δ, in radians
   * @return H(Δ), in radians per unit of time
   */
  public double drift(double delta) {
    return drift.at(Checks.finite("delta", delta));
  }

  /** {@return ν, the mean of H, in radians per unit of time} */
  public double detuning() {
    return drift.mean();
  }

  /** {@return K = −2⟨H sin Δ⟩, in radians per unit of time} */
  public double coupling() {
    return drift.coupling;
  }

  /** {@return D, in radians² per unit of time} */
  public double diffusion() {
    return diffusion;
  }

  /** {@return δν = ν/2π, the difference of the frequencies in beats per unit of time} */
  public double detuningInTurns() {
    return detuning() / TURN;
  }

  /** {@return ε = K/4π², the coupling where Δ is counted in turns} */
  public double couplingInTurns() {
    return coupling() / (TURN * TURN);
  }

  /** {@return T_eff = D/4π², the effective temperature, in turns² per unit of time} */
  public double diffusionInTurns() {
    return diffusion / (TURN * TURN);
  }

  /**
   * Returns the phase difference at which the flagella would lock without noise.
   *
   * @return the stable zero of H that is nearest to 0, in [−π, π]; empty if they drift
   */
  public OptionalDouble lockedLag() {
    // With the extremes among the points, no zero is missed at the edge of locking.
    int count = drift.points;
    double[] points =
        DoubleStream.concat(
                IntStream.rangeClosed(0, count).mapToDouble(i -> TURN * i / count),
                DoubleStream.of(least(1).phase(), least(-1).phase()))
            .sorted()
            .toArray();
    double[] values = DoubleStream.of(points).map(p -> drift.at(p % TURN)).toArray();
    return IntStream.range(1, points.length)
        .filter(i -> values[i - 1] > 0 && values[i] <= 0)
        .mapToObj(
            i ->
                Roots.between(drift::at, points[i - 1], values[i - 1], points[i], values[i], 1e-15))
        .map(Angles::centred)
        .min(Comparator.comparingDouble(Math::abs))
        .map(OptionalDouble::of)
        .orElse(OptionalDouble.empty());
  }

  /**
   * Returns the rate at which a small departure from locking decays. A tightly locked record shows
   * this, which differs from K unless H is a pure sine with no detuning.
   *
   * @return −H' at the {@linkplain #lockedLag locked lag}, or at 0 if there is none
   */
  public double restoringRate() {
    return restoringRate(lockedLag().orElse(0));
  }

  /**
   * Returns the rate at which neighbouring phase differences draw together.
   *
   * @param delta Δ, in radians
   * @return −H'(Δ), per unit of time
   */
  public double restoringRate(double delta) {
    return 0 - drift.slope.at(Checks.finite("delta", delta));
  }

  /**
   * Returns the mean rate at which the right flagellum gains on the left. For Adler's equation
   * without noise it is ±√(ν² − K²)/2π, or 0 if |ν| ≤ |K|.
   *
   * @return net turns per unit of time
   */
  public double slipRate() {
    if (isNoisy()) {
      return stationary().current();
    }
    double sign = Math.signum(detuning());
    Minimum slowest = least(sign);
    if (slowest.value() <= 0) {
      return 0;
    }
    double dwell =
        Quadrature.mean(d -> slowest.value() / drift.at(d), DoubleStream.of(slowest.phase()));
    return slowest.value() / (TURN * dwell);
  }

  /**
   * Returns the stationary density of the phase difference, which a long record's histogram nears.
   *
   * @param delta Δ, in radians
   * @return the probability per radian, whose integral over one turn is 1
   * @throws IllegalStateException if the model locks and has no noise, so that Δ comes to rest
   */
  public double density(double delta) {
    Checks.finite("delta", delta);
    if (isNoisy()) {
      return stationary().at(delta);
    }
    double rate = slipRate();
    if (rate == 0) {
      throw new IllegalStateException(
          "Without noise, Δ comes to rest and has no density; see lockedLag(). The model is "
              + this);
    }
    return rate / drift.at(delta);
  }

  private boolean isNoisy() {
    double size = Math.abs(detuning()) + Math.abs(coupling()) + Math.abs(restoringRate(0));
    return diffusion > NEGLIGIBLE_DIFFUSION * size;
  }

  private StationaryDensity stationary() {
    StationaryDensity known = stationary;
    if (known == null) {
      known = new StationaryDensity(drift.curve, drift.mean, diffusion);
      stationary = known;
    }
    return known;
  }

  /** Returns the minimum of H times a sign. */
  private Minimum least(double sign) {
    return Minimum.of(delta -> sign * drift.at(delta), drift.points);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PhaseModel that
        && drift.equals(that.drift)
        && diffusion == that.diffusion;
  }

  @Override
  public int hashCode() {
    return Objects.hash(drift, diffusion);
  }

  @Override
  public String toString() {
    return Text.format(
        "PhaseModel: detuning %s, coupling %s, diffusion %s%s",
        Text.number(detuning()),
        Text.number(coupling()),
        Text.number(diffusion),
        drift.adler
            ? ""
            : "; not a pure sine, with restoring rate " + Text.number(restoringRate()));
  }
}
