package io.github.trisphere.benchmarks;

import io.github.trisphere.core.internal.support.Text;
import java.io.File;
import java.util.List;

/** The rows of colonies: carpets beside their peer, a pair of rotors, and a cell with flagella. */
final class ColonyRows {
  private static final String PEER = "benchmarks/target/carpet";
  private static final String PEER_TOLERANCE = "1e-6";

  /** The tolerance of a converged carpet; its error is a thousandth of the peer's. */
  private static final double CONVERGED = 1e-9;

  private static final List<String> SMALL_HEAP = List.of("-Xmx1g");

  private ColonyRows() {}

  /** Times 256 and 1,024 rotors at the peer's error, on one thread and on two, and then 4,096. */
  static void carpets(Report report) {
    Peered small = Peered.of(16);
    double tolerance =
        Tolerances.loosest(
                small.error(small.peer.answer()),
                tried -> small.error(ColonyWork.text(ColonyWork.carpet(small.side, tried, 2))))
            .orElseThrow();
    Timing smallTime = small.compare(report, tolerance);
    Timing largeTime = Peered.of(32).compare(report, tolerance);
    report.row("1024 rotors by a wall", largeTime, "256 rotors", smallTime, "");
    report.row(
        "4096 rotors in a heap of 1 GB", carpet(64, tolerance, 1), "1024 rotors", largeTime, "");
    report.note(
        Text.format("Carpets: tolerance %.1e; the peer's is %s", tolerance, PEER_TOLERANCE));
  }

  /** A carpet with the peer's run of it, and the converged phases. */
  private record Peered(int side, Timing peer, String converged) {
    static Peered of(int side) {
      List<String> command = List.of(PEER, "" + side, PEER_TOLERANCE);
      return new Peered(
          side,
          Timing.repeated(Timing.FEW_ROUNDS, () -> Timing.parse(Processes.run(command, ""))),
          ColonyWork.text(ColonyWork.carpet(side, CONVERGED, 2)));
    }

    double error(String answer) {
      return Numbers.difference(answer, converged);
    }

    /** Adds the rows of one thread and of two, and returns the timing on one. */
    Timing compare(Report report, double tolerance) {
      String name = side * side + " rotors by a wall, one beat";
      Timing one = carpet(side, tolerance, 1);
      Timing two = carpet(side, tolerance, 2);
      String errors = Text.format("%.1e; %.1e rad", error(one.answer()), error(peer.answer()));
      report.row(name, one, "odeint and OpenBLAS", peer, errors);
      String same = two.answer().equals(one.answer()) ? "the same bits" : "DIFFERENT";
      report.row(name + ", two threads", two, "one thread", one, same);
      return one;
    }
  }

  private static Timing carpet(int side, double tolerance, int threads) {
    return time(
        Processes.CLASS_PATH, ColonyWork.class, "carpet", "" + side, "" + tolerance, "" + threads);
  }

  /** Times a pair of rotors against the alga, at the default tolerance. */
  static void pair(Report report) {
    Timing ours = time(Processes.CLASS_PATH, ColonyWork.class, "pair", "1000", "1e-10");
    Timing alga = time(Processes.CLASS_PATH, AlgaWork.class, "1000", "1e-10");
    report.row("Two rotors by a wall, 1000 beats", ours, "the alga", alga, "");
  }

  /** Times a cell with two flagella against the alga of a release, given that one's class path. */
  static void cell(Report report, String release) {
    // The first entry is the harness itself.
    String harness = Processes.CLASS_PATH.split(File.pathSeparator, 2)[0];
    Timing ours = time(Processes.CLASS_PATH, ColonyWork.class, "cell", "5000", "1e-7");
    Timing alga = time(harness + File.pathSeparator + release, AlgaWork.class, "5000", "1e-7");
    report.row(
        "Cell of 2 x 16 beads, 5000 beats, with set-up", ours, "the released alga", alga, "");
  }

  private static Timing time(String classPath, Class<?> work, String... words) {
    return Timing.parse(Processes.run(Processes.java(classPath, work, SMALL_HEAP, words), ""));
  }
}
