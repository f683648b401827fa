package io.github.trisphere.analysis.internal.track;

import io.github.trisphere.core.internal.support.Text;
import java.util.Arrays;

/** The first guess at a track's frequency: the highest peak of its power spectrum. */
final class Periodogram {
  private static final int MAX_FRAMES = 1_000_000;

  private Periodogram() {}

  /** Returns the peak, in beats per unit of time. Lost frames count as the mean position. */
  static double peak(Track track) {
    double interval = track.interval();
    double frames = track.span() / interval + 1;
    if (!(frames <= MAX_FRAMES)) {
      throw new IllegalArgumentException(
          Text.format(
              "the times run from %s to %s in steps of %s, but must span at most a million steps;"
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
      double[][] parts = new double[2][size];
      for (int i = 0; i < values.length; i++) {
        int frame = (int) Math.round((track.times[i] - track.times[0]) / interval);
        parts[0][Integer.reverse(frame) >>> (Integer.numberOfLeadingZeros(size) + 1)] +=
            values[i] - mean;
      }
      transform(parts[0], parts[1]);
      for (int k = 1; k < power.length; k++) {
        power[k] += parts[0][k] * parts[0][k] + parts[1][k] * parts[1][k];
      }
    }
    int peak = 1;
    for (int k = 2; k < power.length; k++) {
      peak = power[k] > power[peak] ? k : peak;
    }
    return peak / (size * interval);
  }

  /**
   * The radix-2 Fourier transform, in place, of values in bit-reversed order. (Hipparchus has it in
   * a jar of its own, which nothing else here needs.)
   */
  private static void transform(double[] re, double[] im) {
    for (int half = 1; half < re.length; half *= 2) {
      double[] cos = new double[half];
      double[] sin = new double[half];
      for (int k = 0; k < half; k++) {
        cos[k] = Math.cos(Math.PI * k / half);
        sin[k] = Math.sin(Math.PI * k / half);
      }
      for (int start = 0; start < re.length; start += 2 * half) {
        for (int k = 0, i = start, j = start + half; k < half; k++, i++, j++) {
          double real = cos[k] * re[j] + sin[k] * im[j];
          double imaginary = cos[k] * im[j] - sin[k] * re[j];
          re[j] = re[i] - real;
          im[j] = im[i] - imaginary;
          re[i] += real;
          im[i] += imaginary;
        }
      }
    }
  }
}
