package io.github.trisphere.analysis;

import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A named parameter of a {@link Sweep}, and the values that it takes. The values are finite and
 * distinct, and keep the order in which they were given.
 */
public final class Axis implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The most values that an axis holds, unless it is a range of integers, which takes no room. */
  private static final int MAX_LISTED = 10_000_000;

  /** The parameter's name. */
  private final String name;

  /** The number of values. */
  private final int size;

  /** The first value of a range of integers. */
  private final int first;

  /** The values, or null for the consecutive integers from {@link #first}. */
  private final double @Nullable [] listed;

  /** Whether every value is an int. */
  private final boolean integer;

  private Axis(String name, int first, int size, double @Nullable [] listed) {
    if (Checks.notNull("name", name).isBlank()) {
      throw Checks.invalid("name", '"' + name + '"', "more than blank space");
    }
    this.name = name;
    this.first = first;
    this.size = size;
    this.listed = listed;
    boolean whole = true;
    for (int i = 0; listed != null && whole && i < size; i++) {
      whole = listed[i] == (int) listed[i];
    }
    this.integer = whole;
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
    long size = (long) Checks.atLeast("to", to, from) - from + 1;
    if (size > Lattice.MAX_CELLS) {
      throw Checks.invalid("to - from + 1", size, "at most " + Lattice.MAX_CELLS);
    }
    return new Axis(name, from, (int) size, null);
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
    checkCount("the number of values of " + name, Checks.notNull("values", values).length);
    double[] copy = new double[values.length];
    boolean consecutive = values[0] == (int) values[0];
    for (int i = 0; i < copy.length; i++) {
      // Adding zero turns -0.0 into 0.0.
      copy[i] = Checks.finite(name, values[i]) + 0.0;
      consecutive &= copy[i] == values[0] + i && copy[i] <= Integer.MAX_VALUE;
    }
    if (consecutive) {
      return new Axis(name, (int) copy[0], copy.length, null);
    }
    double[] sorted = copy.clone();
    Arrays.sort(sorted);
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] == sorted[i - 1]) {
        throw Checks.invalid(name, sorted[i] + " twice", "a different value at each step");
      }
    }
    return new Axis(name, 0, copy.length, copy);
  }

  private static void checkCount(String what, int count) {
    if (count < 1 || count > MAX_LISTED) {
      throw Checks.invalid(what, count, "between 1 and " + MAX_LISTED);
    }
  }

  private static void checkSpan(double from, double to, int count) {
    checkCount("count", count);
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

  /**
   * Returns the parameter's name.
   *
   * @return the name
   */
  public String name() {
    return name;
  }

  /**
   * Returns the number of values.
   *
   * @return at least 1
   */
  public int size() {
    return size;
  }

  /**
   * Returns one value.
   *
   * @param index its position, from 0 to {@code size() - 1}
   * @return the value
   */
  public double value(int index) {
    checkIndex(index);
    return listed == null ? first + index : listed[index];
  }

  /**
   * Returns all the values.
   *
   * @return a new array
   */
  public double[] values() {
    return IntStream.range(0, size).mapToDouble(this::value).toArray();
  }

  /**
   * Tells whether every value is a whole number in the range of {@code int}.
   *
   * @return true if {@link GridPoint#getInt} can read this axis
   */
  public boolean isInteger() {
    return integer;
  }

  /**
   * Finds a value, allowing for rounding: 0.1 + 0.2 finds 0.3.
   *
   * @param value the value, to within 1e-12 of the largest magnitude at the ends of the axis
   * @return the position of the nearest value
   * @throws IllegalArgumentException if the axis has no such value
   */
  public int indexOf(double value) {
    Checks.finite(name, value);
    int nearest = 0;
    if (listed == null) {
      nearest = (int) Math.max(0, Math.min(size - 1, Math.rint(value - first)));
    } else {
      for (int i = 1; i < size; i++) {
        if (Math.abs(listed[i] - value) < Math.abs(listed[nearest] - value)) {
          nearest = i;
        }
      }
    }
    double scale = Math.max(Math.abs(value(0)), Math.abs(value(size - 1)));
    if (Math.abs(value(nearest) - value) > 1e-12 * scale) {
      throw Checks.invalid(name, value, "a value of the axis; the nearest is " + text(nearest));
    }
    return nearest;
  }

  void checkIndex(int index) {
    if (index < 0 || index >= size) {
      throw new IndexOutOfBoundsException(
          "index on " + name + " = " + index + ", but must be between 0 and " + (size - 1));
    }
  }

  /** Tells whether the values are consecutive integers. */
  boolean isRange() {
    return listed == null;
  }

  /** Returns one value as text that reads back exactly. */
  String text(int index) {
    return integer ? Integer.toString((int) value(index)) : Double.toString(value(index));
  }

  /** Returns one value as text for people. */
  String label(int index) {
    return integer ? text(index) : Text.number(value(index));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Axis axis
        && name.equals(axis.name)
        && first == axis.first
        && size == axis.size
        && Arrays.equals(listed, axis.listed);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * (31 * name.hashCode() + first) + size) + Arrays.hashCode(listed);
  }

  @Override
  public String toString() {
    if (size > 4) {
      return name + " = " + label(0) + " to " + label(size - 1) + " (" + size + " values)";
    }
    StringJoiner text = new StringJoiner(", ", name + " = {", "}");
    for (int i = 0; i < size; i++) {
      text.add(label(i));
    }
    return text.toString();
  }
}
