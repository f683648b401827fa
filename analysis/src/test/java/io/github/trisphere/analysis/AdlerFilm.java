package io.github.trisphere.analysis;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.core.internal.support.Angles;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;

/** A film of two noisy phases whose equations are known, made by Heun's method. */
final class AdlerFilm {
  /** Frequencies, couplings and diffusions, left and right. */
  record Truth(double wl, double wr, double kl, double kr, double dl, double dr) {
    static final Truth LOCKED = new Truth(318, 310, 10.5, 10.5, 3, 3);
    static final Truth DRIFTING = new Truth(300, 330, 7.5, 7.5, 1, 1);
    static final Truth CIS_LEADS =
        new Truth(TURN * 45, TURN * 65, TURN * 12, TURN * 48, 1.57, 9.42);

    double[] ofDifference() {
      return new double[] {wr - wl, kl + kr, dl + dr};
    }
  }

  final double[] times;
  final double[] left;
  final double[] right;
  private final SplittableRandom random;

  /** Films at even times, of which a share is lost. */
  AdlerFilm(Truth truth, double duration, double rate, double lost, long seed) {
    this(truth, Math::sin, 0, frames(duration, rate, lost, 0, seed), seed);
  }

  /** Films a coupling of any shape, under noise with a correlation time. */
  AdlerFilm(Truth t, DoubleUnaryOperator shape, double memory, double[] times, long seed) {
    this.times = times;
    random = new SplittableRandom(seed);
    left = new double[times.length];
    right = new double[times.length];
    double fastest = Math.abs(t.wr - t.wl) + Math.abs(t.kl + t.kr) + t.dl + t.dr;
    double l = random.nextDouble(TURN);
    double r =
        l + (Math.abs(t.wr - t.wl) < t.kl + t.kr ? Math.asin((t.wr - t.wl) / (t.kl + t.kr)) : 0);
    double noiseL = 0;
    double noiseR = 0;
    for (int i = 0; i < times.length; i++) {
      double interval = i == 0 ? 0 : times[i] - times[i - 1];
      int steps = (int) Math.ceil(interval * fastest / 0.1);
      for (int k = 0; k < steps; k++) {
        double h = interval / steps;
        double kept = Math.exp(-h / memory);
        noiseL = kept * noiseL + (1 - kept) * Math.sqrt(2 * t.dl / h) * random.nextGaussian();
        noiseR = kept * noiseR + (1 - kept) * Math.sqrt(2 * t.dr / h) * random.nextGaussian();
        double pull = shape.applyAsDouble(r - l);
        double guess = r - l + h * (t.wr - t.wl - (t.kl + t.kr) * pull + noiseR - noiseL);
        pull = (pull + shape.applyAsDouble(guess)) / 2;
        l += h * (t.wl + t.kl * pull + noiseL);
        r += h * (t.wr - t.kr * pull + noiseR);
      }
      left[i] = l;
      right[i] = r;
    }
  }

  /** Returns the times of a film, each moved by up to a share of the interval. */
  static double[] frames(double duration, double rate, double lost, double jitter, long seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    double[] all = new double[(int) (duration * rate)];
    Arrays.setAll(all, i -> (i + jitter * (random.nextDouble() - 0.5)) / rate);
    return Arrays.stream(all).filter(time -> random.nextDouble() >= lost).toArray();
  }

  /** Returns the raw phase θ + 0.4 sin θ, with noise. */
  double[] raw(double[] phases, double noise) {
    return measured(phases, theta -> theta + 0.4 * Math.sin(theta), noise);
  }

  double[] measured(double[] phases, DoubleUnaryOperator observable, double noise) {
    return Arrays.stream(phases)
        .map(observable)
        .map(x -> x + noise * random.nextGaussian())
        .toArray();
  }

  PhaseRecord fromPhases(double noise) {
    return PhaseRecord.of(times, raw(left, noise), raw(right, noise));
  }

  PhaseRecord fromWrappedPhases(double noise) {
    return PhaseRecord.of(
        times,
        Arrays.stream(raw(left, noise)).map(Angles::centred).toArray(),
        Arrays.stream(raw(right, noise)).map(Angles::wrapped).toArray());
  }

  PhaseRecord fromTracks(double noise) {
    return PhaseRecord.of(
        track(times, left, -1, noise, random), track(times, right, 1, noise, random));
  }

  /**
   * Tracks a bead that goes unevenly round an ellipse, on the side of the cell with a given sign.
   */
  static TrackedBeat track(
      double[] times, double[] phases, int side, double noise, SplittableRandom random) {
    double[] x = new double[times.length];
    double[] y = new double[times.length];
    for (int i = 0; i < times.length; i++) {
      double raw = phases[i] + 0.4 * Math.sin(phases[i]);
      x[i] = side * (5.2 - 1.4 * Math.cos(raw)) + noise * random.nextGaussian();
      y[i] = 6 + 2.8 * Math.sin(raw) + noise * random.nextGaussian();
    }
    return TrackedBeat.of(times, x, y);
  }

  PhaseRecord fromSignals(double noise) {
    DoubleUnaryOperator brightness = theta -> 5 + Math.cos(theta + 0.4 * Math.sin(theta));
    return PhaseRecord.ofSignals(
        times, measured(left, brightness, noise), measured(right, brightness, noise));
  }
}
