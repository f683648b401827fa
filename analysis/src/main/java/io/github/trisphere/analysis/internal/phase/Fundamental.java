package io.github.trisphere.analysis.internal.phase;

import io.github.trisphere.analysis.internal.track.Fft;
import java.util.Arrays;

/** Finds a signal's fundamental frequency in its power spectrum, despite drift and harmonics. */
final class Fundamental {
  private static final int MOST_POINTS = 1 << 21;
  private static final int FEWEST_BEATS = 4;

  /** A gap counts as at most so many frames, so that a stray time cannot fill the spectrum. */
  private static final int LONGEST_GAP = 100;

  /** The window tapers over this share at each end, and gives the rest of the film one weight. */
  private static final double TAPER = 0.1;

  /** A band reaches this share of its frequency either way, since a noisy beat has a broad line. */
  private static final double BAND = 0.1;

  /** The background is taken at this factor below and above a band, between the harmonics. */
  private static final double ASIDE = 1.45;

  /** A line stands this far above the background, and by CHANCE over its bins further. */
  private static final double PROMINENCE = 3;

  private static final double CHANCE = 150;

  /** The strongest line is a harmonic if a half or a third of its frequency has this share. */
  private static final double SUBHARMONIC = 0.02;

  /** The power below each bin of the spectrum. */
  private final double[] below;

  private Fundamental(double[] grid, int size) {
    double mean = Arrays.stream(grid).average().orElseThrow();
    double[] re = new double[size];
    double[] im = new double[size];
    for (int i = 0; i < grid.length; i++) {
      // Tukey's window keeps a drifting baseline out of the higher frequencies.
      double inside = Math.min(i + 0.5, grid.length - i - 0.5) / (TAPER * grid.length);
      re[i] = (grid[i] - mean) * (1 - Math.cos(Math.PI * Math.min(inside, 1))) / 2;
    }
    Fft.transform(re, im);
    below = new double[size / 2 + 1];
    for (int k = 0; k < size / 2; k++) {
      below[k + 1] = below[k] + re[k] * re[k] + im[k] * im[k];
    }
  }

  /** Returns the frequency in beats per unit of time. */
  static double of(Samples signal) {
    double interval = signal.interval();
    double[] grid = evenlySpaced(signal, interval);
    int size = 2 * Integer.highestOneBit(grid.length - 1);
    Fundamental spectrum = new Fundamental(grid, size);
    double binsPerBeat = (double) size / grid.length;
    double best = 0;
    for (double bin = FEWEST_BEATS * binsPerBeat; bin < size / 2.0; bin *= 1 + BAND / 4) {
      if (spectrum.isLine(bin, binsPerBeat)
          && (best == 0 || spectrum.power(bin) > spectrum.power(best))) {
        best = bin;
      }
    }
    if (best == 0) {
      throw new IllegalArgumentException(
          signal.name()
              + " does not oscillate: no frequency stands out in its spectrum. Give a signal with"
              + " at least ten beats, and three frames in each");
    }
    double strongest = spectrum.centre(spectrum.centre(best));
    double fundamental = strongest;
    for (int harmonic = 2; harmonic <= 3; harmonic++) {
      double bin = strongest / harmonic;
      if (spectrum.isLine(bin, binsPerBeat)
          && spectrum.power(bin) > SUBHARMONIC * spectrum.power(strongest)) {
        fundamental = bin;
      }
    }
    return fundamental / (size * interval);
  }

  /** Interpolates the signal, or the start of a very long one, along straight lines. */
  private static double[] evenlySpaced(Samples signal, double interval) {
    double[] values = signal.values();
    double[] steps = Samples.steps(signal.times());
    Arrays.setAll(steps, i -> Math.min(steps[i] / interval, LONGEST_GAP));
    double[] grid = new double[(int) Math.min(Arrays.stream(steps).sum(), MOST_POINTS)];
    double start = 0;
    for (int i = 0, k = 0; i < steps.length; start += steps[i++]) {
      for (; k < grid.length && k < start + steps[i]; k++) {
        grid[k] = values[i] - values[0] + (values[i + 1] - values[i]) * (k - start) / steps[i];
      }
    }
    return grid;
  }

  /** The geometric mean of the two sides is the background if that follows any power law. */
  private boolean isLine(double bin, double binsPerBeat) {
    double lower = power(bin / ASIDE);
    double upper = bin * ASIDE * (1 + BAND) < below.length ? power(bin * ASIDE) : lower * ASIDE;
    double independentBins = 2 * BAND * bin / binsPerBeat;
    return power(bin) > (PROMINENCE + CHANCE / independentBins) * Math.sqrt(lower * upper)
        && power(bin) > Math.max(lower, upper);
  }

  private double power(double bin) {
    return below[edge(bin * (1 + BAND) + 1)] - below[edge(bin * (1 - BAND))];
  }

  /** Returns the mean bin of a band, weighted by power. */
  private double centre(double bin) {
    double sum = 0;
    for (int k = edge(bin * (1 - BAND)); k < edge(bin * (1 + BAND) + 1); k++) {
      sum += k * (below[k + 1] - below[k]);
    }
    return sum / power(bin);
  }

  private int edge(double bin) {
    return (int) Math.min(Math.round(bin), below.length - 1);
  }
}
