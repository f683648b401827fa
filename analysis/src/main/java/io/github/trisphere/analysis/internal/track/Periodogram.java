package io.github.trisphere.analysis.internal.track;

import io.github.trisphere.core.internal.support.Text;
import java.util.Arrays;

/** The first guess at a track's frequency: the highest peak of its power spectrum. */
final class Periodogram {
  private static final int MAX_FRAMES = 2_000_000;

  /** Noise, or uneven times, seldom give a power of so many times the points' sum of squares. */
  private static final double CHANCE = 8;

  private Periodogram() {}

  /**
   * Returns the peak, in beats per unit of time. Lost frames count as the mean position. A power
   * beyond chance is weighted by the root of its frequency, so that a long pause does not pass for
   * a slow beat.
   */
  static double peak(Track track) {
    double interval = track.interval();
    double frames = track.span() / interval + 1;
    if (!(frames <= MAX_FRAMES)) {
      throw new IllegalArgumentException(
          Text.format(
              "the times run from %s to %s in steps of %s, but must span at most two million steps;"
                  + " correct any stray time, or take a part of the track",
              Text.number(track.times[0]),
              Text.number(track.times[track.size() - 1]),
              Text.number(interval)));
    }
    // Padding puts at least four points on the width of a peak.
    int size = 8 * Integer.highestOneBit((int) frames);
    double[] power = new double[size / 2];
    for (int axis = 0; axis < 3; axis++) {
      double[] values = track.coordinate(axis);
      double mean = Arrays.stream(values).average().orElseThrow();
      if (Arrays.stream(values).allMatch(value -> value == 0)) {
        continue;
      }
      double[] re = new double[size];
      double[] im = new double[size];
      for (int i = 0; i < values.length; i++) {
        re[(int) Math.round((track.times[i] - track.times[0]) / interval)] += values[i] - mean;
      }
      Fft.transform(re, im);
      for (int k = 1; k < power.length; k++) {
        power[k] += re[k] * re[k] + im[k] * im[k];
      }
    }
    double chance = CHANCE * track.size() * Math.pow(track.spread(), 2);
    Arrays.setAll(power, k -> power[k] > chance ? Math.sqrt(k) * power[k] : power[k]);
    int peak = 1;
    for (int k = 2; k < power.length; k++) {
      peak = power[k] > power[peak] ? k : peak;
    }
    return peak / (size * interval);
  }
}
