package io.github.trisphere.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.trisphere.core.Vector3;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** A random noisy track is fitted rightly or refused. {@code -Drandom.tracks=10000} tries many. */
class RandomTrackTest {
  private static final double TURN = 2 * Math.PI;

  /** An ellipse or a bent orbit, run evenly or up to four times as fast on one side. */
  static final class RandomTrack {
    final double period;
    final int frames;
    private final Random random;
    private final double width;
    private final double length;
    private final double start;
    private final double unevenness;
    private final double[] bends;

    RandomTrack(long seed) {
      random = new Random(new java.util.SplittableRandom(seed).nextLong());
      double any = random.nextDouble(6, 25);
      // A fifth of the cameras are nearly in step with the beat, at p/q frames with q up to 3.
      int beats = 1 + random.nextInt(3);
      period =
          random.nextInt(5) > 0
              ? any
              : Math.rint(any * beats) / beats + 0.003 * random.nextGaussian();
      frames = (int) (100 * Math.pow(30, random.nextDouble()));
      width = random.nextDouble(1, 2);
      length = random.nextDouble(2, 3);
      start = random.nextDouble(TURN);
      unevenness = random.nextBoolean() ? 0 : random.nextDouble(0.6);
      bends = random.nextBoolean() ? new double[4] : random.doubles(4, -0.4, 0.4).toArray();
    }

    private Vector3 orbit(double angle) {
      return Vector3.of(
          -5.2 + width * Math.cos(angle) + bends[0] * Math.cos(2 * angle + 8 * bends[1]),
          6
              + length * Math.sin(angle)
              + bends[2] * Math.sin(2 * angle)
              + bends[3] / 2 * Math.cos(3 * angle));
    }

    double radius() {
      return IntStream.range(0, 1000)
              .mapToDouble(k -> orbit(TURN * (k + 1) / 1000).minus(orbit(TURN * k / 1000)).norm())
              .sum()
          / TURN;
    }

    TrackedBeat fit() {
      double noise = random.nextDouble(0.01, 0.05);
      return TrackedBeatTest.fit(
          IntStream.range(0, frames).asDoubleStream().toArray(),
          time -> {
            double even = TURN * time / period + start;
            return orbit(even + unevenness * Math.sin(even + 5 * start))
                .plus(TrackedBeatTest.noise(random, noise));
          });
    }
  }

  /** Returns the cause of a refusal, or else checks the fit and says how good it is. */
  private static String outcome(long seed) {
    RandomTrack track = new RandomTrack(seed);
    TrackedBeat beat;
    try {
      beat = track.fit();
    } catch (IllegalArgumentException refusal) {
      return "refused: " + refusal.getMessage().split("[:,\\d]", 2)[0];
    }
    double radius = beat.geometry(0.5, 0.1).orbitRadius();
    assertThat(radius).as("seed %d", seed).isCloseTo(track.radius(), withinPercentage(5));
    assertThat(beat.period()).as("seed %d", seed).isCloseTo(track.period, withinPercentage(0.5));
    return "radius within " + (int) Math.ceil(100 * Math.abs(radius / track.radius() - 1)) + "%";
  }

  @Property(seed = "1", tries = 30)
  void isFittedWithinFivePerCentUnlessItShowsTooFewPhases(@ForAll long seed) {
    assertThat(outcome(seed)).matches("radius within.*|refused: too few phases.*");
  }

  @Test
  @EnabledIfSystemProperty(named = "random.tracks", matches = "\\d+")
  void fewOfManyAreRefused() {
    int count = Integer.getInteger("random.tracks");
    Map<String, Integer> outcomes = new TreeMap<>();
    IntStream.range(0, count).forEach(seed -> outcomes.merge(outcome(seed), 1, Integer::sum));
    System.out.println(outcomes);
    outcomes.keySet().removeIf(outcome -> outcome.startsWith("refused"));
    assertThat(outcomes.values().stream().mapToInt(n -> n).sum()).isGreaterThan(count * 98 / 100);
  }
}
