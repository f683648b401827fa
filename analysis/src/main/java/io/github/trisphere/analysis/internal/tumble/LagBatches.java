package io.github.trisphere.analysis.internal.tumble;

import io.github.trisphere.analysis.internal.tumble.RecordSums.LagSum;
import java.util.Arrays;

/**
 * Sums of a quantity at a few lags, kept for each stretch of a record. Pairs overlap and paths have
 * memory, so only the scatter between long stretches tells how good the mean is.
 */
final class LagBatches {
  private static final int MOST = 32;

  /** A batch is at least so many lags long, so that few of its pairs overlap the next one's. */
  private static final int LAGS_IN_A_BATCH = 6;

  private final double[][] sums;

  /** The points in a stretch. It doubles whenever the record outgrows the stretches. */
  private long length = 1;

  LagBatches(int lags) {
    sums = new double[lags][MOST];
  }

  /** Adds the value of the pair that ends at a point. Points come in order. */
  void add(int lag, long point, double value) {
    while (point >= MOST * length) {
      for (double[] row : sums) {
        Arrays.setAll(row, i -> 2 * i < MOST ? row[2 * i] + row[2 * i + 1] : 0);
      }
      length *= 2;
    }
    sums[lag][(int) (point / length)] += value;
  }

  /**
   * Returns the sums at a lag of so many points, which lasts a time, in a record of some points.
   */
  LagSum at(int lag, double time, long points) {
    int joined = (int) ((LAGS_IN_A_BATCH * (long) lag + length - 1) / length);
    LagSum all = LagSum.of(time, 0, 0);
    for (int i = 0; i * length < points; ) {
      // A short end is no batch of its own.
      int end = (i + 2L * joined) * length > points ? MOST : i + joined;
      long pairs = Math.min(points, end * length) - Math.max(lag, i * length);
      all = all.plus(LagSum.of(time, Arrays.stream(sums[lag], i, end).sum(), pairs));
      i = end;
    }
    return all;
  }
}
