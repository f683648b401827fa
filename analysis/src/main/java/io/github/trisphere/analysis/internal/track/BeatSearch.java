package io.github.trisphere.analysis.internal.track;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.forcing.Fourier;
import java.io.Serializable;
import java.util.Arrays;
import org.hipparchus.stat.descriptive.rank.Median;
import org.hipparchus.stat.descriptive.rank.Percentile;

/** Finds the beat in a track, or says why there is none. */
public final class BeatSearch {
  /** Two, less the error in the period of so short a track. */
  private static final double FEWEST_BEATS = 1.99;

  /** The largest residual of a clear beat, over the spread of the points. */
  private static final double MAX_RESIDUAL = 0.4;

  private static final double MAX_VARIABILITY = 0.1;
  private static final double WIDEST_GAP = 0.3 * TURN;

  /** The least speed along an orbit, over the mean. */
  private static final double LEAST_SPEED = 0.03;

  /** In medians of the misses; Gaussian noise in a plane never reaches it. */
  private static final double OUTLIER = 6;

  private static final int ROUNDS_OF_OUTLIERS = 4;

  /**
   * A beat, whose phase 0 is innermost.
   *
   * @param residual the root mean square distance of the frames from the curve
   * @param frames those that were fitted
   * @param outliers those that were not
   */
  public record Beat(
      TimedCurve orbit, BeatClock clock, double residual, double beats, int frames, int outliers)
      implements Serializable {
    public Beat scaledBy(double length, double time) {
      return new Beat(
          new TimedCurve(orbit.curve().scaledBy(length), orbit.delay()),
          clock.scaledBy(time),
          residual * length,
          beats,
          frames,
          outliers);
    }
  }

  private BeatSearch() {}

  public static Beat find(Track all) {
    Track near = withoutStrays(all);
    if (!(near.spread() > 1e-12 * near.mean().norm())) {
      throw new IllegalArgumentException(
          "there is no clear period: the point stays at " + near.mean() + "; check the columns");
    }
    BeatFit fit = bestFit(near);
    for (int round = 0; round < ROUNDS_OF_OUTLIERS; round++) {
      double[] misses = fit.misses;
      double limit = Math.max(OUTLIER * new Median().evaluate(misses), 0.1 * fit.track.spread());
      if (Arrays.stream(misses).allMatch(miss -> miss <= limit)) {
        break;
      }
      fit = bestFit(fit.track.keeping(i -> misses[i] <= limit));
      if (fit.track.size() > 0.99 * misses.length) {
        break; // So few cannot have hidden others.
      }
    }
    checkIsClear(fit);
    TimedCurve orbit = orbit(fit);
    Fourier x = orbit.curve().x();
    double zero = orbit.curve().innermost();
    if (x.at(zero) * x.mean() <= 0) {
      throw new IllegalArgumentException(
          "the orbit crosses the cell's midline x = 0, but must keep to one side; give positions from"
              + " the body's centre, with y forward, or say where the body is with"
              + " TrackFormat.standard().withCellFrame");
    }
    int frames = fit.track.size();
    return new Beat(
        orbit.from(zero),
        fit.clock,
        orbit.residual(fit.phases, fit.track),
        fit.beats(),
        frames,
        all.size() - frames);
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
    BeatFit steady = BeatFit.refined(track, BeatClock.steady(track, Periodogram.peak(track)));
    if (!(steady.beats() >= FEWEST_BEATS)) {
      return steady;
    }
    BeatFit best = steady;
    BeatFit wandering = BeatFit.refined(track, steady.wanderingClock());
    // Twice what the information criterion asks, for two coordinates a frame, and beyond rounding.
    int values = 2 * track.size();
    double gain = 2 * values * Math.log(steady.residual() / wandering.residual());
    if (gain > 2 * wandering.clock.knots() * Math.log(values)
        && steady.residual() > 1e-4 * track.spread()) {
      best = wandering;
    }
    // The highest peak may be the second or third harmonic.
    for (int harmonic = 2; harmonic <= 3 && best.residual() > 0.05 * track.spread(); harmonic++) {
      BeatFit slower =
          BeatFit.refined(track, BeatClock.steady(track, 1 / (harmonic * steady.clock.period())));
      if (slower.beats() >= FEWEST_BEATS && slower.residual() < best.residual() / 2) {
        best = slower;
      }
    }
    return best;
  }

  private static void checkIsClear(BeatFit fit) {
    double period = fit.clock.period();
    if (!(fit.beats() >= FEWEST_BEATS)) {
      throw new IllegalArgumentException(
          Text.format(
              "the track has under two beats: it lasts %s, and its main motion has no period shorter"
                  + " than half of that; record for longer, or if the cell drifts, give positions"
                  + " from the body's centre",
              Text.number(fit.track.span(), 4)));
    }
    double unexplained = fit.residual() / fit.track.spread();
    double gap = HarmonicRegression.widestGap(fit.phases);
    if (unexplained > MAX_RESIDUAL) {
      throw new IllegalArgumentException(
          Text.format(
              "there is no clear period: the best, %s, leaves a residual of %s of the motion, but"
                  + " must leave at most %s; take a steady part of the track, in the cell frame",
              Text.number(period, 4), percent(unexplained), percent(MAX_RESIDUAL)));
    } else if (fit.clock.variability() > MAX_VARIABILITY) {
      throw new IllegalArgumentException(
          Text.format(
              "there is no clear period: it varies by %s about %s, but must vary by at most %s; take"
                  + " a steady part of the track",
              percent(fit.clock.variability()), Text.number(period, 4), percent(MAX_VARIABILITY)));
    } else if (gap > WIDEST_GAP) {
      throw new IllegalArgumentException(
          Text.format(
              "no frame shows %s of the beat, whose period is %s, but a gap must be at most %s;"
                  + " film faster, or track the frames that were lost",
              percent(gap / TURN), Text.number(period, 4), percent(WIDEST_GAP / TURN)));
    }
  }

  private static TimedCurve orbit(BeatFit fit) {
    return ShapeFit.of(fit)
        .filter(orbit -> orbit.curve().slowest() >= LEAST_SPEED)
        .orElseGet(() -> new TimedCurve(withoutStandstill(fit).curve, Fourier.constant(0)));
  }

  /** Drops harmonics while noise in them all but stops the bead, if the fit stays about as good. */
  private static BeatFit withoutStandstill(BeatFit best) {
    BeatFit fit = best;
    while (!(fit.curve.slowest() >= LEAST_SPEED)) {
      int fewer = fit.curve.harmonics() - 1;
      fit = new BeatFit(fit.track, fit.clock, Math.max(fewer, 0));
      if (fewer < 1 || fit.residual() > 2 * best.residual()) {
        throw new IllegalArgumentException(
            Text.format(
                "the point slows to %s of its mean speed, but must keep above %s; it has to go round"
                    + " a loop, and not stop or go back and forth along a line",
                percent(best.curve.slowest()), percent(LEAST_SPEED)));
      }
    }
    return fit;
  }

  private static String percent(double share) {
    return Text.number(100 * share, 2) + "%";
  }
}
