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
          "noise",
          "alga",
          "fates",
          "figures",
          "jump",
          "oseen",
          "rotation",
          "lambda",
          "threads");

  private Main() {}

  public static void main(String[] args) throws IOException {
    if (args.length == 2 && args[0].equals("profile")) {
      System.out.print(Profiler.profile(args[1]));
      return;
    }
    String hardware = Machine.hardware();
    Report report = new Report();
    MapRows maps = new MapRows(report);
    boolean failed = false;
    for (String name : args.length == 0 ? ALL : List.of(args)) {
      System.err.print(name + " ... ");
      long begin = System.nanoTime();
      try {
        measure(name, maps, report);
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

  private static void measure(String name, MapRows maps, Report report) {
    switch (name) {
      case "map" -> maps.map();
      case "cold" -> maps.cold();
      case "scipy" -> maps.scipy();
      case "basin" -> maps.basin();
      case "trajectory" -> RunRows.equalError(report, name, "Trajectory, 1000 beats");
      case "noise" -> NoiseRows.measure(report);
      case "alga" -> RunRows.equalError(report, name, "Alga in light, 1000 beats");
      case "fates" -> ReleaseRows.fates(report);
      case "figures" -> ReleaseRows.figures(report);
      case "jump" -> Jumps.measure(report);
      case "oseen" -> maps.oseen();
      case "rotation" -> maps.rotation();
      case "lambda" -> maps.lambda();
      case "threads" -> maps.threads();
      case "calibrate" -> maps.calibrate();
      default -> throw new IllegalArgumentException("There is no row \"" + name + '"');
    }
  }
}
