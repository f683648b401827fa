package io.github.trisphere.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.trisphere.analysis.Segment.Kind;
import io.github.trisphere.core.Sample;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.core.internal.support.Warnings;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Synthetic records, whose answers are known. */
class TumbleDetectorTest {
  private static final double TURN = 2 * Math.PI;
  private static final TumbleDetector DETECTOR = TumbleDetector.standard();

  private static double ramp(double beat, int start, int length) {
    return Math.max(0, Math.min(1, (beat - start) / length));
  }

  /** Tumbles in beats 20–24, 31–33 and 70–76, wide swings within every beat, and a period of 2. */
  private static Trajectory threeTumbles(double samplesPerBeat, int direction) {
    List<Sample> samples = new ArrayList<>();
    for (int i = 0; i <= 100.4 * samplesPerBeat; i++) {
      double beat = i / samplesPerBeat;
      double slips = ramp(beat, 20, 4) - ramp(beat, 31, 2) + 2 * ramp(beat, 70, 6);
      double heading = 0.8 * ramp(beat, 20, 4) - 0.3 * ramp(beat, 31, 2) + ramp(beat, 70, 6);
      double swing = Math.cos(TURN * beat + Math.PI * Math.round(slips));
      double delta = 0.2 + TURN * slips + 2 * Math.sin(TURN * beat) + 0.1 * Math.sin(1.7 * beat);
      samples.add(
          new Sample(
              2 * beat,
              State.of(1 + direction * TURN * beat, delta).withOrientation(heading + swing)));
    }
    return Trajectory.of(samples);
  }

  @ParameterizedTest
  @CsvSource({"16, 1", "16, -1", "37.3, 1", "1, 1"})
  void recoversKnownRuns(double samplesPerBeat, int direction) {
    Trajectory record = threeTumbles(samplesPerBeat, direction);
    List<Segment> segments = DETECTOR.segments(record);
    assertThat(segments).extracting(Segment::beats).containsExactly(20L, 4L, 7L, 2L, 37L, 6L, 24L);
    assertThat(segments.stream().mapToDouble(Segment::endTime).toArray())
        .containsExactly(new double[] {40, 48, 62, 66, 140, 152, 200}, within(1e-9));
    for (int i = 0; i < 7; i++) {
      assertThat(segments.get(i).kind()).isEqualTo(i % 2 == 0 ? Kind.RUN : Kind.TUMBLE);
      assertThat(segments.get(i).complete()).isEqualTo(i > 0 && i < 6);
    }
    assertThat(segments.get(5).phaseDifferenceChange()).isCloseTo(2 * TURN, within(0.21));
    TumbleStatistics statistics = DETECTOR.statistics(record);
    assertThat(statistics.slips()).isEqualTo(4);
    assertThat(statistics.netSlips()).isEqualTo(2);
    assertThat(statistics.slipsPerTime()).isCloseTo(0.02, within(1e-12));
    assertThat(statistics.tumbles().mean()).isCloseTo(8, within(1e-9));
    // 88 beats of runs, less five at the ends, over three endings.
    assertThat(statistics.runs().mean()).isCloseTo(2 * 83 / 3.0, within(1e-9));
  }

  @Test
  void theSwingWithinABeatStaysOutOfTheTurningAngles() {
    TurningAngles angles = DETECTOR.statistics(threeTumbles(16, 1)).turningAngles();
    assertThat(angles.count()).isEqualTo(3);
    assertThat(angles.mean()).isCloseTo(0.5, within(1e-12));
    assertThat(angles.standardDeviation()).isCloseTo(0.7, within(1e-12));
    assertThat(angles.meanCosine())
        .isCloseTo((Math.cos(0.8) + Math.cos(0.3) + Math.cos(1)) / 3, within(1e-12));
  }

  @Test
  void theRuleCanBeAdjusted() {
    Trajectory record = threeTumbles(16, 1);
    assertThat(DETECTOR.withShortestRun(8).segments(record))
        .extracting(Segment::beats)
        .containsExactly(20L, 13L, 37L, 6L, 24L);
    assertThat(DETECTOR.withShortestRun(1).withBand(2.5).segments(record))
        .extracting(Segment::beats)
        .containsExactly(31L, 2L, 67L);
  }

  private static Stream<Sample> onceABeat(double... turns) {
    return IntStream.range(0, turns.length)
        .mapToObj(i -> new Sample(i, State.of(TURN * i, TURN * turns[i])));
  }

  @Test
  void jitterThatPassesForTumblesIsPointedOut() {
    Random random = new Random(1);
    double[] turns = new double[2001];
    Arrays.setAll(turns, i -> Math.floor(i / 200.0 + 0.5) + 0.03 * random.nextGaussian());
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    PrintStream err = System.err;
    Warnings.forget();
    System.setErr(new PrintStream(log, true, UTF_8));
    try {
      TumbleStatistics wide = DETECTOR.withBand(3).statistics(onceABeat(turns));
      assertThat(wide.turningAngles().count()).isEqualTo(wide.slips()).isEqualTo(10);
      assertThat(wide + log.toString(UTF_8)).doesNotContain("jitter");
      assertThat(DETECTOR.statistics(onceABeat(turns)).toString()).contains("jitter");
      assertThat(log.toString(UTF_8)).contains("WARN", "10 slips", "withBand");
    } finally {
      System.setErr(err);
    }
  }

