package io.github.trisphere.core.internal.curve;

import java.io.Serializable;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The derivative of a function of phase, to eighth order. Hipparchus's differentiator would
 * allocate at every call, and does not choose its step.
 *
 * @param step a power of two, so that the phases round no further
 */
public record CentralDifference(double step) implements Serializable {
  private static final double WIDEST = 0x1p-5;
  private static final double NARROWEST = 0x1p-14;

  /** Phases at which a step is tried; the widest stencils round them cover the whole turn. */
  private static final int PROBES = 61;

  /** Takes the widest step at which rounding is the only error, for functions of a given size. */
  public static CentralDifference suiting(List<DoubleUnaryOperator> functions, double size) {
    CentralDifference wide = new CentralDifference(WIDEST);
    for (DoubleUnaryOperator function : functions) {
      for (int i = 0; i < PROBES; i++) {
        double phase = (i + 0.3) * FeatureScan.SAMPLES * FeatureScan.SPACING / PROBES;
        while (wide.step > NARROWEST) {
          CentralDifference half = new CentralDifference(wide.step / 2);
          double error = wide.slope(function, phase) - half.slope(function, phase);
          if (Math.abs(error) <= 8 * half.rounding(size)) {
            break;
          }
          wide = half;
        }
      }
    }
    return wide;
  }

  public double slope(DoubleUnaryOperator function, double phase) {
    return (672 * odd(function, phase, 1)
            - 168 * odd(function, phase, 2)
            + 32 * odd(function, phase, 3)
            - 3 * odd(function, phase, 4))
        / (840 * step);
  }

  private double odd(DoubleUnaryOperator function, double phase, int k) {
    return function.applyAsDouble(phase + k * step) - function.applyAsDouble(phase - k * step);
  }

  /** Returns the rounding error of a slope, for a function of a given size. */
  public double rounding(double size) {
    return 5e-16 * size / step;
  }
}
