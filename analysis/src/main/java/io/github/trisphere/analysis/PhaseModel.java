package io.github.trisphere.analysis;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.analysis.internal.phase.StationaryDensity;
import io.github.trisphere.core.internal.solver.Minimum;
import io.github.trisphere.core.internal.solver.Quadrature;
import io.github.trisphere.core.internal.solver.Roots;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.forcing.Fourier;
import java.io.Serializable;
import java.util.Comparator;
import java.util.Objects;
import java.util.OptionalDouble;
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

  /** H. */
  private final Fourier drift;

  /** D. */
  private final double diffusion;

  private transient @Nullable StationaryDensity stationary;

  private PhaseModel(Fourier drift, double diffusion) {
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
    return new PhaseModel(drift, diffusion);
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
    return 0 - drift.sineCoefficient(1);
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
    int count = gridSize();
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
    Checks.finite("delta", delta);
    double rate = 0;
    for (int n = 1; n <= drift.highestHarmonic(); n++) {
      rate += n * drift.cosineCoefficient(n) * Math.sin(n * delta);
      rate -= n * drift.sineCoefficient(n) * Math.cos(n * delta);
    }
    return rate;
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
    double size = Math.abs(detuning());
    for (int n = 1; n <= drift.highestHarmonic(); n++) {
      size += Math.abs(drift.cosineCoefficient(n)) + Math.abs(drift.sineCoefficient(n));
    }
    return diffusion > NEGLIGIBLE_DIFFUSION * size;
  }

  private StationaryDensity stationary() {
    StationaryDensity known = stationary;
    if (known == null) {
      known = new StationaryDensity(drift, diffusion);
      stationary = known;
    }
    return known;
  }

  /** Returns the minimum of H times a sign. */
  private Minimum least(double sign) {
    return Minimum.of(delta -> sign * drift.at(delta), gridSize());
  }

  private int gridSize() {
    return POINTS_PER_HARMONIC * (drift.highestHarmonic() + 1);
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
    boolean adler = drift.highestHarmonic() <= 1 && drift.cosineCoefficient(1) == 0;
    return Text.format(
        "PhaseModel: detuning %s, coupling %s, diffusion %s%s",
        Text.number(detuning()),
        Text.number(coupling()),
        Text.number(diffusion),
        adler ? "" : "; not a pure sine, with restoring rate " + Text.number(restoringRate()));
  }
}
