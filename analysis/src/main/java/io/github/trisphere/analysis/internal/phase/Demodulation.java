package io.github.trisphere.analysis.internal.phase;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The phase of an oscillating signal, by complex demodulation: about each frame, a + b cos ωt + c
 * sin ωt is fitted by least squares, with a triangular weight that reaches one period either way.
 *
 * <p>That weight is blind to a drifting baseline and to the harmonics of ω. Unlike a Hilbert
 * transform, the fit needs no even frames, and nothing in it reaches further than one beat.
 */
public final class Demodulation {
  /** The determinant of the fit is 1/4 in a full window. Below this, too little of it is seen. */
  private static final double LEAST_DETERMINANT = 0.05;

  /** Where the signal's variance falls below this share of the usual one, the beat has paused. */
  private static final double STILL = 0.15;

  /** The usual variance follows a signal that fades, down to this share of its median. */
  private static final double FADED = 0.1;

  /** With fewer frames in a beat, the fit has too little to go by. */
  private static final double FEWEST_FRAMES = 2.8;

  private final Samples signal;
  private final double period;
  private final double interval;
  private final double[] seen;

  /** The time that each frame stands for, so that a gap has no weight. */
  private final double[] weights;

  /** Finds the signal's period, or refuses it if it does not oscillate. */
  public Demodulation(Samples signal) {
    this.signal = signal;
    period = 1 / Fundamental.of(signal);
    double[] steps = Samples.steps(signal.times());
    interval = Samples.median(steps);
    if (period < FEWEST_FRAMES * interval) {
      throw Checks.invalid(
          "the frames in a beat of " + signal.name(),
          Text.number(period / interval, 2),
          "at least 3");
    }
    double longest = Math.max(period / 4, interval);
    weights = new double[signal.size()];
    for (int i = 0; i < steps.length; i++) {
      weights[i] += Math.min(steps[i], longest) / 2;
      weights[i + 1] += Math.min(steps[i], longest) / 2;
    }
    seen = weightedSum(i -> 1);
  }

  /** Returns the period, which is also how far the smoothing of the phase reaches. */
  public double period() {
    return period;
  }

  /** Returns the uniform phase, which is 0 where the fundamental has its maximum. */
  public PhaseSeries phase() {
    double[] times = signal.times();
    double level = Samples.median(signal.values());
    double[] x = Arrays.stream(signal.values()).map(value -> value - level).toArray();
    double[] carrier = Arrays.stream(times).map(t -> TURN * (t - times[0]) / period).toArray();
    double[] cos = Arrays.stream(carrier).map(Math::cos).toArray();
    double[] sin = Arrays.stream(carrier).map(Math::sin).toArray();
    double[] meanX = mean(i -> x[i]);
    double[] meanCos = mean(i -> cos[i]);
    double[] meanSin = mean(i -> sin[i]);
    double[] xx = covariance(x, meanX, x, meanX);
    double[] xc = covariance(x, meanX, cos, meanCos);
    double[] xs = covariance(x, meanX, sin, meanSin);
    double[] cc = covariance(cos, meanCos, cos, meanCos);
    double[] cs = covariance(cos, meanCos, sin, meanSin);
    double[] ss = covariance(sin, meanSin, sin, meanSin);

    BitSet still = pauses(xx);
    IntStream.Builder frames = IntStream.builder();
    BitSet pauses = new BitSet();
    for (int i = 0, kept = 0; i < x.length; i++) {
      if (still.get(i)) {
        pauses.set(Math.max(0, kept - 1), kept);
      } else if (cc[i] * ss[i] - cs[i] * cs[i] > LEAST_DETERMINANT) {
        frames.add(i);
        kept++;
      }
    }
    double[] phases = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      double lag = Math.atan2(cc[i] * xs[i] - cs[i] * xc[i], ss[i] * xc[i] - cs[i] * xs[i]);
      phases[i] = Angles.wrapped(carrier[i] - lag);
    }
    int[] kept = frames.build().toArray();
    Samples raw = Samples.of(signal.name(), Samples.pick(times, kept), Samples.pick(phases, kept));
    return PhaseSeries.ofWrapped(raw, pauses);
  }

  /**
   * Returns the frames of the pauses: dips in the signal's variance that last half a period. The
   * window still sees beats for half a period at each end of a pause, so each dip is widened by
   * that.
   */
  private BitSet pauses(double[] variances) {
    double[] times = signal.times();
    double median = Samples.median(variances);
    double[] later = variances.clone();
    for (int i = later.length - 2; i >= 0; i--) {
      later[i] = Math.max(later[i], later[i + 1]);
    }
    BitSet dips = new BitSet();
    double earlier = 0;
    for (int i = 0; i < times.length; i++) {
      earlier = Math.max(earlier, variances[i]);
      double usual = Math.max(FADED * median, Math.min(median, Math.min(earlier, later[i])));
      dips.set(i, variances[i] < STILL * usual);
    }
    BitSet pauses = new BitSet();
    for (int from = dips.nextSetBit(0), to; from >= 0; from = dips.nextSetBit(to)) {
      to = dips.nextClearBit(from);
      if (to - from > period / interval / 2) {
        pauses.set(
            signal.indexFrom(times[from] - period / 2),
            signal.indexFrom(times[to - 1] + period / 2));
      }
    }
    return pauses;
  }

  private double[] covariance(double[] a, double[] meanA, double[] b, double[] meanB) {
    double[] products = mean(i -> a[i] * b[i]);
    Arrays.setAll(products, i -> products[i] - meanA[i] * meanB[i]);
    return products;
  }

  private double[] mean(IntToDoubleFunction quantity) {
    double[] sums = weightedSum(quantity);
    Arrays.setAll(sums, i -> sums[i] / seen[i]);
    return sums;
  }

  /**
   * Returns the sum under the triangle about each frame. It is linear in time, except that its
   * slope changes as a frame passes one of the three corners, so the cost is the same for any
   * period.
   */
  private double[] weightedSum(IntToDoubleFunction quantity) {
    double[] times = signal.times();
    double[] terms = new double[times.length];
    Arrays.setAll(terms, i -> weights[i] * quantity.applyAsDouble(i));
    double[] sums = new double[times.length];
    int[] next = new int[3];
    double slope = 0;
    for (int i = 0; i < times.length; i++) {
      sums[i] = i == 0 ? 0 : sums[i - 1] + slope * (times[i] - times[i - 1]);
      for (int corner = 0; corner < 3; corner++) {
        double edge = times[i] + (corner - 1) * period;
        while (next[corner] < times.length && times[next[corner]] < edge) {
          double bend = (corner == 1 ? -2 : 1) * terms[next[corner]];
          slope += bend;
          sums[i] += bend * (edge - times[next[corner]++]);
        }
      }
    }
    return sums;
  }
}
