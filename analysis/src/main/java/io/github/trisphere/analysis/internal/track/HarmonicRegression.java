package io.github.trisphere.analysis.internal.track;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.forcing.Fourier;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Least-squares Fourier series through values at given phases, with the number of harmonics that
 * the Bayesian information criterion prefers.
 *
 * <p>The unknowns are ordered 1, cos φ, sin φ, cos 2φ and so on, so one Cholesky factor of the
 * normal equations serves every number of harmonics. It is made here, since it has to stop at the
 * first harmonic that the phases do not determine.
 */
public final class HarmonicRegression {
  static final int MAX_HARMONICS = 40;

  /** A term must keep this share of its weight once the earlier ones are taken out. */
  private static final double LEAST_PIVOT = 0.02;

  /** The share of the variance that is lost to rounding in the normal equations. */
  private static final double ROUNDOFF = 1e-13;

  private final double[] weights;
  private final double[] cosines;
  private final double[] sines;
  private final double[][] factor;
  private final int harmonics;

  HarmonicRegression(double[] phases, int atMost) {
    this(phases, Arrays.stream(phases).map(phase -> 1).toArray(), atMost);
  }

  HarmonicRegression(double[] phases, double[] weights, int atMost) {
    this.weights = weights;
    cosines = Arrays.stream(phases).map(Math::cos).toArray();
    sines = Arrays.stream(phases).map(Math::sin).toArray();
    // No gap may hide most of a wave, and at least half of the values are left to judge the fit.
    int limit =
        Math.min(
            Math.min(atMost, (phases.length - 2) / 4), (int) (0.75 * TURN / widestGap(phases)));
    double[] sums = moments(weights, 2 * limit);
    factor = new double[2 * limit + 1][2 * limit + 1];
    int row = 0;
    while (row < factor.length && extend(row, sums)) {
      row++;
    }
    harmonics = Math.max(0, row - 1) / 2;
  }

  /** Returns the series of a smooth function, to about seven digits or 200 harmonics. */
  public static Fourier series(DoubleUnaryOperator function) {
    double[] phases = IntStream.range(0, 1024).mapToDouble(k -> TURN * k / 1024).toArray();
    return new HarmonicRegression(phases, 200).fit(Arrays.stream(phases).map(function).toArray());
  }

  static double widestGap(double[] phases) {
    double[] sorted = Arrays.stream(phases).map(Angles::wrapped).sorted().toArray();
    double widest = sorted[0] + TURN - sorted[sorted.length - 1];
    for (int i = 1; i < sorted.length; i++) {
      widest = Math.max(widest, sorted[i] - sorted[i - 1]);
    }
    return widest;
  }

  ClosedCurve fit(Track track) {
    return new ClosedCurve(
        fit(track.coordinate(0)), fit(track.coordinate(1)), fit(track.coordinate(2)));
  }

  Fourier fit(double[] values) {
    int count = values.length;
    double mean = Arrays.stream(values).average().orElseThrow();
    double[] centred = Arrays.stream(values).map(value -> value - mean).toArray();
    double[] weighted =
        IntStream.range(0, count).mapToDouble(i -> weights[i] * centred[i]).toArray();
    double[] terms = moments(weighted, harmonics);
    double total = dot(weighted, centred, count);
    double left = total;
    double bestScore = Double.POSITIVE_INFINITY;
    int best = 0;
    for (int i = 0; i < terms.length; i++) {
      terms[i] = (terms[i] - dot(factor[i], terms, i)) / factor[i][i];
      left -= terms[i] * terms[i];
      // The penalty grows as the values run out, which keeps a short track from being overfitted.
      double score =
          count * Math.log(Math.max(left, ROUNDOFF * total))
              + i * Math.log(count) * count / (count - i - 2);
      if (i % 2 == 0 && score < bestScore) {
        bestScore = score;
        best = i / 2;
      }
    }
    for (int i = 2 * best; i >= 0; i--) {
      for (int k = i + 1; k <= 2 * best; k++) {
        terms[i] -= factor[k][i] * terms[k];
      }
      terms[i] /= factor[i][i];
    }
    double[] a = new double[best];
    double[] b = new double[best];
    Arrays.setAll(a, n -> terms[2 * n + 1]);
    Arrays.setAll(b, n -> terms[2 * n + 2]);
    return Fourier.of(mean + terms[0], a, b);
  }

  /** Returns the sums of the values times 1, cos φ, sin φ and so on up to a harmonic. */
  private double[] moments(double[] values, int highest) {
    double[] sums = new double[2 * highest + 1];
    for (int i = 0; i < values.length; i++) {
      double cos = values[i];
      double sin = 0;
      sums[0] += cos;
      for (int n = 1; n <= highest; n++) {
        double next = cos * cosines[i] - sin * sines[i];
        sin = sin * cosines[i] + cos * sines[i];
        cos = next;
        sums[2 * n - 1] += cos;
        sums[2 * n] += sin;
      }
    }
    return sums;
  }

  /** Adds a row to the factor, and tells whether its term is determined. */
  private boolean extend(int row, double[] sums) {
    for (int k = 0; k < row; k++) {
      factor[row][k] = (product(row, k, sums) - dot(factor[row], factor[k], k)) / factor[k][k];
    }
    double pivot = product(row, row, sums) - dot(factor[row], factor[row], row);
    factor[row][row] = Math.sqrt(pivot);
    return pivot > LEAST_PIVOT * sums[0] / 2;
  }

  /** Returns the sum over the phases of the product of terms i and k, where i ≥ k. */
  private static double product(int i, int k, double[] sums) {
    int sum = (i + 1) / 2 + (k + 1) / 2;
    int difference = (i + 1) / 2 - (k + 1) / 2;
    boolean firstIsSine = i > 0 && i % 2 == 0;
    boolean secondIsSine = k > 0 && k % 2 == 0;
    if (firstIsSine == secondIsSine) {
      double ofSum = sums[Math.max(0, 2 * sum - 1)];
      return (sums[Math.max(0, 2 * difference - 1)] + (firstIsSine ? -ofSum : ofSum)) / 2;
    }
    double ofDifference = difference == 0 ? 0 : sums[2 * difference];
    return (sums[2 * sum] + (firstIsSine ? ofDifference : -ofDifference)) / 2;
  }

  private static double dot(double[] one, double[] other, int length) {
    double sum = 0;
    for (int i = 0; i < length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
