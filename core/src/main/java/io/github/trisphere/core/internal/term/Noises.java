package io.github.trisphere.core.internal.term;

import io.github.trisphere.core.NoiseSource;
import io.github.trisphere.core.internal.curve.FeatureScan;
import io.github.trisphere.core.internal.curve.Features;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.random.MersenneTwister;
import org.jspecify.annotations.Nullable;

/** The noises of a simulation, and the seed of their paths. */
public record Noises(List<Source> sources, long seed) implements Serializable {
  public static final Noises NONE = new Noises(List.of(), 0);

  /** The shortest step of noise, in reduced time: some four million of them make a beat. */
  private static final double SHORTEST_STEP = 1e-6;

  /** The most steps before a start, so that the time still tells them apart. */
  private static final double LATEST_START = 1e13;

  /** A noise, with its shape's features, which all runs and seeds share. */
  public record Source(NoiseSource noise, Features features) implements Serializable {}

  /** Adds a noise, if it suits a beat of these units. */
  public Noises plus(NoiseSource noise, Units units) {
    double step = Checks.positive("the noise's step", Checks.notNull("noise", noise).step());
    double shortest = SHORTEST_STEP * units.time();
    if (step < shortest && !noise.isSilent()) {
      throw Checks.invalid(
          "the noise's step",
          step,
          "at least "
              + Text.number(shortest)
              + " for this swimmer, or one beat takes millions of steps");
    }
    Source source =
        new Source(
            noise, FeatureScan.of("the noise's shape", noise::shape, noise.narrowFeatures()));
    new NoisePath.Signals(source, seedOf(sources.size()), 2, 0, units).requireModerate(units);
    return new Noises(Stream.concat(sources.stream(), Stream.of(source)).toList(), seed);
  }

  /** Returns the paths on so many cilia from a time on, or none if all are silent. */
  public @Nullable NoisePath path(double time, Units units, int cilia) {
    List<NoisePath.Signals> all = new ArrayList<>();
    for (int k = 0; k < sources.size(); k++) {
      NoiseSource noise = sources.get(k).noise;
      if (!noise.isSilent()) {
        Checks.between("the time of a start with noise", time, 0, LATEST_START * noise.step());
        all.add(new NoisePath.Signals(sources.get(k), seedOf(k), cilia, time, units));
      }
    }
    return all.isEmpty() ? null : new NoisePath(all, time, units);
  }

  private long seedOf(int index) {
    return derived(seed, index, index);
  }

  /** Returns the seed itself for index 0, and else one that is unrelated to it. */
  static long derived(long seed, int index, int salt) {
    int[] key = {(int) (seed >>> 32), (int) seed, index, salt};
    return index == 0 ? seed : new MersenneTwister(key).nextLong();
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
