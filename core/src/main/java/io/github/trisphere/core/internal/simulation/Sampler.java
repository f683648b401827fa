package io.github.trisphere.core.internal.simulation;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.internal.motion.Clock;
import io.github.trisphere.core.internal.motion.Row;
import io.github.trisphere.core.internal.solver.Step;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.core.internal.term.Units;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * One run of a simulation, which integrates as far as the next sample that is asked for. A sample
 * is a row of numbers that begins as a {@link Row} does, with the time and the mean phase.
 */
public final class Sampler implements Iterator<double[]> {
  /** A run that makes no headway in this many steps is stuck. */
  private static final int PATIENCE = 1_000_000;

  /** The least advance in those steps, in reduced time and in beats, that counts as headway. */
  private static final double HEADWAY = 0.01;

  /** The shares within which two amounts, and two places in a step, differ by rounding alone. */
  private static final double SAME_MARK = 1e-13, SAME_PLACE = 1e-9;

  /** About the reduced time of a beat, which is near enough to refuse a hopeless run. */
  private static final double BEAT_TIME = 4;

  /**
   * A point to be reached: so many beats, or so much of the user's time, after the start.
   *
   * @param inBeats whether the amount is in beats
   * @param amount how far
   */
  public record Mark(boolean inBeats, double amount) {
    /** Returns about how many beats away it is. */
    public double beats(Units units) {
      return inBeats ? amount : amount / (BEAT_TIME * units.time());
    }

    public static Mark afterBeats(double beats) {
      return new Mark(true, Checks.nonNegative("beats", beats));
    }

    public static Mark afterTime(double duration) {
      return new Mark(false, Checks.nonNegative("duration", duration));
    }
  }

  private final Propagator propagator;
  private final Clock clock;
  private final double timeUnit;
  private final double[] start;
  private final Sampling sampling;
  private final int perBeat;
  private final double interval;
  private final Mark end;
  private final int direction;
  private final int patience;

  private @Nullable Step step;

  /** The place in the step from which it is still to be sampled. */
  private double from;

  private long taken;
  private boolean finished;
  private double lastTime;

  private long steps;
  private double furthestBeats;
  private double checkedBeats;
  private double checkedTime;

  /** Starts a run; the direction is the sign of the mean phase's advance. */
  public Sampler(Propagator propagator, Mark end, int direction) {
    this.propagator = propagator;
    this.end = end;
    this.direction = direction;
    clock = propagator.clock;
    timeUnit = clock.units().time();
    start = propagator.start;
    sampling = propagator.settings.sampling();
    perBeat = sampling.samplesPerBeat().orElse(0);
    interval = sampling.interval().orElse(0);
    // Surroundings stop a beat far more often, and their steps cost more; noise may need many
    // steps.
    patience =
        propagator.system.isExposed() && propagator.settings.noises().sources().isEmpty()
            ? PATIENCE / 10
            : PATIENCE;
    lastTime = start[Row.TIME];
  }

  /** Returns the samples as a stream, which integrates only as far as it is read. */
  public Stream<double[]> stream() {
    return StreamSupport.stream(
        Spliterators.spliteratorUnknownSize(this, Spliterator.ORDERED | Spliterator.NONNULL),
        false);
  }

  /**
   * Hands all the samples to a store that keeps so many values of each, unless they would fill
   * three quarters of the heap.
   */
  public void collect(int width, Consumer<double[]> store) {
    long limit =
        Math.min(
            Runtime.getRuntime().maxMemory() / 4 * 3 / ((long) width * Double.BYTES),
            Integer.MAX_VALUE - 1);
    double beats = end.beats(clock.units());
    double expected = perBeat > 0 ? beats * perBeat : beats * BEAT_TIME * timeUnit / interval;
    while (hasNext()) {
      if (Math.max(expected, (double) taken) > limit) {
        throw Checks.invalid(
            end.inBeats ? "beats" : "duration",
            end.amount,
            Text.format(
                "short enough, at %s, for the %d samples that this heap holds; take fewer with withSampling, or stream them",
                sampling, limit));
      }
      store.accept(next());
    }
  }

  @Override
  public boolean hasNext() {
    return !finished;
  }

  @Override
  public double[] next() {
    if (finished) {
      throw new NoSuchElementException();
    }
    long index = taken++;
    if (index == 0) {
      finished = end.amount == 0;
      return start;
    }
    Mark due =
        perBeat > 0 ? new Mark(true, (double) index / perBeat) : new Mark(false, index * interval);
    // A sample that falls on the end, but for rounding, is the end.
    if (due.inBeats == end.inBeats && due.amount >= end.amount * (1 - SAME_MARK)) {
      due = end;
    }
    while (true) {
      Step current = step;
      if (current != null) {
        double duePlace = placeOf(due, current);
        double endPlace = placeOf(end, current);
        if (endPlace <= propagator.reach
            && endPlace <= duePlace * (1 + SAME_PLACE)
            && !(due.inBeats == end.inBeats && due.amount < end.amount)) {
          finished = true;
          return sample(current, endPlace, end);
        }
        if (duePlace <= propagator.reach) {
          return sample(current, duePlace, due);
        }
      }
      step = propagator.step();
      from = 0;
      requireHeadway(step);
    }
  }

  /** Returns the first place in the rest of the step that reaches a mark, or infinity. */
  private double placeOf(Mark mark, Step current) {
    int index = mark.inBeats ? 0 : clock.first;
    int sign = mark.inBeats ? direction : 1;
    double target =
        mark.inBeats
            ? start[Row.PHASE] - propagator.system.phaseOffset() + direction * TURN * mark.amount
            : mark.amount / timeUnit - clock.offset[0];
    double furthest = sign > 0 ? current.upperBound(index) : -current.lowerBound(index);
    if (furthest >= sign * target) {
      double lower = from;
      for (double upper : current.monotonePieces(index, propagator.reach)) {
        if (upper >= from && sign * current.value(index, upper) >= sign * target) {
          return current.locate(index, target, lower, upper);
        }
        lower = Math.max(from, upper);
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private void requireHeadway(Step last) {
    double phase = propagator.system.phaseOffset() + last.value(0, 1);
    furthestBeats = Math.max(furthestBeats, direction * (phase - start[Row.PHASE]) / TURN);
    if (++steps % patience == 0) {
      double time = clock.offset[0] + last.value(clock.first, 1);
      if (time < checkedTime + HEADWAY || (end.inBeats && furthestBeats < checkedBeats + HEADWAY)) {
        throw new IllegalStateException(
            Text.format(
                "The simulation made no headway in %d steps, at time %s and mean phase %s: the"
                    + " force is too rough, the equations are too stiff, or noise, steering"
                    + " or the surroundings have stopped the beat",
                patience, Text.number(start[Row.TIME] + time * timeUnit), Text.number(phase)));
      }
      checkedTime = time;
      checkedBeats = furthestBeats;
    }
  }

  private double[] sample(Step current, double place, Mark mark) {
    from = place;
    double[] row = new double[start.length];
    propagator.system.write(current.state(place), row);
    if (mark.inBeats) {
      row[Row.PHASE] = start[Row.PHASE] + direction * TURN * mark.amount;
    } else {
      row[Row.TIME] = start[Row.TIME] + mark.amount;
    }
    // On a singular point the phases move in no time, and rounding must not turn time back.
    lastTime = Math.max(lastTime, row[Row.TIME]);
    row[Row.TIME] = lastTime;
    return row;
  }
}
