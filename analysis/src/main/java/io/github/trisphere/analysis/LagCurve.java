package io.github.trisphere.analysis;

import io.github.trisphere.analysis.internal.tumble.RecordSums.LagSum;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * An average over pairs of instants in a record, against the time between them. The lags run from
 * about one beat to the length of the record, with eight to each doubling. The longest rest on few
 * pairs: see {@link #pairs()}.
 */
public final class LagCurve implements Serializable {
  private static final long serialVersionUID = 3L;
  private static final int LAGS_SHOWN = 6;

  private final String name;

  /** By rising lag. */
  private final List<LagSum> sums;

  LagCurve(String name, List<LagSum> sums) {
    this.name = name;
    this.sums = sums;
  }

  /** {@return what is averaged, in words, such as "mean squared displacement"} */
  public String name() {
    return name;
  }

  /** {@return a new array of the lags, rising, in the user's unit of time} */
  public double[] lags() {
    return sums.stream().mapToDouble(LagSum::lag).toArray();
  }

  /** {@return a new array of the average at each lag} */
  public double[] values() {
    return sums.stream().mapToDouble(LagSum::mean).toArray();
  }

  /**
   * Returns the standard error of each value, from the scatter between stretches of the record, and
   * between pooled records. A stretch is at least six lags long and a 32nd of its record; if the
   * swimmer's memory is longer, the error is too small. Errors at nearby lags are not independent.
   *
   * @return a new array, with NaN where there are fewer than four stretches
   */
  public double[] standardErrors() {
    return sums.stream().mapToDouble(LagSum::standardError).toArray();
  }

  /** {@return a new array of the number of pairs at each lag; they overlap in time} */
  public long[] pairs() {
    return sums.stream().mapToLong(LagSum::pairs).toArray();
  }

  /**
   * Returns the average at any lag in range, interpolated linearly.
   *
   * @param lag from the first of {@link #lags()} to the last
   * @return the average
   * @throws NoSuchElementException if the record was too short for any lag
   */
  public double at(double lag) {
    if (sums.isEmpty()) {
      throw new NoSuchElementException("The record is too short for any lag");
    }
    double[] lags = lags();
    int found =
        Arrays.binarySearch(lags, Checks.between("lag", lag, lags[0], lags[lags.length - 1]));
    if (found >= 0) {
      return sums.get(found).mean();
    }
    LagSum below = sums.get(-found - 2);
    LagSum above = sums.get(-found - 1);
    return below.mean()
        + (above.mean() - below.mean()) * (lag - below.lag()) / (above.lag() - below.lag());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LagCurve that && name.equals(that.name) && sums.equals(that.sums);
  }

  @Override
  public int hashCode() {
    return sums.hashCode();
  }

  @Override
  public String toString() {
    StringBuilder text =
        new StringBuilder(
            Text.format(
                "%12s %12s %10s  (of %s)",
                "lag", "value", "pairs", Text.count(sums.size(), "lag")));
    for (int i = 0; i < sums.size(); i += sums.size() / LAGS_SHOWN + 1) {
      LagSum sum = sums.get(i);
      text.append(
          Text.format(
              "\n%12s %12s %10d", Text.number(sum.lag()), Text.number(sum.mean(), 4), sum.pairs()));
    }
    return text.toString();
  }
}
