package io.github.trisphere.analysis.internal.sweep;

import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The name and the values of one axis.
 *
 * @param listed the values, or null for the consecutive integers from {@code first}
 * @param integer whether every value is an int
 */
@SuppressWarnings("ArrayRecordComponent")
public record AxisValues(
    String name, int first, int size, double @Nullable [] listed, boolean integer)
    implements Serializable {
  /** The most values that an axis holds, unless it is a range of integers, which takes no room. */
  private static final int MAX_LISTED = 10_000_000;

  public AxisValues {
    if (Checks.notNull("name", name).isBlank()) {
      throw Checks.invalid("name", '"' + name + '"', "more than blank space");
    }
  }

  public static AxisValues integers(String name, int from, int to) {
    long size = (long) Checks.atLeast("to", to, from) - from + 1;
    if (size > GridShape.MAX_CELLS) {
      throw Checks.invalid("to - from + 1", size, "at most " + GridShape.MAX_CELLS);
    }
    return new AxisValues(name, from, (int) size, null, true);
  }

  public static AxisValues of(String name, double... values) {
    checkCount("the number of values of " + name, Checks.notNull("values", values).length);
    double[] copy = new double[values.length];
    boolean consecutive = values[0] == (int) values[0];
    for (int i = 0; i < copy.length; i++) {
      // Adding zero turns -0.0 into 0.0.
      copy[i] = Checks.finite(name, values[i]) + 0.0;
      consecutive &= copy[i] == values[0] + i && copy[i] <= Integer.MAX_VALUE;
    }
    if (consecutive) {
      return new AxisValues(name, (int) copy[0], copy.length, null, true);
    }
    double[] sorted = copy.clone();
    Arrays.sort(sorted);
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] == sorted[i - 1]) {
        throw Checks.invalid(name, sorted[i] + " twice", "a different value at each step");
      }
    }
    return new AxisValues(
        name, 0, copy.length, copy, Arrays.stream(copy).allMatch(v -> v == (int) v));
  }

  public static void checkCount(String what, int count) {
    Checks.count(what, count, 1, MAX_LISTED);
  }

  public double value(int index) {
    checkIndex(index);
    return listed == null ? first + index : listed[index];
  }

  /** Returns the position of a value, allowing for rounding. */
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
    if (Math.abs(value(nearest) - value) > rounding(value(nearest))) {
      throw Checks.invalid(name, value, "a value of the axis; the nearest is " + text(nearest));
    }
    return nearest;
  }

  /**
   * Returns how far rounding may have moved one of the values. Arithmetic errs in proportion to the
   * largest value, but on an axis of many decades, or a narrow one, that would span whole steps.
   */
  private double rounding(double target) {
    double largest = Math.max(Math.abs(value(0)), Math.abs(value(size - 1)));
    double gap = listed == null ? 1 : Double.POSITIVE_INFINITY;
    for (int i = 0; listed != null && i < size; i++) {
      largest = Math.max(largest, Math.abs(listed[i]));
      gap = listed[i] == target ? gap : Math.min(gap, Math.abs(listed[i] - target));
    }
    double local = target == 0 ? 1e-6 * gap : Math.min(1e-6 * gap, 1e-9 * Math.abs(target));
    return Math.max(4 * Math.ulp(target), Math.min(1e-12 * largest, local));
  }

  /** Returns the position here of each of another axis's values, or -1 where none equals it. */
  int[] positionsOf(AxisValues other) {
    Map<Double, Integer> positions = new HashMap<>();
    for (int i = 0; listed != null && i < size; i++) {
      positions.put(listed[i], i);
    }
    int[] found = new int[other.size];
    for (int i = 0; i < found.length; i++) {
      double value = other.value(i);
      boolean inRange = value == (int) value && value >= first && value - first < size;
      found[i] =
          listed != null ? positions.getOrDefault(value, -1) : inRange ? (int) value - first : -1;
    }
    return found;
  }

  void checkIndex(int index) {
    if (index < 0 || index >= size) {
      throw new IndexOutOfBoundsException(
          "index on " + name + " = " + index + ", but must be between 0 and " + (size - 1));
    }
  }

  /** Tells whether the values are consecutive integers. */
  public boolean isRange() {
    return listed == null;
  }

  /** Returns one value as text that reads back exactly. */
  public String text(int index) {
    return integer ? Integer.toString((int) value(index)) : Double.toString(value(index));
  }

  /** Returns one value as text for people. */
  public String label(int index) {
    return integer ? text(index) : Text.number(value(index));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AxisValues axis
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
