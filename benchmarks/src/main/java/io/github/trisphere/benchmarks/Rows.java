package io.github.trisphere.benchmarks;

import io.github.trisphere.benchmarks.HarmonicMap.Variant;
import io.github.trisphere.benchmarks.Report.Entry;
import io.github.trisphere.core.internal.support.Text;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Measures the rows of the table of targets. */
final class Rows {
  private static final int ROUNDS = 9;

  /** The rounds of work that takes seconds. */
  private static final int FEW_ROUNDS = 3;

  private final Report report;
  private final Map<Variant, Starts> maps = new EnumMap<>(Variant.class);

  /** The timings that several rows of a run share. */
  private final Map<Peer, Timing> peerMaps = new HashMap<>();

  private @Nullable Timing warmMap;

  Rows(Report report) {
    this.report = report;
  }

  void map() {
    Entry ours = ourMap();
    report.row(ours, peerMap(Peer.MAP, FEW_ROUNDS), Target.faster(300));
    report.row(ours, peerMap(Peer.CAUTIOUS, 1), Target.faster(300));
  }

  void cold() {
    Entry ours =
        new Entry("Map, cold process, all cores", Timing.repeated(5, Rows::coldProcess), starts());
    report.row(ours, peerMap(Peer.MAP, FEW_ROUNDS), Target.faster(50));
    report.row(ours, peerMap(Peer.CAUTIOUS, 1), Target.faster(50));
  }

  private static Timing coldProcess() {
    long begin = System.nanoTime();
    String answer = Processes.run(Processes.java(HarmonicMap.class, List.of()), "");
    return Timing.of((System.nanoTime() - begin) / 1e9, answer);
  }

  void scipy() {
    Timing subset = peerMap(Peer.SCIPY, 1).timing();
    Timing whole = Timing.of(subset.seconds() * Peer.SCIPY_STRIDE, subset.answer());
    report.row(ourMap(), new Entry("SciPy, scaled up", whole, starts()), Target.NONE);
    report.note(Text.format("SciPy took %s for one start in %d", subset.time(), Peer.SCIPY_STRIDE));
  }

  void basin() {
    Starts starts = Starts.ofBasin();
    List<Peer> peers = List.of(Peer.BASIN, Peer.CAUTIOUS);
    try (Worker worker = new Worker()) {
      List<Timing> times =
          Timing.interleaved(
              ROUNDS,
              List.of(
                  worker.warm("basin"),
                  () -> peers.get(0).fates(starts),
                  () -> peers.get(1).fates(starts)));
      for (int i = 0; i < peers.size(); i++) {
        report.row(
            new Entry("Basin, 63 x 69", times.get(0), starts),
            new Entry(peers.get(i).name(), times.get(i + 1), starts),
            Target.faster(1000));
        describe("Basin", peers.get(i));
      }
    }
  }

  void trajectory() {
    String reference = LongRun.text(LongRun.run(LongRun.FINEST));
    double ourTolerance = LongRun.libraryTolerance(reference);
    List<String> steppers = Peer.Program.ODEINT.steppers();
    StringBuilder note =
        new StringBuilder(
            Text.format(
                "Trajectory, tolerances for an error of %.0e: Trisphere %.1e",
                LongRun.ERROR, ourTolerance));
    List<Timing> times;
    try (Worker worker = new Worker()) {
      List<Supplier<Timing>> sides = new ArrayList<>();
      for (String stepper : steppers) {
        double tolerance =
            LongRun.toleranceFor(t -> LongRun.error(Peer.path(stepper, t, 0).answer(), reference));
        sides.add(() -> Peer.path(stepper, tolerance, Timing.BATCH));
        note.append(Text.format(", %s %.1e", stepper, tolerance));
      }
      sides.add(worker.warm("trajectory " + ourTolerance));
      times = Timing.interleaved(ROUNDS, sides);
    }
    int faster = times.get(0).seconds() < times.get(1).seconds() ? 0 : 1;
    Timing theirs = times.get(faster);
    Timing ours = times.get(2);
    double error = LongRun.error(ours.answer(), reference);
    report.row(
        "Trajectory, 1000 beats",
        ours.time(),
        "odeint, " + steppers.get(faster),
        theirs.time(),
        Target.within(2).judge(ours.seconds(), theirs.seconds(), error <= LongRun.ERROR),
        Text.format("error %.1e; %.1e", error, LongRun.error(theirs.answer(), reference)));
    double doubt = LongRun.error(Peer.path("fehlberg78", LongRun.FINEST, 0).answer(), reference);
    report.note(
        note + Text.format(". At %.0e, Trisphere and odeint agree to %.1e", LongRun.FINEST, doubt));
    report.note(Peer.Program.ODEINT.version());
  }

