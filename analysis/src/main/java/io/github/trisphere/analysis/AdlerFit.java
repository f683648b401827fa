package io.github.trisphere.analysis;

import io.github.trisphere.analysis.internal.phase.DriftEstimate;
import io.github.trisphere.analysis.internal.phase.DriftEstimate.Bin;
import io.github.trisphere.analysis.internal.phase.DriftEstimate.Equation;
import io.github.trisphere.core.Side;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * θ_l' = ω_l + K_l sin Δ + √(2D_l) ξ_l and θ_r' = ω_r − K_r sin Δ + √(2D_r) ξ_r, fitted to a {@link
 * PhaseRecord}. Their difference is Adler's equation, Δ' = ν − K sin Δ + √(2D) ξ, with ν = ω_r −
 * ω_l and K = K_l + K_r. Where the two noises are independent, D = D_l + D_r.
 *
 * <p>The fit allows for noise of measurement, lost frames, uneven times, and frames as far apart as
 * 1.5/K. Noise that has a memory is waited out: see {@link #lag}. Rates are in radians per unit of
 * the record's time.
 *
 * @since 0.3.0
 */
public final class AdlerFit implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MOST_HARMONICS = 8;
  private static final String ROW = "%-10s %9s %9s %22s\n";

  /** A record with this many times the slips of its model has another cause of them. */
  private static final double TOO_MANY_SLIPS = 1000;

  /** Whether the record slips far more often than its model. */
  private final boolean slipsTooOften;

  /** The numbers. */
  private final DriftEstimate estimate;

  private AdlerFit(PhaseRecord record, int harmonics) {
    estimate = DriftEstimate.of(Checks.notNull("record", record).pair, harmonics);
    // Slips with and against the detuning are in the ratio exp(2πν/D), which gives their sum.
    PhaseModel model = model();
    double rate = model.slipRate() / Math.tanh(Math.PI * model.detuning() / model.diffusion());
    slipsTooOften = record.slipSigns().length > TOO_MANY_SLIPS * Math.abs(rate) * record.duration();
  }

  /**
   * Fits Adler's equation.
   *
   * @param record the two phases
   * @return the fit
   * @throws IllegalArgumentException if the record is too short, too coarse or too quiet
   */
  public static AdlerFit of(PhaseRecord record) {
    return new AdlerFit(record, 0);
  }

  /**
   * Fits a drift of any shape, as a Fourier series in Δ. That takes a record which slips often.
   *
   * @param record the two phases
   * @param harmonics from 1 to 8; each has a cosine as well as a sine
   * @return the fit
   * @throws IllegalArgumentException if the record is too short, too coarse or too quiet
   */
  public static AdlerFit of(PhaseRecord record, int harmonics) {
    return new AdlerFit(record, Checks.count("harmonics", harmonics, 1, MOST_HARMONICS));
  }

  /** {@return the fitted equation of Δ, with ν, K and D} */
  public PhaseModel model() {
    return PhaseModel.ofSeries(estimate.difference().drift(), estimate.difference().diffusion());
  }

  /** {@return the standard error of the detuning ν} */
  public double detuningError() {
    return estimate.errors().drift().mean();
  }

  /** {@return the standard error of the coupling K} */
  public double couplingError() {
    return estimate.errors().drift().sineCoefficient(1);
  }

  /** {@return the standard error of the diffusion D} */
  public double diffusionError() {
    return estimate.errors().diffusion();
  }

  /**
   * Returns the frequency at which one flagellum would beat without the coupling.
   *
   * @param side the flagellum
   * @return ω_l or ω_r, in radians per unit of time
   */
  public double frequency(Side side) {
    return equation(side).drift().mean();
  }

  /**
   * Returns how strongly one flagellum follows the other.
   *
   * @param side the flagellum that follows
   * @return K_l or K_r, in radians per unit of time
   */
  public double coupling(Side side) {
    return (side == Side.LEFT ? 1 : -1) * equation(side).drift().sineCoefficient(1);
  }

  /**
   * Returns the noise of one flagellum. Noise that both share, as from a wandering frequency, adds
   * to both and not to D.
   *
   * @param side the flagellum
   * @return D_l or D_r, in radians² per unit of time
   */
  public double diffusion(Side side) {
    return equation(side).diffusion();
  }

  private Equation equation(Side side) {
    return Checks.notNull("side", side) == Side.LEFT ? estimate.left() : estimate.right();
  }

  /** {@return the time beyond which the fit takes the noise to be white, at least one frame} */
  public double lag() {
    return estimate.lag();
  }

  /** {@return whether the record passes the checks of the equation, so that there are no doubts} */
  public boolean describesRecord() {
    return doubts().isEmpty();
  }

  /**
   * Returns the ways in which the record departs from the equation: in the shape of its drift, by a
   * noise with a long memory, by changing as it goes, or by slipping too often. A record that is
   * barely long enough raises a doubt too.
   *
   * @return a sentence for each check that failed
   */
  public List<String> doubts() {
    String slips = "the fitted noise is far too weak to cause the slips: fit a window between them";
    return Stream.concat(estimate.doubts().stream(), Stream.of(slips).filter(s -> slipsTooOften))
        .toList();
  }

  /** {@return the mean Δ in each well-visited bin of the measured drift, rising within [−π, π]} */
  public double[] binnedDifferences() {
    return estimate.bins().stream().mapToDouble(Bin::delta).toArray();
  }

  /** {@return the measured drift at each of {@link #binnedDifferences}} */
  public double[] binnedDrifts() {
    return estimate.bins().stream().mapToDouble(Bin::drift).toArray();
  }

  /** {@return the standard error of each of {@link #binnedDrifts}} */
  public double[] binnedDriftErrors() {
    return estimate.bins().stream().mapToDouble(Bin::error).toArray();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AdlerFit that && estimate.equals(that.estimate);
  }

  @Override
  public int hashCode() {
    return estimate.hashCode();
  }

  @Override
  public String toString() {
    PhaseModel model = model();
    return Text.format(ROW, "AdlerFit", "left", "right", "difference")
        + row("frequency", this::frequency, model.detuning(), detuningError())
        + row("coupling", this::coupling, model.coupling(), couplingError())
        + row("diffusion", this::diffusion, model.diffusion(), diffusionError())
        + (describesRecord()
            ? "The equation describes the record"
            : doubts().stream().map(doubt -> "Doubt: " + doubt).collect(Collectors.joining("\n")));
  }

  private static String row(String name, ToDoubleFunction<Side> each, double both, double error) {
    return Text.format(
        ROW,
        name,
        Text.number(each.applyAsDouble(Side.LEFT), 4),
        Text.number(each.applyAsDouble(Side.RIGHT), 4),
        Text.number(both, 4) + " ± " + Text.number(error, 2));
  }
}
