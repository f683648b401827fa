package io.github.trisphere.analysis;

import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.hipparchus.distribution.continuous.GammaDistribution;
import org.hipparchus.distribution.continuous.TDistribution;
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
  private static final long serialVersionUID = 1L;
  private static final int ENOUGH_FOR_SPREAD = 10;

  private final double time;
  private final long ended;
  private final long cut;
  private final Moments whole;

  private Durations(double time, long ended, long cut, Moments whole) {
    this.time = time;
    this.ended = ended;
    this.cut = cut;
    this.whole = whole;
  }

  Durations plus(Durations other) {
    return new Durations(
        time + other.time, ended + other.ended, cut + other.cut, whole.plus(other.whole));
  }

  /** {@return n, the number of segments that were seen to end} */
  public long endedCount() {
    return ended;
  }

  /** {@return T, the time spent in segments of this kind, whole or not} */
  public double totalTime() {
    return time;
  }

  /**
   * Returns the mean duration.
   *
   * @return T/n in the user's unit of time; infinite if none ended, when only {@link #lowerBound}
   *     says anything
   * @throws NoSuchElementException if the record has no segment of this kind
   */
  public double mean() {
    if (time == 0) {
      throw new NoSuchElementException(
          "There is no mean duration: the record has no segment of this kind (totalTime() is 0)");
    }
    return time / (double) ended;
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
    double n = (double) ended;
    if (whole.count() >= Math.max(ENOUGH_FOR_SPREAD, cut)) {
      double countVariance = n * whole.variance() / (whole.mean() * whole.mean()) + cut / 12.0;
      double t = new TDistribution(whole.count() - 1.0).inverseCumulativeProbability(quantile);
      return mean * Math.exp(side * t * Math.sqrt(countVariance) / n);
    }
    if (side < 0) {
      return time / new GammaDistribution(n + 1, 1).inverseCumulativeProbability(quantile);
    }
    return ended == 0
        ? Double.POSITIVE_INFINITY
        : time / new GammaDistribution(n, 1, 1e-15).inverseCumulativeProbability(1 - quantile);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Durations that
        && time == that.time
        && ended == that.ended
        && cut == that.cut
        && whole.equals(that.whole);
  }

  @Override
  public int hashCode() {
    return Objects.hash(time, ended, cut, whole);
  }

  @Override
  public String toString() {
    if (time == 0) {
      return "none";
    }
    if (ended == 0) {
      return "none ended; mean duration above " + Text.number(lowerBound(0.95), 3);
    }
    return Text.format(
        "%d ended; mean duration %s (95%%: %s to %s)",
        ended,
        Text.number(mean(), 4),
        Text.number(lowerBound(0.95), 4),
        Text.number(upperBound(0.95), 4));
  }

  /** Collects the segments of one kind in one record. */
  static final class Builder {
    private double time;
    private long ended;
    private long cut;
    private Moments whole = Moments.NONE;

    void observe(double beatDuration, boolean endsSegment) {
      time += beatDuration;
      ended += endsSegment ? 1 : 0;
    }

    void add(double segmentDuration, boolean isWhole) {
      if (isWhole) {
        whole = whole.plus(segmentDuration);
      } else {
        cut++;
      }
    }

    Durations build() {
      return new Durations(time, ended, cut, whole);
    }
  }
}
