package io.github.trisphere.benchmarks;

import io.github.trisphere.core.internal.support.Text;
import java.util.List;

/** The rows of colonies: carpets beside their peer, a pair of rotors, and a cell with flagella. */
final class ColonyRows {
  private static final String PEER = "benchmarks/target/carpet";
  private static final double PEER_TOLERANCE = 1e-6;

  /** Set by {@code benchmarks/run} if it has built that peer. */
  private static final boolean HAS_OPENBLAS = Boolean.getBoolean("benchmarks.openblas");

  /** The tolerance of a converged carpet; its error is a thousandth of the peer's. */
  private static final double CONVERGED = 1e-9;

  private static final String SMALL_HEAP = "-Xmx1g";

  private ColonyRows() {}

  /** Times 256 and 1,024 rotors at the peer's error, on one thread and on two, and then 4,096. */
  static void carpets(Report report) {
    if (!HAS_OPENBLAS) {
      report.note("The carpets were skipped: their peer needs OpenBLAS, Debian's libopenblas-dev");
      return;
    }
    Carpet small = new Carpet(16);
    double tolerance =
        Tolerances.loosest(
                small.error(small.peer().answer()), tried -> small.error(small.answer(tried)))
            .orElseThrow();
    report.setting("Carpets", "Trisphere", Text.format("%.1e", tolerance), "");
    report.setting("Carpets", "odeint and OpenBLAS", Text.format("%.1e", PEER_TOLERANCE), "");
    // All sizes run the same code, so the smallest warms the JVM for the others.
    try (Worker worker = new Worker(Processes.CLASS_PATH, SMALL_HEAP)) {
      worker.warmUp(workload(small.side, tolerance, 1));
      worker.warmUp(workload(small.side, tolerance, 2));
      small.compare(report, worker, tolerance, Timing.ROUNDS);
      Timing large = new Carpet(32).compare(report, worker, tolerance, Timing.FEW_ROUNDS);
      Timing largest = worker.once(workload(64, tolerance, 1));
      report.row("4096 rotors, in a heap of 1 GB", largest, "1024 rotors", large, "");
    }
  }

  private static String workload(int side, double tolerance, int threads) {
    return "carpet " + side + " " + tolerance + " " + threads;
  }

  /** A square carpet, with its converged phases. */
  private static final class Carpet {
    final int side;
    private final String converged;

    Carpet(int side) {
      this.side = side;
      converged = answer(CONVERGED);
    }

    String answer(double tolerance) {
      return ColonyWork.text(ColonyWork.carpet(side, tolerance, 2));
    }

    Timing peer() {
      return Timing.parse(Processes.run(List.of(PEER, "" + side, "" + PEER_TOLERANCE), ""));
    }

    double error(String answer) {
      return Numbers.difference(answer, converged);
    }

    /** Adds the rows of one thread and of two, and returns the timing on one. */
    Timing compare(Report report, Worker worker, double tolerance, int rounds) {
      List<Timing> times =
          Timing.interleaved(
              rounds,
              List.of(
                  () -> worker.time(workload(side, tolerance, 1)),
                  () -> worker.time(workload(side, tolerance, 2)),
                  this::peer));
      Timing one = times.get(0);
      Timing two = times.get(1);
      Timing peer = times.get(2);
      String name = side * side + " rotors";
      String errors = Text.format("error %.1e; %.1e", error(one.answer()), error(peer.answer()));
      report.row(name + " by a wall, one beat", one, "odeint and OpenBLAS", peer, errors);
      String same = two.answer().equals(one.answer()) ? "the same bits" : "DIFFERENT";
      report.row(name + ", two threads", two, "one thread", one, same);
      return one;
    }
  }

  /** Times a pair of rotors against the alga, at the default tolerance. */
  static void pair(Report report, Workers workers) {
    List<Timing> times =
        Timing.interleaved(
            Timing.FEW_ROUNDS,
            List.of(workers.warm("pair 1000 1e-10"), workers.warm("quiet-alga 1e-10 1000")));
    report.row("Two rotors by a wall, 1000 beats", times.get(0), "the alga", times.get(1), "");
  }

  /** Times a cell with two flagella against the alga, which may be that of another library. */
  static void cell(Report report, Workers ours, Workers theirs, String against) {
    List<Timing> times =
        Timing.interleaved(
            Timing.FEW_ROUNDS,
            List.of(ours.warm("cell 5000 1e-7"), theirs.warm("quiet-alga 1e-7 5000")));
    report.row("Cell of 2 x 16 beads, 5000 beats", times.get(0), against, times.get(1), "");
  }
}
