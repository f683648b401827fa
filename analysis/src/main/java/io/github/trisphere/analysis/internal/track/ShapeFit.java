package io.github.trisphere.analysis.internal.track;

import static io.github.trisphere.analysis.internal.track.ClosedCurve.MAX_HARMONICS;
import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.forcing.internal.curve.HarmonicRegression;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Separates the shape of an orbit from the timing along it. A series in time needs many harmonics
 * for a fast stroke, and their noise bends the orbit; shape and timing each need few.
 *
 * <p>The two are fitted in turn, at first with an ellipse for the shape, so that φ is its angle.
 */
final class ShapeFit {
  /** A longer track is averaged down to about this many phases. */
  private static final int PARTS = 512;

  private static final int MAX_STEPS = 100;

  /** The fit has settled when a step changes its squares by this share of one frame's. */
  private static final double SETTLED = 0.05;

  private static final int GRID = 256;
  private static final double LEAST_SLOWNESS = 0.02;

  /** The frames, against the phase of the clock, which rises from 0 to 2π. */
  final Track track;

  /** Below this mean square, every fit is as good as exact. */
  private final double negligible;

  ShapeFit(Track track) {
    this.track = track;
    negligible = Math.pow(2e-6 * track.spread(), 2);
  }

  /** Lays all the beats over each other. Averaging the misses, not the points, cuts no corners. */
  static ShapeFit folded(BeatFit fit) {
    double[] wrapped = Arrays.stream(fit.phases).map(Angles::wrapped).toArray();
    int[] order =
        IntStream.range(0, wrapped.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> wrapped[i]))
            .mapToInt(i -> i)
            .toArray();
    double[] phases = new double[order.length];
    List<Vector3> means = new ArrayList<>();
    for (int start = 0, end = 0; start < order.length; start = end) {
      double phase = 0;
      Vector3 miss = Vector3.ZERO;
      do {
        phase += wrapped[order[end]];
        miss = miss.plus(fit.miss(order[end++]));
      } while (end < order.length
          && (end - start) * PARTS < order.length
          && wrapped[order[end]] - wrapped[order[start]] < 4 * TURN / PARTS);
      phases[means.size()] = phase / (end - start);
      means.add(fit.curve.at(phase / (end - start)).plus(miss.scaledBy(1.0 / (end - start))));
    }
    return new ShapeFit(new Track(Arrays.copyOf(phases, means.size()), means));
  }

  /** Returns an ellipse, any shape, and the series in time, with the best description first. */
  List<TimedCurve> candidates(ClosedCurve inTime) {
    TimedCurve ellipse = refined(byArcLength(inTime), 1, MAX_HARMONICS);
    TimedCurve any = refined(ellipse.delay(), MAX_HARMONICS, MAX_HARMONICS);
    return Stream.of(any, ellipse, TimedCurve.inTime(inTime))
        .sorted(Comparator.comparingDouble(this::score))
        .toList();
  }

  /** Returns a fit of the same kind and size as another, made afresh from these frames alone. */
  TimedCurve like(TimedCurve model) {
    int shape = model.curve().harmonics();
    int timing = model.delay().highestHarmonic();
    ClosedCurve inTime = ClosedCurve.through(track, track.times, shape + timing);
    if (timing == 0) {
      return TimedCurve.inTime(inTime);
    }
    TimedCurve ellipse = refined(byArcLength(inTime), 1, timing);
    return shape == 1 ? ellipse : refined(ellipse.delay(), shape, timing);
  }

  /** Returns the delay for a phase that grows with the length along a curve. */
  private static Fourier byArcLength(ClosedCurve curve) {
    if (curve.harmonics() == 0) {
      return Fourier.constant(0);
    }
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
    return towards(Fourier.constant(0), new HarmonicRegression(phases, 4).fit(delays, Fourier::of));
  }

  private TimedCurve refined(Fourier start, int shape, int timing) {
    Fourier delay = start;
    double[] phases = track.times.clone();
    double before = Double.POSITIVE_INFINITY;
    for (int step = 1; ; step++) {
      Fourier slope = ClosedCurve.derivative(delay);
      for (int i = 0; i < phases.length; i++) {
        phases[i] = TimedCurve.phaseAt(delay, track.times[i]);
      }
      ClosedCurve curve = ClosedCurve.through(track, phases, shape);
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
          || !(Math.abs(before - squares)
              > SETTLED * Math.max(squares / phases.length, negligible * phases.length))
          || !Arrays.stream(delays).allMatch(Double::isFinite)) {
        return new TimedCurve(curve, delay);
      }
      before = squares;
      HarmonicRegression regression =
          new HarmonicRegression(phases, weights, ClosedCurve.harmonicsFor(phases.length, timing));
      delay = towards(delay, regression.fitBest(delays, Fourier::of));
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
    double squares = fit.meanSquare(track.times, track);
    int harmonics =
        Stream.of(fit.curve().x(), fit.curve().y(), fit.curve().z(), fit.delay())
            .mapToInt(Fourier::highestHarmonic)
            .sum();
    return values * Math.log(Math.max(squares, negligible)) + 2 * harmonics * Math.log(values);
  }
}
