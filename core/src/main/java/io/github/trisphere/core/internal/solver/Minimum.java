package io.github.trisphere.core.internal.solver;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.core.internal.support.Angles;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The least value of a periodic function, from a grid and Brent's method at each of its dips.
 *
 * @param phase where it is, in [0, 2π)
 */
public record Minimum(double phase, double value) {
  public static Minimum of(DoubleUnaryOperator function, int count) {
    double spacing = TURN / count;
    double[] values = new double[count];
    Arrays.setAll(values, i -> function.applyAsDouble(i * spacing));
    Minimum least = new Minimum(0, values[0]);
    for (int i = 0; i < count; i++) {
      least = least.orLower(i * spacing, values[i]);
    }
    for (int i = 0; i < count; i++) {
      double before = values[(i + count - 1) % count] - values[i];
      double after = values[(i + 1) % count] - values[i];
      // A dip goes no deeper between two points than its sides rise beside them.
      double rise = before + after;
      if (before >= 0
          && after >= 0
          && rise > 1e-12 * Math.abs(values[i])
          && values[i] - rise < least.value) {
        double phase = Roots.minimum(function::applyAsDouble, (i - 1) * spacing, (i + 1) * spacing);
        least = least.orLower(phase, function.applyAsDouble(phase));
      }
    }
    return least;
  }

  /** Returns this, or another point if that is lower. */
  public Minimum orLower(double otherPhase, double otherValue) {
    return otherValue < value ? new Minimum(Angles.wrapped(otherPhase), otherValue) : this;
  }
}
