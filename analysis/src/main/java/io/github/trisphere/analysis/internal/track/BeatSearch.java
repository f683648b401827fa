package io.github.trisphere.analysis.internal.track;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.stat.descriptive.rank.Median;
import org.hipparchus.stat.descriptive.rank.Percentile;

/** Finds the beat in a track, or says why there is none. */
public final class BeatSearch {
  private static final int FEWEST_FRAMES = 12;
  private static final int FEWEST_PHASES = 8;

  /** Two, less the error in the period of so short a track. */
  private static final double FEWEST_BEATS = 1.99;

  /** The largest residual of a clear beat, over the spread of the points. */
  private static final double MAX_RESIDUAL = 0.4;

  /** The least share of the time that a clear beat spends within 10% of one period. */
  private static final double LEAST_REGULARITY = 0.35;

  private static final double WIDEST_GAP = 0.3 * TURN;

  /** A residual below this share of the spread is rounding, which no other clock should chase. */
  private static final double EXACT = 1e-4;

  /** A residual above this share of the spread may be due to a period that is too short. */
  private static final double DOUBTFUL = 0.05;

  /** A knot must gain this much χ², which noise gives it once in 600 times. */
  private static final double KNOT_PRICE = 10;

  private static final int ROUNDS_OF_TRACING = 4;

  private BeatSearch() {}

  /** Finds a beat of any period, whose clock starts from 0 at the first frame. */
  public static FittedBeat find(Track all) {
    Track near = withoutStrays(checked(all, FEWEST_FRAMES));
    BeatFit fit = bestFit(checked(near, FEWEST_FRAMES));
    if (!(fit.beats() >= FEWEST_BEATS)) {
      throw new IllegalArgumentException(
          Text.format(
              "the track has under two beats: it lasts %s, and its main motion has no period shorter"
                  + " than half of that; record for longer, or if the cell drifts, give positions"
                  + " from the body's centre. One averaged beat needs"
                  + " TrackFormat.standard().withPeriod",
              Text.number(fit.track.span(), 4)));
    }
    double[] shifts = new double[fit.clock.knots()];
    Arrays.fill(shifts, -fit.clock.phaseAt(all.times[0]));
    return clearBeat(
        new BeatFit(fit.track, fit.clock.plus(shifts), ClosedCurve.MAX_HARMONICS), all);
  }

  /** Fits a beat whose period is known, such as one that was averaged from many. */
  public static FittedBeat withPeriod(Track all, double period) {
    double start = TURN * checked(all, FEWEST_PHASES).times[0] / period;
    BeatClock clock = BeatClock.steady(all, period).plus(new double[] {start, start});
    return clearBeat(new BeatFit(all, clock, ClosedCurve.MAX_HARMONICS), all);
  }

  private static Track checked(Track track, int fewest) {
    Checks.atLeast("number of frames with a position", track.size(), fewest);
    if (!(track.spread() > 1e-12 * track.mean().norm())) {
      throw new IllegalArgumentException(
          "there is no clear period: the point stays at " + track.mean() + "; check the columns");
    }
    return track;
  }

  /** Leaves out points so far from the rest that they would swamp the spectrum. */
  private static Track withoutStrays(Track track) {
    Median median = new Median();
    Vector3 middle =
        Vector3.of(
            median.evaluate(track.coordinate(0)),
            median.evaluate(track.coordinate(1)),
            median.evaluate(track.coordinate(2)));
    double[] distances = track.points.stream().mapToDouble(p -> p.minus(middle).norm()).toArray();
    double limit = 4 * new Percentile(85).evaluate(distances);
    return track.keeping(i -> distances[i] <= limit);
  }

  private static BeatFit bestFit(Track track) {
    BeatFit steady = BeatFit.steady(track, 1 / Periodogram.peak(track)).withoutOutliers(track);
    if (!(steady.beats() >= FEWEST_BEATS)) {
      return steady;
    }
    BeatFit first = withBestClock(track, steady);
    BeatFit best = first;
    // The highest peak may be the second or third harmonic.
    for (int turns = 2; turns <= 3 && best.residual > DOUBTFUL * track.spread(); turns++) {
      for (BeatFit fast : first == steady ? List.of(steady) : List.of(steady, first)) {
        BeatFit slower = BeatFit.refined(fast.track, fast.clock.slowedBy(turns));
        if (slower.beats() >= FEWEST_BEATS && slower.residual < best.residual / 2) {
          best = withBestClock(track, slower.withoutOutliers(track));
        }
      }
    }
    return best;
  }

