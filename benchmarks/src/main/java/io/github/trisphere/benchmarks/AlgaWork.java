package io.github.trisphere.benchmarks;

import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.Orbit;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.hydrodynamics.RotnePrager;

/** The three-sphere alga that colonies are timed against. It runs on the released commit too. */
final class AlgaWork {
  private AlgaWork() {}

  /** Times so many beats at a tolerance, as {@link ColonyWork#main} does. */
  public static void main(String[] args) {
    int beats = Integer.parseInt(args[0]);
    double tolerance = Double.parseDouble(args[1]);
    print(new Workload<>(() -> run(beats, tolerance), end -> "" + end.meanPhase()));
  }

  private static State run(int beats, double tolerance) {
    Geometry geometry =
        Geometry.builder()
            .orbit(Orbit.ellipse(0.7, 1.4).tiltedBy(-0.45).withBeadSize(Fourier.cosine(1, -0.6)))
            .orbitRadius(1)
            .halfSpacing(2.6)
            .bodyOffset(3)
            .beadRadius(0.4)
            .bodyRadius(2)
            .build();
    Mobility fluid = RotnePrager.of(1 / (6 * Math.PI * 0.4)).withBodyRotation();
    return Simulation.of(
            Swimmer.of(geometry, fluid, Fourier.constant(1)).withCoupling(Coupling.spring(0.05)))
        .withSampling(Sampling.oncePerBeat())
        .withTolerance(tolerance)
        .run(State.of(0, 0.3), beats)
        .finalState();
  }

  /** Warms work up, and prints the median time of a few rounds and its answer. */
  static void print(Workload<?> work) {
    work.warmUp();
    Timing timing = Timing.repeated(Timing.FEW_ROUNDS, () -> work.runFor(Timing.BATCH));
    System.out.println(timing.seconds());
    System.out.println(timing.answer());
  }
}
