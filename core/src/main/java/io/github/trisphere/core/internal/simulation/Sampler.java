package io.github.trisphere.core.internal.simulation;

import static io.github.trisphere.core.internal.flow.PhaseFlow.PHASE;
import static io.github.trisphere.core.internal.flow.PhaseFlow.TIME;
import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.flow.PhaseFlow;
import io.github.trisphere.core.internal.solver.Step;
import io.github.trisphere.core.internal.support.Quaternions;
import io.github.trisphere.core.internal.support.Text;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/**
 * One run of a simulation, which integrates as far as the next sample that is asked for. A sample
 * is a {@link Row}.
 */
public final class Sampler implements Iterator<double[]> {
  /** A run that makes no headway in this many steps is stuck. */
  private static final int PATIENCE = 1_000_000;

  /** A step that ends this near a change of the noise, in reduced time, ends on it. */
  private static final double TIME_ROUNDING = 1e-13;

  /**
   * A point to be reached: so many beats, or so much of the user's time, after the start.
   *
   * @param inBeats whether the amount is in beats
   * @param amount how far
   */
  public record Mark(boolean inBeats, double amount) {}

  private final Dynamics.Units units;
  private final double[] start;
  private final int perBeat;
  private final double interval;
  private final Mark end;
  private final @Nullable NoisePath noise;
  private final Propagator course;
  private final Readout readout;
  private final int direction;
  private final int patience;

  private @Nullable Step step;

  /** The part of the step that is still to be sampled, as places in it. */
  private double from;

  private double to;
  private boolean endsWithNoise;
  private long taken;
  private boolean finished;
  private double lastTime;

  private long steps;
  private double furthestBeats;
  private double checkedBeats;
  private double checkedTime;

  /** Starts a run, with so many samples a beat or, if that is zero, one each interval. */
  public Sampler(
      Dynamics dynamics,
      double[] start,
      int perBeat,
      double interval,
      Mark end,
      double tolerance,
      double resolution,
      @Nullable NoisePath noise,
      @Nullable Scene scene) {
    units = dynamics.units();
    this.start = start;
    this.perBeat = perBeat;
    this.interval = interval;
    this.end = end;
    this.noise = noise;
    direction = end.inBeats ? dynamics.direction() : perBeat > 0 ? dynamics.motorDirection() : 1;
    // A scene stops a beat far more often, and its steps cost more; noise may need many of them.
    patience = scene != null && noise == null ? PATIENCE / 10 : PATIENCE;
    readout = new Readout(start, units);
    course = new Propagator(dynamics, readout, tolerance, resolution, noise, scene);
    lastTime = start[Row.TIME];
  }

  /** Returns the number of values that a sample needs, as a rule. */
  public int width() {
    return course.isSpatial() ? start.length : Row.REMAINDER;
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
    if (due.inBeats == end.inBeats && due.amount >= end.amount * (1 - 1e-13)) {
      due = end;
    }
    while (true) {
      Step current = step;
      if (current != null) {
        double duePlace = placeOf(due, current);
        double endPlace = placeOf(end, current);
        if (endPlace <= to
            && endPlace <= duePlace * (1 + 1e-9)
            && !(due.inBeats == end.inBeats && due.amount < end.amount)) {
          finished = true;
          return sample(current, endPlace, end);
        }
        if (duePlace <= to) {
          return sample(current, duePlace, due);
        }
      }
      advance(current);
    }
  }

  /** Returns the first place in the rest of the step that reaches a mark, or infinity. */
  private double placeOf(Mark mark, Step current) {
    int index = mark.inBeats ? PHASE : TIME;
    int sign = mark.inBeats ? direction : 1;
    double target =
        mark.inBeats
            ? start[Row.PHASE] - readout.offset[PHASE] + direction * TURN * mark.amount
            : mark.amount / units.time() - readout.offset[TIME];
    double furthest = sign > 0 ? current.upperBound(index) : -current.lowerBound(index);
    if (furthest >= sign * target) {
      double lower = from;
      for (double upper : current.monotonePieces(index, to)) {
        if (upper >= from && sign * current.value(index, upper) >= sign * target) {
          return current.locate(index, target, lower, upper);
        }
        lower = Math.max(from, upper);
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private void advance(@Nullable Step last) {
    if (noise != null && last != null && endsWithNoise) {
      double[] state = last.state(to);
      noise.advance();
      course.restartAt(state);
    }
    Step next = course.step(noise == null ? Double.POSITIVE_INFINITY : noise.end());
    step = next;
    from = 0;
    to = 1;
    if (noise != null) {
      double change = noise.end() - readout.offset[TIME];
      double beyond = next.value(TIME, 1) - change;
      endsWithNoise = beyond >= -TIME_ROUNDING;
      if (beyond > TIME_ROUNDING) {
        to = next.locate(TIME, change, 0, 1);
      }
    }
    requireHeadway(next);
  }

  private void requireHeadway(Step last) {
    double phase = readout.offset[PHASE] + last.value(PHASE, 1);
    furthestBeats = Math.max(furthestBeats, direction * (phase - start[Row.PHASE]) / TURN);
    if (++steps % patience == 0) {
      double time = readout.offset[TIME] + last.value(TIME, 1);
      if (time < checkedTime + 0.01 || (end.inBeats && furthestBeats < checkedBeats + 0.01)) {
        throw new IllegalStateException(
            Text.format(
                "The simulation made no headway in %d steps, at time %s and mean phase %s: the"
                    + " force is too rough, the equations are too stiff, or noise, steering"
                    + " or the surroundings have stopped the beat",
                patience, Text.number(time * units.time()), Text.number(phase)));
      }
      checkedTime = time;
      checkedBeats = furthestBeats;
    }
  }

  private double[] sample(Step current, double place, Mark mark) {
    from = place;
    double[] row = new double[start.length];
    double[] state = current.state(place);
    if (state.length > PhaseFlow.ATTITUDE) {
      Quaternions.normalize(state, PhaseFlow.ATTITUDE);
    }
    readout.write(state, row);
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
