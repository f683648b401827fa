package io.github.trisphere.analysis.internal.track;

import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.support.Angles;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The curve that best fits a track at the phases of a clock, and ways to improve that clock. */
final class BeatFit {
  private static final int MAX_STEPS = 40;
  private static final int FEWEST_FRAMES_A_KNOT = 8;

  final Track track;
  final BeatClock clock;
  final double[] phases;
  final ClosedCurve curve;

  /** The distance of each point from the curve at its phase. */
  final double[] misses;

  BeatFit(Track track, BeatClock clock, int maxHarmonics) {
    this.track = track;
    this.clock = clock;
    phases = Arrays.stream(track.times).map(clock::phaseAt).toArray();
    curve = new HarmonicRegression(phases, maxHarmonics).fit(track);
    misses = IntStream.range(0, track.size()).mapToDouble(i -> miss(i).norm()).toArray();
  }

  /** Returns the fit after Gauss–Newton steps on the clock, with the curve refitted after each. */
  static BeatFit refined(Track track, BeatClock start) {
    BeatFit fit = new BeatFit(track, start, HarmonicRegression.MAX_HARMONICS);
    double spread = track.spread();
    for (int step = 0; step < MAX_STEPS; step++) {
      double[] changes = fit.clockStep();
      double size = Math.sqrt(Arrays.stream(changes).map(c -> c * c).average().orElseThrow());
      // Far below what the noise leaves undetermined, or NaN if there is no curve to follow.
      if (!(size
          > 1e-10
              + 0.01
                  * fit.residual()
                  / spread
                  * Math.sqrt((double) changes.length / track.size()))) {
        break;
      }
      fit = new BeatFit(track, fit.clock.plus(changes), HarmonicRegression.MAX_HARMONICS);
    }
    return fit;
  }

  double residual() {
    return Math.sqrt(Arrays.stream(misses).map(miss -> miss * miss).sum() / misses.length);
  }

  /** Returns the beats that the frames cover, each frame lasting until the next. */
  double beats() {
    return (track.span() + track.interval()) / clock.period();
  }

  /**
   * Returns a clock with a knot for each beat, set by the phase of the first harmonic near it. A
   * living cell keeps its period only to a few per cent, and a steady clock would blur its orbit.
   */
  BeatClock wanderingClock() {
    BeatClock knotted = new BeatClock(knotTimes(), clock::phaseAt);
    ClosedCurve ellipse = new BeatFit(track, clock, 1).curve;
    ClosedCurve tangent = ellipse.derivative();
    Vector3 centre = Vector3.of(ellipse.x().mean(), ellipse.y().mean(), ellipse.z().mean());
    double[] along = new double[knotted.knots()];
    double[] ahead = new double[knotted.knots()];
    for (int i = 0; i < track.size(); i++) {
      Vector3 offset = track.points.get(i).minus(centre);
      int piece = knotted.piece(track.times[i]);
      double share = knotted.share(piece, track.times[i]);
      divide(along, piece, share, offset.dot(ellipse.at(phases[i]).minus(centre)));
      divide(ahead, piece, share, offset.dot(tangent.at(phases[i])));
    }
    double[] leads = new double[along.length];
    for (int k = 0; k < leads.length; k++) {
      double before = k == 0 ? 0 : leads[k - 1];
      leads[k] = before + Angles.centred(Math.atan2(ahead[k], along[k]) - before);
    }
    return knotted.plus(leads);
  }

  private double[] knotTimes() {
    double period = clock.period();
    double[] times = track.times;
    int last = times.length - 1;
    DoubleStream.Builder knots = DoubleStream.builder().add(times[0]);
    for (int i = 0, knot = 0; i <= last - FEWEST_FRAMES_A_KNOT; i++) {
      if (i - knot >= FEWEST_FRAMES_A_KNOT
          && Math.min(times[i] - times[knot], times[last] - times[i]) >= period) {
        knots.add(times[i]);
        knot = i;
      }
    }
    return knots.add(times[last]).build().toArray();
  }

  /** Solves the tridiagonal normal equations for the changes of phase at the knots. */
  private double[] clockStep() {
    int knots = clock.knots();
    double[] diagonal = new double[knots];
    double[] beside = new double[knots];
    double[] changes = new double[knots];
    ClosedCurve tangents = curve.derivative();
    for (int i = 0; i < track.size(); i++) {
      Vector3 tangent = tangents.at(phases[i]);
      double weight = tangent.dot(tangent);
      int piece = clock.piece(track.times[i]);
      double share = clock.share(piece, track.times[i]);
      diagonal[piece] += weight * (1 - share) * (1 - share);
      diagonal[piece + 1] += weight * share * share;
      beside[piece] += weight * share * (1 - share);
      divide(changes, piece, share, miss(i).dot(tangent));
    }
    for (int k = 1; k < knots; k++) {
      double ratio = beside[k - 1] / diagonal[k - 1];
      diagonal[k] -= ratio * beside[k - 1];
      changes[k] -= ratio * changes[k - 1];
    }
    for (int k = knots - 1; k >= 0; k--) {
      changes[k] = (changes[k] - (k + 1 < knots ? beside[k] * changes[k + 1] : 0)) / diagonal[k];
    }
    return changes;
  }

  private Vector3 miss(int frame) {
    return track.points.get(frame).minus(curve.at(phases[frame]));
  }

  /** Adds a value to the two knots of a piece, and more to the nearer. */
  private static void divide(double[] sums, int piece, double share, double value) {
    sums[piece] += (1 - share) * value;
    sums[piece + 1] += share * value;
  }
}
