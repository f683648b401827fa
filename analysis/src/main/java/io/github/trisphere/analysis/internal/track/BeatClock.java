package io.github.trisphere.analysis.internal.track;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The phase of a beat against time, linear between knots. With two knots it is steady. */
public final class BeatClock implements Serializable {
  private static final long serialVersionUID = 1;

  /**
   * A piece this many times the shortest spans a gap, across which whole beats may be miscounted.
   */
  private static final double LONGEST_PIECE = 4;

  private final double[] times;
  private final double[] phases;

  BeatClock(double[] times, DoubleUnaryOperator phase) {
    this(times, Arrays.stream(times).map(phase).toArray());
  }

  private BeatClock(double[] times, double[] phases) {
    this.times = times;
    this.phases = phases;
  }

  static BeatClock steady(Track track, double frequency) {
    double start = track.times[0];
    return new BeatClock(
        new double[] {start, track.times[track.size() - 1]},
        time -> TURN * frequency * (time - start));
  }

  int knots() {
    return times.length;
  }

  /** Returns the phase, which goes on at the mean rate beyond the knots. */
  public double phaseAt(double time) {
    int piece = piece(time);
    double within = Math.max(times[0], Math.min(time, times[knots() - 1]));
    double phase = phases[piece] + share(piece, within) * (phases[piece + 1] - phases[piece]);
    return time == within ? phase : phase + TURN * (time - within) / period();
  }

  public double period() {
    return TURN
        * pieces().mapToDouble(this::length).sum()
        / pieces().mapToDouble(k -> phases[k + 1] - phases[k]).sum();
  }

  /** Returns the standard deviation of the rate from piece to piece, over its mean. */
  public double variability() {
    double period = period();
    return knots() == 2
        ? 0
        : Math.sqrt(
            pieces()
                .mapToDouble(
                    k -> Math.pow((phases[k + 1] - phases[k]) / length(k) * period / TURN - 1, 2))
                .average()
                .orElseThrow());
  }

  /** Returns the clock with every time multiplied. */
  public BeatClock scaledBy(double factor) {
    return new BeatClock(Arrays.stream(times).map(time -> factor * time).toArray(), phases);
  }

  /** Returns the clock with something added to the phase at each knot. */
  BeatClock plus(double[] changes) {
    return new BeatClock(
        times, IntStream.range(0, knots()).mapToDouble(k -> phases[k] + changes[k]).toArray());
  }

  /** Returns the index of the knot that begins the piece nearest to a time. */
  int piece(double time) {
    int found = Arrays.binarySearch(times, time);
    return Math.max(0, Math.min(found < 0 ? -found - 2 : found, knots() - 2));
  }

  /** Returns how far along a piece a time is, from 0 to 1. */
  double share(int piece, double time) {
    return (time - times[piece]) / length(piece);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BeatClock that
        && Arrays.equals(times, that.times)
        && Arrays.equals(phases, that.phases);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(times) + Arrays.hashCode(phases);
  }

  private double length(int piece) {
    return times[piece + 1] - times[piece];
  }

  private IntStream pieces() {
    double shortest = IntStream.range(0, knots() - 1).mapToDouble(this::length).min().orElseThrow();
    return IntStream.range(0, knots() - 1).filter(k -> length(k) <= LONGEST_PIECE * shortest);
  }
}
