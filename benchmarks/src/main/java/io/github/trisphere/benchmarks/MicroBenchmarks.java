package io.github.trisphere.benchmarks;

import io.github.trisphere.analysis.Classification;
import io.github.trisphere.analysis.Classifier;
import io.github.trisphere.analysis.Paper;
import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.Rates;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.forcing.Noise;
import io.github.trisphere.hydrodynamics.FreeDraining;
import io.github.trisphere.hydrodynamics.Oseen;
import io.github.trisphere.hydrodynamics.RotnePrager;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** The small operations, for JMH, on 1 + 0.8 cos φ with the paper's geometry. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 6, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@org.openjdk.jmh.annotations.State(Scope.Thread)
public class MicroBenchmarks {
  private final ForceProfile profile = Fourier.cosine(1, 0.8);
  private final State start = State.of(0, 1.3);
  private final Simulation quiet =
      Simulation.of(Paper.swimmer(profile)).withSampling(Sampling.oncePerBeat());
  private final Noise noise = Noise.ornsteinUhlenbeck(Math::cos, 0.05, 1);
  private long seed;

  /** A swimmer with each mobility in turn. */
  @org.openjdk.jmh.annotations.State(Scope.Thread)
  public static class EachMobility {
    @Param({"FreeDraining", "Oseen", "RotnePrager"})
    public String mobility = "FreeDraining";

    @Param({"false", "true"})
    public boolean bodyRotation;

    private Swimmer swimmer = Paper.swimmer(Fourier.cosine(1, 0.8));

    @Setup
    public void build() {
      FreeDraining free = FreeDraining.of(Paper.VISCOSITY);
      Oseen oseen = Oseen.of(Paper.VISCOSITY);
      RotnePrager rotnePrager = RotnePrager.of(Paper.VISCOSITY);
      Mobility chosen =
          switch (mobility) {
            case "FreeDraining" -> bodyRotation ? free.withBodyRotation() : free;
            case "Oseen" -> bodyRotation ? oseen.withBodyRotation() : oseen;
            case "RotnePrager" -> bodyRotation ? rotnePrager.withBodyRotation() : rotnePrager;
            default -> throw new IllegalArgumentException("There is no mobility " + mobility);
          };
      swimmer = Swimmer.of(Geometry.paper(), chosen, Fourier.cosine(1, 0.8));
    }
  }

  @Benchmark
  public Rates rates(EachMobility each) {
    return each.swimmer.rates(start);
  }

  @Benchmark
  public Trajectory beat() {
    return quiet.run(start, 1);
  }

  @Benchmark
  public Trajectory noisyBeat() {
    return quiet.withNoise(noise, seed++).run(start, 1);
  }

  /** Includes making the swimmer, as a cell of a sweep does. */
  @Benchmark
  public Classification classification() {
    return Classifier.standard().classify(Paper.swimmer(profile));
  }
}
