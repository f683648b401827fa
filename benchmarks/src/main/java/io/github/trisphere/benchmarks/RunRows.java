package io.github.trisphere.benchmarks;

import io.github.trisphere.core.internal.support.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The rows that time a {@link LongRun} without noise against odeint, at equal error. */
final class RunRows {
  /** The error that both sides must reach, in every variable of every sample. */
  private static final double ERROR = 1e-6;

  private final LongRun run;
  private final String reference;

  private RunRows(String name) {
    run = LongRun.named(name);
    reference = library(Tolerances.FINEST);
  }

  static double libraryTolerance(String name) {
    RunRows row = new RunRows(name);
    return row.tolerance(row::library).orElseThrow();
  }

  static void equalError(Report report, String name, String work) {
    new RunRows(name).measure(report, work);
  }

  private void measure(Report report, String work) {
    double ourTolerance = tolerance(this::library).orElseThrow();
    String note =
        Text.format(
            "%s, tolerances for an error of %.0e: Trisphere %.1e", work, ERROR, ourTolerance);
    List<String> steppers = new ArrayList<>();
    List<Supplier<Timing>> sides = new ArrayList<>();
    for (String stepper : Peer.Program.ODEINT.steppers()) {
      OptionalDouble found = tolerance(t -> peer(stepper, t));
      if (found.isPresent()) {
        steppers.add(stepper);
        sides.add(() -> Peer.path(run, stepper, found.getAsDouble(), Timing.BATCH, ""));
        note += Text.format(", %s %.1e", stepper, found.getAsDouble());
      } else {
        note += ", " + stepper + " none";
      }
    }
    try (Worker worker = new Worker()) {
      sides.add(worker.warm(run.job() + " " + ourTolerance));
      List<Timing> times = Timing.interleaved(Timing.ROUNDS, sides);
      int faster =
          IntStream.range(0, steppers.size())
              .boxed()
              .min(Comparator.comparingDouble(i -> times.get(i).seconds()))
              .orElseThrow(() -> new IllegalStateException("odeint disagrees with the library"));
      Timing theirs = times.get(faster);
      Timing ours = times.get(steppers.size());
      String errors = Text.format("error %.1e; %.1e", error(ours.answer()), error(theirs.answer()));
      report.row(work, ours, "odeint, " + steppers.get(faster), theirs, errors);
    }
    double doubt = error(peer("dopri5", Tolerances.FINEST));
    report.note(note + Text.format(". At %.0e the two agree to %.1e", Tolerances.FINEST, doubt));
    report.note(Peer.Program.ODEINT.version());
  }

  private OptionalDouble tolerance(DoubleFunction<String> side) {
    return Tolerances.loosest(ERROR, tolerance -> error(side.apply(tolerance)));
  }

  private double error(String answer) {
    return Numbers.difference(answer, reference);
  }

  private String library(double tolerance) {
    return LongRun.text(run.run(tolerance));
  }

  private String peer(String stepper, double tolerance) {
    return Peer.path(run, stepper, tolerance, 0, "").answer();
  }
}
