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
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A simulation that is sampled once a beat. Each run makes its swimmer afresh, so that its time
 * includes the set-up. This also runs on the released library, so it may use only that API.
 *
 * @param name its name among the workloads, and in the peers
 * @param title its name in the table
 * @param cell makes the swimmer, and passes each of its forces through a function
 * @param noise the noise, if there is any
 * @param start where it starts
 * @param beats how long it runs
 */
record LongRun(
    String name,
    String title,
    Function<UnaryOperator<ForceProfile>, Swimmer> cell,
    @Nullable Noise noise,
    State start,
    int beats) {
  /** The seed of a timed run's noise. */
  static final long SEED = 1;

  static LongRun named(String name) {
    return switch (name) {
      case "trajectory" ->
          new LongRun(
              name,
              "Trajectory, 1000 beats",
              force -> Paper.swimmer(force.apply(Fourier.sine(1, 0.4))),
              null,
              State.of(0, 1.3),
              1000);
      case "noise" -> mismatched(name, Fourier.constant(0).plusCosine(1, 1));
      case "noise-lambda" -> mismatched(name, Math::cos);
      case "alga" ->
          new LongRun(name, "Alga in light, 1000 beats", LongRun::alga, null, State.of(0, 0), 1000);
      case "noisy-alga" -> darkAlga(name, Noise.ornsteinUhlenbeck(Fourier.constant(1), 0.1, 3));
      case "quiet-alga" -> darkAlga(name, null);
      default -> throw new IllegalArgumentException("There is no work named \"" + name + '"');
    };
  }

  private static LongRun mismatched(String name, ForceProfile shape) {
    return new LongRun(
        name,
        "Noise, 10,000 beats",
        force ->
            Swimmer.of(
                Geometry.paper(),
                FreeDraining.of(Paper.VISCOSITY).withBodyRotation(),
                force.apply(Fourier.cosine(1, -0.7)),
                force.apply(Fourier.cosine(1, 0.7))),
        Noise.ornsteinUhlenbeck(shape, 0.01, 1),
        State.of(0, 0.1),
        10_000);
  }

  private static LongRun darkAlga(String name, @Nullable Noise noise) {
    String title = (noise == null ? "Alga" : "Noisy alga") + ", 10,000 beats";
    return new LongRun(name, title, LongRun::alga, noise, State.of(0, 0.3), 10_000);
  }

  private static Swimmer alga(UnaryOperator<ForceProfile> force) {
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
    return Swimmer.of(geometry, fluid, force.apply(Fourier.constant(1)))
        .withCoupling(Coupling.spring(0.05));
  }

  /** Returns the tolerance at which a run with noise is timed. */
  double noisyTolerance() {
    return name.equals("noisy-alga") ? 1e-7 : 1e-6;
  }

  LongRun lasting(int count) {
    return new LongRun(name, title, cell, noise, start, count);
  }

  Simulation simulation(UnaryOperator<ForceProfile> force, double tolerance, long seed) {
    Simulation plain =
        Simulation.of(cell.apply(force))
            .withSampling(Sampling.oncePerBeat())
            .withTolerance(tolerance);
    if (name.equals("alga")) {
      Vector3 right = Vector3.of(1, 0, 0);
      return plain.withSteering(Phototaxis.of(right, 0.1, 5, 50).withLamp(right));
    }
    return noise == null ? plain : plain.withNoise(noise, seed);
  }

  Trajectory run(double tolerance) {
    return run(tolerance, SEED);
  }

  Trajectory run(double tolerance, long seed) {
    return simulation(UnaryOperator.identity(), tolerance, seed).run(start, beats);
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
