package io.github.trisphere.core.internal.motion;

import io.github.trisphere.core.internal.solver.Schedule;
import java.util.Collections;
import java.util.List;

/**
 * The times at which a user's flow, force or steering may jump. Between two of them, it keeps the
 * time that those functions are told strictly inside, so it does not matter whether they compare
 * with &lt; or with ≤.
 */
final class Breakpoints implements Schedule {
  /**
   * How far inside, in units of the last place: enough for the rounding of a sum such as t − t₀.
   */
  private static final int MARGIN = 4;

  private final List<Double> times;
  private final double startTime;
  private final double timeUnit;
  private int next;
  private double earliest, latest;

  /** Takes times in the user's units, in order and distinct. */
  Breakpoints(List<Double> times, double startTime, double timeUnit) {
    this.times = times;
    this.startTime = startTime;
    this.timeUnit = timeUnit;
    int found = Collections.binarySearch(times, startTime + 0.0);
    next = found < 0 ? -found - 2 : found;
    advance();
  }

  @Override
  public double next() {
    return next < times.size()
        ? (times.get(next) - startTime) / timeUnit
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public void advance() {
    earliest =
        next < 0 ? Double.NEGATIVE_INFINITY : times.get(next) + MARGIN * Math.ulp(times.get(next));
    next++;
    latest =
        next < times.size()
            ? times.get(next) - MARGIN * Math.ulp(times.get(next))
            : Double.POSITIVE_INFINITY;
  }

  /** Returns the nearest time that lies between the last breakpoint and the next. */
  double inside(double time) {
    return Math.min(latest, Math.max(earliest, time));
  }
}
