package io.github.trisphere.analysis;

import io.github.trisphere.analysis.internal.tumble.StepSums;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.List;
import java.util.NoSuchElementException;
import org.hipparchus.distribution.continuous.TDistribution;
import org.jspecify.annotations.Nullable;

/**
 * The diffusion constant of a path: D = (MSD(2τ) − MSD(τ)) / (2dτ), the slope of its mean squared
 * displacement in d dimensions, at a lag τ that outlasts its memory of direction.
 *
 * <p>The record is cut into n steps of length τ, which is doubled until one step has little to do
 * with the next and longer lags give the same slope. That takes 5 to 11 correlation times, and n
 * must be at least 30. If the record is too short for that, or if the swimmer drifts, circles or
 * stays put, D is not {@linkplain #isDetermined() determined}.
 *
 * <p>The confidence interval is D·exp(±t s), where s is the relative standard error over the steps,
 * and t Student's quantile for n − 1 degrees of freedom. Below 100 steps, s is at least the √(6/(d
 * n)) of Gaussian ones.
 */
public final class Diffusion implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final String UNDETERMINED =
      "the record is too short for a diffusion constant, or the path is no random walk";

  /** By rising lag. */
  private final List<StepSums> sums;

  Diffusion(List<StepSums> sums) {
    this.sums = sums;
  }

  /** {@return whether the record gives a diffusion constant} */
  public boolean isDetermined() {
    return StepSums.diffusive(sums).isPresent();
  }

  /**
   * Returns the diffusion constant.
   *
   * @return D, in the user's units of length² over time
   * @throws NoSuchElementException if it is not determined
   */
  public double constant() {
    return steps().constant();
  }

  /**
   * Returns the lower end of a two-sided confidence interval for the constant.
   *
   * @param confidence such as 0.95; from 0.5 to 0.999999
   * @return the bound, in the unit of D
   * @throws NoSuchElementException if D is not determined
   */
  public double lowerBound(double confidence) {
    return constant() / factor(confidence);
  }

  /**
   * Returns the upper end of a two-sided confidence interval for the constant.
   *
   * @param confidence such as 0.95; from 0.5 to 0.999999
   * @return the bound, in the unit of D
   * @throws NoSuchElementException if D is not determined
   */
  public double upperBound(double confidence) {
    return constant() * factor(confidence);
  }

  /**
   * Returns the lag at which the slope was taken.
   *
   * @return τ, in the user's unit of time
   * @throws NoSuchElementException if D is not determined
   */
  public double lag() {
    return steps().lag();
  }

  /**
   * Returns the number of dimensions in which the swimmer diffuses.
   *
   * @return d: 2 if its z never changes, and otherwise 3
   * @throws NoSuchElementException if D is not determined
   */
  public int dimensions() {
    return steps().dimensions();
  }

  private double factor(double confidence) {
    double quantile = (1 + Checks.between("confidence", confidence, 0.5, 0.999999)) / 2;
    StepSums steps = steps();
    return Math.exp(
        new TDistribution(steps.count() - 1.0).inverseCumulativeProbability(quantile)
            * steps.relativeError());
  }

  private StepSums steps() {
    return StepSums.diffusive(sums)
        .orElseThrow(
            () ->
                new NoSuchElementException(
                    "D is not determined: "
                        + UNDETERMINED
                        + ". It takes "
                        + StepSums.FEWEST_STEPS
                        + " steps, each several times as long as orientationCorrelation() takes to"
                        + " fall; run for longer, or pool more records"));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Diffusion that && sums.equals(that.sums);
  }

  @Override
  public int hashCode() {
    return sums.hashCode();
  }

  @Override
  public String toString() {
    if (!isDetermined()) {
      return UNDETERMINED;
    }
    return Text.format(
        "D = %s (95%%: %s to %s) in %d dimensions, from %d steps of time %s",
        Text.number(constant(), 3),
        Text.number(lowerBound(0.95), 3),
        Text.number(upperBound(0.95), 3),
        dimensions(),
        steps().count(),
        Text.number(lag()));
  }
}
