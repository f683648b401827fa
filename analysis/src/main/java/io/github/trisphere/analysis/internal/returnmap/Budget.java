package io.github.trisphere.analysis.internal.returnmap;

import java.util.function.Function;

/**
 * The error allowed in a step, and the beats left to one call of an analysis. Every map of that
 * call spends from it, so no loop needs a limit of its own. For one thread.
 */
public final class Budget {
  /** A hard beat counts once for each this many steps, so that beats bound the time. */
  private static final int STEPS_PER_BEAT = 500;

  /** The finest tolerance that the integrator can meet. */
  public static final double FINEST = 1e-13;

  /** A tolerance beyond which little is won, since rounding takes over. */
  static final double FINE = 1e-12;

  private static final class Spent {
    int beats;
  }

  private final double tolerance;
  private final int maxBeats;
  private final Function<String, RuntimeException> refusal;
  private final Spent spent;

  /** Makes a full budget, given what to throw, for a reason, if an analysis cannot decide. */
  public Budget(double tolerance, int maxBeats, Function<String, RuntimeException> refusal) {
    this(tolerance, maxBeats, refusal, new Spent());
  }

  private Budget(
      double tolerance, int maxBeats, Function<String, RuntimeException> refusal, Spent spent) {
    this.tolerance = tolerance;
    this.maxBeats = maxBeats;
    this.refusal = refusal;
    this.spent = spent;
  }

  public double tolerance() {
    return tolerance;
  }

  /**
   * Returns a budget that spends the same beats as this one, and whose tolerance is at most a
   * limit, as far as the integrator can go.
   */
  public Budget noLooserThan(double limit) {
    return new Budget(Math.min(tolerance, Math.max(FINEST, limit)), maxBeats, refusal, spent);
  }

  /** Fills the budget again, for the next of several starts. */
  public void renew() {
    spent.beats = 0;
  }

  /** Pays for the next step of an arc that has taken so many, or throws the refusal. */
  void spend(int stepsTaken) {
    if (stepsTaken % STEPS_PER_BEAT == 0) {
      if (spent.beats == maxBeats) {
        throw undecided("after maxBeats = " + maxBeats + "; allow more with Accuracy.withMaxBeats");
      }
      spent.beats++;
    }
  }

  /** Returns the refusal, for a reason that follows the words "is undecided". */
  public RuntimeException undecided(String reason) {
    return refusal.apply(reason);
  }
}
