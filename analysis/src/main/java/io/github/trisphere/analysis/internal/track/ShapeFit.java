package io.github.trisphere.analysis.internal.track;

import static io.github.trisphere.analysis.internal.track.HarmonicRegression.MAX_HARMONICS;
import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.core.Vector3;
import io.github.trisphere.forcing.Fourier;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Separates the shape of an orbit from the timing along it. A series in time needs many harmonics
 * for a fast stroke, and their noise bends the orbit; shape and timing each need few.
 *
 * <p>The two are fitted in turn, at first with an ellipse for the shape, so that φ is its angle.
 */
final class ShapeFit {
  private static final int MAX_FRAMES = 4096;
  private static final int MAX_STEPS = 100;
  private static final int GRID = 256;
  private static final double LEAST_SLOWNESS = 0.02;

  /** The frames, against the phase of the clock. */
  private final Track track;

  /** Below this sum of squares, every fit is as good as exact. */
  private final double negligible;

  private ShapeFit(Track track) {
    this.track = track;
    negligible = track.size() * Math.pow(2e-6 * track.spread(), 2);
  }

  /** Returns the shape and the timing, unless the series in time describes the track better. */
  static Optional<TimedCurve> of(BeatFit inTime) {
    ShapeFit fit = new ShapeFit(inTime.track.folded(inTime.phases, MAX_FRAMES));
    TimedCurve ellipse = fit.refined(byArcLength(inTime.curve), 1);
    TimedCurve any = fit.refined(ellipse.delay(), MAX_HARMONICS);
    TimedCurve even = new TimedCurve(inTime.curve, Fourier.constant(0));
    return fit.score(any) <= fit.score(even) ? Optional.of(any) : Optional.empty();
  }

  /** Returns the delay for a phase that grows with the length along a curve. */
  private static Fourier byArcLength(ClosedCurve curve) {
    double[] phases = new double[GRID];
    double length = 0;
    for (int k = 0; k < GRID; k++) {
      phases[k] = length;
      length += curve.at(TURN * (k + 1) / GRID).minus(curve.at(TURN * k / GRID)).norm();
    }
    double[] delays = new double[GRID];
    for (int k = 0; k < GRID; k++) {
      phases[k] *= TURN / length;
      delays[k] = TURN * k / GRID - phases[k];
    }
    return towards(Fourier.constant(0), new HarmonicRegression(phases, 4).fit(delays));
  }

  private TimedCurve refined(Fourier start, int harmonics) {
    Fourier delay = start;
    double[] phases = track.times.clone();
    double before = Double.POSITIVE_INFINITY;
    for (int step = 1; ; step++) {
      Fourier slope = ClosedCurve.derivative(delay);
      for (int i = 0; i < phases.length; i++) {
        phases[i] = TimedCurve.phaseAt(delay, track.times[i]);
      }
      ClosedCurve curve = new HarmonicRegression(phases, harmonics).fit(track);
      ClosedCurve tangents = curve.derivative();
      double[] delays = new double[phases.length];
      double[] weights = new double[phases.length];
      double squares = 0;
      for (int i = 0; i < phases.length; i++) {
        Vector3 miss = track.points.get(i).minus(curve.at(phases[i]));
        Vector3 velocity = tangents.at(phases[i]).scaledBy(1 / (1 + slope.at(phases[i])));
        squares += miss.dot(miss);
        weights[i] = velocity.dot(velocity);
        // A point that is ahead of the fit was delayed by less.
        delays[i] = track.times[i] - phases[i] - miss.dot(velocity) / weights[i];
      }
      if (step == MAX_STEPS
          || !(Math.abs(before - squares) > 0.01 * Math.max(squares / phases.length, negligible))
          || !Arrays.stream(delays).allMatch(Double::isFinite)) {
        return new TimedCurve(curve, delay);
      }
      before = squares;
      delay = towards(delay, new HarmonicRegression(phases, weights, MAX_HARMONICS).fit(delays));
    }
  }

  /** Goes from one delay as far towards another as keeps the point moving forward. */
  private static Fourier towards(Fourier from, Fourier to) {
    for (double share = 1; share > 0.01; share /= 2) {
      Fourier delay = from.scaledBy(1 - share).plus(to.scaledBy(share));
      Fourier slope = ClosedCurve.derivative(delay);
      if (IntStream.range(0, GRID).allMatch(k -> 1 + slope.at(TURN * k / GRID) > LEAST_SLOWNESS)) {
        return delay;
      }
    }
    return from;
  }

  /** The Bayesian information criterion, for two coordinates a frame. */
  private double score(TimedCurve fit) {
    int values = 2 * track.size();
    double squares = track.size() * Math.pow(fit.residual(track.times, track), 2);
    int harmonics =
        Stream.of(fit.curve().x(), fit.curve().y(), fit.curve().z(), fit.delay())
            .mapToInt(Fourier::highestHarmonic)
            .sum();
    return values * Math.log(Math.max(squares, negligible)) + 2 * harmonics * Math.log(values);
  }
}
