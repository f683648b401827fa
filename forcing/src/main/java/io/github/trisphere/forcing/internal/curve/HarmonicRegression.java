package io.github.trisphere.forcing.internal.curve;

import java.util.Arrays;

/**
 * Least-squares Fourier series through values at given phases.
 *
 * <p>The terms 1, cos φ, sin φ, cos 2φ and so on are made orthonormal over the phases, in that
 * order, by the method of Gram and Schmidt. One basis then serves every number of harmonics. It is
 * made here, since it has to stop at the first harmonic that the phases do not determine.
 */
public final class HarmonicRegression {
  /** Past this {@link #variances variance}, the noise in the values swamps a series. */
  private static final double MAX_VARIANCE = 1e8;

  /** The share of the sum of squares that is lost to rounding. */
  private static final double ROUNDOFF = 1e-13;

  /** Makes a series of its coefficients, as {@code Fourier.of} does. */
  @FunctionalInterface
  public interface Series<T> {
    T of(double mean, double[] cosines, double[] sines);
  }

  private final double[] weights;
  private final double[] cosines;
  private final double[] sines;

  /** The coefficients of each orthonormal function. */
  private final double[][] basis;

  /**
   * The variance of a fit that ends with each term, averaged round the whole turn, in units of the
   * variance of the values' mean. It is the number of terms if the phases are evenly spread, and
   * far more if the fit is free to swing between them.
   */
  private final double[] variances;

  private final int harmonics;

  public HarmonicRegression(double[] phases, int atMost) {
    this(phases, Arrays.stream(phases).map(phase -> 1).toArray(), atMost);
  }

  public HarmonicRegression(double[] phases, double[] weights, int atMost) {
    this.weights = weights;
    cosines = Arrays.stream(phases).map(Math::cos).toArray();
    sines = Arrays.stream(phases).map(Math::sin).toArray();
    double[] sums = moments(weights, 2 * atMost);
    basis = new double[2 * atMost + 1][];
    variances = new double[basis.length];
    int terms = 0;
    while (terms < basis.length && extend(terms, sums)) {
      terms++;
    }
    harmonics = Math.max(0, terms - 1) / 2;
  }

  /** Returns the highest harmonic that the phases determine, up to the one asked for. */
  public int harmonics() {
    return harmonics;
  }

  /** Returns the series with all those harmonics. */
  public <T> T fit(double[] values, Series<T> series) {
    return series(0, amplitudes(values, 0), harmonics, series);
  }

  /**
   * Returns the series that the Bayesian information criterion prefers. A series also pays for any
   * variance that it has between the phases, where no residual shows it.
   */
  public <T> T fitBest(double[] values, Series<T> series) {
    int count = values.length;
    double mean = Arrays.stream(values).average().orElseThrow();
    double total = 0;
    for (int i = 0; i < count; i++) {
      total += weights[i] * (values[i] - mean) * (values[i] - mean);
    }
    if (total == 0) {
      return series.of(mean, new double[0], new double[0]);
    }
    double[] amplitudes = amplitudes(values, mean);
    double left = total;
    double bestScore = Double.POSITIVE_INFINITY;
    int best = 0;
    for (int i = 0; i < Math.min(amplitudes.length, count - 2); i++) {
      left -= amplitudes[i] * amplitudes[i];
      double unseen = Math.max(0, variances[i] - (i + 1)) * Math.log(count) / count;
      // The penalty grows as the values run out, which keeps a short record from being overfitted.
      double score =
          Math.log(Math.max(left, ROUNDOFF * total) * (1 + unseen))
              + i * Math.log(count) / (count - i - 2);
      if (i % 2 == 0 && score < bestScore) {
        bestScore = score;
        best = i / 2;
      }
    }
    return series(mean, amplitudes, best, series);
  }

  /** Returns how much of each orthonormal function is in the values, less an offset. */
  private double[] amplitudes(double[] values, double offset) {
    double[] weighted = new double[values.length];
    Arrays.setAll(weighted, i -> weights[i] * (values[i] - offset));
    double[] moments = moments(weighted, harmonics);
    double[] amplitudes = new double[moments.length];
    Arrays.setAll(amplitudes, i -> dot(basis[i], moments));
    return amplitudes;
  }

  private <T> T series(double offset, double[] amplitudes, int highest, Series<T> series) {
    double[] terms = new double[2 * highest + 1];
    for (int i = 0; i < terms.length; i++) {
      add(terms, amplitudes[i], basis[i]);
    }
    double[] a = new double[highest];
    double[] b = new double[highest];
    Arrays.setAll(a, n -> terms[2 * n + 1]);
    Arrays.setAll(b, n -> terms[2 * n + 2]);
    return series.of(offset + terms[0], a, b);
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

  /** Adds a term's function to the basis, and tells whether the phases determine it. */
  private boolean extend(int term, double[] sums) {
    double[] products = new double[term + 1];
    Arrays.setAll(products, k -> product(term, k, sums));
    double[] function = new double[term + 1];
    function[term] = 1;
    double square = products[term];
    for (int k = 0; k < term; k++) {
      double overlap = dot(basis[k], products);
      add(function, -overlap, basis[k]);
      square -= overlap * overlap;
    }
    basis[term] = new double[term + 1];
    add(basis[term], 1 / Math.sqrt(square), function);
    // By Parseval's theorem.
    double meanSquare = (dot(function, function) + function[0] * function[0]) / (2 * square);
    variances[term] = (term == 0 ? 0 : variances[term - 1]) + sums[0] * meanSquare;
    return square > 0 && variances[term] <= MAX_VARIANCE;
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

  private static double dot(double[] shorter, double[] other) {
    double sum = 0;
    for (int i = 0; i < shorter.length; i++) {
      sum += shorter[i] * other[i];
    }
    return sum;
  }

  private static void add(double[] sum, double factor, double[] shorter) {
    for (int i = 0; i < shorter.length; i++) {
      sum[i] += factor * shorter[i];
    }
  }
}
