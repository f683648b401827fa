package io.github.trisphere.analysis;

import org.jspecify.annotations.Nullable;

/**
 * How far a {@link Search} may stride ahead of a creeping orbit without jumping over a pair of
 * fixed points.
 *
 * <p>The gain is extrapolated along a secant, at most to its zero, and only as far as its curvature
 * lets the secant be trusted. A stride is taken back if the gain is not as foretold, or if the lap
 * comes much closer to synchrony or to a singular point, where the map has its fine structure.
 */
final class Pace {
  /** The longest stride, in units of level. */
  private static final double LONGEST = 0.2;

  /** The depth beyond which the flow is so nearly linear that strides may grow. */
  private static final double DEEP = 14;

  /** The secant's error that is aimed at, and the one that is refused, as shares of the gain. */
  private static final double AIM = 0.05;

  private static final double REFUSED = 0.2;

  private final Laps laps;
  private final double noise;
  private @Nullable Lap last;
  private double slope = Double.NaN;
  private double span;

  Pace(Laps laps) {
    this.laps = laps;
    noise = Search.CLOSURE * laps.accuracy().tolerance();
  }

  /** Takes note of the search's next lap, and returns the stride from its start. */
  double propose(Lap lap) {
    Lap before = last;
    last = lap;
    double gain = Math.abs(lap.gain());
    if (before == null) {
      return gain;
    }
    double distance = Math.abs(lap.startLevel() - before.startLevel());
    double longest = LONGEST + (laps.logarithmic() ? Math.max(0, lap.depth() - DEEP) / 2 : 0);
    double stride = Math.min(4 * distance, longest);
    double newSlope = (gain - Math.abs(before.gain())) / distance;
    double curvature = (Math.abs(newSlope - slope) - noise / distance) / (distance + span);
    if (curvature > 0) {
      stride = Math.min(stride, Math.sqrt(AIM * gain / curvature));
    }
    slope = newSlope;
    span = distance;
    return Math.max(gain, slope < 0 ? Math.min(stride, -gain / slope) : stride);
  }

  /** Tells whether the stride from the last lap to this one may stand. */
  boolean allows(Lap lap) {
    if (last == null || lap.captured()) {
      return false;
    }
    double stride = Math.abs(lap.startLevel() - last.startLevel());
    double gain = Math.abs(last.gain());
    double error = Math.signum(last.gain()) * lap.gain() - (gain + slope * stride);
    return Math.abs(error) <= REFUSED * gain + noise
        && Math.abs(lap.closeness(laps.logarithmic()) - last.closeness(laps.logarithmic()))
            <= 1 + 2 * stride;
  }
}
