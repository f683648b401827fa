package io.github.trisphere.benchmarks;

import io.github.trisphere.core.Side;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.core.internal.support.Text;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/**
 * The noisy beats against odeint. Slips magnify any error, so the sides are matched on short
 * stretches, where the peer is given the library's noise. When timed, each side makes its own.
 */
final class NoiseRows {
  private static final int STRETCHES = 32;
  private static final int BEATS = 10;
  private static final String STEPPER = "dopri5";

  /** A short run, its converged answer, and its noise as the peer reads it. */
  private record Stretch(LongRun run, String reference, String noise) {
    static Stretch of(long seed) {
      LongRun run = LongRun.noisy(LongRun.NOISE, seed, BEATS);
      Trajectory converged = run.run(Tolerances.FINEST);
      LongToDoubleFunction left = LongRun.NOISE.signal(seed, Side.LEFT);
      LongToDoubleFunction right = LongRun.NOISE.signal(seed, Side.RIGHT);
      // Twice what is needed, since a run at a loose tolerance may last longer.
      String noise =
          LongStream.range(0, (long) (2 * converged.duration() / LongRun.NOISE.step()))
              .mapToObj(k -> left.applyAsDouble(k) + " " + right.applyAsDouble(k) + "\n")
              .collect(Collectors.joining());
      return new Stretch(run, LongRun.text(converged), noise);
    }
  }

  private final List<Stretch> stretches =
      LongStream.range(0, STRETCHES).mapToObj(Stretch::of).toList();

  private NoiseRows() {}

  static void measure(Report report) {
    NoiseRows trial = new NoiseRows();
    double ourError = trial.error(s -> LongRun.text(s.run.run(LongRun.NOISY_TOLERANCE)));
    double tolerance = Tolerances.loosest(ourError, trial::peerError).orElseThrow();
    String errors = Text.format("error %.1e; %.1e", ourError, trial.peerError(tolerance));
    LongRun run = LongRun.named("noise");
    try (Worker fourier = new Worker();
        Worker lambda = new Worker()) {
      List<Timing> times =
          Timing.interleaved(
              Timing.FEW_ROUNDS,
              List.of(
                  () -> Peer.path(run, STEPPER, tolerance, Timing.BATCH, ""),
                  fourier.warm("noise " + LongRun.NOISY_TOLERANCE),
                  lambda.warm("noise-lambda " + LongRun.NOISY_TOLERANCE)));
      String peer = "odeint, " + STEPPER;
      report.row("Noise, 10,000 beats", times.get(1), peer, times.get(0), errors);
      report.row("Noise, with a lambda as its shape", times.get(2), peer, times.get(0), errors);
    }
    report.note(
        Text.format(
            "Noise, tolerances: Trisphere %.1e, %s %.1e. At %.0e the two agree to %.1e",
            LongRun.NOISY_TOLERANCE,
            STEPPER,
            tolerance,
            Tolerances.FINEST,
            trial.peerError(Tolerances.FINEST)));
    report.note(Peer.Program.ODEINT.version());
  }

  private double peerError(double tolerance) {
    return error(s -> Peer.path(s.run, STEPPER, tolerance, 0, s.noise).answer());
  }

  /** Returns the geometric mean of the stretches' errors, so that no one slip decides it. */
  private double error(Function<Stretch, String> side) {
    return Math.exp(
        stretches.stream()
            .mapToDouble(s -> Math.log(Numbers.difference(side.apply(s), s.reference)))
            .average()
            .orElseThrow());
  }
}
