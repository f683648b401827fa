package io.github.trisphere.analysis;

import static io.github.trisphere.core.internal.support.Angles.TURN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.analysis.AdlerFilm.Truth;
import io.github.trisphere.core.Side;
import io.github.trisphere.core.internal.support.Angles;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class PhaseRecordTest {
  private static final double[] TIMES = AdlerFilm.frames(2, 1000, 0, 0, 0);

  /** The beats made by each time, at 50 Hz. */
  private static final DoubleUnaryOperator STEADY = gaining(0, 0, 1);

  private final SplittableRandom random = new SplittableRandom(1);

  /** Returns the steady beat, with some beats added evenly during a spell. */
  private static DoubleUnaryOperator gaining(double beats, double start, double length) {
    return time -> 50 * time + beats * Math.min(Math.max((time - start) / length, 0), 1);
  }

  private double[] seen(double[] times, DoubleUnaryOperator beats, DoubleUnaryOperator observable) {
    return Arrays.stream(times)
        .map(time -> observable.applyAsDouble(TURN * beats.applyAsDouble(time)))
        .map(value -> value + 0.02 * random.nextGaussian())
        .toArray();
  }

  /** Returns records of a steady left flagellum and some right one, made in each way. */
  private List<PhaseRecord> records(double[] times, DoubleUnaryOperator right) {
    DoubleUnaryOperator raw = theta -> Angles.centred(theta + 0.4 * Math.sin(theta));
    DoubleUnaryOperator pixel = theta -> 3 + Math.cos(theta) + 0.3 * Math.sin(2 * theta);
    return List.of(
        PhaseRecord.of(times, seen(times, STEADY, raw), seen(times, right, raw)),
        PhaseRecord.ofSignals(times, seen(times, STEADY, pixel), seen(times, right, pixel)),
        PhaseRecord.of(track(times, STEADY, -1), track(times, right, 1)));
  }

  private TrackedBeat track(double[] times, DoubleUnaryOperator beats, int side) {
    double[] phases = Arrays.stream(times).map(time -> TURN * beats.applyAsDouble(time)).toArray();
    return AdlerFilm.track(times, phases, side, 0.02, random);
  }

  private static double beatsGained(PhaseRecord record) {
    double[] deltas = record.phaseDifferences();
    return (deltas[deltas.length - 1] - deltas[0]) / TURN;
  }

  private static void assertRefused(ThrowingCallable call, String... parts) {
    assertThatIllegalArgumentException().isThrownBy(call).withMessageContainingAll(parts);
  }

  @Test
  void makesRawPhasesUniformWhetherWrappedOrNotAndWhicheverWayTheyRun() {
    double[] theta = Arrays.stream(TIMES).map(time -> 301 * time).toArray();
    double[] raw =
        Arrays.stream(theta)
            .map(t -> t + 0.6 * Math.sin(t) + 0.1 * (1 - Math.cos(2 * t)))
            .toArray();
    double[] backwards = Arrays.stream(raw).map(phase -> Angles.centred(-phase)).toArray();
    PhaseRecord record = PhaseRecord.of(TIMES, raw, backwards);
    for (Side side : Side.values()) {
      assertThat(record.phases(side)).containsExactly(theta, within(0.03));
    }
  }

  @Test
  void countsAQuickSlip() {
    for (PhaseRecord record : records(TIMES, gaining(1, 1, 0.04))) {
      assertThat(record.slipSigns()).containsExactly(1);
      assertThat(record.slipTimes()[0]).isCloseTo(1.02, within(0.003));
      assertThat(record.uncountedGaps()).isEmpty();
    }
  }

  @Test
  void countsTheBeatsThatAPauseLoses() {
    double[] starts = {1, 1.004, 1.011};
    int[] lengths = {3, 5, 20};
    // Each start has one length, and in the long run all three.
    for (int k = 0; k < (Boolean.getBoolean("phases.long") ? 9 : 3); k++) {
      double start = starts[k % 3];
      int beats = lengths[(k + k / 3) % 3];
      for (PhaseRecord record : records(TIMES, gaining(-beats, start, beats / 50.0))) {
        assertThat(record.netSlips()).as("a pause at %s", start).isEqualTo(-beats);
      }
    }
  }

  @Test
  void followsASpellAtAnotherFrequency() {
    for (PhaseRecord record : records(TIMES, gaining(7.5, 0.75, 0.5))) {
      assertThat(beatsGained(record)).isCloseTo(7.5, within(0.1));
    }
  }

  @Test
  void saysWhereAGapHidesTheCountOfBeats() {
    double[] times = Arrays.stream(TIMES).filter(time -> time < 1 || time > 1.1).toArray();
    for (PhaseRecord record : records(times, gaining(1, 1.03, 0.04))) {
      assertThat(record.uncountedGaps()).containsExactly(new double[] {0.999}, within(0.005));
      assertThat(record.toString()).endsWith("the count of beats is unknown across 1 gap");
      assertThat(record.window(0.5, 1.5).uncountedGaps()).isEqualTo(record.uncountedGaps());
      assertThat(record.window(1.05, 2).uncountedGaps()).isEmpty();
    }
  }

  @Test
  void twoTracksMustShareTheirTimesButForRounding() {
    TrackedBeat left = track(TIMES, STEADY, -1);
    TrackedBeat rounded = track(Arrays.stream(TIMES).map(time -> time + 1e-7).toArray(), STEADY, 1);
    assertThat(PhaseRecord.of(left, rounded).size()).isEqualTo(TIMES.length);
    TrackedBeat later = track(Arrays.stream(TIMES).map(time -> time + 5).toArray(), STEADY, 1);
    assertRefused(() -> PhaseRecord.of(left, later), "times at which both phases are known = 0");
  }

  @Test
  void doubtsATurnThatWasLostInUnwrapping() {
    double[] times = Arrays.stream(TIMES).filter(time -> time < 1 || time > 1.012).toArray();
    double[] careless = seen(times, gaining(-1, 1, 0.01), theta -> theta);
    PhaseRecord record = PhaseRecord.of(times, seen(times, STEADY, theta -> theta), careless);
    assertThat(record.uncountedGaps()).containsExactly(0.999);
  }

  @Test
  void lostFramesAndOneStrayFrameCostNoTurn() {
    double[] left = seen(TIMES, STEADY, Angles::wrapped);
    double[] right = seen(TIMES, STEADY, Angles::wrapped);
    Arrays.fill(left, 100, 112, Double.NaN);
    right[500] += Math.PI;
    PhaseRecord record = PhaseRecord.of(TIMES, left, right);
    assertThat(record.size()).isEqualTo(TIMES.length - 12);
    assertThat(record.slipTimes()).isEmpty();
    assertThat(record.uncountedGaps()).isEmpty();
  }

  @Test
  void signalsOfManyShapesGiveTheSlipsOfTheirPhases() {
    AdlerFilm film = new AdlerFilm(Truth.LOCKED, 20, 1000, 0.05, 1);
    int slips = PhaseRecord.of(film.times, film.left, film.right).netSlips();
    assertThat(slips).isNegative();
    List<DoubleUnaryOperator> shapes =
        List.of(
            theta -> Math.cos(theta) + 1.5 * Math.cos(2 * theta + 1),
            theta -> Math.exp(8 * (Math.cos(theta) - 1)),
            theta -> Math.signum(Math.cos(theta)),
            theta -> (5 + Math.cos(theta)) * Math.exp(-theta / 3000));
    for (DoubleUnaryOperator shape : shapes) {
      double[] left = film.measured(film.left, shape, 0.02);
      double[] right = film.measured(film.right, shape, 0.02);
      assertThat(PhaseRecord.ofSignals(film.times, left, right).netSlips()).isEqualTo(slips);
    }
  }

  @Test
  void itsHistogramAndSlipsAreThoseOfTheModel() {
    PhaseRecord record = new AdlerFilm(Truth.DRIFTING, 60, 500, 0.05, 2).fromPhases(0.03);
    PhaseModel model = PhaseModel.adler(30, 15, 2);
    double[] density = new double[20];
    Arrays.setAll(density, bin -> model.density(TURN * (bin + 0.5) / 20 - Math.PI));
    assertThat(record.histogram(20)).containsExactly(density, within(0.02));
    assertThat(record.netSlips() / record.duration()).isCloseTo(model.slipRate(), within(0.15));
    assertThat(record.slipTimes()).isSorted();
  }

  @Test
  void aWindowKeepsItsFramesAsTheyWere() {
    PhaseRecord record = records(TIMES, gaining(1, 1, 0.04)).get(0);
    PhaseRecord late = record.window(1.5, 9);
    assertThat(late.phases(Side.RIGHT))
        .isEqualTo(Arrays.copyOfRange(record.phases(Side.RIGHT), 1500, 2000));
    assertThat(late).hasToString("PhaseRecord: 500 frames over time 0.499, with 0 slips (net +0)");
    assertThat(record.window(0, 2)).isEqualTo(record).hasSameHashCodeAs(record).isNotEqualTo(late);
    assertRefused(() -> record.window(3, 4), "window", "0 to 1.999");
  }

  @Test
  void refusesBadArraysWithTheCause() {
    double[] phases = seen(TIMES, STEADY, Angles::wrapped);
    assertRefused(
        () -> PhaseRecord.of(TIMES, phases, new double[7]), "rightPhases.length = 7", "2000");
    double[] back = TIMES.clone();
    back[40] = 0.01;
    assertRefused(() -> PhaseRecord.of(back, phases, phases), "times[40] = 0.01", "later than");
    double[] cosine = seen(TIMES, STEADY, Math::cos);
    assertRefused(
        () -> PhaseRecord.of(TIMES, cosine, phases), "leftPhases does not run round", "ofSignals");
    assertRefused(
        () -> PhaseRecord.of(new double[0], new double[0], new double[0]), "frames in leftPhases");
    double[] stray = seen(TIMES, STEADY, theta -> theta);
    stray[700] = 0;
    assertRefused(
        () -> PhaseRecord.of(TIMES, phases, stray), "to 0.0 at time 0.7", "NaN for a lost frame");
    stray[1999] = 1e12;
    assertRefused(() -> PhaseRecord.of(TIMES, phases, stray), "rightPhases", "turns in all");
    cosine[3] = Double.POSITIVE_INFINITY;
    assertRefused(() -> PhaseRecord.ofSignals(TIMES, cosine, cosine), "left[3]", "finite");
  }

  @Test
  void refusesSignalsThatDoNotOscillate() {
    double[] cosine = seen(TIMES, STEADY, Math::cos);
    double[] walk = seen(TIMES, STEADY, theta -> 0);
    Arrays.parallelPrefix(walk, Double::sum);
    for (double[] dead :
        List.of(new double[TIMES.length], TIMES, seen(TIMES, STEADY, theta -> 1), walk)) {
      assertRefused(() -> PhaseRecord.ofSignals(TIMES, cosine, dead), "right does not oscillate");
    }
    double[] fast = seen(TIMES, time -> 450 * time, Math::cos);
    assertRefused(
        () -> PhaseRecord.ofSignals(TIMES, fast, cosine), "frames in a beat of left = 2.2");
  }
}
