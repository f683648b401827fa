package io.github.trisphere.core.internal.support;

import java.util.Arrays;

/** Measures how far a function is from smooth, by its eighth differences. */
public final class Scatter {
  private static final int ORDER = 8;

  /**
   * The factor by which those differences magnify independent errors: the root of (16 choose 8).
   */
  private static final double GAIN = Math.sqrt(12870);

  private Scatter() {}

  /**
   * Returns about the size of the errors in values at even, close points, or of a jump among them.
   * For a smooth function it is at the level of rounding. There must be more than eight values.
   */
  public static double of(double[] values) {
    double[] differences = values.clone();
    for (int order = 1; order <= ORDER; order++) {
      for (int i = 0; i + order < values.length; i++) {
        differences[i] = differences[i + 1] - differences[i];
      }
    }
    return Arrays.stream(differences, 0, values.length - ORDER).map(Math::abs).max().orElseThrow()
        / GAIN;
  }
}
