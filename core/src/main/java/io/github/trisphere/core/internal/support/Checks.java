package io.github.trisphere.core.internal.support;

import io.github.trisphere.core.Vector3;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Argument checks. Each is written so that NaN fails, and names the parameter, value and rule. */
public final class Checks {
  private Checks() {}

  /** Returns the error for a parameter that breaks a rule; the rule follows the words "must be". */
  public static IllegalArgumentException invalid(String name, Object value, String rule) {
    return new IllegalArgumentException(name + " = " + value + ", but must be " + rule);
  }

  /** Returns the value if it is neither NaN nor infinite. */
  public static double finite(String name, double value) {
    if (!Double.isFinite(value)) {
      throw invalid(name, value, "finite");
    }
    return value;
  }

  /** Returns a vector if all its components are finite. */
  public static Vector3 finite(String name, Vector3 v) {
    if (!Double.isFinite(notNull(name, v).x() * 0 + v.y() * 0 + v.z() * 0)) {
      throw invalid(name, v, "finite");
    }
    return v;
  }

  /** Returns a vector at unit length, unless it is zero. */
  public static Vector3 direction(String name, Vector3 v) {
    double length = Math.hypot(Math.hypot(finite(name, v).x(), v.y()), v.z());
    if (length == 0) {
      throw invalid(name, v, "a direction, not zero");
    }
    return Vector3.of(v.x() / length, v.y() / length, v.z() / length);
  }

  /** Returns the value if it is finite and above zero. */
  public static double positive(String name, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw invalid(name, value, "positive and finite");
    }
    return value;
  }

  /** Returns the value if it is finite and not below zero. */
  public static double nonNegative(String name, double value) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw invalid(name, value, "zero or positive, and finite");
    }
    return value;
  }

  /** Returns the value if it lies in [min, max]. */
  public static double between(String name, double value, double min, double max) {
    if (!(value >= min && value <= max)) {
      throw invalid(name, value, "between " + Text.number(min) + " and " + Text.number(max));
    }
    return value;
  }

  /** Returns the whole number if it lies in [min, max]. */
  public static int count(String name, int value, int min, int max) {
    if (value < min || value > max) {
      throw invalid(name, value, "between " + min + " and " + max);
    }
    return value;
  }

  /** Returns the value if it is not below the minimum. */
  public static int atLeast(String name, int value, int min) {
    if (value < min) {
      throw invalid(name, value, "at least " + min);
    }
    return value;
  }

  /**
   * Returns the value if it is a tolerance that the integrator can meet and that means something.
   */
  public static double tolerance(double value) {
    return between("tolerance", value, 1e-13, 1e-4);
  }

  /** Returns the value if it is a size of δ that can stand for zero. */
  public static double resolution(double value) {
    return between("resolution", value, 0, 1e-3);
  }

  /** Refuses a function of phase unless it is finite and 2π-periodic at so many phases. */
  public static void periodic(String name, DoubleUnaryOperator function, int count) {
    // Off the simple fractions of a turn, where a jump could differ by rounding alone.
    double[] phases = new double[count];
    Arrays.setAll(phases, i -> Angles.TURN * (i + 1 / Math.E) / count);
    double[] values = Arrays.stream(phases).map(p -> finiteAt(name, function, p)).toArray();
    double allowed = 1e-9 * Arrays.stream(values).map(Math::abs).max().orElse(0);
    for (int i = 0; i < 2 * count; i++) {
      double phase = phases[i / 2] + (i % 2 == 0 ? -Angles.TURN : Angles.TURN);
      double other = finiteAt(name, function, phase);
      if (Math.abs(other - values[i / 2]) > allowed) {
        throw new IllegalArgumentException(
            Text.format(
                "%s gives %s at phase %s and %s at phase %s, but must be 2π-periodic",
                name,
                Text.number(values[i / 2], 10),
                Text.number(phases[i / 2]),
                Text.number(other, 10),
                Text.number(phase)));
      }
    }
  }

  /** Returns a function's value at a phase, if that is finite. */
  public static double finiteAt(String name, DoubleUnaryOperator function, double phase) {
    double value = function.applyAsDouble(phase);
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(
          Text.format(
              "%s gives %s at phase %s, but must be finite", name, value, Text.number(phase)));
    }
    return value;
  }

  /** Returns the value if it is not null. */
  public static <T> T notNull(String name, @Nullable T value) {
    if (value == null) {
      throw new NullPointerException(name + " = null, but must be given");
    }
    return value;
  }
}
