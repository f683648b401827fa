package io.github.trisphere.analysis.internal.track;

import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.support.Angles;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.descriptive.rank.Median;

/** The curve that best fits a track at the phases of a clock, and ways to improve that clock. */
final class BeatFit {
  private static final int MAX_STEPS = 40;
  private static final int ROUNDS_OF_OUTLIERS = 4;

  /** In medians of the misses; Gaussian noise in a plane never reaches it. */
  static final double OUTLIER = 6;

  /** No frame is an outlier within this share of the spread, however clean the others are. */
  private static final double NEAR = 0.1;

  /** A step that leaves more than this share of the residual is the last. */
  private static final double STALLED = 0.995;

  /** Holds back a knot whose few frames lie where the point hardly moves, in frames' weights. */
  private static final double DAMPING = 0.01;

  final Track track;
  final BeatClock clock;
  final double[] phases;
  final ClosedCurve curve;

  /** The root mean square distance of the points from the curve at their phases. */
  final double residual;

  private final double[] misses;

  BeatFit(Track track, BeatClock clock, int maxHarmonics) {
    this.track = track;
    this.clock = clock;
    phases = clock.phasesAt(track.times);
    ClosedCurve fitted = ClosedCurve.through(track, phases, maxHarmonics);
    // Where the phases cluster, a wild curve can reach any stray point from between them.
    while (fitted.isWild()) {
      fitted = ClosedCurve.through(track, phases, 3 * fitted.harmonics() / 4);
    }
    curve = fitted;
    misses = curve.misses(track, phases);
    residual = Math.sqrt(StatUtils.sumSq(misses) / misses.length);
  }

  /** Returns the fit after Gauss–Newton steps on the clock, with the curve refitted after each. */
  static BeatFit refined(Track track, BeatClock start) {
    return refined(track, start, ClosedCurve.MAX_HARMONICS);
  }

  /**
   * Returns the steady fit nearest to a rough period. Harmonics past half the frame rate come last:
   * if the camera is nearly in step with the beat, they can mimic an error in the period.
   */
  static BeatFit steady(Track track, double roughPeriod) {
    BeatClock clock = refined(track, BeatClock.steady(track, roughPeriod), 1).clock;
    int resolved = (int) (Math.rint(clock.period() / track.interval()) - 1) / 2;
    int harmonics = Math.max(1, Math.min(resolved, ClosedCurve.MAX_HARMONICS));
    return refined(track, refined(track, clock, harmonics).clock);
  }

  private static BeatFit refined(Track track, BeatClock start, int harmonics) {
    BeatFit fit = new BeatFit(track, start, harmonics);
    for (int step = 0; step < MAX_STEPS && fit.curve.harmonics() > 0; step++) {
      BeatFit before = fit;
      fit = new BeatFit(track, fit.clock.plus(fit.clockStep()), harmonics);
      if (!(fit.residual < STALLED * before.residual)) {
        return fit.residual * STALLED < before.residual ? fit : before;
      }
    }
    return fit;
  }

  /** Returns the fit to those frames of a track that are near it, whichever this one has. */
  BeatFit withoutOutliers(Track all) {
    BeatFit fit = this;
    for (int round = 0; round < ROUNDS_OF_OUTLIERS; round++) {
      double[] distances = fit.missesOf(all);
      double limit = outlierLimit(fit.misses, fit.track);
      Track kept = all.keeping(i -> distances[i] <= limit);
      if (Arrays.equals(kept.times, fit.track.times)) {
        break;
      }
      int changed = Math.abs(kept.size() - fit.track.size());
      fit = refined(kept, fit.clock);
      if (100 * changed < kept.size()) {
        break; // So few cannot have hidden others.
      }
    }
    return fit;
  }

  /**
   * Returns the distance of each frame. If the pace changes, a miss along the curve counts less.
   */
  private double[] missesOf(Track other) {
    double[] at = clock.phasesAt(other.times);
    double[] distances = curve.misses(other, at);
    if (clock.knots() > 2) {
      double[] across = curve.misses(other, curve.nearest(other, at));
      Arrays.setAll(distances, i -> Math.max(Math.min(across[i], distances[i]), distances[i] / 2));
    }
    return distances;
  }

  /** Returns the distance from a fit past which a frame is an outlier. */
  static double outlierLimit(double[] misses, Track track) {
    return Math.max(OUTLIER * new Median().evaluate(misses), NEAR * track.spread());
  }

  /**
   * Tells whether each frame misses the fit in its own way, so that no other clock could do better:
   * no two outliers are neighbours, and the misses' serial correlation is within three standard
   * errors of zero (the test of Durbin and Watson).
   */
  boolean leavesOnlyNoise(Track all) {
    double[] distances = missesOf(all);
    double limit = outlierLimit(misses, track);
    double products =
        IntStream.range(1, track.size()).mapToDouble(i -> miss(i).dot(miss(i - 1))).sum();
    return products < 3 * residual * residual * Math.sqrt(track.size() / 2.0)
        && IntStream.range(1, all.size())
            .noneMatch(i -> Math.min(distances[i - 1], distances[i]) > limit);
  }

  double beats() {
    return track.duration() / clock.period();
  }

  /**
   * Returns a clock with a knot for each beat, set by the phase of the first harmonic near it. A
   * living cell keeps its period only to a few per cent, and a steady clock would blur its orbit.
   */
  BeatClock wanderingClock() {
    double[] knots =
        PhaseTrace.knotsByBeat(track, clock.period()).mapToDouble(i -> track.times[i]).toArray();
    BeatClock knotted = new BeatClock(knots, clock.phasesAt(knots));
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

  /** Solves the tridiagonal normal equations for the changes of phase at the knots. */
  private double[] clockStep() {
    int knots = clock.knots();
    double[] diagonal = new double[knots];
    double[] beside = new double[knots];
    double[] changes = new double[knots];
    Arrays.fill(diagonal, DAMPING * Math.pow(track.spread(), 2));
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

  Vector3 miss(int frame) {
    return track.points.get(frame).minus(curve.at(phases[frame]));
  }

  /** Adds a value to the two knots of a piece, and more to the nearer. */
  private static void divide(double[] sums, int piece, double share, double value) {
    sums[piece] += (1 - share) * value;
    sums[piece + 1] += share * value;
  }
}
