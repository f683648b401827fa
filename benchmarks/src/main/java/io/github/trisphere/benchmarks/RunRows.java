package io.github.trisphere.benchmarks;

import io.github.trisphere.core.internal.support.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The rows that time a {@link LongRun} against the peers, at equal error. */
final class RunRows {
  /** Set by {@code benchmarks/run} if it has built that peer. */
  private static final boolean HAS_HEYOKA = Boolean.getBoolean("benchmarks.heyoka");

  private final Report report;
  private final Workers workers;
  private final Map<String, Trial> trials = new HashMap<>();

  RunRows(Report report, Workers workers) {
    this.report = report;
    this.workers = workers;
  }

  /** Returns the trial of a run, which several rows share. */
  Trial trial(String name) {
    return trials.computeIfAbsent(name, absent -> new Trial(LongRun.named(name)));
  }

  void trajectory() {
    Race race = new Race("trajectory", withHeyoka(Solver.DOPRI5, Solver.FEHLBERG78));
    race.run(Timing.ROUNDS);
    race.row(race.fasterOdeint());
    race.row(Solver.TAYLOR);
  }

  void alga() {
    // On this work fehlberg78 needs a tolerance near 1e-13 to reach the error.
    Race race = new Race("alga", List.of(Solver.DOPRI5));
    race.run(Timing.ROUNDS);
    race.row(Solver.DOPRI5);
  }

  void noise() {
    Race race = new Race("noise", withHeyoka(Solver.DOPRI5));
    Match single = race.matches.get(Solver.TAYLOR);
    if (single != null) {
      // Each lane takes the steps that it would take alone.
      race.matches.put(Solver.LANES, single);
    }
    Timing lambda = race.run(Timing.FEW_ROUNDS, "noise-lambda " + race.trial.tolerance).get(0);
    List.of(Solver.DOPRI5, Solver.TAYLOR, Solver.LANES).forEach(race::row);
    report.row("Noise, with a lambda as its shape", lambda, "Fourier", race.ours(), "");
  }

  /** No peer has this work, so it is set beside the same beats without their noise. */
  void noisyAlga() {
    LongRun run = LongRun.named("noisy-alga");
    List<Timing> times =
        Timing.interleaved(
            Timing.FEW_ROUNDS,
            List.of(
                workers.warm(run.name() + " " + run.noisyTolerance()),
                workers.warm("quiet-alga " + run.noisyTolerance())));
    report.row(run.title(), times.get(0), "no noise", times.get(1), "");
  }

  private List<Solver> withHeyoka(Solver... odeint) {
    List<Solver> solvers = new ArrayList<>(List.of(odeint));
    if (HAS_HEYOKA) {
      solvers.add(Solver.TAYLOR);
    } else {
      report.note("heyoka was skipped: set HEYOKA to a conda-forge environment that has it");
    }
    return solvers;
  }

  /** A peer's loosest tolerance that is accurate enough, and its error there. */
  private record Match(double tolerance, double error) {}

  /** The library and some peers on one run. */
  private final class Race {
    final Trial trial;
    final Map<Solver, Match> matches = new EnumMap<>(Solver.class);
    private final Map<Solver, Timing> theirs = new EnumMap<>(Solver.class);
    private final List<Timing> ours = new ArrayList<>();

    /** Finds each solver's tolerance. One that never reaches the error takes no part. */
    Race(String name, List<Solver> solvers) {
      trial = trial(name);
      String work = trial.run.title();
      report.setting(work, "Trisphere", Text.format("%.1e", trial.tolerance), "");
      for (Solver solver : solvers) {
        OptionalDouble found = solver.loosest(trial.goal, tried -> trial.error(solver, tried));
        found.ifPresent(at -> matches.put(solver, new Match(at, trial.error(solver, at))));
        report.setting(
            work,
            solver.label,
            found.isPresent() ? Text.format("%.1e", found.getAsDouble()) : "none is enough",
            Text.format("%.1e", trial.error(solver, Tolerances.FINEST)));
        report.version(solver.version());
      }
    }

    /** Times all sides in turn with some more workloads, and returns the timings of those. */
    List<Timing> run(int rounds, String... more) {
      List<Supplier<Timing>> sides = new ArrayList<>();
      matches.forEach((solver, match) -> sides.add(() -> solver.time(trial.run, match.tolerance)));
      sides.add(workers.warm(trial.workload()));
      Stream.of(more).map(workers::warm).forEach(sides::add);
      Iterator<Timing> times = Timing.interleaved(rounds, sides).iterator();
      matches.keySet().forEach(solver -> theirs.put(solver, times.next()));
      times.forEachRemaining(ours::add);
      return ours.subList(1, ours.size());
    }

    Timing ours() {
      return ours.get(0);
    }

    Solver fasterOdeint() {
      return theirs.entrySet().stream()
          .filter(side -> side.getKey() != Solver.TAYLOR)
          .min(Comparator.comparingDouble(side -> side.getValue().seconds()))
          .orElseThrow(() -> new IllegalStateException("odeint disagrees with the library"))
          .getKey();
    }

    /** Adds the row against a solver, if that took part. */
    void row(Solver solver) {
      Match match = matches.get(solver);
      Timing timing = theirs.get(solver);
      if (match != null && timing != null) {
        report.row(trial.run.title(), ours(), solver.label, timing, trial.errors(match.error));
      }
    }
  }
}
