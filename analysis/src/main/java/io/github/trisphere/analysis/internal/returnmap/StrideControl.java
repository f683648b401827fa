package io.github.trisphere.analysis.internal.returnmap;

import org.jspecify.annotations.Nullable;

/**
 * How far a {@link FixedPointSearch} may stride ahead of a creeping orbit without jumping over a
 * pair of fixed points.
 *
 * <p>The gain is extrapolated along a secant, at most to its zero, and only as far as its curvature
 * lets the secant be trusted. A stride is taken back if the gain is not as foretold, or if the arc
 * comes much closer to synchrony or to a singular point, where the map has its fine structure.
 */
final class StrideControl {
  /** The longest stride, in units of level. */
  private static final double LONGEST = 0.2;

  /** The depth beyond which the flow is so nearly linear that strides may grow. */
  private static final double DEEP = 14;

  /** The error in the height of an arc's crest, which is taken from the ends of its steps. */
  private static final double CREST_ERROR = 0.03;

  /** The secant's error that is aimed at, and the one that is refused, as shares of the gain. */
  private static final double AIM = 0.05;

  private static final double REFUSED = 0.2;

  private final PoincareMap map;
  private @Nullable OrbitArc last;
  private double slope = Double.NaN;
  private double span;

  StrideControl(PoincareMap map) {
    this.map = map;
  }

  /**
   * Returns the error of an arc's gain. Its jitter is only a bound, so it is trusted only so far.
   */
  private double noise(OrbitArc arc) {
    return FixedPointSearch.CLOSURE * map.budget().tolerance()
        + Math.min(arc.jitter(), Math.abs(arc.gain()) / 4);
  }

  /** Takes note of the search's next arc, and returns the stride from its start. */
  double propose(OrbitArc arc) {
    OrbitArc before = last;
    last = arc;
    double gain = Math.abs(arc.gain());
    if (before == null) {
      return gain;
    }
    double distance = Math.abs(arc.startLevel() - before.startLevel());
    double longest = LONGEST + (map.logarithmic() ? Math.max(0, arc.depth() - DEEP) / 2 : 0);
    if (map.logarithmic()) {
      // A section through a deep dip stretches the distances between the orbits' crests.
      double apart = Math.abs(arc.depth() - before.depth()) + CREST_ERROR;
      longest *=
          Math.max(1, Math.min(distance / apart, 1 + Math.abs(arc.startLevel()) - arc.depth()));
    }
    double stride = Math.min(4 * distance, longest);
    double newSlope = (gain - Math.abs(before.gain())) / distance;
    double curvature = (Math.abs(newSlope - slope) - noise(arc) / distance) / (distance + span);
    if (curvature > 0) {
      stride = Math.min(stride, Math.sqrt(AIM * gain / curvature));
    }
    slope = newSlope;
    span = distance;
    return Math.max(gain, slope < 0 ? Math.min(stride, -gain / slope) : stride);
  }

  /** Tells whether the stride from the last arc to this one may stand. */
  boolean allows(OrbitArc arc) {
    if (last == null || arc.captured()) {
      return false;
    }
    double stride = Math.abs(arc.startLevel() - last.startLevel());
    double gain = Math.abs(last.gain());
    double error = Math.signum(last.gain()) * arc.gain() - (gain + slope * stride);
    return Math.abs(error) <= REFUSED * gain + noise(last)
        && Math.abs(arc.closeness(map.logarithmic()) - last.closeness(map.logarithmic()))
            <= 1 + 2 * stride;
  }
}
