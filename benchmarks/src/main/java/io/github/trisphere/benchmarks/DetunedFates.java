package io.github.trisphere.benchmarks;

import io.github.trisphere.analysis.Fate;
import io.github.trisphere.analysis.Paper;
import io.github.trisphere.core.State;
import io.github.trisphere.forcing.Fourier;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The slip rates of 1 + b sin φ for b = 0.5 to 0.8, with the left force 2% to 47% up. This also
 * runs on the released library, so it may use only that API.
 */
final class DetunedFates {
  static final int COUNT = 40;

  /** The number of values of b. */
  private static final int PROFILES = 4;

  private DetunedFates() {}

  static Workload<double[]> first(int count) {
    return new Workload<>(
        () -> IntStream.range(0, count).mapToDouble(DetunedFates::slipRate).toArray(),
        rates -> Numbers.text(Arrays.stream(rates)));
  }

  private static double slipRate(int index) {
    int detuning = index / PROFILES;
    Fourier force = Fourier.sine(1, 0.5 + 0.1 * (index % PROFILES));
    return Fate.of(Paper.swimmer(force.scaledBy(1.02 + 0.05 * detuning), force), State.of(0, 0.1))
        .slipsPerBeat();
  }
}
