package io.github.trisphere.analysis;

import io.github.trisphere.core.internal.flow.PhaseFlow.Detail;
import io.github.trisphere.core.internal.solver.Roots;
import java.util.function.Predicate;

/**
 * Where an orbit ends up, found by following the return map.
 *
 * <p>The map keeps order, so an orbit moves one way along the section until it meets the first
 * fixed point. Where it creeps, strides at a safe {@link Pace} go ahead of it.
 *
 * @param end how the search ended
 * @param lap the last lap; a closed orbit if the end is PERIODIC
 */
record Search(End end, Lap lap) {
  enum End {
    PERIODIC,
    CAPTURED,
    /** The caller's test held for the lap, which is short of any fixed point. */
    STOPPED,
    EXHAUSTED
  }

  /** A lap closes if its gain is within this many tolerances. */
  static final double CLOSURE = 30;

  /** A gain within this many tolerances may be the integrator's own drift. */
  private static final double DOUBT = 1e4;

  static boolean closes(Lap lap, Accuracy accuracy) {
    return Math.abs(lap.gain()) <= CLOSURE * accuracy.tolerance() + lap.rounding();
  }

  /** Follows the orbit that begins with a lap. */
  static Search follow(Laps laps, Lap first, Predicate<Lap> stop) {
    double way = Math.signum(first.gain());
    Pace pace = new Pace(laps);
    Lap behind = first;
    Lap lap = first;
    boolean verified = false;
    while (true) {
      if (lap.captured()) {
        return new Search(End.CAPTURED, lap);
      }
      if (closes(lap, laps.accuracy())) {
        return new Search(End.PERIODIC, lap);
      }
      double gain = way * lap.gain();
      if (gain < 0) {
        return new Search(End.PERIODIC, bracketed(laps, behind, lap));
      }
      if (stop.test(lap)) {
        return new Search(End.STOPPED, lap);
      }
      if (laps.exhausted()) {
        return new Search(End.EXHAUSTED, lap);
      }
      double stride = pace.propose(lap);
      if (!verified && stride > 3 * gain && gain < DOUBT * laps.accuracy().tolerance()) {
        verified = true;
        if (isDrift(laps, lap)) {
          return new Search(End.PERIODIC, lap);
        }
      }
      behind = lap;
      lap = advance(laps, pace, behind, stride);
    }
  }

  /** Goes ahead by a stride, or by less if that is unsafe, down to the orbit's own next beat. */
  private static Lap advance(Laps laps, Pace pace, Lap from, double stride) {
    double gain = Math.abs(from.gain());
    for (double tried = stride; tried > gain + laps.accuracy().tolerance(); tried /= 3) {
      Lap lap = laps.beside(from, from.startLevel() + Math.copySign(tried, from.gain()));
      if (pace.allows(lap)) {
        return lap;
      }
    }
    return laps.after(from);
  }

  /** Tells whether a gain vanishes with the tolerance, as it does where every orbit is periodic. */
  private static boolean isDrift(Laps laps, Lap lap) {
    Accuracy finer = laps.accuracy();
    finer = finer.withTolerance(Math.max(1e-13, finer.tolerance() / 300));
    Lap again = laps.with(Detail.PHASES, finer).from(lap.startPhase(), lap.startLevel());
    return Math.abs(again.gain()) < Math.max(Math.abs(lap.gain()) / 4, 1e-10);
  }

  private static Lap bracketed(Laps laps, Lap before, Lap beyond) {
    Lap[] best = {Math.abs(before.gain()) < Math.abs(beyond.gain()) ? before : beyond};
    Roots.between(
        level -> {
          Lap lap = laps.beside(best[0], level);
          if (Math.abs(lap.gain()) < Math.abs(best[0].gain())) {
            best[0] = lap;
          }
          return closes(lap, laps.accuracy()) ? 0 : lap.gain();
        },
        before.startLevel(),
        before.gain(),
        beyond.startLevel(),
        beyond.gain(),
        laps.accuracy().tolerance());
    return best[0];
  }
}
