package io.github.trisphere.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.trisphere.core.Sample;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Vector3;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Walks whose diffusion constants are known. */
class DiffusionTest {
  private static TumbleStatistics statistics(int beats, IntFunction<Vector3> position) {
    return TumbleDetector.standard()
        .statistics(
            IntStream.rangeClosed(0, beats)
                .mapToObj(
                    i ->
                        new Sample(
                            i, State.of(2 * Math.PI * i, 0).withPosition(position.apply(i)))));
  }

  private static Vector3 anyDirection(int dimensions, Random random) {
    Vector3 any =
        Vector3.of(
            random.nextGaussian(),
            random.nextGaussian(),
            dimensions == 3 ? random.nextGaussian() : 0);
    return any.scaledBy(1 / any.norm());
  }

  /** Steps of length 1, with a new direction once in m of them: D = (2m − 1)/(2d). */
  private static IntFunction<Vector3> walk(int dimensions, int memory, Random random) {
    Vector3[] state = {Vector3.ZERO, anyDirection(dimensions, random)};
    return i -> {
      state[1] = random.nextInt(memory) == 0 ? anyDirection(dimensions, random) : state[1];
      state[0] = state[0].plus(state[1]);
      return state[0];
    };
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void theIntervalCoversTheTrueConstantAsOftenAsItSays(int dimensions) {
    Random random = new Random(1);
    double truth = 9.0 / (2 * dimensions);
    int walks = Integer.getInteger("diffusion.walks", 100);
    List<Diffusion> found =
        Stream.generate(() -> statistics(4000, walk(dimensions, 5, random)).diffusion())
            .limit(walks)
            .filter(Diffusion::isDetermined)
            .toList();
    assertThat(found)
        .hasSizeGreaterThan(95 * walks / 100)
        .allMatch(each -> each.dimensions() == dimensions);
    double covered =
        (double)
            found.stream()
                .filter(d -> d.lowerBound(0.9) < truth && truth < d.upperBound(0.9))
                .count();
    // Three standard deviations of the binomial distribution.
    assertThat(covered / found.size()).isCloseTo(0.9, within(3 * Math.sqrt(0.9 * 0.1 / walks)));
  }

  /** Reflects a walk between walls a width apart, if not 0, then tilts it and adds a drift. */
  private static IntFunction<Vector3> carried(
      IntFunction<Vector3> walk, double width, double drift) {
    return i -> {
      Vector3 at = walk.apply(i);
      double z = width == 0 ? at.z() : Math.abs(Math.IEEEremainder(at.z() + width / 2, 2 * width));
      return Vector3.of(at.x() + drift * i, 0.8 * at.y() + 0.6 * z, 0.8 * z - 0.6 * at.y());
    };
  }

  @ParameterizedTest
  @CsvSource({
    // The walk's dimensions, the slab's width, the drift, and the dimensions in which it spreads.
    "2, 0, 0, 2",
    "2, 0, 0.15, 2",
    "3, 0, 0.15, 3",
    "3, 0, 20, 3",
    "3, 6, 0, 2",
    "3, 6, 0.15, 2"
  })
  void theConstantIsTakenAboutTheDriftAndWhereTheWalkSpreads(
      int dimensions, double width, double drift, int spreading) {
    Random random = new Random(5);
    double truth = 5.0 / (2 * dimensions);
    List<Diffusion> found =
        Stream.generate(() -> statistics(2000, carried(walk(dimensions, 3, random), width, drift)))
            .limit(40)
            .map(TumbleStatistics::diffusion)
            .filter(Diffusion::isDetermined)
            .toList();
    assertThat(found)
        .allMatch(each -> each.dimensions() == spreading)
        .allMatch(each -> each.drift().minus(Vector3.of(drift, 0)).norm() < 0.15)
        .filteredOn(each -> covers(each, truth))
        .hasSizeGreaterThanOrEqualTo(34);
  }

  /** The truth is the D along the walls, which the walk reaches only now and then. */
  @ParameterizedTest
  @CsvSource({"1, 2000, 20", "10, 200, 25"})
  void theIntervalAllowsForWallsThatAreFarApart(int records, int beats, double width) {
    Random random = new Random(6);
    Supplier<TumbleStatistics> record =
        () -> statistics(beats, carried(walk(3, 3, random), width, 0));
    assertThat(
            Stream.generate(() -> Stream.generate(record).limit(records).toList())
                .limit(40)
                .map(each -> TumbleStatistics.pooled(each).diffusion()))
        .filteredOn(each -> covers(each, 5 / 6.0))
        .hasSizeGreaterThanOrEqualTo(34);
  }

  /** The table of docs/noise.md. */
  @ParameterizedTest
  @EnabledIfSystemProperty(named = "diffusion.walks", matches = "\\d+")
  @CsvSource({"2, 0", "3, 10", "3, 250", "3, 0"})
  void theIntervalCoversTheConstantOfLongWalks(int dimensions, double width) {
    Random random = new Random(8);
    int walks = Integer.getInteger("diffusion.walks");
    int memory = 5 * dimensions;
    double truth = (2.0 * memory - 1) / (2 * dimensions);
    for (double drift : new double[] {0, 0.15}) {
      long covered =
          Stream.generate(() -> carried(walk(dimensions, memory, random), width, drift))
              .limit(walks)
              .map(path -> statistics(20_000, path).diffusion())
              .filter(d -> covers(d, truth))
              .count();
      System.out.printf("d %d, width %s, drift %s: %d%n", dimensions, width, drift, covered);
      assertThat((double) covered / walks).isGreaterThanOrEqualTo(34 / 40.0);
    }
  }

  private static boolean covers(Diffusion found, double truth) {
    return found.isDetermined() && found.lowerBound(0.95) < truth && truth < found.upperBound(0.95);
  }

  @Test
  void aSlightTiltAndOtherUnitsChangeNothing() {
    Diffusion flat = statistics(3000, walk(2, 3, new Random(7))).diffusion();
    IntFunction<Vector3> same = walk(2, 3, new Random(7));
    Diffusion tilted =
        statistics(
                3000,
                i -> {
                  Vector3 at = same.apply(i);
                  return Vector3.of(at.x() + i, at.y(), 1e-6 * at.y()).scaledBy(1e-6);
                })
            .diffusion();
    assertThat(tilted.dimensions()).isEqualTo(2);
    assertThat(tilted.constant()).isCloseTo(1e-12 * flat.constant(), withinPercentage(1e-6));
    assertThat(tilted.toString()).contains("about a drift of speed");
    assertThat(flat.toString()).doesNotContain("drift");
  }

  @Test
  void recordsThatAreTooShortAloneGiveAConstantWhenPooled() {
    Random random = new Random(2);
    List<TumbleStatistics> records =
        Stream.generate(() -> statistics(1000, walk(3, 20, random))).limit(400).toList();
    Diffusion alone = records.get(0).diffusion();
    assertThat(alone.isDetermined()).isFalse();
    assertThat(alone.toString()).contains("too short");
    assertThatExceptionOfType(NoSuchElementException.class)
        .isThrownBy(alone::constant)
        .withMessageContainingAll("too short", "run for longer");
    Diffusion pooled = TumbleStatistics.pooled(records).diffusion();
    assertThat(39 / 6.0).isBetween(pooled.lowerBound(0.99), pooled.upperBound(0.99));
    assertThat(pooled.upperBound(0.99)).isCloseTo(pooled.constant(), withinPercentage(10));
  }

  @Test
  void aNoisyCircleIsNotTakenForDiffusionBeforeItHasLostItsPhase() {
    Random random = new Random(4);
    for (int trial = 0; trial < 100; trial++) {
      double rate = 0.01 + 0.2 * random.nextDouble();
      double[] angle = {0};
      // The phase is lost in some 5000 beats, and the record has 3000.
      IntFunction<Vector3> circle =
          i -> Vector3.of(0, 1).turnedBy(angle[0] += rate + 0.02 * random.nextGaussian());
      assertThat(statistics(3000, circle).diffusion().isDetermined()).isFalse();
    }
  }

  @Test
  void whatIsNoRandomWalkHasNoConstant() {
    Random random = new Random(3);
    IntFunction<Vector3> walk = walk(2, 1, random);
    Vector3[] sum = {Vector3.ZERO};
    List<IntFunction<Vector3>> paths =
        List.of(
            i -> Vector3.ZERO,
            i -> Vector3.of(0, i),
            i -> Vector3.of(Math.cos(0.1 * i), Math.sin(0.1 * i)),
            i -> Vector3.of(Math.cos(0.1 * i), Math.sin(0.1 * i), 0.01 * i),
            i -> anyDirection(3, random),
            i -> Vector3.of(0.1 * i + 7, 0.3 * i, -0.7 * i),
            i -> anyDirection(3, random).plus(Vector3.of(0.1 * i, 0)),
            i -> sum[0] = sum[0].plus(walk.apply(i)));
    assertThat(paths).noneMatch(path -> statistics(5000, path).diffusion().isDetermined());
  }
}
