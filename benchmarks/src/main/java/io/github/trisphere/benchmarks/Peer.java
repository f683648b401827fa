package io.github.trisphere.benchmarks;

import io.github.trisphere.core.internal.support.Text;
import java.util.List;

/**
 * A program in benchmarks/peers that integrates start by start, with its settings.
 *
 * <p>The tuned settings are the fastest, in whole decades, that get every start right; {@code
 * benchmarks/run calibrate} shows them beside their neighbours.
 *
 * @param program which program
 * @param stepper the name of the integration method
 * @param tolerance the absolute error allowed in one step
 * @param repeat the change of ln tan(δ/4) in a beat below which the return map counts as repeating
 */
record Peer(Program program, String stepper, double tolerance, double repeat) {
  static final Peer MAP = new Peer(Program.ODEINT, "dopri5", 1e-5, 0.1);
  static final Peer BASIN = new Peer(Program.ODEINT, "dopri5", 1e-3, 1);
  static final Peer SCIPY = new Peer(Program.SCIPY, "DOP853", 1e-3, 0.1);

  /** SciPy takes one start in this many; it is prime to 63, so every phase has its turn. */
  static final int SCIPY_STRIDE = 61;

  private static final String BINARY = "benchmarks/target/odeint";
  private static final String SOLVE_IVP = "benchmarks/peers/solve_ivp.py";

  enum Program {
    ODEINT,
    SCIPY;

    List<String> steppers() {
      return this == SCIPY ? List.of("RK45", "DOP853", "LSODA") : List.of("dopri5", "fehlberg78");
    }

    String version() {
      return Processes.run(
          this == SCIPY ? List.of(python(), SOLVE_IVP, "version") : List.of(BINARY, "version"), "");
    }
  }

  /** Finds the fates of the starts. The time is the program's own, without its start-up. */
  Timing fates(Starts starts) {
    String tol = Double.toString(tolerance);
    String gain = Double.toString(repeat);
    List<String> command =
        program == Program.ODEINT
            ? List.of(BINARY, "fates", stepper, tol, gain)
            : List.of(python(), SOLVE_IVP, stepper, tol, gain, "" + SCIPY_STRIDE);
    return Timing.parse(Processes.run(command, starts.text()));
  }

  private static String python() {
    return System.getProperty("benchmarks.python", "python3");
  }

  String name() {
    return program == Program.ODEINT ? "tuned odeint" : "SciPy";
  }

  String settings() {
    return Text.format("%s at %.0e, repeating to %s", stepper, tolerance, Text.number(repeat));
  }
}
