package io.github.trisphere.analysis;

import io.github.trisphere.analysis.internal.returnmap.Linearization;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Listing;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;

/**
 * The value of one parameter at which a swimmer's stability, its type, or any other property
 * changes. It is found by bisection, so the property need only have {@code equals}.
 *
 * @param <T> the type of the property
 * @param lower the last value known to give {@code below}
 * @param upper the first value known to give {@code above}
 * @param below the property on the lower side
 * @param above the property on the upper side
 */
public record Threshold<T>(double lower, double upper, T below, T above) implements Serializable {

  /**
   * Finds where any property changes. If it changes more than once, this is one of the places at
   * which it stops being what it is at {@code from}; {@link #all} finds the rest.
   *
   * @param <T> the type of the property
   * @param property the property at a value of the parameter
   * @param from the lower end of the range
   * @param to the upper end, where the property must be different
   * @param precision the greatest width of the final bracket, positive
   * @return the threshold
   */
  public static <T> Threshold<T> of(
      DoubleFunction<T> property, double from, double to, double precision) {
    Checks.notNull("property", property);
    Checks.positive("precision", precision);
    if (!(Checks.finite("to", to) > Checks.finite("from", from))) {
      throw Checks.invalid("to", to, "above from = " + from);
    }
    T below = evaluate(property, from);
    T above = evaluate(property, to);
    if (below.equals(above)) {
      throw new IllegalArgumentException(
          Text.format(
              "The property is %s at both from = %s and to = %s, but must differ between the two",
              below, from, to));
    }
    return new Threshold<>(from, to, below, above).narrowed(property, precision);
  }

  /**
   * Finds where synchrony starts or stops attracting other starts: where a singular point begins to
   * capture or, if the body resists turning, where the Floquet multiplier passes 1.
   *
   * @param family the symmetric swimmer at a value of the parameter
   * @param from the lower end of the range
   * @param to the upper end
   * @param precision the greatest width of the final bracket; the physics is resolved to about 1e-8
   * @return the threshold, with true for stable
   * @throws IllegalArgumentException if a swimmer is not symmetric, and so has no synchrony; give
   *     {@link #of} a property of its {@link Fate} or its {@link PeriodicState}s then
   */
  public static Threshold<Boolean> ofStability(
      DoubleFunction<Swimmer> family, double from, double to, double precision) {
    Checks.notNull("family", family);
    return of(
        value ->
            Linearization.logMultiplierOfSynchrony(
                    Symmetry.require(family.apply(value), "Threshold.ofStability"),
                    Accuracy.standard().budget())
                < 0,
        from,
        to,
        precision);
  }

  /**
   * Finds where the type given by {@link Classifier#standard()} changes.
   *
   * @param family the symmetric swimmer at a value of the parameter
   * @param from the lower end of the range
   * @param to the upper end
   * @param precision the greatest width of the final bracket; the physics is resolved to about 1e-8
   * @return the threshold
   * @throws IllegalArgumentException if a swimmer is not symmetric
   */
  public static Threshold<StabilityType> ofType(
      DoubleFunction<Swimmer> family, double from, double to, double precision) {
    Checks.notNull("family", family);
    Classifier classifier = Classifier.standard().withTolerance(1e-11);
    return of(value -> classifier.classify(family.apply(value)).type(), from, to, precision);
  }

  /**
   * Finds every change of a property along an axis. A change that is undone before the axis's next
   * value can be missed.
   *
   * @param <T> the type of the property
   * @param property the property at a value of the parameter
   * @param axis the values to look at first
   * @param precision the greatest width of each final bracket, positive
   * @return the thresholds, in rising order
   */
  public static <T> List<Threshold<T>> all(
      DoubleFunction<T> property, Axis axis, double precision) {
    Checks.notNull("property", property);
    Checks.positive("precision", precision);
    double[] values = Checks.notNull("axis", axis).values();
    Arrays.sort(values);
    List<Threshold<T>> found = new ArrayList<>();
    double from = values[0];
    T below = evaluate(property, from);
    for (int i = 1; i < values.length; i++) {
      T above = evaluate(property, values[i]);
      while (!below.equals(above)) {
        Threshold<T> next =
            new Threshold<>(from, values[i], below, above).narrowed(property, precision);
        found.add(next);
        from = next.upper;
        below = next.above;
      }
      from = values[i];
    }
    return new Listing<>(found);
  }

  private static <T> T evaluate(DoubleFunction<T> property, double value) {
    try {
      return Checks.notNull("the property at " + value, property.apply(value));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("At the parameter " + value + ": " + e.getMessage(), e);
    }
  }

  private Threshold<T> narrowed(DoubleFunction<T> property, double precision) {
    Threshold<T> t = this;
    while (t.upper - t.lower > precision && t.value() > t.lower && t.value() < t.upper) {
      T middle = evaluate(property, t.value());
      t =
          middle.equals(below)
              ? new Threshold<>(t.value(), t.upper, below, t.above)
              : new Threshold<>(t.lower, t.value(), below, middle);
    }
    return t;
  }

  /** {@return the middle of the bracket} */
  public double value() {
    return lower / 2 + upper / 2;
  }

  @Override
  public String toString() {
    // Show the digits that the bracket holds, and one more.
    double digits = Math.log10(Math.abs(value()) / (upper - lower)) + 2;
    return Text.format(
        "Threshold at %s +/- %s: %s below, %s above",
        Text.number(value(), Math.max(2, Math.min(17, (int) digits))),
        Text.number((upper - lower) / 2, 2),
        below,
        above);
  }
}
