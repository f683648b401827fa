package io.github.trisphere.analysis;

import io.github.trisphere.analysis.internal.tumble.RecordSums.DurationSums;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.NoSuchElementException;
import org.hipparchus.distribution.continuous.GammaDistribution;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.descriptive.StatisticalSummary;
import org.jspecify.annotations.Nullable;

/**
 * How long runs, or tumbles, last: mean = T/n, where T is all the time spent in them, and n the
 * number that were seen to end.
 *
 * <p>A segment that the record cuts short adds its time to T and nothing to n. For a stationary
 * record the expectations of T and n are then in the ratio of the true mean, whatever the
 * distribution of durations and however short the record. (An average over whole segments would be
 * too low, as long ones are cut more often.) The beats at either end that the rule cannot judge
 * count in neither.
 *
 * <p>The confidence interval takes durations to be independent. With m ≥ 10 whole segments, and no
 * more than that cut short, it is mean·exp(±t √(n c² + k/12) / n), where c is the coefficient of
 * variation of the whole ones, k the number cut short, and t Student's quantile for m − 1 degrees
 * of freedom. Otherwise it is the interval for a Poisson count n, which is right for exponential
 * durations and too wide for more regular ones.
 */
public final class Durations implements Serializable {
  private static final long serialVersionUID = 2L;
  private static final int ENOUGH_FOR_SPREAD = 10;

  private final DurationSums sums;

  Durations(DurationSums sums) {
    this.sums = sums;
  }

  /** {@return n, the number of segments that were seen to end} */
  public long endedCount() {
    return sums.ended();
  }

  /** {@return T, the time spent in segments of this kind, whole or not} */
  public double totalTime() {
    return sums.time();
  }

  /**
   * Returns the mean duration.
   *
   * @return T/n in the user's unit of time; infinite if none ended, when only {@link #lowerBound}
   *     says anything
   * @throws NoSuchElementException if the record has no segment of this kind
   */
  public double mean() {
    if (sums.time() == 0) {
      throw new NoSuchElementException(
          "There is no mean duration: the record has no segment of this kind (totalTime() is 0)");
    }
    return sums.time() / (double) sums.ended();
  }

  /**
   * Returns the lower end of a two-sided confidence interval for the mean.
   *
   * @param confidence such as 0.95; from 0.5 to 0.999999
   * @return the bound, in the user's unit of time
   * @throws NoSuchElementException if the record has no segment of this kind
   */
  public double lowerBound(double confidence) {
    return bound(confidence, -1);
  }

  /**
   * Returns the upper end of a two-sided confidence interval for the mean.
   *
   * @param confidence such as 0.95; from 0.5 to 0.999999
   * @return the bound, in the user's unit of time; infinite if no segment ended
   * @throws NoSuchElementException if the record has no segment of this kind
   */
  public double upperBound(double confidence) {
    return bound(confidence, 1);
  }

  private double bound(double confidence, int side) {
    double quantile = (1 + Checks.between("confidence", confidence, 0.5, 0.999999)) / 2;
    double mean = mean();
    StatisticalSummary whole = sums.whole();
    double n = (double) sums.ended();
    if (whole.getN() >= Math.max(ENOUGH_FOR_SPREAD, sums.cut())) {
      double countVariance =
          n * whole.getVariance() / (whole.getMean() * whole.getMean()) + sums.cut() / 12.0;
      double t = new TDistribution(whole.getN() - 1.0).inverseCumulativeProbability(quantile);
      return mean * Math.exp(side * t * Math.sqrt(countVariance) / n);
    }
    if (side < 0) {
      return sums.time() / new GammaDistribution(n + 1, 1).inverseCumulativeProbability(quantile);
    }
    return sums.ended() == 0
        ? Double.POSITIVE_INFINITY
        : sums.time()
            / new GammaDistribution(n, 1, 1e-15).inverseCumulativeProbability(1 - quantile);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Durations that && sums.equals(that.sums);
  }

  @Override
  public int hashCode() {
    return sums.hashCode();
  }

  @Override
  public String toString() {
    if (sums.time() == 0) {
      return "none";
    }
    if (sums.ended() == 0) {
      return "none ended; mean duration above " + Text.number(lowerBound(0.95), 3);
    }
    return Text.format(
        "%d ended; mean duration %s (95%%: %s to %s)",
        sums.ended(),
        Text.number(mean(), 4),
        Text.number(lowerBound(0.95), 4),
        Text.number(upperBound(0.95), 4));
  }
}