  void oseen() {
    variant("Map with Oseen", "oseen", Variant.OSEEN, "free draining", 8);
  }

  void rotation() {
    variant("Map with body rotation", "rotation", Variant.BODY_ROTATION, "free draining", 8);
  }

  void lambda() {
    variant("Map with a lambda", "lambda", Variant.LAMBDA, "Fourier", 1.5);
  }

  private void variant(
      String name, String workload, Variant variant, String against, double bound) {
    Starts starts = variant == Variant.LAMBDA ? starts() : starts(variant);
    try (Worker one = new Worker();
        Worker other = new Worker()) {
      List<Timing> times = Timing.interleaved(5, List.of(one.warm(workload), other.warm("map")));
      report.row(
          new Entry(name, times.get(0), starts),
          new Entry(against, times.get(1), starts()),
          Target.within(bound));
    }
  }

  // Both sides of the next two rows run the same code, so they share one compilation of it.
  void threads() {
    try (Worker worker = new Worker()) {
      List<Timing> times =
          Timing.interleaved(ROUNDS, List.of(worker.warm("map"), worker.warm("threads")));
      report.row(
          new Entry("Map, two threads", times.get(1), starts()),
          new Entry("one thread", times.get(0), starts()),
          Target.faster(1.8));
    }
  }

  void scaling() {
    Starts once = starts();
    Starts tenfold =
        new Starts(
            Stream.generate(once::lines).limit(10).flatMap(List::stream).toList(),
            once.converged().repeat(10));
    try (Worker worker = new Worker()) {
      List<Timing> times =
          Timing.interleaved(FEW_ROUNDS, List.of(worker.warm("map"), () -> worker.time("scaling")));
      report.row(
          new Entry("Sweep of 4900 cells, time", times.get(1), tenfold),
          new Entry("490 cells", times.get(0), once),
          Target.within(11));
    }
    Footprint added = Footprint.ofAddedCell();
    report.row(
        "Sweep of 4900 cells, live heap",
        Table.figure(added.live()) + " B a cell",
        "its results alone",
        Table.figure(added.results()) + " B a cell",
        Target.within(1.1).judge(added.live(), added.results(), true),
        "");
  }

  /** Checks the converged answers start by start, on every so many lines. */
  void check(int stride) {
    Starts basin = Starts.ofBasin();
    report.note(
        Text.format(
            "classifyStartByStart differs from the converged answer on %s starts of the map, and %s of the basin",
            report.score("Start by start", starts(), starts().startByStart(stride)),
            report.score("Start by start", basin, basin.startByStart(stride))));
  }

  /** Tries each tuned peer with every stepper, a decade either way, and with an earlier stop. */
  void calibrate() {
    Table table = new Table("Work", "Peer", "Settings", "Time", "Starts that differ");
    for (Peer tuned : List.of(Peer.BASIN, Peer.MAP, Peer.SCIPY)) {
      boolean basin = tuned.equals(Peer.BASIN);
      Starts starts = basin ? Starts.ofBasin() : starts();
      List<Peer> peers = new ArrayList<>();
      for (String stepper : tuned.program().steppers()) {
        for (double factor : new double[] {10, 1, 0.1}) {
          peers.add(new Peer(tuned.program(), stepper, factor * tuned.tolerance(), tuned.repeat()));
        }
      }
      peers.add(new Peer(tuned.program(), tuned.stepper(), tuned.tolerance(), 10 * tuned.repeat()));
      for (Peer peer : peers) {
        Timing timing = peer.fates(starts);
        table.add(
            List.of(
                basin ? "Basin" : "Map",
                peer.name(),
                peer.settings() + (peer.equals(tuned) ? " (in use)" : ""),
                timing.time(),
                starts.score(timing.answer())));
      }
    }
    report.table(table);
  }

  private Entry ourMap() {
    if (warmMap == null) {
      try (Worker worker = new Worker()) {
        warmMap = Timing.repeated(ROUNDS, worker.warm("map"));
      }
    }
    return new Entry("Map, one thread, warm", warmMap, starts());
  }

  private Entry peerMap(Peer peer, int rounds) {
    Starts starts = starts();
    Timing timing =
        peerMaps.computeIfAbsent(peer, p -> Timing.repeated(rounds, () -> p.fates(starts)));
    describe("Map", peer);
    return new Entry(peer.name(), timing, starts);
  }

  private void describe(String work, Peer peer) {
    report.note(work + ", " + peer.name() + ": " + peer.settings());
    report.note(peer.program().version());
  }

  private Starts starts() {
    return starts(Variant.FREE_DRAINING);
  }

  private Starts starts(Variant variant) {
    return maps.computeIfAbsent(variant, Starts::ofMap);
  }
}
