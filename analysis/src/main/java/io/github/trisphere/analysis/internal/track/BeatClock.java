package io.github.trisphere.analysis.internal.track;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The phase of a beat against time, linear between knots. With two knots it is steady. */
public final class BeatClock implements Serializable {
  private static final long serialVersionUID = 2;

  private final double[] times;
  private final double[] phases;

  /** The mean time of a beat. */
  private final double period;

  BeatClock(double[] times, double[] phases) {
    this(
        times,
        phases,
        TURN * (times[times.length - 1] - times[0]) / (phases[times.length - 1] - phases[0]));
  }

  private BeatClock(double[] times, double[] phases, double period) {
    this.times = times;
    this.phases = phases;
    this.period = period;
  }

  static BeatClock steady(Track track, double period) {
    return new BeatClock(
        new double[] {track.times[0], track.times[track.size() - 1]},
        new double[] {0, TURN * track.span() / period});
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

  double[] phasesAt(double[] at) {
    return Arrays.stream(at).map(this::phaseAt).toArray();
  }

  public double period() {
    return period;
  }

  BeatClock withPeriod(double mean) {
    return new BeatClock(times, phases, mean);
  }

  /** Returns the clock with every time multiplied. */
  BeatClock scaledBy(double factor) {
    return new BeatClock(
        Arrays.stream(times).map(time -> factor * time).toArray(), phases, factor * period);
  }

  /** Returns the clock that makes one turn while this makes several. */
  BeatClock slowedBy(int turns) {
    return new BeatClock(times, Arrays.stream(phases).map(phase -> phase / turns).toArray());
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
    return (time - times[piece]) / (times[piece + 1] - times[piece]);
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
}
