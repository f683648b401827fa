package io.github.trisphere.analysis.internal.phase;

import io.github.trisphere.core.internal.support.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/**
 * Chooses the lag of a fit. A short one is precise, but biased if the noise remembers for longer.
 * So the lag is doubled until the next two doublings change nothing beyond chance (Lepski's
 * method).
 */
final class LagSearch {
  /** Two fits disagree beyond so many standard errors of their difference. */
  private static final double DISAGREEMENT = 3.3;

  /** A difference below this share of a parameter's scale is no disagreement, however certain. */
  private static final double NEGLIGIBLE = 0.003;

  /** The first lag of smoothed phases, in half widths of their window. Its memory is then 1%. */
  private static final double SMOOTHING_LAGS = 1.3;

  /** The drift is never integrated across more than so many usual intervals. */
  private static final double LONGEST_GAP = 8;

  /** Hermite's rule is off by 3% where the fastest rate times the interval is this. */
  private static final double COARSEST = 2.1;

  /** A longer lag is taken for its precision if its errors are below this share. */
  private static final double GAIN = 0.8;

  /**
   * Against what is left of a memory, the lag is doubled once more if that costs less than this
   * factor in the errors, and otherwise raised by half.
   */
  private static final double MARGIN = 2.5;

  /** Δ must remember itself for so many frames. White noise gives 1/2, and a ripple less. */
  private static final double LEAST_MEMORY = 0.75;

  /** The memory is measured by the means of so many blocks. */
  private static final int MEMORY_BLOCKS = 64;

  /** The record must last so many times as long as its fastest rate takes to act. */
  private static final double SHORTEST = 5;

  private static final String QUIET =
      "quiet or too coarse: one frame's Δ says too little of a later one's to show the drift. Δ must"
          + " vary by more than its error, and take more than a frame to relax";

  private final DriftEquations equations;
  private final int[] terms;
  private final List<LaggedFit> fits = new ArrayList<>();
  private BitSet usable;
  private int nextLag;
  private boolean exhausted;

  /** The chosen fit. */
  final LaggedFit best;

  /** Whether a longer lag confirmed the fit, or no shorter one contradicted it. */
  final boolean settled;

  LagSearch(DriftEquations equations, int[] terms) {
    this.equations = equations;
    this.terms = terms;
    double interval = equations.interval;
    if (!equations.record.uniform()) {
      throw refusal(
          "coarse: its frames keep step with the beat, so the phases cannot be made uniform. Take"
              + " several frames a beat, as with Sampling.inTime");
    }
    int firstLag =
        (int) Math.max(1, SMOOTHING_LAGS * equations.record.smoothing() / interval + 0.5);
    usable = within(LONGEST_GAP * interval);
    nextLag = firstLag;
    // Gaps that are long for this record's own rates are left out, and the search begins again.
    double longest = Math.max(Samples.LOST_FRAME * interval, 1 / fastestRate(first()));
    BitSet bridged = within(Math.min(longest, LONGEST_GAP * interval));
    if (!bridged.equals(usable)) {
      usable = bridged;
      nextLag = firstLag;
      fits.clear();
    }
    double rate = fastestRate(first());
    if (!(memory(equations.deltas) > LEAST_MEMORY)) {
      throw refusal(QUIET);
    }
    if (rate * interval * usable.cardinality() < SHORTEST) {
      throw refusal(
          "short: Δ takes a time of about "
              + Text.number(1 / rate, 2)
              + " to change. Film for longer");
    }
    if (rate * interval > COARSEST) {
      throw refusal(
          Text.format(
              "coarse: Δ changes at a rate of about %s, but frames are %s apart. Film faster",
              Text.number(rate, 2), Text.number(interval, 3)));
    }
    int k = 0;
    while (!isConfirmed(k)) {
      k++;
    }
    settled = k == 0 || has(k + 1);
    boolean remembers = k > 0 && has(k + 1);
    if (remembers && cost(k + 1) > MARGIN * cost(k)) {
      LaggedFit between = new LaggedFit(equations, usable, terms, 3 * fits.get(k).lag / 2);
      best = between.solve() ? between : fits.get(k);
    } else {
      k += remembers ? 1 : 0;
      while (Math.min(cost(k + 1), cost(k + 2)) < GAIN * cost(k)) {
        k++;
      }
      best = fits.get(k);
    }
  }

