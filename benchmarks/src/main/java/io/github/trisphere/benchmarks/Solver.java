package io.github.trisphere.benchmarks;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/** The ways in which the C++ peers integrate a {@link LongRun}. */
enum Solver {
  DOPRI5("odeint", "dopri5", "odeint, dopri5"),
  FEHLBERG78("odeint", "fehlberg78", "odeint, fehlberg78"),
  TAYLOR("heyoka", "taylor", "heyoka"),
  LANES("heyoka", "lanes", "heyoka, a member of four");

  final String label;
  private final String binary;
  private final String method;

  Solver(String program, String method, String label) {
    binary = "benchmarks/target/" + program;
    this.method = method;
    this.label = label;
  }

  /** Returns the loosest tolerance that reaches an error, if any does. */
  OptionalDouble loosest(double error, DoubleUnaryOperator errorAt) {
    return this == TAYLOR
        ? Tolerances.loosestByOrder(error, errorAt)
        : Tolerances.loosest(error, errorAt);
  }

  /** Times a run, for which the peer draws its own noise. */
  Timing time(LongRun run, double tolerance) {
    return ask(run, tolerance, Timing.BATCH, "");
  }

  /** Integrates a run once, or once for each line of noise. */
  String answer(LongRun run, double tolerance, String noise) {
    return ask(run, tolerance, 0, noise).answer();
  }

  String version() {
    return Processes.run(List.of(binary, "version"), "");
  }

  private Timing ask(LongRun run, double tolerance, double seconds, String noise) {
    List<String> command =
        List.of(binary, run.name(), method, "" + tolerance, "" + seconds, "" + run.beats());
    return Timing.parse(Processes.run(command, noise));
  }
}
