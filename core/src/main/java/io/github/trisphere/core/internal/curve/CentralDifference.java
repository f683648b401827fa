package io.github.trisphere.core.internal.curve;

import io.github.trisphere.core.internal.support.Angles;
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

  /** The difference that rounds a corner off least. */
  public static final CentralDifference NARROWEST = new CentralDifference(0x1p-14);

  /** Takes the widest step at which rounding is the only error, for functions of a given size. */
  public static CentralDifference suiting(List<DoubleUnaryOperator> functions, double size) {
    CentralDifference wide = new CentralDifference(WIDEST);
    for (DoubleUnaryOperator function : functions) {
      while (wide.step > NARROWEST.step && !wide.suits(function, size)) {
        wide = new CentralDifference(wide.step / 2);
      }
    }
    return wide;
  }

  /** Compares with half the step, at phases so close that their stencils cover the whole turn. */
  private boolean suits(DoubleUnaryOperator function, double size) {
    CentralDifference half = new CentralDifference(step / 2);
    for (int i = 0; 3.3 * step * i < Angles.TURN; i++) {
      double phase = 3.3 * step * (i + 0.3);
      if (Math.abs(slope(function, phase) - half.slope(function, phase))
          > 8 * half.rounding(size)) {
        return false;
      }
    }
    return true;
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
