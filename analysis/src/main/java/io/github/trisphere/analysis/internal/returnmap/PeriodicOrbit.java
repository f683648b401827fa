package io.github.trisphere.analysis.internal.returnmap;

import static io.github.trisphere.core.internal.motion.Phases.LAG;
import static io.github.trisphere.core.internal.motion.Phases.MEAN_PHASE;
import static io.github.trisphere.core.internal.motion.Phases.TIME;
import static io.github.trisphere.core.internal.motion.Pose.ORIENTATION;
import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.core.internal.torus.TorusFlow.Detail;
import java.io.Serializable;
import java.util.Comparator;
import java.util.stream.Stream;

/** A closed orbit: the log of its multiplier, its range of δ, and its means in the user's units. */
public record PeriodicOrbit(
    boolean antiphase,
    double logMultiplier,
    double min,
    double max,
    double period,
    double turning,
    ScrewMotion screw,
    Polyline curve)
    implements Serializable {
  /** A log multiplier smaller than this is within the error of its integral. */
  private static final double NEUTRAL = 1e-6;

  /** Rounding adds this many times its error in the gain, but never more than the second. */
  private static final double SLOPE_PER_ROUNDING = 1e3, SURELY_SIGNED = 0.01;

  /** The beats that are tried, if a bead sticks on a jump. */
  private static final int STICKING_BEATS = 6;

  /** The error of the pose after a beat: in tolerances, and per unit by which the arc is open. */
  private static final double POSE_TOLERANCES = 100, POSE_PER_GAIN = 10;

  /**
   * Measures a closed arc, by running it once more with every variable. The log multiplier is the
   * integral of the divergence (Liouville's formula).
   */
  public static PeriodicOrbit measure(PoincareMap search, OrbitArc closed) {
    PoincareMap map = search.with(Detail.STABILITY, search.budget());
    // Beside a singular point an arc's ends are blurred, and that error would hide a small turning.
    OrbitArc sharp = search.onSharpSection(closed);
    OrbitArc arc = bestClosed(map, map.from(sharp.startPhase(), sharp.startCoordinate()));
    int timeDirection = map.timeDirection();
    double[] inPhase = {0};
    arc.integrate(
        (step, place, weight) ->
            inPhase[0] +=
                weight
                    * step.rate(MEAN_PHASE, place)
                    * Math.cos(map.difference(step.value(LAG, place), 0)));

    // What is no larger than the arc's own error is zero, so that a straight path is straight.
    double noise =
        POSE_TOLERANCES * map.budget().tolerance()
            + POSE_PER_GAIN * Math.abs(arc.gain())
            + map.rampError();
    double turning =
        Math.abs(arc.end(ORIENTATION)) < noise ? 0 : timeDirection * arc.end(ORIENTATION);
    // A bead that sticks on a jump of its force forgets where it came from.
    double expansion = map.hasSlid() ? Double.NEGATIVE_INFINITY : arc.end(arc.last().length - 1);
    boolean neutral =
        Math.abs(expansion)
            < NEUTRAL + Math.min(SURELY_SIGNED, SLOPE_PER_ROUNDING * arc.rounding());
    double[] coordinates = arc.range();
    Polyline orbit = Polyline.of(arc, map.logarithmic());
    return new PeriodicOrbit(
        inPhase[0] * map.heading() < 0,
        neutral ? 0 : timeDirection * expansion,
        map.difference(coordinates[0], 0),
        map.difference(coordinates[1], 0),
        arc.end(TIME) * map.dynamics().units().time(),
        turning,
        ScrewMotion.of(map, arc, noise),
        timeDirection > 0 ? orbit : orbit.backward());
  }

  /**
   * Returns the arc itself, unless a bead sticks on a jump. Rounding in the ramp then leaves each
   * beat a little open, so the best of a few is taken.
   */
  private static OrbitArc bestClosed(PoincareMap map, OrbitArc first) {
    return Stream.iterate(first, arc -> arc.captured() ? arc : map.after(arc))
        .limit(map.hasSlid() ? STICKING_BEATS : 1)
        .min(Comparator.comparingDouble(arc -> Math.abs(arc.gain())))
        .orElseThrow();
  }

  /** Returns the orbit with a log multiplier found by other means, if its own has not that sign. */
  PeriodicOrbit withSignOf(double slope) {
    double small = Math.copySign(Math.min(Math.abs(slope), NEUTRAL), slope);
    return logMultiplier * slope > 0
        ? this
        : new PeriodicOrbit(antiphase, small, min, max, period, turning, screw, curve);
  }

  /** Returns the same orbit with δ a whole number of turns further on. */
  public PeriodicOrbit slipped(double turns) {
    double by = TURN * turns;
    ScrewMotion same = turns % 2 == 0 ? screw : screw.halfTurnOn();
    return new PeriodicOrbit(
        antiphase, logMultiplier, min + by, max + by, period, turning, same, curve.slipped(turns));
  }

  /** Returns the orbit with left and right swapped, in the strip 0 &lt; δ &lt; 2π. */
  PeriodicOrbit mirrored() {
    return new PeriodicOrbit(
        antiphase,
        logMultiplier,
        TURN - max,
        TURN - min,
        period,
        0 - turning,
        screw.mirrored(),
        curve.mirrored());
  }

  /** Returns the middle of the range of δ. */
  public double middle() {
    return (min + max) / 2;
  }
}
