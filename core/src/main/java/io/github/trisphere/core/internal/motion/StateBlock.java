package io.github.trisphere.core.internal.motion;

import io.github.trisphere.core.internal.solver.Ode;
import io.github.trisphere.core.internal.solver.Step;
import io.github.trisphere.core.internal.support.Angles;
import java.util.Map;

/**
 * One slice of the integrated state: its rates, its scale of error, and its part of a sample. A
 * {@link BlockSystem} joins them. The variables are in reduced units, and a sample is a row of
 * numbers in the user's.
 */
public abstract class StateBlock {
  /** The index of its first variable in the state, and the number of its variables. */
  public final int first, size;

  /** What has been moved out of each variable, so that a long run loses no digits. */
  public final double[] offset;

  protected StateBlock(int first, int size) {
    this.first = first;
    this.size = size;
    offset = new double[size];
  }

  /**
   * Tells whether a system that begins with this block is quicker, at equal error, with the fifth
   * order than with the eighth.
   */
  public boolean prefersLowOrder() {
    return false;
  }

  /** Tells whether any rate depends on one of its variables, in a system that is not exposed. */
  public boolean isCoupled(int index) {
    return true;
  }

  /** Sets its variables and offsets from the row of a run's start. */
  public void start(double[] row, double[] state) {}

  /** Tells the mechanism what the terms need to know, before any block is asked for its rates. */
  public void place(double[] state) {}

  /** Writes its rates. The first block solves the balance, and the later ones read the solution. */
  public abstract void rates(double[] state, double[] rates);

  /** Writes its part of a sample. */
  public void write(double[] state, double[] row) {}

  /** As {@link Ode#scaleErrors}. */
  public void scaleErrors(double[] state, double[] rates, double length, double[] allowed) {}

  /** As {@link Ode#longestStep}. */
  public double longestStep(double[] state, double[] rates) {
    return Double.POSITIVE_INFINITY;
  }

  /** As {@link Ode#skips}. Only the first block is asked, since features are functions of phase. */
  public boolean skips(double[] start, double[] end) {
    return false;
  }

  /** As {@link Ode#switches}. */
  public boolean switches() {
    return false;
  }

  /** As {@link Ode#prepare}. */
  public boolean prepare(double[] state) {
    return false;
  }

  /** Tells whether a variable has grown so large that it is time to {@link #rebase}. */
  public boolean isLarge(double[] state) {
    return false;
  }

  /** Makes its variables small again, by moving what it can into the offsets. */
  public void rebase(double[] state) {}

  /**
   * Returns the block that goes on after a step: this one, unless the variables must change their
   * meaning.
   */
  public StateBlock successor(Step last, double[] state) {
    return this;
  }

  /** As {@link Ode#sources}, for the evaluation that has just given these rates. */
  public Map<String, double[]> sources(double[] rates) {
    return Map.of();
  }

  /** Describes a state for an error message, or returns nothing. */
  public String describe(double[] state) {
    return "";
  }

  /** Moves all of a variable into its offset. */
  protected final void empty(double[] state, int index) {
    offset[index - first] += state[index];
    state[index] = 0;
  }

  /** Moves the whole turns of an angle into its offset. */
  protected final void unwind(double[] state, int index) {
    double rest = Angles.centred(state[index]);
    offset[index - first] += state[index] - rest;
    state[index] = rest;
  }
}