  /** Returns the correlation time in frames, by the method of batch means. */
  private static double memory(double[] values) {
    int size = (int) Math.max(Math.sqrt(values.length), (double) values.length / MEMORY_BLOCKS);
    double[] means = new double[values.length / size];
    Arrays.setAll(means, block -> StatUtils.mean(values, block * size, size));
    return size * StatUtils.variance(means) / StatUtils.variance(values) / 2;
  }

  private BitSet within(double longest) {
    BitSet intervals = new BitSet();
    IntStream.range(0, equations.steps.length)
        .filter(i -> equations.steps[i] <= longest)
        .forEach(intervals::set);
    intervals.andNot(equations.record.uncounted());
    return intervals;
  }

  private LaggedFit first() {
    int lag = nextLag;
    if (has(0)) {
      return fits.get(0);
    }
    if (!new LaggedFit(equations, usable, terms, lag).isLongEnough()) {
      throw refusal("short: it has only " + usable.cardinality() + " frames in unbroken stretches");
    }
    throw refusal(QUIET);
  }

  /**
   * Tells whether there is a k-th fit, and makes it. Weak lags before the first are passed over.
   */
  private boolean has(int k) {
    while (fits.size() <= k && !exhausted) {
      LaggedFit fit = new LaggedFit(equations, usable, terms, nextLag);
      nextLag *= 2;
      if (fit.isLongEnough() && fit.solve()) {
        fits.add(fit);
      } else {
        exhausted = !fit.isLongEnough() || !fits.isEmpty();
      }
    }
    return k < fits.size();
  }

  private boolean isConfirmed(int k) {
    return IntStream.of(k + 1, k + 2).allMatch(j -> !has(j) || agree(fits.get(k), fits.get(j)));
  }

  private boolean agree(LaggedFit fine, LaggedFit coarse) {
    for (int j : fine.unknowns()) {
      // The errors of the two fits are correlated, so they are compared block by block.
      double[] difference = coarse.influence[j].clone();
      for (int b = 0; b < fine.blocks(); b++) {
        difference[(2 * b + 1) * coarse.blocks() / (2 * fine.blocks())] -= fine.influence[j][b];
      }
      double scale = j < equations.diffusionIndex ? fastestRate(fine) : diffusionScale(fine);
      double allowed = DISAGREEMENT * LaggedFit.scatter(difference) + NEGLIGIBLE * scale;
      if (j != equations.noiseIndex
          && Math.abs(fine.parameters[j] - coarse.parameters[j]) > allowed) {
        return false;
      }
    }
    return true;
  }

  /** Returns D, or for a record without noise a thousandth of the drift. */
  private double diffusionScale(LaggedFit fit) {
    return Math.max(fit.parameters[equations.diffusionIndex], 1e-3 * fastestRate(fit));
  }

  /** Returns the geometric mean of the errors of K and D in the k-th fit, if there is one. */
  private double cost(int k) {
    return has(k)
        ? Math.sqrt(fits.get(k).error(2) * fits.get(k).error(equations.diffusionIndex))
        : Double.POSITIVE_INFINITY;
  }

  private double fastestRate(LaggedFit fit) {
    double[] p = fit.parameters;
    double squares = IntStream.of(terms).mapToDouble(j -> p[j] * p[j]).sum();
    return Math.sqrt(squares) + Math.abs(p[equations.diffusionIndex]);
  }

  private static IllegalArgumentException refusal(String cause) {
    return new IllegalArgumentException("The record does not determine a fit. It is too " + cause);
  }
}