  /** A stationary record of the given length: runs of random length, and slips of two beats. */
  private static TumbleStatistics renewals(IntSupplier runLength, int beats, Random random) {
    int skipped = 1000 + random.nextInt(1000);
    double[] turns = new double[skipped + beats + 1];
    for (int i = 1, left = 0; i < turns.length; i++, left--) {
      left = left == 0 ? runLength.getAsInt() + 2 : left;
      turns[i] = turns[i - 1] + (left <= 2 ? 0.5 : 0);
    }
    return DETECTOR.statistics(onceABeat(Arrays.copyOfRange(turns, skipped, turns.length)));
  }

  /** Lengths with a mean of 40: nearly exponential, or uniform from 30 to 50. */
  private static IntSupplier lengths(boolean regular, Random random) {
    return regular
        ? () -> 30 + random.nextInt(21)
        : () -> 3 + (int) (Math.log(random.nextDouble()) / Math.log(37 / 38.0));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void recordsShorterThanTheMeanRunDoNotBiasIt(boolean regular) {
    Random random = new Random(1);
    Durations runs =
        TumbleStatistics.pooled(
                Stream.generate(() -> renewals(lengths(regular, random), 30, random))
                    .limit(8000)
                    .toList())
            .runs();
    assertThat(runs.mean()).isCloseTo(40, within(3 * 40 / Math.sqrt((double) runs.endedCount())));
    assertThat(runs.endedCount()).isGreaterThan(4000);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theIntervalCoversTheTrueMeanAsOftenAsItSays(boolean regular) {
    Random random = new Random(2);
    long covered =
        Stream.generate(() -> renewals(lengths(regular, random), 2000, random).runs())
            .limit(400)
            .filter(runs -> runs.lowerBound(0.9) < 40 && 40 < runs.upperBound(0.9))
            .count();
    // Binomial: 360 ± 3 × 6.
    assertThat(covered).isBetween(342L, 378L);
  }

  @Test
  void aRunThatNeverEndsGivesOnlyALowerBound() {
    TumbleStatistics statistics = DETECTOR.statistics(onceABeat(new double[106]));
    assertThat(statistics.runs().mean()).isInfinite();
    assertThat(statistics.runs().lowerBound(0.95)).isCloseTo(-100 / Math.log(0.025), within(1e-6));
    assertThatExceptionOfType(NoSuchElementException.class).isThrownBy(statistics.tumbles()::mean);
    assertThat(statistics)
        .hasToString(
            """
            105 beats in time 105
            runs     none ended; mean duration above 27.1
            tumbles  none
            turning  none
            slips    0 (net +0), 0 per unit of time\
            """);
  }

  @Test
  void slipsAreCountedAndSwingsAboutSynchronyAreNot() {
    TumbleStatistics statistics =
        DETECTOR.statistics(
            onceABeat(5, 5.45, 4.55, 5.8, 5.2, 5.99, 5.85, 6.1, 5.85, 8.3, 7.4, 7.01, 7.3));
    assertThat(statistics.slips()).isEqualTo(4);
    assertThat(statistics.netSlips()).isEqualTo(2);
  }

  @Test
  void aCircleHasItsKnownCorrelationAndDisplacement() {
    double rate = 0.002;
    TumbleStatistics statistics =
        DETECTOR.statistics(
            IntStream.range(0, 5000)
                .mapToObj(
                    i -> {
                      double time = 3.0 * i + Math.sin(i);
                      double angle = rate * time;
                      return new Sample(
                          time,
                          State.of(TURN * i, 0)
                              .withOrientation(angle)
                              .withPosition(5 * Math.cos(angle), 5 * Math.sin(angle)));
                    }));
    double[] lags = statistics.orientationCorrelation().lags();
    assertThat(lags).isSorted().doesNotHaveDuplicates().startsWith(2, 4, 6).contains(8192);
    for (double lag : lags) {
      assertThat(statistics.orientationCorrelation().at(lag))
          .isCloseTo(Math.cos(rate * lag), within(1e-10));
      assertThat(statistics.meanSquaredDisplacement().at(lag))
          .isCloseTo(50 * (1 - Math.cos(rate * lag)), withinPercentage(0.01));
    }
    assertThat(statistics.orientationCorrelation().at(101))
        .isCloseTo(Math.cos(rate * 101), within(1e-4));
  }

  @Test
  void ignoresAPartOfABeatAtTheEnd() {
    Stream<Sample> end = Stream.of(new Sample(9.8, State.of(9.8 * TURN, 3)));
    assertThat(DETECTOR.statistics(Stream.concat(onceABeat(new double[10]), end)))
        .isEqualTo(DETECTOR.statistics(onceABeat(new double[10])));
  }

  @Test
  void refusesRecordsThatItCannotCut() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DETECTOR.statistics(onceABeat(0, 0, 0)))
        .withMessageContaining("beats = 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DETECTOR.segments(threeTumbles(1.3, 1)))
        .withMessageContaining("Sampling.inPhase");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DETECTOR.statistics(Stream.concat(onceABeat(0, 0), onceABeat(0, 0))))
        .withMessageContaining("no earlier");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DETECTOR.withBand(30))
        .withMessageContaining("radians");
  }
}
