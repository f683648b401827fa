package io.github.trisphere.benchmarks;

import io.github.trisphere.core.internal.support.Text;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;

/** What {@code benchmarks/run} starts, in the root of the project. */
final class Main {
  /** The rows of a run that names none, and of the word "default". */
  private static final List<String> DEFAULT =
      List.of(
          "map",
          "cold",
          "scipy",
          "basin",
          "trajectory",
          "noise",
          "alga",
          "noisy-alga",
          "jump",
          "oseen",
          "rotation",
          "lambda",
          "threads",
          "carpets",
          "pair",
          "cell",
          "floor");

  private final Report report = new Report();
  private final Workers workers;
  private final MapRows maps;
  private final RunRows runs;

  private Main(Workers workers) {
    this.workers = workers;
    maps = new MapRows(report, workers);
    runs = new RunRows(report, workers);
  }

  public static void main(String[] args) throws IOException {
    if (args.length == 2 && args[0].equals("profile")) {
      System.out.print(Profiler.profile(args[1]));
      return;
    }
    List<String> rows =
        (args.length == 0 ? Stream.of("default") : Stream.of(args))
            .flatMap(word -> word.equals("default") ? DEFAULT.stream() : Stream.of(word))
            .toList();
    boolean failed;
    try (Workers workers = Workers.ofCheckout()) {
      failed = !new Main(workers).print(rows);
    }
    System.exit(failed ? 1 : 0);
  }

  /** Measures some rows and prints them, and tells whether all have worked. */
  private boolean print(List<String> rows) throws IOException {
    String hardware = Machine.hardware();
    boolean failed = false;
    for (String name : rows) {
      System.err.print(name + " ... ");
      long begin = System.nanoTime();
      try {
        measure(name);
      } catch (RuntimeException e) {
        // The rows that were measured are still worth printing.
        report.note("The row " + name + " FAILED: " + e);
        System.err.print("FAILED after ");
        failed = true;
      }
      System.err.println(Text.format("%.0f s", (System.nanoTime() - begin) / 1e9));
    }
    report.note("The library is " + Machine.software());
    report.note("The machine is " + hardware);
    // In UTF-8 whatever the locale, as the manual is.
    System.out.writeBytes(("\n" + report).getBytes(StandardCharsets.UTF_8));
    System.out.flush();
    return !failed;
  }

  private void measure(String name) {
    switch (name) {
      case "map" -> maps.map();
      case "cold" -> maps.cold();
      case "scipy" -> maps.scipy();
      case "basin" -> maps.basin();
      case "trajectory" -> runs.trajectory();
      case "noise" -> runs.noise();
      case "alga" -> runs.alga();
      case "noisy-alga" -> runs.noisyAlga();
      case "carpets" -> ColonyRows.carpets(report);
      case "pair" -> ColonyRows.pair(report, workers);
      case "cell" -> ColonyRows.cell(report, workers, workers, "the alga");
      case "floor" -> Floor.measure(report, workers, runs);
      case "release" -> ReleaseRows.all(report, workers, runs);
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
