package io.github.trisphere.benchmarks;

import io.github.trisphere.colony.Body;
import io.github.trisphere.colony.Cilium;
import io.github.trisphere.colony.Colony;
import io.github.trisphere.colony.ColonySimulation;
import io.github.trisphere.colony.ColonyState;
import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Surroundings;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.Waveform;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.hydrodynamics.RotnePrager;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The library's side of the {@link ColonyRows}. */
final class ColonyWork {
  private static final double BEAD = 0.2;
  private static final Mobility FLUID = RotnePrager.of(1 / (6 * Math.PI * BEAD));

  private ColonyWork() {}

  /** Returns "carpet SIDE TOLERANCE THREADS", "pair BEATS TOLERANCE" or "cell BEATS TOLERANCE". */
  static Workload<ColonyState> named(String[] words) {
    int size = Integer.parseInt(words[1]);
    double tolerance = Double.parseDouble(words[2]);
    Supplier<ColonyState> run =
        switch (words[0]) {
          case "carpet" -> () -> carpet(size, tolerance, Integer.parseInt(words[3]));
          case "pair" -> () -> pair(size, tolerance);
          default -> () -> cell(size, tolerance);
        };
    return new Workload<>(run, ColonyWork::text);
  }

  static String text(ColonyState end) {
    return Numbers.text(DoubleStream.of(end.phases()));
  }

  private static Cilium upright(ForceProfile force) {
    return Cilium.rotor(BEAD, 1, force)
        .rotatedBy(Vector3.of(1, 0, 0), Math.PI / 2)
        .at(Vector3.of(0, 0, 2));
  }

  /** About one beat of the carpet of benchmarks/peers/carpet.cpp. */
  static ColonyState carpet(int side, double tolerance, int threads) {
    Colony carpet =
        Colony.of(FLUID).plusAll(upright(Fourier.cosine(1, 0.3)).lattice(side, side, 3));
    double[] phases =
        IntStream.range(0, side * side).mapToDouble(i -> 2.4 * i % Angles.TURN).toArray();
    return ColonySimulation.of(carpet)
        .withSurroundings(Surroundings.none().withWall())
        .withTolerance(tolerance)
        .withThreads(threads)
        .runFor(carpet.start(phases), 7)
        .finalState();
  }

  /** Two rotors of that carpet, with its wall. */
  private static ColonyState pair(int beats, double tolerance) {
    Colony pair = Colony.of(FLUID).plusAll(upright(Fourier.cosine(1, 0.3)).lattice(2, 1, 3));
    return run(
        ColonySimulation.of(pair).withSurroundings(Surroundings.none().withWall()),
        beats,
        tolerance);
  }

  /** A cell with 2 × 16 beads, from its waveform on. */
  private static ColonyState cell(int beats, double tolerance) {
    Waveform wave =
        Waveform.ofTangentAngle(
            11, (s, phase) -> 2.2 + 0.2 * s + Math.sin(phase - Angles.TURN * s / 15));
    Cilium left = Cilium.of(wave, 16, 0.25, phase -> 1).at(Vector3.of(-1.2, 3.8));
    Colony cell =
        Colony.of(RotnePrager.of(0.001).withBodyRotation()).plus(Body.biflagellate(3.5, left));
    return run(ColonySimulation.of(cell).calibratedTo(50), beats, tolerance);
  }

  private static ColonyState run(ColonySimulation simulation, int beats, double tolerance) {
    return simulation
        .withSampling(Sampling.oncePerBeat())
        .withTolerance(tolerance)
        .run(simulation.colony().start(-0.15, 0.15), beats)
        .finalState();
  }
}
