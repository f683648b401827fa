package io.github.trisphere.analysis.internal.returnmap;

import static io.github.trisphere.core.internal.flow.PhaseFlow.EXPANSION;
import static io.github.trisphere.core.internal.flow.PhaseFlow.LEVEL;
import static io.github.trisphere.core.internal.flow.PhaseFlow.ORIENTATION;
import static io.github.trisphere.core.internal.flow.PhaseFlow.PHASE;
import static io.github.trisphere.core.internal.flow.PhaseFlow.TIME;
import static io.github.trisphere.core.internal.flow.PhaseFlow.X;
import static io.github.trisphere.core.internal.flow.PhaseFlow.Y;
import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.flow.PhaseFlow.Detail;
import java.io.Serializable;

/** A closed orbit: the log of its multiplier, its range of δ, and its means in the user's units. */
public record PeriodicOrbit(
    boolean antiphase,
    double growth,
    double min,
    double max,
    double period,
    double turning,
    double speed,
    Polyline curve)
    implements Serializable {
  /** A log multiplier smaller than this is within the error of its integral. */
  private static final double NEUTRAL = 1e-6;

  /** Measures a closed arc, by running it once more with every variable. */
  public static PeriodicOrbit measure(PoincareMap search, OrbitArc closed) {
    PoincareMap map = search.with(Detail.STABILITY, search.budget());
    OrbitArc arc = map.from(closed.startPhase(), closed.startLevel());
    int sense = map.sense();
    double period = arc.end(TIME);
    double spin = arc.end(ORIENTATION) / period;

    // In a frame that turns at the mean rate, the velocity and the heading are periodic.
    double[] sums = new double[4];
    arc.integrate(
        (step, place, weight) -> {
          double[] y = step.state(place);
          Vector3 velocity =
              Vector3.of(step.rate(X, place), step.rate(Y, place)).turnedBy(-spin * y[TIME]);
          sums[0] += weight * velocity.x();
          sums[1] += weight * velocity.y();
          sums[2] += weight * step.rate(TIME, place) * (y[ORIENTATION] - spin * y[TIME]);
          sums[3] += weight * step.rate(PHASE, place) * Math.cos(map.difference(y[LEVEL], 0));
        });
    Vector3 shift = Vector3.of(sums[0], sums[1]).scaledBy(sense).turnedBy(-sums[2] / period);

    // What is no larger than the arc's own error is zero, so that a straight path is straight.
    double noise = 100 * map.budget().tolerance() + 10 * Math.abs(arc.gain());
    double turning = Math.abs(arc.end(ORIENTATION)) < noise ? 0 : sense * arc.end(ORIENTATION);
    double distance = shift.norm() < noise ? 0 : Math.copySign(shift.norm(), shift.y());
    boolean neutral = Math.abs(arc.end(EXPANSION)) < NEUTRAL + Math.min(0.01, 1e3 * arc.rounding());
    double growth = neutral ? 0 : sense * arc.end(EXPANSION);
    Dynamics.Units units = map.dynamics().units();
    double[] levels = arc.range();
    Polyline orbit = Polyline.of(arc, level -> map.difference(level, 0));
    return new PeriodicOrbit(
        sums[3] * map.heading() < 0,
        growth,
        map.difference(levels[0], 0),
        map.difference(levels[1], 0),
        period * units.time(),
        turning,
        distance * units.length() / (period * units.time()),
        sense > 0 ? orbit : orbit.backward());
  }

  /** Returns the same orbit with δ a whole number of turns further on. */
  public PeriodicOrbit slipped(double turns) {
    double by = TURN * turns;
    return new PeriodicOrbit(
        antiphase, growth, min + by, max + by, period, turning, speed, curve.slipped(turns));
  }

  /** Returns the orbit with left and right swapped, in the strip 0 &lt; δ &lt; 2π. */
  PeriodicOrbit mirrored() {
    return new PeriodicOrbit(
        antiphase, growth, TURN - max, TURN - min, period, 0 - turning, speed, curve.mirrored());
  }

  /** Returns the middle of the range of δ. */
  public double middle() {
    return (min + max) / 2;
  }
}
