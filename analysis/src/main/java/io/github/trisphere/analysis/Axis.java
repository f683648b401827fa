package io.github.trisphere.analysis;

import io.github.trisphere.analysis.internal.sweep.AxisValues;
import io.github.trisphere.core.internal.support.Checks;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A named parameter of a {@link Sweep}, and the values that it takes. The values are finite and
 * distinct, and keep the order in which they were given.
 */
public final class Axis implements Serializable {
  private static final long serialVersionUID = 2L;

  /** The name and the values. */
  final AxisValues values;

  Axis(AxisValues values) {
    this.values = values;
  }

  /**
   * Returns the axis of the consecutive integers from one end to the other, both included.
   *
   * @param name the parameter's name
   * @param from the first value
   * @param to the last value, not below the first
   * @return the axis
   */
  public static Axis integers(String name, int from, int to) {
    return new Axis(AxisValues.integers(name, from, to));
  }

  /**
   * Returns the axis of evenly spaced values, from + i (to − from)/(count − 1), both ends included.
   * The formula is worked in decimal, so 49 values from −0.96 to 0.96 include exactly 0.0 and 0.8.
   *
   * @param name the parameter's name
   * @param from the first value
   * @param to the last value, which may be below the first
   * @param count the number of values, up to ten million; 1 only if the ends are equal
   * @return the axis
   */
  public static Axis linear(String name, double from, double to, int count) {
    checkSpan(Checks.finite("from", from), Checks.finite("to", to), count);
    BigDecimal start = decimal(from);
    BigDecimal span = decimal(to).subtract(start);
    BigDecimal steps = BigDecimal.valueOf(count - 1L);
    BigDecimal numerator = start.multiply(steps);
    double[] values = new double[count];
    for (int i = 1; i < count - 1; i++) {
      numerator = numerator.add(span);
      values[i] = quotient(numerator, steps);
    }
    values[0] = from;
    values[count - 1] = to;
    return of(name, values);
  }

  /**
   * Returns the axis of values in a constant ratio, from × (to/from)^(i/(count − 1)), both ends
   * included. The values between the ends are rounded to 13 digits, so that decades are exact.
   *
   * @param name the parameter's name
   * @param from the first value, positive
   * @param to the last value, positive
   * @param count the number of values, up to ten million; 1 only if the ends are equal
   * @return the axis
   */
  public static Axis logarithmic(String name, double from, double to, int count) {
    checkSpan(Checks.positive("from", from), Checks.positive("to", to), count);
    double start = StrictMath.log10(from);
    double span = StrictMath.log10(to) - start;
    MathContext digits = new MathContext(13);
    double[] values = new double[count];
    for (int i = 1; i < count - 1; i++) {
      double value = StrictMath.pow(10, start + span * i / (count - 1));
      values[i] = new BigDecimal(value, digits).doubleValue();
    }
    values[0] = from;
    values[count - 1] = to;
    return of(name, values);
  }

  /**
   * Returns the axis of the given values, in the given order.
   *
   * @param name the parameter's name
   * @param values from one to ten million values, finite and distinct
   * @return the axis
   */
  public static Axis of(String name, double... values) {
    return new Axis(AxisValues.of(name, values));
  }

  private static void checkSpan(double from, double to, int count) {
    AxisValues.checkCount("count", count);
    if ((count == 1) != (from == to)) {
      String rule = from == to ? "1" : "at least 2";
      throw Checks.invalid("count", count, rule + " to run from " + from + " to " + to);
    }
  }

  /** Returns the number as it was typed. Double.toString would differ from one JDK to the next. */
  private static BigDecimal decimal(double value) {
    BigDecimal typed = new BigDecimal(value, new MathContext(15)).stripTrailingZeros();
    return typed.doubleValue() == value ? typed : new BigDecimal(value);
  }

  private static double quotient(BigDecimal numerator, BigDecimal denominator) {
    int scale = Math.max(0, numerator.scale());
    BigDecimal top = numerator.movePointRight(scale).setScale(0);
    BigDecimal bottom = denominator.movePointRight(scale).setScale(0);
    // Whole numbers of up to 15 digits are exact as doubles, and their quotient is rounded once.
    return top.precision() <= 15 && bottom.precision() <= 15
        ? (double) top.longValue() / bottom.longValue()
        : numerator.divide(denominator, MathContext.DECIMAL128).doubleValue();
  }

  /** {@return the parameter's name} */
  public String name() {
    return values.name();
  }

  /** {@return the number of values, at least 1} */
  public int size() {
    return values.size();
  }

  /**
   * Returns one value.
   *
   * @param index its position, from 0 to {@code size() - 1}
   * @return the value
   */
  public double value(int index) {
    return values.value(index);
  }

  /** {@return all the values, in a new array} */
  public double[] values() {
    return IntStream.range(0, size()).mapToDouble(this::value).toArray();
  }

  /**
   * Tells whether every value is a whole number in the range of {@code int}.
   *
   * @return true if {@link GridPoint#getInt} can read this axis
   */
  public boolean isInteger() {
    return values.integer();
  }

  /**
   * Finds a value, allowing for rounding: 0.1 + 0.2 finds 0.3.
   *
   * @param value the value; beyond its last bits, it may be off by the least of 1e-12 of the axis's
   *     largest magnitude, 1e-6 of the step there and, unless it stands for zero, 1e-9 of itself
   * @return the position of the nearest value
   * @throws IllegalArgumentException if the axis has no such value
   */
  public int indexOf(double value) {
    return values.indexOf(value);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Axis axis && values.equals(axis.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
