package io.github.trisphere.benchmarks;

import io.github.trisphere.analysis.Classifier;
import io.github.trisphere.analysis.Fate;
import io.github.trisphere.analysis.Paper;
import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.hydrodynamics.FreeDraining;
import java.util.ArrayList;
import java.util.List;

/** The cost of a force that jumps: a square wave against the sine of the same range. */
final class Jumps {
  private static final String TURNING = "+rotation";

  static final List<String> TASKS =
      List.of("fate", "classification", "simulation").stream()
          .flatMap(task -> List.of(task, task + TURNING).stream())
          .toList();

  private Jumps() {}

  /** Returns some of the tasks. Each makes its swimmer, which is when jumps are found. */
  static Workload<List<Object>> work(boolean square, List<String> tasks) {
    ForceProfile force =
        square ? phase -> Math.sin(phase) > 0 ? 0.5 : 1.5 : phase -> 1 - 0.5 * Math.sin(phase);
    return new Workload<>(
        () -> tasks.stream().map(task -> run(task, force)).toList(),
        results -> results.toString().replace('\n', ' '));
  }

  private static Object run(String task, ForceProfile force) {
    FreeDraining fluid = FreeDraining.of(Paper.VISCOSITY);
    Swimmer cell =
        Swimmer.of(
            Geometry.paper(), task.endsWith(TURNING) ? fluid.withBodyRotation() : fluid, force);
    State start = State.of(0, 1.3);
    return switch (task.replace(TURNING, "")) {
      case "fate" ->
          Fate.of(cell, start).period(); // An undecided fate has none, and fails the row.
      case "classification" -> Classifier.standard().classify(cell).pattern();
      default -> Simulation.of(cell).withSampling(Sampling.oncePerBeat()).run(start, 100);
    };
  }

  /** Reports the task with the worst ratio as a row, and every ratio in a note. */
  static void measure(Report report) {
    List<List<Timing>> times = new ArrayList<>();
    List<String> ratios = new ArrayList<>();
    int worst = 0;
    try (Worker square = new Worker();
        Worker smooth = new Worker()) {
      square.warmUp("jump square " + String.join(" ", TASKS));
      smooth.warmUp("jump smooth " + String.join(" ", TASKS));
      for (String task : TASKS) {
        List<Timing> pair =
            Timing.interleaved(
                Timing.FEW_ROUNDS,
                List.of(
                    () -> square.time("jump square " + task),
                    () -> smooth.time("jump smooth " + task)));
        times.add(pair);
        ratios.add(label(task) + " " + Table.figure(ratio(pair)));
        worst = ratio(pair) > ratio(times.get(worst)) ? times.size() - 1 : worst;
      }
    }
    List<Timing> pair = times.get(worst);
    report.row(
        "Square wave, at worst: " + label(TASKS.get(worst)),
        pair.get(0),
        "a sine",
        pair.get(1),
        "");
    report.note("The square wave's times over the sine's are: " + String.join(", ", ratios));
  }

  private static double ratio(List<Timing> pair) {
    return pair.get(0).seconds() / pair.get(1).seconds();
  }

  private static String label(String task) {
    return task.replace(TURNING, " with body rotation");
  }
}
