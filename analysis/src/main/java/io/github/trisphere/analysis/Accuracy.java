package io.github.trisphere.analysis;

import io.github.trisphere.analysis.internal.returnmap.Budget;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;

/** How closely an analysis integrates, and how long it may go on before it gives up. */
public final class Accuracy implements Serializable {
  private static final long serialVersionUID = 1;

  private static final Accuracy STANDARD = new Accuracy(1e-10, 20_000);

  private final double tolerance;
  private final int maxBeats;

  private Accuracy(double tolerance, int maxBeats) {
    this.tolerance = tolerance;
    this.maxBeats = maxBeats;
  }

  /** {@return a tolerance of 1e-10 and a budget of 20,000 beats} */
  public static Accuracy standard() {
    return STANDARD;
  }

  /**
   * Sets the error allowed in one step, in radians and reduced units.
   *
   * @param tolerance from 1e-13 to 1e-4
   * @return the changed accuracy
   */
  public Accuracy withTolerance(double tolerance) {
    return new Accuracy(Checks.tolerance(tolerance), maxBeats);
  }

  /**
   * Sets the budget: the number of beats that one call of an analysis may integrate. A beat counts
   * once for each 500 steps that it begins, so the budget bounds the time. Where a {@link
   * Classifier} follows starts one by one, each has the whole budget.
   *
   * @param maxBeats at least 1
   * @return the changed accuracy
   */
  public Accuracy withMaxBeats(int maxBeats) {
    return new Accuracy(tolerance, Checks.atLeast("maxBeats", maxBeats, 1));
  }

  /** {@return the error allowed in one step} */
  public double tolerance() {
    return tolerance;
  }

  /** {@return the number of beats that one call of an analysis may integrate} */
  public int maxBeats() {
    return maxBeats;
  }

  /** Returns a full budget, for one call. */
  Budget budget() {
    return new Budget(tolerance, maxBeats, UndecidedException::new);
  }

  @Override
  public String toString() {
    return "tolerance " + Text.number(tolerance) + ", at most " + Text.count(maxBeats, "beat");
  }
}
