package io.github.trisphere.benchmarks;

import io.github.trisphere.benchmarks.HarmonicMap.Variant;
import io.github.trisphere.benchmarks.Report.Entry;
import io.github.trisphere.core.internal.support.Text;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rows whose answer is which starts synchronize. */
final class MapRows {
  private final Report report;
  private final Workers workers;
  private final Map<Variant, Starts> maps = new EnumMap<>(Variant.class);

  // The timings that several rows of a run share.
  private final Map<Peer, Timing> peerMaps = new HashMap<>();
  private @Nullable Timing warmMap;

  MapRows(Report report, Workers workers) {
    this.report = report;
    this.workers = workers;
  }

  void map() {
    report.row(ourMap(), peerMap(Peer.MAP, Timing.FEW_ROUNDS));
  }

  void cold() {
    Timing ours = Timing.repeated(Timing.ROUNDS, () -> HarmonicMap.timeProcess(workers.classPath));
    report.row(
        new Entry("Map, cold process, all cores", ours, starts()),
        peerMap(Peer.MAP, Timing.FEW_ROUNDS));
  }

  void scipy() {
    Timing subset = peerMap(Peer.SCIPY, 1).timing();
    Timing whole = Timing.of(subset.seconds() * Peer.SCIPY_STRIDE, subset.answer());
    report.row(ourMap(), new Entry("SciPy, scaled up", whole, starts()));
    report.note(Text.format("SciPy took %s for one start in %d", subset.time(), Peer.SCIPY_STRIDE));
  }

  void basin() {
    Starts starts = Starts.ofBasin();
    List<Timing> times =
        Timing.interleaved(
            Timing.ROUNDS, List.of(workers.warm("basin"), () -> Peer.BASIN.fates(starts)));
    report.row(
        new Entry("Basin, 63 x 69", times.get(0), starts),
        new Entry(Peer.BASIN.name(), times.get(1), starts));
    describe("Basin", Peer.BASIN);
  }

  void oseen() {
    variant("Map with Oseen", "oseen", Variant.OSEEN, "free draining");
  }

  void rotation() {
    variant("Map with body rotation", "rotation", Variant.BODY_ROTATION, "free draining");
  }

  void lambda() {
    variant("Map with a lambda", "lambda", Variant.LAMBDA, "Fourier");
  }

  private void variant(String name, String workload, Variant variant, String against) {
    Starts starts = variant == Variant.LAMBDA ? starts() : starts(variant);
    List<Timing> times =
        Timing.interleaved(Timing.ROUNDS, List.of(workers.warm(workload), workers.warm("map")));
    report.row(new Entry(name, times.get(0), starts), new Entry(against, times.get(1), starts()));
  }

  /** Both sides run the same code, so they share one compilation of it. */
  void threads() {
    List<Timing> times =
        Timing.interleaved(
            Timing.ROUNDS, List.of(workers.warm("map"), workers.warmed("map").warm("threads")));
    report.row(
        new Entry("Map, two threads", times.get(1), starts()),
        new Entry("one thread", times.get(0), starts()));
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
      warmMap = Timing.repeated(Timing.ROUNDS, workers.warm("map"));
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
    report.setting(work, peer.name(), peer.settings(), "");
    report.version(peer.program().version());
  }

  private Starts starts() {
    return starts(Variant.FREE_DRAINING);
  }

  private Starts starts(Variant variant) {
    return maps.computeIfAbsent(variant, Starts::ofMap);
  }
}
