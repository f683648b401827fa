package io.github.trisphere.analysis.internal.returnmap;

import org.jspecify.annotations.Nullable;

/**
 * How far a {@link FixedPointSearch} may stride ahead of a creeping orbit without jumping over a
 * pair of fixed points.
 *
 * <p>This is the secant method for a zero of the gain, kept within a trust region (Nocedal and
 * Wright, Numerical Optimization). Plain iteration would take millions of beats where the gain is
 * tiny, and the plain secant method may land on any zero, whereas the orbit ends at the first. So a
 * stride goes at most to the secant's zero, and only as far as the gain's curvature lets the secant
 * be trusted. It is taken back if the gain is not as foretold, or if the arc comes much closer to
 * synchrony or to a singular point, where the map has its fine structure.
 */
final class StrideControl {
  /** The longest stride along the section: short beside the distance between two usual orbits. */
  private static final double LONGEST = 0.2;

  /** The depth beyond which the flow is so nearly linear that strides may grow. */
  private static final double DEEP = 14;

  /** The error in the height of an arc's crest, which is taken from the ends of its steps. */
  private static final double CREST_ERROR = 0.03;

  /** The secant's error that a stride aims at, as a share of the gain. */
  private static final double AIMED_ERROR = 0.05;

  /** The share at which the stride is taken back. */
  private static final double REFUSED_ERROR = 0.2;

  /** The factor by which a stride may exceed the one before. */
  private static final double GROWTH = 4;

  /** The most of a gain that is put down to rounding, of which only a loose bound is known. */
  private static final double ROUNDING_SHARE = 0.25;

  private final PoincareMap map;
  private @Nullable OrbitArc last;

  /** The last secant of |gain|: its slope, unknown at first, and the distance that it spans. */
  private double slope = Double.NaN, span;

  StrideControl(PoincareMap map) {
    this.map = map;
  }

  /** Returns the error of an arc's gain, which must not be taken for curvature. */
  private double noise(OrbitArc arc) {
    return FixedPointSearch.CLOSURE * map.budget().tolerance()
        + Math.min(arc.rawRounding(), ROUNDING_SHARE * Math.abs(arc.gain()));
  }

  /** Takes note of the search's next arc, and returns the stride from its start. */
  double propose(OrbitArc arc) {
    OrbitArc before = last;
    last = arc;
    double gain = Math.abs(arc.gain());
    if (before == null) {
      return gain;
    }
    double distance = Math.abs(arc.startCoordinate() - before.startCoordinate());
    double longest = LONGEST + (map.logarithmic() ? Math.max(0, arc.depth() - DEEP) / 2 : 0);
    if (map.logarithmic()) {
      // The map changes on the scale of the orbits' crests. A section through a deep dip spreads
      // the same orbits further apart, so the stride is stretched with them.
      double apart = Math.abs(arc.depth() - before.depth()) + CREST_ERROR;
      longest *=
          Math.max(
              1, Math.min(distance / apart, 1 + Math.abs(arc.startCoordinate()) - arc.depth()));
    }
    double stride = Math.min(GROWTH * distance, longest);
    double newSlope = (gain - Math.abs(before.gain())) / distance;
    // The second divided difference, less what error explains. A secant errs by it times stride².
    double curvature = (Math.abs(newSlope - slope) - noise(arc) / distance) / (distance + span);
    if (curvature > 0) {
      stride = Math.min(stride, Math.sqrt(AIMED_ERROR * gain / curvature));
    }
    slope = newSlope;
    span = distance;
    // The orbit itself moves by its gain, so that much is always safe.
    return Math.max(gain, slope < 0 ? Math.min(stride, -gain / slope) : stride);
  }

  /** Tells whether the stride from the last arc to this one may stand. */
  boolean allows(OrbitArc arc) {
    if (last == null || arc.captured()) {
      return false;
    }
    double stride = Math.abs(arc.startCoordinate() - last.startCoordinate());
    double gain = Math.abs(last.gain());
    double error = Math.signum(last.gain()) * arc.gain() - (gain + slope * stride);
    // The nearest approach may change by a factor e, and by what the stride itself explains.
    return Math.abs(error) <= REFUSED_ERROR * gain + noise(last)
        && Math.abs(arc.closeness(map.logarithmic()) - last.closeness(map.logarithmic()))
            <= 1 + 2 * stride;
  }
}
