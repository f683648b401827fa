package io.github.trisphere.core;

import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * When a {@link Simulation} takes its samples. The start and the end are always among them.
 * Sampling does not affect the integration.
 */
public final class Sampling implements Serializable {
  private static final long serialVersionUID = 1;

  /** Zero when sampling in time. */
  private final int perBeat;

  /** Zero when sampling in phase. */
  private final double interval;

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

  /**
   * {@return the number of samples a beat, if they are taken in phase}
   *
   * @since 0.3.0
   */
  public OptionalInt samplesPerBeat() {
    return perBeat > 0 ? OptionalInt.of(perBeat) : OptionalInt.empty();
  }

  /**
   * {@return the time between samples, if they are taken in time}
   *
   * @since 0.3.0
   */
  public OptionalDouble interval() {
    return perBeat > 0 ? OptionalDouble.empty() : OptionalDouble.of(interval);
  }

  @Override
  public String toString() {
    if (perBeat == 0) {
      return "a sample every " + Text.number(interval) + " of time";
    }
    return perBeat == 1 ? "a sample a beat" : perBeat + " samples a beat";
  }
}
