package io.github.trisphere.core.internal.solver;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One step of an integration. A place in it is a fraction from 0 to 1 of its length.
 *
 * <p>Values inside come from the Runge–Kutta method's dense output (Hairer, Nørsett and Wanner,
 * <i>Solving Ordinary Differential Equations I</i>). At the place s it is written as the chord plus
 * a bulge, y₀ + s (y₁ − y₀) + s (1 − s) q(2s − 1), so that both ends are exact. The polynomial q
 * can cost further evaluations, so it is made only when it is needed.
 *
 * <p>A step borrows its stepper's memory, and so serves only until the next step, unless it is
 * {@link #kept}. The first look inside calls the equations again, so it must come from the thread
 * that made the step, before they change. Kept, and after {@link #complete}, the step is immutable.
 */
public final class Step implements Serializable {
  private static final long serialVersionUID = 2;

  /** The accuracy of a place that is found by bracketing. */
  private static final double ACCURACY = 1e-13;

  /** That of a turning point. The value is flat there, so half the digits are enough. */
  private static final double TURNING_ACCURACY = 1e-8;

  /**
   * Newton's method squares its error, so after a relative change this small only rounding is left.
   */
  private static final double NEWTON_CONVERGED = 1e-9;

  private static final int NEWTON_ITERATIONS = 6;

  /** The parts of a step in each of which a change in the rate's sign is looked for. */
  private static final int PARTS = 8;

  private static final double[] NONE = {};

  private transient @Nullable Ode ode;

  private final DormandPrince.Method method;

  /** The number of stages. */
  private final int count;

  private final double length;
  final double[] start;
  final double[] end;

  /** The stepper's own derivatives, by stage and then by variable; null once the step is kept. */
  private transient double @Nullable [][] borrowed;

  /** A kept step's copy of them, by variable and then by stage. */
  private double[] slopes = NONE;

  /** The coefficients of q, variable after variable, once they have been asked for. */
  private double @Nullable [] dense;

  Step(
      Ode ode,
      DormandPrince.Method method,
      double length,
      double[] start,
      double[] end,
      double[][] stages) {
    this.ode = ode;
    this.method = method;
    this.length = length;
    this.start = start;
    this.end = end;
    borrowed = stages;
    count = stages.length;
  }

  /** Lets this step outlast the next, and returns it. */
  public Step kept() {
    double[][] stages = borrowed;
    if (stages != null) {
      slopes = new double[start.length * count];
      for (int k = 0; k < count; k++) {
        for (int i = 0; i < start.length; i++) {
          slopes[i * count + k] = stages[k][i];
        }
      }
      borrowed = null;
    }
    return this;
  }

  /** Returns a variable's derivative at one of the stages that the results use. */
  double slope(int index, int stage) {
    return borrowed != null ? borrowed[stage][index] : slopes[index * count + stage];
  }

  /** Returns the length in the independent variable. */
  public double length() {
    return length;
  }

  /** Returns a variable's value at a place. */
  public double value(int index, double place) {
    if (place == 0 || place == 1) {
      return place == 0 ? start[index] : end[index];
    }
    double[] q = dense();
    double bulge = 0;
    for (int j = DormandPrince.TERMS - 1; j >= 0; j--) {
      bulge = bulge * (2 * place - 1) + q[index * DormandPrince.TERMS + j];
    }
    return start[index] + place * (end[index] - start[index] + (1 - place) * bulge);
  }

  /** Returns a variable's derivative at a place. */
  public double rate(int index, double place) {
    if (place == 0 || place == 1) {
      return slope(index, place == 0 ? 0 : count - 1);
    }
    double[] q = dense();
    // Horner's rule, for q and its derivative together.
    double centred = 2 * place - 1;
    double bulge = 0;
    double slope = 0;
    for (int j = DormandPrince.TERMS - 1; j >= 0; j--) {
      slope = slope * centred + bulge;
      bulge = bulge * centred + q[index * DormandPrince.TERMS + j];
    }
    return (end[index] - start[index] - centred * bulge + 2 * place * (1 - place) * slope) / length;
  }

  /** Returns a new array of all the variables at a place. */
  public double[] state(double place) {
    double[] state = new double[start.length];
    for (int i = 0; i < state.length; i++) {
      state[i] = value(i, place);
    }
    return state;
  }

  /**
   * Returns a bound on how far a variable strays outside the range of its two end values: zero if
   * it keeps rising, or keeps falling, at every stage.
   */
  private double overshoot(int index) {
    double up = 0;
    double down = 0;
    for (int k = 0; k < count; k++) {
      double slope = slope(index, k);
      up = slope > up ? slope : up;
      down = slope < down ? slope : down;
    }
    return length * Math.min(up, -down);
  }

  /** Returns a value that a variable does not fall below in the step, without a look inside. */
  public double lowerBound(int index) {
    return Math.min(start[index], end[index]) - overshoot(index);
  }

  /** Returns a value that a variable does not rise above in the step, without a look inside. */
  public double upperBound(int index) {
    return Math.max(start[index], end[index]) + overshoot(index);
  }

  /** Returns the places in (0, upTo), in order, at which a variable turns back; then upTo. */
  public double[] monotonePieces(int index, double upTo) {
    if (overshoot(index) == 0) {
      return new double[] {upTo};
    }

    double[] ends = new double[PARTS + 1];
    int found = 0;
    double from = 0;
    double rateFrom = rate(index, 0);
    for (int i = 1; i <= PARTS; i++) {
      double to = upTo * i / PARTS;
      double rateTo = rate(index, to);
      if (rateFrom > 0 != rateTo > 0) {

        ends[found++] =
            Roots.between(p -> rate(index, p), from, rateFrom, to, rateTo, TURNING_ACCURACY);
      }
      from = to;
      rateFrom = rateTo;
    }
    ends[found++] = upTo;
    return Arrays.copyOf(ends, found);
  }

  /** Returns the least and the greatest value of a variable, from the start up to a place. */
  public double[] range(int index, double upTo) {
    double[] range = {start[index], start[index]};
    for (double place : monotonePieces(index, upTo)) {
      double value = value(index, place);
      range[0] = Math.min(range[0], value);
      range[1] = Math.max(range[1], value);
    }
    return range;
  }

  /** Tells whether a variable's size passes a bound, from the start up to a place. */
  public boolean exceeds(int index, double bound, double upTo) {
    if (bound == Double.POSITIVE_INFINITY
        || Math.max(-lowerBound(index), upperBound(index)) <= bound) {
      return false;
    }
    double[] range = range(index, upTo);
    return Math.max(-range[0], range[1]) > bound;
  }

  /** Returns the place between two others at which a variable passes a value. */
  public double locate(int index, double target, double from, double to) {
    double atFrom = value(index, from) - target;
    double atTo = value(index, to) - target;
    // Newton's method, from the secant's guess, is quicker as a rule, and keeps the digits of a
    // place
    // very near the start. If it leaves the interval or is slow, a bracketing solver takes over.
    double place = from + (to - from) * atFrom / (atFrom - atTo);
    for (int i = 0; i < NEWTON_ITERATIONS && place > from && place < to; i++) {
      double change = (value(index, place) - target) / (rate(index, place) * length);
      place -= change;
      if (Math.abs(change) <= NEWTON_CONVERGED * place && place >= from && place <= to) {
        return place;
      }
    }
    return Roots.between(p -> value(index, p) - target, from, atFrom, to, atTo, ACCURACY);
  }

  /** Computes the dense output now, if that is still to do. */
  public void complete() {
    dense();
  }

  private double[] dense() {
    if (dense == null) {
      dense = DormandPrince.denseOutput(Objects.requireNonNull(ode), method, start, this);
      ode = null;
    }
    return dense;
  }
}