  /**
   * Returns the best of four fits: one that is given, one whose clock changes from beat to beat,
   * one whose clock turns only at slips, pauses and changes of pace, and one that does both.
   */
  private static BeatFit withBestClock(Track track, BeatFit given) {
    if (given.leavesOnlyNoise(track)
        || (given.residual < EXACT * track.spread() && given.track.size() == track.size())) {
      return given;
    }
    double period = given.clock.period();
    // Knots a beat apart leave the timing within a beat to the curve, so they come first.
    BeatFit byBeat = BeatFit.refined(track, given.wanderingClock()).withoutOutliers(track);
    PhaseTrace trace = new PhaseTrace(track, byBeat.curve, period);
    for (int round = 0; round < ROUNDS_OF_TRACING; round++) {
      BeatFit traced = BeatFit.refined(trace.track, trace.clockByBeat()).withoutOutliers(track);
      if (!(traced.residual < 0.9 * byBeat.residual)) {
        break;
      }
      byBeat = traced;
      trace = new PhaseTrace(track, byBeat.curve, period);
    }
    BeatFit sparse = BeatFit.refined(trace.track, trace.clock(false)).withoutOutliers(track);
    BeatFit dense = BeatFit.refined(trace.track, trace.clock(true)).withoutOutliers(track);
    return Stream.of(given, byBeat, sparse, dense)
        .min(Comparator.comparingDouble(fit -> score(fit, track)))
        .orElseThrow();
  }

  /**
   * Minus twice the log-likelihood, for two coordinates a frame, and a price for each knot. An
   * outlier costs as much as a frame that could be anywhere near the orbit.
   */
  private static double score(BeatFit fit, Track all) {
    double spread = all.spread();
    return 4 * fit.track.size() * Math.log(Math.max(fit.residual / spread, EXACT))
        + 4 * (all.size() - fit.track.size()) * Math.log(2)
        + KNOT_PRICE * fit.clock.knots();
  }

  private static FittedBeat clearBeat(BeatFit fit, Track all) {
    BeatCount count = new BeatCount(fit.track, fit.clock);
    double period = count.period;
    double unexplained = fit.residual / fit.track.spread();
    double gap = OrbitChoice.widestGap(fit.phases);
    if (!(unexplained <= MAX_RESIDUAL)) {
      throw new IllegalArgumentException(
          Text.format(
              "there is no clear period: the best, %s, leaves a residual of %s of the motion, but"
                  + " must leave at most %s; take a steady part of the track, in the cell frame",
              Text.number(period, 4), percent(unexplained), percent(MAX_RESIDUAL)));
    } else if (count.regularity() < LEAST_REGULARITY) {
      throw new IllegalArgumentException(
          Text.format(
              "there is no clear period: it varies by %s about %s, and keeps within 10%% of any one"
                  + " value for %s of the time, but must for %s; take a steady part of the track",
              percent(count.variability()),
              Text.number(period, 4),
              percent(count.regularity()),
              percent(LEAST_REGULARITY)));
    } else if (gap > WIDEST_GAP) {
      throw new IllegalArgumentException(
          Text.format(
              "no frame shows %s of the beat, whose period is %s, but a gap must be at most %s;"
                  + " film faster, or track the frames that were lost",
              percent(gap / TURN), Text.number(period, 4), percent(WIDEST_GAP / TURN)));
    }
    OrbitChoice.Verdict verdict = OrbitChoice.of(fit);
    TimedCurve orbit = verdict.orbit();
    return new FittedBeat(
        verdict.with(orbit.from(orbit.curve().innermost())),
        fit.clock.withPeriod(period),
        fit.track,
        all.keeping(i -> Arrays.binarySearch(fit.track.times, all.times[i]) < 0));
  }

  static String percent(double share) {
    return Text.number(100 * share, 2) + "%";
  }
}
