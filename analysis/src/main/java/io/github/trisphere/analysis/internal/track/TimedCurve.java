package io.github.trisphere.analysis.internal.track;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.internal.solver.Roots;
import io.github.trisphere.forcing.Fourier;
import java.io.Serializable;
import java.util.Arrays;
import org.hipparchus.stat.StatUtils;

/**
 * An orbit R(φ) and the timing along it: a point reaches the phase φ when the phase of the {@link
 * BeatClock} is φ + delay(φ), which rises with φ.
 */
public record TimedCurve(ClosedCurve curve, Fourier delay) implements Serializable {
  /** Returns the orbit whose φ is the phase of the clock. */
  static TimedCurve inTime(ClosedCurve curve) {
    return new TimedCurve(curve, Fourier.constant(0));
  }

  /** Tells whether this is a series in time, with at most so many harmonics. */
  boolean isPlainUpTo(int harmonics) {
    return delay.highestHarmonic() == 0 && curve.harmonics() <= harmonics;
  }

  /** Returns φ at a phase of the clock. */
  public double phaseAt(double clock) {
    return phaseAt(delay, clock);
  }

  static double phaseAt(Fourier delay, double clock) {
    double middle = clock - delay.mean();
    return Roots.between(
        phase -> phase + delay.at(phase) - clock,
        middle - TURN,
        delay.at(middle) - delay.mean() - TURN,
        middle + TURN,
        delay.at(middle) - delay.mean() + TURN,
        1e-13);
  }

  /** Returns φ′(φ) for a clock of a given period. */
  public ForceProfile phaseSpeed(double period) {
    Fourier slope = ClosedCurve.derivative(delay);
    return phase -> TURN / period / (1 + slope.at(phase));
  }

  /** Returns the mean square distance from a track, given the clock's phase at each frame. */
  double meanSquare(double[] clock, Track track) {
    double[] misses = curve.misses(track, Arrays.stream(clock).map(this::phaseAt).toArray());
    return StatUtils.sumSq(misses) / misses.length;
  }

  /** Returns the same motion, with φ counted from one of its present values. */
  TimedCurve from(double phase) {
    return new TimedCurve(
        curve.shiftedBy(-phase), delay.shiftedBy(-phase).plus(Fourier.constant(phase)));
  }
}
