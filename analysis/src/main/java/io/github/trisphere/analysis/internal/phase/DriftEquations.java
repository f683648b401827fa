package io.github.trisphere.analysis.internal.phase;

import java.util.Arrays;

/**
 * What is left of a phase's advance from frame to frame, once a drift G(Δ) is taken away.
 *
 * <p>The drift is integrated over each interval h by Hermite's rule, h (G₀ + G₁)/2 − h² (LG₁ −
 * LG₀)/12, where LG = H G' + D G'' is the mean rate of change of G. On average that is right to
 * fourth order in h, so frames may be as far apart as the time in which Δ relaxes.
 *
 * <p>An array of parameters holds the coefficients of 1, cos Δ, sin Δ, cos 2Δ and so on, then the
 * diffusion, then the variance σ² of the white noise in measuring Δ.
 */
final class DriftEquations {
  /** Two times drawn from a triangular window lie this many half widths apart, on average. */
  private static final double MEAN_SEPARATION = 7.0 / 15;

  /** The variance in radians² beyond which blur is no small correction. */
  private static final double MOST_BLUR = 1;

  final PhasePair record;
  final double[] steps;
  final double interval;
  final double[] deltas;

  /** The functions 1, cos Δ, sin Δ and so on, at each frame. */
  final double[][] basis;

  final int diffusionIndex;
  final int noiseIndex;

  /** The residual of each interval, and the slope G' at each frame. */
  @SuppressWarnings("ArrayRecordComponent")
  record Residuals(double[] values, double[] slopes) {}

  DriftEquations(PhasePair record, int harmonics) {
    this.record = record;
    steps = Samples.steps(record.times());
    interval = Samples.median(steps);
    deltas = record.differences();
    diffusionIndex = 2 * harmonics + 1;
    noiseIndex = diffusionIndex + 1;
    basis = new double[diffusionIndex][deltas.length];
    Arrays.fill(basis[0], 1);
    for (int n = 1; n <= harmonics; n++) {
      for (int i = 0; i < deltas.length; i++) {
        basis[2 * n - 1][i] = Math.cos(n * deltas[i]);
        basis[2 * n][i] = Math.sin(n * deltas[i]);
      }
    }
  }

  /** Takes the drift with its own parameters from a phase, while Δ obeys those of the model. */
  Residuals residuals(double[] phase, double[] own, double[] model) {
    double diffusion = Math.max(0, model[diffusionIndex]);
    double[] g = sharpened(own, model);
    double[] h = sharpened(model, model);
    double[] values = new double[steps.length];
    double[] slopes = new double[deltas.length];
    double lastDrift = 0;
    double lastChange = 0;
    for (int i = 0; i < deltas.length; i++) {
      double drift = g[0];
      double modelDrift = h[0];
      double curvature = 0;
      for (int n = 1; 2 * n < diffusionIndex; n++) {
        double cos = basis[2 * n - 1][i];
        double sin = basis[2 * n][i];
        double term = g[2 * n - 1] * cos + g[2 * n] * sin;
        drift += term;
        slopes[i] += n * (g[2 * n] * cos - g[2 * n - 1] * sin);
        curvature -= n * n * term;
        modelDrift += h[2 * n - 1] * cos + h[2 * n] * sin;
      }
      double change = modelDrift * slopes[i] + diffusion * curvature;
      if (i > 0) {
        double step = steps[i - 1];
        double integral = step * (lastDrift + drift) / 2 - step * step * (change - lastChange) / 12;
        values[i - 1] = phase[i] - phase[i - 1] - integral;
      }
      lastDrift = drift;
      lastChange = change;
    }
    return new Residuals(values, slopes);
  }

  /**
   * Noise in the measured Δ shrinks the mean of its n-th harmonic by exp(−n²σ²/2). Smoothing does
   * the opposite, since the true Δ scatters about the smoothed one. This undoes both.
   */
  private double[] sharpened(double[] coefficients, double[] model) {
    double width = record.smoothing();
    double blur = Math.max(0, model[noiseIndex]);
    if (width > 0) {
      double coupling = Math.hypot(model[1], model[2]);
      double sweep = Math.max(0, model[0] * model[0] - coupling * coupling) * width * width / 6;
      blur = -Math.max(0, model[diffusionIndex]) * MEAN_SEPARATION * width - sweep;
    }
    blur = Math.max(-MOST_BLUR, Math.min(blur, MOST_BLUR));
    double[] result = new double[diffusionIndex];
    for (int j = 0; j < diffusionIndex; j++) {
      int n = (j + 1) / 2;
      result[j] = coefficients[j] * Math.exp(n * n * blur / 2);
    }
    return result;
  }
}
