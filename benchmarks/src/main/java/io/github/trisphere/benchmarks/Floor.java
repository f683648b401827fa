package io.github.trisphere.benchmarks;

import io.github.trisphere.analysis.Classifier;
import io.github.trisphere.analysis.Grid;
import io.github.trisphere.analysis.Paper;
import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.balance.ForceBalance;
import io.github.trisphere.core.internal.motion.EquationsOfMotion;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Text;
import io.github.trisphere.forcing.Fourier;
import java.io.Serializable;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The least time that a row could take with its present steps: its evaluations of the equations,
 * times the time of a bare one.
 */
final class Floor {
  /** The evaluations in one run of {@link #evaluations}. */
  private static final int CHAIN = 100_000;

  /** The advance of phase from one of them to the next, and their phase difference. */
  private static final double STRIDE = 0.05, LAG = 1.3;

  /** The share of its rates that each hands on: enough to make the next one wait, and no more. */
  private static final double FEEDBACK = 1e-12;

  /** The map's evaluation is that of a profile from the middle of its harmonics. */
  private static final Fourier MAP_PROFILE = Fourier.cosine(5, 0.5);

  private final Table table =
      new Table("Work", "Evaluations", "One takes", "Floor", "Trisphere", "Over the floor");
  private final Workers workers;

  private Floor(Workers workers) {
    this.workers = workers;
  }

  static void measure(Report report, Workers workers, RunRows runs) {
    Floor floor = new Floor(workers);
    floor.map();
    for (String name : List.of("trajectory", "noise", "alga")) {
      floor.run(LongRun.named(name), runs.trial(name).tolerance);
    }
    LongRun noisyAlga = LongRun.named("noisy-alga");
    floor.run(noisyAlga, noisyAlga.noisyTolerance());
    report.table(floor.table);
  }

  private void map() {
    Counter counter = new Counter();
    Grid<Long> counts =
        HarmonicMap.SWEEP
            .withThreads(1)
            .map(
                point -> {
                  Swimmer cell = Paper.swimmer(counter.counted(HarmonicMap.profile(point)));
                  return counter.during(() -> Classifier.standard().classify(cell));
                });
    long total = counts.values().stream().mapToLong(Long::longValue).sum();
    add("Map, one thread, warm", "map", total, total / counts.size() + " a profile");
  }

  private void run(LongRun run, double tolerance) {
    Counter counter = new Counter();
    Simulation simulation = run.simulation(counter::counted, tolerance, LongRun.SEED);
    long total = counter.during(() -> simulation.run(run.start(), run.beats()));
    add(run.title(), run.name() + " " + tolerance, total, total / run.beats() + " a beat");
  }

  private void add(String work, String workload, long evaluations, String count) {
    List<Timing> times =
        Timing.interleaved(
            Timing.FEW_ROUNDS,
            List.of(workers.warm("evaluations " + workload), workers.warm(workload)));
    double one = times.get(0).seconds() / CHAIN;
    Timing floor = Timing.of(evaluations * one, "");
    Timing whole = times.get(1);
    table.add(
        List.of(
            work,
            count,
            Text.format("%.0f ns", 1e9 * one),
            floor.time(),
            whole.time(),
            Table.figure(whole.seconds() / floor.seconds()) + "x"));
  }

  /**
   * Returns a chain of a workload's evaluations, in which each waits for the one before it, as the
   * stages of a step do. They have the swimmer's own terms, but no noise, steering or pose.
   */
  static Workload<Double> evaluations(List<String> workload) {
    if (workload.get(0).equals("map")) {
      Dynamics dynamics = Dynamics.of(Paper.swimmer(MAP_PROFILE));
      ForceBalance balance = dynamics.balance();
      balance.wantsVelocity = false;
      return chain(dynamics, balance);
    }
    LongRun run = LongRun.named(workload.get(0));
    Dynamics dynamics = Dynamics.of(run.cell().apply(UnaryOperator.identity()));
    return chain(dynamics, dynamics.balance(run.beats(), Double.parseDouble(workload.get(1))));
  }

  private static Workload<Double> chain(Dynamics dynamics, ForceBalance balance) {
    EquationsOfMotion equations = new EquationsOfMotion(dynamics, balance, List.of());
    return new Workload<>(() -> follow(equations), String::valueOf);
  }

  private static double follow(EquationsOfMotion equations) {
    double phase = 0;
    double lag = LAG;
    for (int i = 0; i < CHAIN; i++) {
      equations.at(phase, lag);
      phase += (phase < Angles.TURN ? STRIDE : -Angles.TURN) + FEEDBACK * equations.meanPhase;
      lag = LAG + FEEDBACK * equations.difference;
    }
    return phase;
  }

  /** Counts evaluations by their calls of a force, which are one for each bead. For one thread. */
  static final class Counter implements Serializable {
    private static final long serialVersionUID = 1;

    private long calls;

    ForceProfile counted(ForceProfile force) {
      return new Counted(force, this);
    }

    long during(Runnable work) {
      calls = 0;
      work.run();
      return calls / 2;
    }
  }

  private record Counted(ForceProfile force, Counter counter) implements ForceProfile {
    @Override
    public double at(double phase) {
      return force.at(phase);
    }

    @Override
    public double atCosSin(double phase, double cos, double sin) {
      counter.calls++;
      return force.atCosSin(phase, cos, sin);
    }
  }
}
