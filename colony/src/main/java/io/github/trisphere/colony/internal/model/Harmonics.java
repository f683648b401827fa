package io.github.trisphere.colony.internal.model;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.forcing.Fourier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Fourier series through samples of a periodic vector function that is costly to call. The samples
 * are doubled until the series foretells the new ones.
 *
 * @param series one for each component
 * @param resolved false if the most samples that were allowed were not enough
 */
public record Harmonics(List<Fourier> series, boolean resolved) {
  private static final int FIRST_SAMPLES = 32;

  /** A coefficient is dropped below this share of the error allowed. */
  private static final double NEGLIGIBLE = 0.01;

  /**
   * Samples a function.
   *
   * @param tolerance the error allowed, as a share of the largest value of any component
   */
  public static Harmonics of(DoubleFunction<double[]> function, double tolerance, int maxSamples) {
    double[][] values = new double[FIRST_SAMPLES][];
    Arrays.setAll(values, k -> function.apply(TURN * k / FIRST_SAMPLES));
    double size =
        Stream.of(values).flatMapToDouble(DoubleStream::of).map(Math::abs).max().orElse(0);
    double allowed = tolerance * size;
    List<Fourier> series = through(values, allowed);
    boolean resolved = false;
    while (!resolved && values.length < maxSamples) {
      double[][] finer = new double[2 * values.length][];
      resolved = true;
      for (int k = 0; k < finer.length; k++) {
        double phase = TURN * k / finer.length;
        finer[k] = k % 2 == 0 ? values[k / 2] : function.apply(phase);
        for (int i = 0; resolved && i < series.size(); i++) {
          resolved = Math.abs(series.get(i).at(phase) - finer[k][i]) <= allowed;
        }
      }
      values = finer;
      series = through(values, allowed);
    }
    return new Harmonics(series, resolved);
  }

  /** The discrete Fourier transform of each component. */
  private static List<Fourier> through(double[][] values, double allowed) {
    int count = values.length;
    double[] wave = new double[count];
    Arrays.setAll(wave, k -> Math.cos(TURN * k / count));
    List<Fourier> series = new ArrayList<>();
    for (int i = 0; i < values[0].length; i++) {
      double[] cosines = new double[count / 2];
      double[] sines = new double[count / 2];
      double mean = 0;
      for (double[] value : values) {
        mean += value[i] / count;
      }
      for (int n = 1; n < count / 2; n++) {
        double a = 0;
        double b = 0;
        for (int k = 0; k < count; k++) {
          a += (values[k][i] - mean) * wave[n * k % count];
          b += (values[k][i] - mean) * wave[(n * k + 3 * count / 4) % count];
        }
        if (2 * Math.hypot(a, b) / count > NEGLIGIBLE * allowed) {
          cosines[n - 1] = 2 * a / count;
          sines[n - 1] = 2 * b / count;
        }
      }
      series.add(Fourier.of(mean, cosines, sines));
    }
    return series;
  }
}
