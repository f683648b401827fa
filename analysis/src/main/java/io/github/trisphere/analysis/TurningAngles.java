package io.github.trisphere.analysis;

import io.github.trisphere.analysis.internal.tumble.RecordSums.AngleSums;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * The {@linkplain Segment#turningAngle() turning angles} of the complete tumbles of a record, in
 * radians. In the plane they are clockwise and not wrapped; in space they have no sign. The
 * segments themselves give each angle.
 */
public final class TurningAngles implements Serializable {
  private static final long serialVersionUID = 2L;

  private final AngleSums sums;

  TurningAngles(AngleSums sums) {
    this.sums = sums;
  }

  /** {@return the number of complete tumbles} */
  public long count() {
    return sums.moments().getN();
  }

  /**
   * Returns the mean angle.
   *
   * @return the mean, with its sign
   * @throws NoSuchElementException if there is no complete tumble
   */
  public double mean() {
    require(1);
    return sums.moments().getMean();
  }

  /**
   * Returns the spread of the angles.
   *
   * @return their sample standard deviation
   * @throws NoSuchElementException if there are fewer than two complete tumbles
   */
  public double standardDeviation() {
    require(2);
    return sums.moments().getStandardDeviation();
  }

  /**
   * Returns the persistence of direction across a tumble.
   *
   * @return the mean cosine of the angle: 1 if tumbles keep the heading, 0 if they forget it
   * @throws NoSuchElementException if there is no complete tumble
   */
  public double meanCosine() {
    require(1);
    return sums.cosines() / (double) count();
  }

  private void require(int tumbles) {
    if (count() < tumbles) {
      throw new NoSuchElementException(
          "The record has " + count() + " complete tumbles, but this needs at least " + tumbles);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TurningAngles that && sums.equals(that.sums);
  }

  @Override
  public int hashCode() {
    return sums.hashCode();
  }

  @Override
  public String toString() {
    if (count() == 0) {
      return "none";
    }
    return Text.format(
        "mean %s rad%s, mean cosine %s",
        Text.number(mean(), 3),
        count() == 1 ? "" : ", standard deviation " + Text.number(standardDeviation(), 3),
        Text.number(meanCosine(), 3));
  }
}
