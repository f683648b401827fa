package io.github.trisphere.core;

import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;

/**
 * When a {@link Simulation} takes its samples. The start and the end are always among them.
 * Sampling does not affect the integration.
 */
public final class Sampling implements Serializable {
  private static final long serialVersionUID = 1;

  /** Zero when sampling in time. */
  final int perBeat;

  /** Zero when sampling in phase. */
  final double interval;

  private Sampling(int perBeat, double interval) {
    this.perBeat = perBeat;
    this.interval = interval;
  }

  /**
   * Samples at even steps of the mean phase φ from its start. Since φ can run backward for a
   * moment, each sample is taken when φ first reaches its value.
   *
   * @param samplesPerBeat at least 1
   * @return the sampling
   */
  public static Sampling inPhase(int samplesPerBeat) {
    return new Sampling(Checks.atLeast("samplesPerBeat", samplesPerBeat, 1), 0);
  }

  /**
   * Samples whenever φ has advanced by another 2π.
   *
   * @return the same as {@code inPhase(1)}
   */
  public static Sampling oncePerBeat() {
    return inPhase(1);
  }

  /**
   * Samples at even steps of time.
   *
   * @param interval positive, in the user's unit of time
   * @return the sampling
   */
  public static Sampling inTime(double interval) {
    return new Sampling(0, Checks.positive("interval", interval));
  }

  @Override
  public String toString() {
    if (perBeat == 0) {
      return "a sample every " + Text.number(interval) + " of time";
    }
    return perBeat == 1 ? "a sample a beat" : perBeat + " samples a beat";
  }
}
