package io.github.trisphere.analysis;

import io.github.trisphere.analysis.internal.tumble.DiffusionFit;
import io.github.trisphere.analysis.internal.tumble.Gyration;
import io.github.trisphere.analysis.internal.tumble.StepMoments;
import io.github.trisphere.analysis.internal.tumble.StepSums;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * The diffusion constant of a path: D = (MSD(2τ) − MSD(τ)) / (2dτ), the slope of its mean squared
 * displacement at a lag τ that outlasts its memory of direction. Displacements are taken about the
 * mean {@linkplain #drift() drift}, and in the d {@linkplain #dimensions() directions} in which the
 * path spreads. If it spreads faster in some of those than in others, D is their mean.
 *
 * <p>The record is cut into n steps of length τ, which is doubled until one step has little to do
 * with the next and longer lags give the same slope. That takes 5 to 11 correlation times, and n
 * must be at least 30. If the record is too short for that, or if the swimmer goes straight,
 * circles or stays put, D is not {@linkplain #isDetermined() determined}.
 *
 * <p>The confidence interval is D·exp(±t s), where s is the relative standard error over the steps,
 * and t Student's quantile for n − 1 degrees of freedom. Below 100 steps, s is at least the √(6/(d
 * n)) of Gaussian ones. If the record leaves it in doubt whether a direction counts, as between
 * walls that are far apart, the interval also covers that of D without this direction.
 */
public final class Diffusion implements Serializable {
  private static final long serialVersionUID = 2L;
  private static final String UNDETERMINED =
      "the record is too short for a diffusion constant, or the path is no random walk";

  /** A drift is printed if it is so many times what chance would give. */
  private static final double CLEAR_DRIFT = 3;

  /** By rising lag. */
  private final List<StepMoments> steps;

  private final Gyration gyration;

  Diffusion(List<StepMoments> steps, Gyration gyration) {
    this.steps = steps;
    this.gyration = gyration;
  }

  /** {@return whether the record gives a diffusion constant} */
  public boolean isDetermined() {
    return DiffusionFit.of(steps, gyration).isPresent();
  }

  /**
   * Returns the diffusion constant.
   *
   * @return D, in the user's units of length² over time
   * @throws NoSuchElementException if it is not determined
   */
  public double constant() {
    return fit().best().constant();
  }

  /**
   * Returns the lower end of a two-sided confidence interval for the constant.
   *
   * @param confidence such as 0.95; from 0.5 to 0.999999
   * @return the bound, in the unit of D
   * @throws NoSuchElementException if D is not determined
   */
  public double lowerBound(double confidence) {
    return fit().bound(tail(confidence));
  }

  /**
   * Returns the upper end of a two-sided confidence interval for the constant.
   *
   * @param confidence such as 0.95; from 0.5 to 0.999999
   * @return the bound, in the unit of D
   * @throws NoSuchElementException if D is not determined
   */
  public double upperBound(double confidence) {
    return fit().bound(1 - tail(confidence));
  }

  /**
   * Returns the lag at which the slope was taken.
   *
   * @return τ, in the user's unit of time
   * @throws NoSuchElementException if D is not determined
   */
  public double lag() {
    return fit().best().lag();
  }

  /**
   * Returns the number of dimensions in which the swimmer spreads. A direction does not count if
   * the path strays along it by far less than free diffusion would: in one record, by less than
   * about a quarter as far.
   *
   * @return d: 3 in open space, 2 in any plane, by a wall or in a slab, and 1 in a channel
   * @throws NoSuchElementException if D is not determined
   */
  public int dimensions() {
    return fit().best().dimensions();
  }

  /**
   * Returns the mean velocity, about which D is taken. Pooled records share one. Without a true
   * drift, chance gives each component about √(2D/T) in a total time T.
   *
   * @return the velocity in the lab, in the user's units
   * @throws NoSuchElementException if D is not determined
   * @since 0.3.0
   */
  public Vector3 drift() {
    return fit().drift();
  }

  private static double tail(double confidence) {
    return (1 - Checks.between("confidence", confidence, 0.5, 0.999999)) / 2;
  }

  private DiffusionFit fit() {
    return DiffusionFit.of(steps, gyration)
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
    return other instanceof Diffusion that
        && steps.equals(that.steps)
        && gyration.equals(that.gyration);
  }

  @Override
  public int hashCode() {
    return steps.hashCode();
  }

  @Override
  public String toString() {
    if (!isDetermined()) {
      return UNDETERMINED;
    }
    StepSums best = fit().best();
    double chance =
        Math.sqrt(2 * best.dimensions() * best.constant() / best.lag() / (double) best.count());
    return Text.format(
        "D = %s (95%%: %s to %s) in %s%s, from %d steps of time %s",
        Text.number(best.constant(), 3),
        Text.number(lowerBound(0.95), 3),
        Text.number(upperBound(0.95), 3),
        Text.count(best.dimensions(), "dimension"),
        drift().norm() > CLEAR_DRIFT * chance
            ? " about a drift of speed " + Text.number(drift().norm(), 3)
            : "",
        best.count(),
        Text.number(best.lag()));
  }
}
