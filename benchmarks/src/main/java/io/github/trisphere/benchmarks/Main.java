package io.github.trisphere.benchmarks;

import io.github.trisphere.core.internal.support.Text;
import java.io.IOException;
import java.util.List;

/** What {@code benchmarks/run} starts, in the root of the project. */
final class Main {
  private static final List<String> ALL =
      List.of(
          "map",
          "cold",
          "scipy",
          "basin",
          "trajectory",
          "oseen",
          "rotation",
          "lambda",
          "threads",
          "scaling",
          "check",
          "jmh");

  /** The short cross-check takes one line of starts in this many. */
  private static final int CHECK_STRIDE = 23;

  private Main() {}

  public static void main(String[] args) throws IOException {
    if (args.length == 2 && args[0].equals("profile")) {
      System.out.print(Profiler.profile(args[1]));
      return;
    }
    String hardware = Machine.hardware();
    Report report = new Report();
    Rows rows = new Rows(report);
    boolean failed = false;
    for (String name : args.length == 0 ? ALL : List.of(args)) {
      System.err.print(name + " ... ");
      long begin = System.nanoTime();
      try {
        measure(name, rows, report);
      } catch (RuntimeException e) {
        // The rows that were measured are still worth printing.
        report.note("The row " + name + " FAILED: " + e);
        System.err.print("FAILED after ");
        failed = true;
      }
      System.err.println(Text.format("%.0f s", (System.nanoTime() - begin) / 1e9));
    }
    report.note(Machine.software());
    report.note(hardware);
    System.out.print("\n" + report);
    System.exit(failed ? 1 : 0);
  }

  private static void measure(String name, Rows rows, Report report) {
    switch (name) {
      case "map" -> rows.map();
      case "cold" -> rows.cold();
      case "scipy" -> rows.scipy();
      case "basin" -> rows.basin();
      case "trajectory" -> rows.trajectory();
      case "oseen" -> rows.oseen();
      case "rotation" -> rows.rotation();
      case "lambda" -> rows.lambda();
      case "threads" -> rows.threads();
      case "scaling" -> rows.scaling();
      case "check" -> rows.check(CHECK_STRIDE);
      case "check-all" -> rows.check(1);
      case "calibrate" -> rows.calibrate();
      case "jmh" -> report.table(Jmh.run());
      default -> throw new IllegalArgumentException("There is no row \"" + name + '"');
    }
  }
}
