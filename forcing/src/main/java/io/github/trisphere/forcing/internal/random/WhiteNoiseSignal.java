package io.github.trisphere.forcing.internal.random;

import io.github.trisphere.core.internal.support.Checks;
import java.util.function.LongToDoubleFunction;

/**
 * The mean of white noise over each step, in any order of k.
 *
 * <p>The noise is a series of Haar wavelets: the means over the two halves of an interval of length
 * T are its own mean ± √(2D/T)·z, with z standard normal. Each z is addressed by the binary
 * exponent of T, so halving the step adds one level and changes no other. The means over the
 * intervals that hold the last k are kept, so rising k costs about two normal numbers each.
 */
public final class WhiteNoiseSignal implements LongToDoubleFunction {
  /** Longer wavelets than 2^LEVELS steps add less than a rounding error. */
  private static final int LEVELS = 108;

  private final CounterBasedNormals normals;
  private final int stepExponent;

  // Index h describes the interval of 2^h steps.
  private final double[] amplitude = new double[LEVELS + 1];
  private final double[] mean = new double[LEVELS + 1];
  private long last = -1;

  public WhiteNoiseSignal(CounterBasedNormals normals, double intensity, double step) {
    this.normals = normals;
    stepExponent = Math.getExponent(step);
    for (int h = 1; h <= LEVELS; h++) {
      amplitude[h] = Math.sqrt(Math.scalb(2 * intensity / step, -h));
    }
  }

  @Override
  public double applyAsDouble(long k) {
    if (k < 0) {
      throw Checks.invalid("k", k, "at least 0");
    }
    int shared = last < 0 ? LEVELS : Long.SIZE - Long.numberOfLeadingZeros(k ^ last);
    for (int h = shared; h > 0; h--) {
      double wavelet = amplitude[h] * normals.at(stepExponent + h, interval(k, h));
      mean[h - 1] = mean[h] + (interval(k, h - 1) % 2 == 0 ? wavelet : -wavelet);
    }
    last = k;
    return mean[0];
  }

  private static long interval(long k, int h) {
    return h < Long.SIZE ? k >> h : 0;
  }
}
