package io.github.trisphere.analysis.internal.returnmap;

import java.util.function.Supplier;

/**
 * The error allowed in a step, and the beats left to one call of an analysis. Every map of that
 * call spends from it, so no loop needs a limit of its own. For one thread.
 */
public final class Budget {
  /** A hard beat counts once for each this many steps, so that beats bound the time. */
  private static final int STEPS_PER_BEAT = 500;

  private static final class Spent {
    int beats;
  }

  private final double tolerance;
  private final int maxBeats;
  private final Supplier<RuntimeException> refusal;
  private final Spent spent;

  /** Makes a full budget, given what to throw once it is spent. */
  public Budget(double tolerance, int maxBeats, Supplier<RuntimeException> refusal) {
    this(tolerance, maxBeats, refusal, new Spent());
  }

  private Budget(double tolerance, int maxBeats, Supplier<RuntimeException> refusal, Spent spent) {
    this.tolerance = tolerance;
    this.maxBeats = maxBeats;
    this.refusal = refusal;
    this.spent = spent;
  }

  public double tolerance() {
    return tolerance;
  }

  /** Returns a budget with another tolerance, which spends the same beats as this one. */
  public Budget withTolerance(double other) {
    return new Budget(other, maxBeats, refusal, spent);
  }

  /** Fills the budget again, for the next of several starts. */
  public void renew() {
    spent.beats = 0;
  }

  /** Pays for the next step of an arc that has taken so many, or throws the refusal. */
  void spend(int stepsTaken) {
    if (stepsTaken % STEPS_PER_BEAT == 0) {
      if (spent.beats == maxBeats) {
        throw refusal();
      }
      spent.beats++;
    }
  }

  RuntimeException refusal() {
    return refusal.get();
  }
}
