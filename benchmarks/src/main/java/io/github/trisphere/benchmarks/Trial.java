package io.github.trisphere.benchmarks;

import io.github.trisphere.core.Side;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.forcing.Noise;
import java.util.function.LongToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/**
 * The error of a {@link LongRun}, by which solvers are matched before they are timed.
 *
 * <p>Under noise, slips magnify any error, so it is measured on short stretches, where a peer is
 * given the library's noise. An answer has ";" between two stretches.
 */
final class Trial {
  /** The error that a run without noise must reach, in every variable of every sample. */
  private static final double ERROR = 1e-6;

  private static final int STRETCHES = 32;
  private static final int STRETCH_BEATS = 10;

  final LongRun run;

  /** The library's tolerance, and the error that it has there. */
  final double tolerance, error;

  /** The error that any other solver must reach. */
  final double goal;

  private final String reference;
  private final String noise;

  Trial(LongRun run) {
    this.run = run;
    reference = answer(run, Tolerances.FINEST);
    noise = run.noise() == null ? "" : noiseRecords(run, run.noise());
    tolerance =
        run.noise() == null
            ? Tolerances.loosest(ERROR, tried -> error(answer(run, tried))).orElseThrow()
            : run.noisyTolerance();
    error = error(answer(run, tolerance));
    goal = run.noise() == null ? ERROR : error;
  }

  /** Returns the library's answer to the trial of a run. */
  static String answer(LongRun run, double tolerance) {
    return run.noise() == null
        ? LongRun.text(run.run(tolerance))
        : seeds()
            .mapToObj(seed -> LongRun.text(run.lasting(STRETCH_BEATS).run(tolerance, seed)))
            .collect(Collectors.joining(";"));
  }

  /** Returns a peer's error at a tolerance. */
  double error(Solver solver, double tolerance) {
    return error(
        solver.answer(noise.isEmpty() ? run : run.lasting(STRETCH_BEATS), tolerance, noise));
  }

  double error(String answer) {
    return Numbers.typicalDifference(answer, reference);
  }

  /** Returns the name of the {@link Workload} that times the library. */
  String workload() {
    return run.name() + " " + tolerance;
  }

  /** Returns the library's error beside another's. */
  String errors(double theirs) {
    return Text.format("error %.1e; %.1e", error, theirs);
  }

  private static LongStream seeds() {
    return LongStream.range(0, STRETCHES);
  }

  /** Returns the noise as the peers read it: a line for each stretch. */
  private static String noiseRecords(LongRun run, Noise noise) {
    StringBuilder records = new StringBuilder();
    for (long seed : seeds().toArray()) {
      LongToDoubleFunction left = noise.signal(seed, Side.LEFT);
      LongToDoubleFunction right = noise.signal(seed, Side.RIGHT);
      // Twice what is needed, since a run at a loose tolerance may last longer.
      double duration = 2 * run.lasting(STRETCH_BEATS).run(run.noisyTolerance(), seed).duration();
      for (long k = 0; k < duration / noise.step(); k++) {
        records
            .append(left.applyAsDouble(k))
            .append(' ')
            .append(right.applyAsDouble(k))
            .append(' ');
      }
      records.append('\n');
    }
    return records.toString();
  }
}
