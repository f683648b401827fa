package io.github.trisphere.analysis.internal.track;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import java.util.stream.DoubleStream;
import org.hipparchus.stat.StatUtils;

/** The beats that a clock makes in a track, apart from those in gaps that hide their number. */
public final class BeatCount {
  /** The fastest of the beats that have about one rate, over the slowest: ±10%. */
  private static final double ALIKE = 1.1 / 0.9;

  /** The mean time of a beat. */
  final double period;

  private final double[] gaps;

  /** The rate of the clock in each stretch of about a beat, rising; none if it is steady. */
  private final double[] rates;

  BeatCount(Track track, BeatClock clock) {
    double[] times = track.times;
    double[] phases = clock.phasesAt(times);
    DoubleStream.Builder uncounted = DoubleStream.builder();
    DoubleStream.Builder stretches = DoubleStream.builder();
    double usual = track.interval();
    double duration = 0;
    double advance = 0;
    for (int i = 1, start = 0; i < times.length; i++) {
      double interval = times[i] - times[i - 1];
      double step = phases[i] - phases[i - 1];
      if (hidesCount(interval, step, clock.period(), usual)) {
        uncounted.add(times[i - 1]);
        start = i;
        continue;
      }
      duration += interval;
      advance += step;
      // A stretch ends at a change of pace if it can, since one that spans it would blur it.
      boolean atKnot = clock.piece(times[i]) != clock.piece(times[i - 1]);
      if (times[i] - times[start] >= (atKnot ? 0.75 : 1.5) * clock.period()) {
        stretches.add((phases[i] - phases[start]) / (times[i] - times[start]));
        start = i;
      }
    }
    boolean steady = clock.knots() == 2;
    period = steady || advance < TURN ? clock.period() : TURN * duration / advance;
    gaps = uncounted.build().toArray();
    rates = steady ? new double[0] : stretches.build().sorted().toArray();
  }

  /**
   * Tells whether whole beats may be miscounted between two frames. A flagellum can gain half a
   * turn within one beat, so a longer gap always leaves doubt. So do lost frames that end a quarter
   * of a turn from the expected phase.
   */
  private static boolean hidesCount(double interval, double step, double period, double usual) {
    return interval > period
        || (interval > 1.5 * usual && Math.abs(step - TURN * interval / period) > TURN / 4);
  }

  /** Returns the time of the last frame before each gap. */
  public double[] gaps() {
    return gaps.clone();
  }

  /** Returns the standard deviation of the frequency from beat to beat, over its mean. */
  public double variability() {
    return rates.length < 2 ? 0 : Math.sqrt(StatUtils.variance(rates)) / StatUtils.mean(rates);
  }

  /** Returns the greatest share of the time that is spent at about one rate. */
  double regularity() {
    int most = 0;
    for (int slowest = 0, fastest = 0; fastest < rates.length; fastest++) {
      while (slowest < fastest && rates[fastest] > ALIKE * rates[slowest]) {
        slowest++;
      }
      most = Math.max(most, fastest - slowest + 1);
    }
    return rates.length == 0 ? 1 : (double) most / rates.length;
  }
}
