package io.github.trisphere.benchmarks;

import io.github.trisphere.analysis.Paper;
import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Orbit;
import io.github.trisphere.core.Sample;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.forcing.Noise;
import io.github.trisphere.forcing.Phototaxis;
import io.github.trisphere.hydrodynamics.FreeDraining;
import io.github.trisphere.hydrodynamics.RotnePrager;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * A simulation, sampled once a beat, that the odeint peer also knows.
 *
 * @param job the peer's name for it
 * @param simulation what is run
 * @param start where it starts
 * @param beats how long it runs
 */
record LongRun(String job, Simulation simulation, State start, int beats) {
  static final Noise NOISE = noise(Fourier.constant(0).plusCosine(1, 1));

  /** The tolerance at which the noisy beats are timed. */
  static final double NOISY_TOLERANCE = 1e-6;

  static LongRun named(String name) {
    return switch (name) {
      case "trajectory" ->
          new LongRun(
              name, Simulation.of(Paper.swimmer(Fourier.sine(1, 0.4))), State.of(0, 1.3), 1000);
      case "alga" -> new LongRun(name, algaInLight(), State.of(0, 0), 1000);
      case "noise" -> noisy(NOISE, 1, 10_000);
      case "noise-lambda" -> noisy(noise(Math::cos), 1, 10_000);
      default -> throw new IllegalArgumentException("There is no work named \"" + name + '"');
    };
  }

  private static Noise noise(ForceProfile shape) {
    return Noise.ornsteinUhlenbeck(shape, 0.01, 1);
  }

  static LongRun noisy(Noise noise, long seed, int beats) {
    Swimmer cell =
        Swimmer.of(
            Geometry.paper(),
            FreeDraining.of(Paper.VISCOSITY).withBodyRotation(),
            Fourier.cosine(1, -0.7),
            Fourier.cosine(1, 0.7));
    return new LongRun(
        "noise", Simulation.of(cell).withNoise(noise, seed), State.of(0, 0.1), beats);
  }

  private static Simulation algaInLight() {
    double bead = 0.4;
    Geometry geometry =
        Geometry.builder()
            .orbit(Orbit.ellipse(0.7, 1.4).tiltedBy(-0.45).withBeadSize(Fourier.cosine(1, -0.6)))
            .orbitRadius(1)
            .halfSpacing(2.6)
            .bodyOffset(3)
            .beadRadius(bead)
            .bodyRadius(2)
            .build();
    RotnePrager fluid = RotnePrager.of(1 / (6 * Math.PI * bead)).withBodyRotation();
    Swimmer alga =
        Swimmer.of(geometry, fluid, Fourier.constant(1)).withCoupling(Coupling.spring(0.05));
    Vector3 right = Vector3.of(1, 0, 0);
    return Simulation.of(alga).withSteering(Phototaxis.of(right, 0.1, 5, 50).withLamp(right));
  }

  Trajectory run(double tolerance) {
    return simulation
        .withSampling(Sampling.oncePerBeat())
        .withTolerance(tolerance)
        .run(start, beats);
  }

  /** Returns the numbers of each sample, in the order in which the peer prints them. */
  static String text(Trajectory path) {
    boolean planar = path.isPlanar();
    return Numbers.text(path.stream().flatMapToDouble(s -> planar ? inPlane(s) : inSpace(s)));
  }

  private static DoubleStream inPlane(Sample sample) {
    State s = sample.state();
    return DoubleStream.of(
        s.meanPhase(), s.phaseDifference(), s.orientation(), s.x(), s.y(), sample.time());
  }

  private static DoubleStream inSpace(Sample sample) {
    State s = sample.state();
    return DoubleStream.concat(
        DoubleStream.of(s.meanPhase(), s.phaseDifference(), sample.time()),
        Stream.of(s.position(), s.toLab(Vector3.of(0, 1, 0)), s.toLab(Vector3.of(0, 0, 1)))
            .flatMapToDouble(v -> DoubleStream.of(v.x(), v.y(), v.z())));
  }
}
