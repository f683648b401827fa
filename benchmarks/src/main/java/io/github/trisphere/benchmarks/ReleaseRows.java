package io.github.trisphere.benchmarks;

import io.github.trisphere.core.internal.support.Text;
import java.io.File;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** The rows that time the checkout against the released commit. */
final class ReleaseRows {
  private static final Path CHECKOUT = Path.of(".");

  /** Where {@code benchmarks/run} has unpacked the released commit; its name is the commit's. */
  private static final Path RELEASE = Path.of(System.getProperty("benchmarks.release", ""));

  private static final String AGAINST = "commit " + RELEASE.getFileName();

  /** The class path of its library, which {@code benchmarks/run} has built as it builds ours. */
  private static final String LIBRARY = System.getProperty("benchmarks.release.library", "");

  private final Report report;
  private final Workers now;
  private final Workers then;

  private ReleaseRows(Report report, Workers now, Workers then) {
    this.report = report;
    this.now = now;
    this.then = then;
  }

  /** Times the library's own side of the rows on both, in turn. */
  static void all(Report report, Workers now, RunRows runs) {
    try (Workers then = Workers.of(LIBRARY)) {
      ReleaseRows rows = new ReleaseRows(report, now, then);
      for (String name : List.of("noise", "trajectory", "alga")) {
        rows.atEqualError(runs.trial(name));
      }
      rows.atEqualTolerance(runs.trial("noisy-alga"));
      rows.starts("First map of a JVM, one thread", Timing.ROUNDS, side -> () -> side.first("map"));
      rows.starts(
          "Map, cold process, all cores",
          Timing.FEW_ROUNDS,
          side -> () -> HarmonicMap.timeProcess(side.classPath));
      rows.warm("Map, one thread, warm", "map");
      rows.warm("Basin, 63 x 69", "basin");
      rows.warm("Map with Oseen", "oseen");
      rows.warm("Map with body rotation", "rotation");
      rows.warm("Map with a lambda", "lambda");
      ColonyRows.cell(report, now, then, "the alga of " + AGAINST);
    }
  }

  /** The release gets its loosest tolerance that passes the trial, as a peer does. */
  private void atEqualError(Trial trial) {
    try (Worker worker = new Worker(then.classPath)) {
      double tolerance =
          Tolerances.loosest(trial.goal, tried -> error(worker, trial, tried)).orElseThrow();
      report.setting(trial.run.title(), AGAINST, Text.format("%.1e", tolerance), "");
      run(trial, tolerance, error(worker, trial, tolerance));
    }
  }

  private void atEqualTolerance(Trial trial) {
    try (Worker worker = new Worker(then.classPath)) {
      run(trial, trial.tolerance, error(worker, trial, trial.tolerance));
    }
  }

  private static double error(Worker worker, Trial trial, double tolerance) {
    return trial.error(worker.once("trial " + trial.run.name() + " " + tolerance).answer());
  }

  private void run(Trial trial, double theirTolerance, double theirError) {
    List<Timing> times =
        Timing.interleaved(
            Timing.FEW_ROUNDS,
            List.of(
                now.warm(trial.workload()), then.warm(trial.run.name() + " " + theirTolerance)));
    report.row(trial.run.title(), times.get(0), AGAINST, times.get(1), trial.errors(theirError));
  }

  private void warm(String work, String workload) {
    starts(work, Timing.ROUNDS, side -> side.warm(workload));
  }

  /** Adds a row whose answer is the fates of some starts. */
  private void starts(String work, int rounds, Function<Workers, Supplier<Timing>> timer) {
    List<Timing> times = Timing.interleaved(rounds, List.of(timer.apply(now), timer.apply(then)));
    boolean same = times.get(0).answer().equals(times.get(1).answer());
    report.row(work, times.get(0), AGAINST, times.get(1), same ? "the same fates" : "DIFFERENT");
  }

  static void fates(Report report) {
    String work = "fates " + DetunedFates.COUNT;
    try (Worker now = new Worker();
        Worker then = new Worker(Workers.of(build(RELEASE)).classPath)) {
      Timing ours = Timing.repeated(Timing.FEW_ROUNDS, now.warm(work));
      // A whole run takes many seconds, so it is warmed on a part, and timed once.
      then.warmUp("fates " + DetunedFates.COUNT / 2);
      Timing theirs = then.time(work);
      double difference = Numbers.difference(ours.answer(), theirs.answer());
      String accuracy = Text.format("slip rates differ by %.1e", difference);
      report.row(DetunedFates.COUNT + " detuned fates", ours, AGAINST, theirs, accuracy);
    }
  }

  static void figures(Report report) {
    Timing ours = figures(CHECKOUT, "benchmarks/target/figures");
    Timing theirs = figures(RELEASE, "benchmarks/target/released-figures");
    report.row("PaperFigures, process, all cores", ours, AGAINST, theirs, "");
  }

  /** Times the program once. Its progress bars and any errors go to a log beside its folder. */
  private static Timing figures(Path root, String folder) {
    build(root);
    String program = root.resolve("examples/PaperFigures.java").toString();
    return Processes.time(
        List.of(launcher(root), program, folder), Redirect.to(new File(folder + ".log")));
  }

  /** Builds the self-contained jar if it is out of date, and returns its path. */
  private static String build(Path root) {
    return Processes.run(List.of(launcher(root), "--jar"), "");
  }

  private static String launcher(Path root) {
    return root.resolve("trisphere").toString();
  }
}
