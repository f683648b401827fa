package io.github.trisphere.analysis.internal.phase;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.analysis.internal.track.Fft;
import io.github.trisphere.core.internal.support.Angles;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/**
 * Makes a raw phase φ uniform through its own distribution: θ is 2π times the share of the time
 * that is spent between 0 and φ (Kralemann and others, Phys. Rev. E 77, 066205).
 *
 * <p>The distribution is smoothed to the harmonics that the frames resolve. Lost frames are filled
 * in by interpolation, since a tracker tends to lose the same part of every beat. Both are exact
 * only for a phase that is uniform already, so the step is repeated.
 */
final class UniformPhase {
  private static final int BINS = 1024;
  private static final int PASSES = 6;
  private static final int FEWEST_HARMONICS = 4;
  private static final int MOST_HARMONICS = 32;

  /** A harmonic of the density as large as this may show frames that cluster at a few phases. */
  private static final double CLUSTERED = 0.5;

  /** A harmonic stands out at so many times the scatter that it has for random phases. */
  private static final double SIGNIFICANT = 3;

  /** The least density, relative to the mean, which keeps θ a rising function of φ. */
  private static final double LEAST_DENSITY = 0.1;

  /** A beat that lasts so many usual ones holds a pause, which is no part of the beat's shape. */
  private static final double PAUSE = 1.5;

  /** Frames are uneven if half of their intervals are off the usual one by this share. */
  private static final double UNEVEN = 0.02;

  /** Uneven frames may fall at fixed phases, so the time between them is split into so many. */
  private static final int PARTS = 4;

  private final boolean even;
  private final double[] steps;
  private final double interval;

  /** Whether each interval between frames counts towards the distribution. */
  private final boolean[] counted;

  /** The mean advance of the phase from one frame to the next. */
  private final double advance;

  private final double[] raw;

  /** Takes an unwrapped phase that rises. */
  UniformPhase(Samples samples) {
    raw = samples.values();
    steps = Samples.steps(samples.times());
    interval = Samples.median(steps);
    even =
        Samples.median(Arrays.stream(steps).map(h -> Math.abs(h / interval - 1)).toArray())
            < UNEVEN;
    int[] brief = Samples.unbroken(steps, interval);
    advance = Samples.sum(Samples.steps(raw), brief) / brief.length;
    IntStream.Builder firstFrames = IntStream.builder();
    for (int start = 0, end = 1; end < raw.length; end++) {
      if (Math.floor(raw[end] / TURN) > Math.floor(raw[start] / TURN)) {
        firstFrames.add(end);
        start = end;
      }
    }
    int[] starts = firstFrames.build().toArray();
    double[] periods = Samples.steps(Samples.pick(samples.times(), starts));
    double longest = PAUSE * Samples.median(periods) + 2 * interval;
    counted = new boolean[steps.length];
    for (int beat = 0; beat < periods.length; beat++) {
      Arrays.fill(counted, starts[beat], starts[beat + 1], periods[beat] < longest);
    }
  }

  /** Tells whether the frames show the shape of the beat at all, as one or two a beat do not. */
  boolean seesShape() {
    return isResolved(1) && isResolved(2);
  }

  /** Returns θ for each frame. It is a multiple of 2π where φ is. */
  double[] values() {
    double[] phases = raw.clone();
    for (int pass = 0; pass < PASSES; pass++) {
      double[] map = cumulative(histogram(phases));
      for (int i = 0; i < phases.length; i++) {
        double turns = Math.floor(phases[i] / TURN);
        double place = (phases[i] / TURN - turns) * BINS;
        int bin = Math.min((int) place, BINS - 1);
        phases[i] = TURN * (turns + map[bin] + (place - bin) * (map[bin + 1] - map[bin]));
      }
    }
    return phases;
  }

  /** Returns the time spent in each bin, by the trapezoidal rule. */
  private double[] histogram(double[] phases) {
    double[] dwell = new double[BINS];
    for (int i = 0; i < steps.length; i++) {
      double frames = Math.min(steps[i] / interval, BINS);
      int parts = counted[i] ? (int) Math.max(1, Math.round((even ? 1 : PARTS) * frames)) : 0;
      for (int k = 0; parts > 0 && k <= parts; k++) {
        double phase = Angles.wrapped(phases[i] + (phases[i + 1] - phases[i]) * k / parts);
        dwell[(int) (phase / TURN * BINS) % BINS] +=
            steps[i] / parts / (k == 0 || k == parts ? 2 : 1);
      }
    }
    return dwell;
  }

  /** Returns the share of the smoothed distribution that lies below each edge of a bin. */
  private double[] cumulative(double[] dwell) {
    double total = Math.max(Arrays.stream(dwell).sum(), Double.MIN_NORMAL);
    double[] re = Arrays.stream(dwell).map(time -> 2 * time / total).toArray();
    double[] im = new double[BINS];
    Fft.transform(re, im);
    // Harmonics above half the frame rate count only if they stand out from chance, and if the
    // frames fall at all phases: clustered ones confuse them with the lower harmonics.
    double[] sizes = new double[MOST_HARMONICS + 1];
    Arrays.setAll(sizes, n -> n == 0 ? 0 : Math.hypot(re[n], im[n]));
    boolean spread = even && StatUtils.max(sizes) < CLUSTERED;
    double chance = SIGNIFICANT * Math.sqrt(2.0 / raw.length);
    for (int n = 0; n < BINS; n++) {
      boolean low = n <= Math.max(FEWEST_HARMONICS, Math.PI / advance);
      boolean seen = n >= 1 && n <= MOST_HARMONICS && isResolved(n);
      boolean kept = seen && (low || (spread && sizes[n] > chance));
      re[n] *= kept ? 1 : 0;
      im[n] *= kept ? -1 : 0; // The transform of the conjugate is the inverse.
    }
    Fft.transform(re, im);
    double[] below = new double[BINS + 1];
    for (int k = 0; k < BINS; k++) {
      below[k + 1] = below[k] + Math.max(1 + re[k], LEAST_DENSITY);
    }
    return Arrays.stream(below).map(sum -> sum / below[BINS]).toArray();
  }

  /** A harmonic that keeps step with the frames is aliased: it shows them, and not the beat. */
  private boolean isResolved(int harmonic) {
    return Math.abs(Angles.centred(harmonic * advance)) > Math.min(advance, 1) / 2;
  }
}
