package io.github.trisphere.benchmarks;

import io.github.trisphere.core.internal.support.Text;
import java.io.File;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.List;

/** The rows that time the checkout against the released commit, each built by its own launcher. */
final class ReleaseRows {
  private static final Path CHECKOUT = Path.of(".");

  /** Where {@code benchmarks/run} has unpacked the released commit; its name is the commit's. */
  private static final Path RELEASE = Path.of(System.getProperty("benchmarks.release", ""));

  private static final String AGAINST = "commit " + RELEASE.getFileName();

  private ReleaseRows() {}

  static void fates(Report report) {
    String work = "fates " + DetunedFates.COUNT;
    // The first entry is the harness itself.
    String harness = Processes.CLASS_PATH.split(File.pathSeparator, 2)[0];
    try (Worker now = new Worker();
        Worker then = new Worker(harness + File.pathSeparator + build(RELEASE))) {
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
