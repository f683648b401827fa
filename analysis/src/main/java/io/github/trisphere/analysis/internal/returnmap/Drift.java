package io.github.trisphere.analysis.internal.returnmap;

import java.io.Serializable;

/**
 * The long-run means of an orbit whose δ drifts.
 *
 * @param slip turns of δ per beat
 * @param turning radians of θ per beat
 * @param period the user's time per beat
 * @param leftBeats the left flagellum's beats in one cycle of a locking; 0 if there is none
 * @param rightBeats likewise the right one's
 */
public record Drift(double slip, double turning, double period, int leftBeats, int rightBeats)
    implements Serializable {
  /** The error allowed in the slip rate. */
  static final double SLIP_ERROR = 1e-6;

  /** That allowed in the turning, and in the period as a share of it. */
  private static final double MEAN_ERROR = 1e-5;

  public boolean locked() {
    return leftBeats != 0 || rightBeats != 0;
  }

  /** Tells whether two estimates are close enough for the accuracy that a fate states. */
  boolean agrees(Drift other) {
    return Math.abs(slip - other.slip) <= SLIP_ERROR
        && Math.abs(turning - other.turning) <= MEAN_ERROR
        && Math.abs(period - other.period) <= MEAN_ERROR * period;
  }

  /** Returns the means half way to another estimate's, with no locking. */
  Drift midway(Drift other) {
    return new Drift(
        (slip + other.slip) / 2, (turning + other.turning) / 2, (period + other.period) / 2, 0, 0);
  }
}
