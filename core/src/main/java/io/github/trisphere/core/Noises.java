package io.github.trisphere.core;

import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.curve.FeatureScan;
import io.github.trisphere.core.internal.curve.Features;
import io.github.trisphere.core.internal.curve.PhaseFunction;
import io.github.trisphere.core.internal.simulation.NoisePath;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.random.MersenneTwister;
import org.jspecify.annotations.Nullable;

/** The noises of a simulation, and the seed of their paths. */
record Noises(List<Source> sources, long seed) implements Serializable {
  static final Noises NONE = new Noises(List.of(), 0);

  /** The shortest step of noise, in reduced time: some four million of them make a beat. */
  private static final double SHORTEST_STEP = 1e-6;

  /** A noise with its shape's features, which all runs and seeds share. */
  record Source(NoiseSource noise, Features features) implements Serializable {}

  /** Adds a noise, if it suits a swimmer. */
  Noises plus(NoiseSource noise, Swimmer swimmer) {
    double step = Checks.positive("the noise's step", Checks.notNull("noise", noise).step());
    Dynamics.Units units = Dynamics.of(swimmer).units();
    double shortest = SHORTEST_STEP * units.time();
    if (step < shortest && !noise.isSilent()) {
      throw Checks.invalid(
          "the noise's step",
          step,
          "at least "
              + Text.number(shortest)
              + " for this swimmer, or one beat takes millions of steps");
    }
    Features features =
        FeatureScan.of(
            "the noise's shape", new Shape(noise), Profiles.zones(noise.narrowFeatures()));
    Source source = new Source(noise, features);
    Noises more = new Noises(Stream.concat(sources.stream(), Stream.of(source)).toList(), seed);
    NoisePath.requireModerate(more.signals(sources.size()), units, Text.describe(noise));
    return more;
  }

  /** Returns the paths from a time on, or none if all are silent. */
  @Nullable NoisePath path(double time, Swimmer swimmer) {
    List<NoisePath.Signals> all =
        IntStream.range(0, sources.size())
            .filter(k -> !sources.get(k).noise.isSilent())
            .mapToObj(this::signals)
            .toList();
    for (NoisePath.Signals noise : all) {
      Checks.between("the time of a start with noise", time, 0, 1e13 * noise.step());
    }
    return all.isEmpty() ? null : new NoisePath(all, time, Dynamics.of(swimmer).units());
  }

  private NoisePath.Signals signals(int index) {
    NoiseSource noise = sources.get(index).noise;
    int[] key = {(int) (seed >>> 32), (int) seed, index, index};
    long own = index == 0 ? seed : new MersenneTwister(key).nextLong();
    return new NoisePath.Signals(
        noise.signal(own, Side.LEFT),
        noise.signal(own, Side.RIGHT),
        new Shape(noise),
        sources.get(index).features,
        noise.target() == NoiseSource.Target.FORCE,
        noise.step());
  }

  private record Shape(NoiseSource noise) implements PhaseFunction {
    @Override
    public double at(double phase) {
      return noise.shape(phase);
    }

    @Override
    public double at(double phase, double cos, double sin) {
      return noise.shapeAtCosSin(phase, cos, sin);
    }
  }

  /** Returns what the noises add to a simulation's text. */
  @Override
  public String toString() {
    return sources.isEmpty()
        ? ""
        : sources.stream()
            .map(source -> Text.describe(source.noise))
            .collect(Collectors.joining("; ", ", ", ", seed " + seed));
  }
}
