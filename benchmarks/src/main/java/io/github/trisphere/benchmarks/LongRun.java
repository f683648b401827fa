package io.github.trisphere.benchmarks;

import io.github.trisphere.analysis.Paper;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.forcing.Fourier;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The trajectory row's work: 1000 beats of 1 + 0.4 sin φ, which oscillates near synchrony. */
final class LongRun {
  static final double SINE = 0.4;
  static final double DIFFERENCE = 1.3;
  static final int BEATS = 1000;

  /** The error that both sides must reach, in every variable of every sample. */
  static final double ERROR = 1e-6;

  /** The tolerance of the converged run. */
  static final double FINEST = 1e-13;

  private static final int RUNGS_PER_DECADE = 8;

  private LongRun() {}

  static Trajectory run(double tolerance) {
    return Simulation.of(Paper.swimmer(Fourier.sine(1, SINE)))
        .withSampling(Sampling.oncePerBeat())
        .withTolerance(tolerance)
        .run(State.of(0, DIFFERENCE), BEATS);
  }

  /** Returns φ, δ, θ, x, y and t of each sample, as the peer prints them. */
  static String text(Trajectory path) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < path.size(); i++) {
      State s = path.state(i);
      for (double value :
          new double[] {
            s.meanPhase(), s.phaseDifference(), s.orientation(), s.x(), s.y(), path.time(i)
          }) {
        text.append(value).append(' ');
      }
    }
    return text.toString();
  }

  /** Returns the largest difference between two runs. */
  static double error(String run, String reference) {
    double[] a = numbers(run);
    double[] b = numbers(reference);
    if (a.length != b.length) {
      throw new IllegalStateException(
          "A run has " + a.length + " numbers, but must have " + b.length);
    }
    return IntStream.range(0, a.length).mapToDouble(i -> Math.abs(a[i] - b[i])).max().orElseThrow();
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.strip().split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  /**
   * Returns the loosest tolerance that reaches {@link #ERROR}. The next half decade must reach it
   * too, so that a lucky cancellation of errors does not count.
   */
  static double toleranceFor(DoubleUnaryOperator errorAt) {
    int good = 0;
    for (int rung = 6 * RUNGS_PER_DECADE; rung <= 13 * RUNGS_PER_DECADE; rung++) {
      good = errorAt.applyAsDouble(tolerance(rung)) <= ERROR ? good + 1 : 0;
      if (good > RUNGS_PER_DECADE / 2) {
        return tolerance(rung - good + 1);
      }
    }
    throw new IllegalStateException(
        "No tolerance down to " + FINEST + " gives an error of " + ERROR);
  }

  /** Returns the library's tolerance for {@link #ERROR}. */
  static double libraryTolerance(String reference) {
    return toleranceFor(tolerance -> error(text(run(tolerance)), reference));
  }

  private static double tolerance(int rung) {
    return Math.max(FINEST, Math.pow(10, -(double) rung / RUNGS_PER_DECADE));
  }
}
