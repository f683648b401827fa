package io.github.trisphere.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.trisphere.analysis.AdlerFilm.Truth;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Side;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.forcing.Noise;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

class AdlerFitTest {
  private static final double LOST = 0.05;
  private static final double NOISE = 0.03;
  private static final Swimmer HELD = Alga.of(0, 1).held();

  private static AdlerFilm film(Truth truth, double duration, long seed) {
    return new AdlerFilm(truth, duration, truth.equals(Truth.CIS_LEADS) ? 2000 : 500, LOST, seed);
  }

  /** Holds all nine parameters to 10%. */
  private static void assertRecovers(PhaseRecord record, Truth truth) {
    AdlerFit fit = AdlerFit.of(record);
    double[] found = {
      fit.model().detuning(), fit.model().coupling(), fit.model().diffusion(),
      fit.frequency(Side.LEFT), fit.coupling(Side.LEFT), fit.diffusion(Side.LEFT),
      fit.frequency(Side.RIGHT), fit.coupling(Side.RIGHT), fit.diffusion(Side.RIGHT)
    };
    double[] both = truth.ofDifference();
    double[] expected = {
      both[0],
      both[1],
      both[2],
      truth.wl(),
      truth.kl(),
      truth.dl(),
      truth.wr(),
      truth.kr(),
      truth.dr()
    };
    for (int i = 0; i < found.length; i++) {
      assertThat(found[i])
          .as("parameter %d of %s", i, fit)
          .isCloseTo(expected[i], withinPercentage(10));
    }
    assertThat(fit.doubts()).isEmpty();
  }

  /** Holds ν, K and D to three of their standard errors, and those to a share of K and D. */
  private static void assertAgrees(AdlerFit fit, Truth truth, double share) {
    double[] expected = truth.ofDifference();
    assertThat(Arrays.stream(scores(fit, expected)).map(Math::abs).max().orElseThrow())
        .as("%s", fit)
        .isLessThan(3);
    assertThat(fit.couplingError()).isLessThan(share * Math.abs(expected[1]));
    assertThat(fit.diffusionError()).isLessThan(share * expected[2]);
  }

  private static double[] scores(AdlerFit fit, double[] truth) {
    return new double[] {
      (fit.model().detuning() - truth[0]) / fit.detuningError(),
      (fit.model().coupling() - truth[1]) / fit.couplingError(),
      (fit.model().diffusion() - truth[2]) / fit.diffusionError()
    };
  }

  private static void assertRefused(PhaseRecord record, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> AdlerFit.of(record))
        .withMessageContaining(cause);
  }

  @Test
  void recoversALockedPairFromRawPhasesAndFromSignals() {
    AdlerFilm film = film(Truth.LOCKED, 200, 1);
    assertRecovers(film.fromWrappedPhases(NOISE), Truth.LOCKED);
    assertRecovers(film.fromSignals(NOISE), Truth.LOCKED);
  }

  @Test
  void agreesWithTheTruthOfTwoShortTracks() {
    assertAgrees(AdlerFit.of(film(Truth.LOCKED, 10, 1).fromTracks(NOISE)), Truth.LOCKED, 0.2);
  }

  @Test
  @EnabledIfSystemProperty(named = "phases.long", matches = "true")
  void recoversALockedPairFromTwoLongTracks() {
    assertRecovers(film(Truth.LOCKED, 200, 1).fromTracks(NOISE), Truth.LOCKED);
  }

  @Test
  void recoversADriftingPair() {
    assertRecovers(film(Truth.DRIFTING, 200, 2).fromWrappedPhases(NOISE), Truth.DRIFTING);
  }

  @Test
  void recoversAPairThatTheCisFlagellumLeads() {
    PhaseRecord record = film(Truth.CIS_LEADS, 60, 3).fromWrappedPhases(NOISE);
    assertRecovers(record, Truth.CIS_LEADS);
    double[] left = record.phases(Side.LEFT);
    assertThat((left[left.length - 1] - left[0]) / record.duration() / (2 * Math.PI))
        .isCloseTo(49, within(0.2));
  }

  @Test
  void twoErrorsCoverTheTruthInNineteenOfTwentyShortRecords() {
    assertCovers(Truth.LOCKED, seed -> film(Truth.LOCKED, 5, seed).fromWrappedPhases(NOISE));
  }

  @Test
  @EnabledIfSystemProperty(named = "phases.long", matches = "true")
  void theErrorsOfOtherRecordsCoverTheTruthToo() {
    assertCovers(Truth.DRIFTING, seed -> film(Truth.DRIFTING, 5, seed).fromWrappedPhases(NOISE));
    assertCovers(Truth.CIS_LEADS, seed -> film(Truth.CIS_LEADS, 2, seed).fromWrappedPhases(NOISE));
    assertCovers(Truth.LOCKED, seed -> film(Truth.LOCKED, 10, seed).fromSignals(NOISE));
  }

  /** The bounds are three standard deviations from 95%: of 200 records, 190 ± 3.1 are covered. */
  private static void assertCovers(Truth truth, LongFunction<PhaseRecord> records) {
    int films = Boolean.getBoolean("phases.long") ? 200 : 50;
    int[] covered = new int[3];
    int doubted = 0;
    for (int seed = 0; seed < films; seed++) {
      AdlerFit fit = AdlerFit.of(records.apply(seed));
      double[] scores = scores(fit, truth.ofDifference());
      Arrays.setAll(covered, i -> covered[i] + (Math.abs(scores[i]) < 2 ? 1 : 0));
      doubted += fit.describesRecord() ? 0 : 1;
    }
    double allowed = 3 * Math.sqrt(0.95 * 0.05 * films);
    assertThat(Arrays.stream(covered).asDoubleStream())
        .allSatisfy(count -> assertThat(count).isCloseTo(0.95 * films, within(allowed)));
    assertThat(doubted).isLessThan(2 + 3 * films / 100);
  }

  @Test
  void survivesLoudMeasurementNoiseAndManyLostFrames() {
    assertAgrees(AdlerFit.of(film(Truth.LOCKED, 40, 4).fromWrappedPhases(0.2)), Truth.LOCKED, 0.2);
    AdlerFilm patchy = new AdlerFilm(Truth.LOCKED, 40, 500, 0.3, 5);
    assertAgrees(AdlerFit.of(patchy.fromWrappedPhases(NOISE)), Truth.LOCKED, 0.1);
  }

  @Test
  void takesUnevenFramesAndFewerThanOneABeat() {
    AdlerFilm uneven =
        new AdlerFilm(Truth.LOCKED, Math::sin, 0, AdlerFilm.frames(40, 500, LOST, 0.8, 6), 6);
    assertAgrees(AdlerFit.of(uneven.fromWrappedPhases(NOISE)), Truth.LOCKED, 0.1);
    assertAgrees(
        AdlerFit.of(new AdlerFilm(Truth.LOCKED, 300, 37, LOST, 7).fromPhases(NOISE)),
        Truth.LOCKED,
        0.1);
  }

  @Test
  void waitsOutTheMemoryOfColouredNoise() {
    double memory = 0.008;
    AdlerFilm film =
        new AdlerFilm(Truth.LOCKED, Math::sin, memory, AdlerFilm.frames(100, 500, LOST, 0, 8), 8);
    AdlerFit fit = AdlerFit.of(film.fromWrappedPhases(NOISE));
    assertThat(fit.lag()).isGreaterThan(2 * memory);
    assertAgrees(fit, Truth.LOCKED, 0.15);
  }

  @Test
  void findsNoCouplingOrOneThatFavoursAntiphase() {
    AdlerFit free = AdlerFit.of(film(new Truth(318, 310, 0, 0, 3, 3), 20, 9).fromPhases(NOISE));
    assertThat(free.model().coupling()).isCloseTo(0, within(3 * free.couplingError()));
    Truth opposed = new Truth(318, 310, -10, -10, 3, 3);
    assertAgrees(AdlerFit.of(film(opposed, 20, 10).fromPhases(NOISE)), opposed, 0.15);
  }

  @Test
  void isExactWithoutNoise() {
    PhaseModel model =
        AdlerFit.of(film(new Truth(300, 330, 7.5, 7.5, 0, 0), 10, 11).fromPhases(0)).model();
    assertThat(model.detuning()).isCloseTo(30, within(0.02));
    assertThat(model.coupling()).isCloseTo(15, within(0.02));
    assertThat(model.diffusion()).isCloseTo(0, within(1e-4));
  }

  @Test
  void anyUnitOfTimeWillDo() {
    AdlerFilm film = film(Truth.LOCKED, 5, 12);
    double coupling =
        AdlerFit.of(PhaseRecord.of(film.times, film.left, film.right)).model().coupling();
    for (double unit : new double[] {1e-9, 1e9}) {
      double[] times = Arrays.stream(film.times).map(time -> time * unit).toArray();
      assertThat(
              AdlerFit.of(PhaseRecord.of(times, film.left, film.right)).model().coupling() * unit)
          .isCloseTo(coupling, withinPercentage(0.1));
    }
  }

  @Test
  void doubtsASineWhereTheDriftHasASecondHarmonicAndThenFitsIt() {
    DoubleUnaryOperator shape = delta -> Math.sin(delta) + 0.4 * Math.sin(2 * delta + 1);
    AdlerFilm film =
        new AdlerFilm(Truth.DRIFTING, shape, 0, AdlerFilm.frames(60, 500, LOST, 0, 13), 13);
    PhaseRecord record = film.fromWrappedPhases(NOISE);
    AdlerFit sine = AdlerFit.of(record);
    assertThat(sine.describesRecord()).isFalse();
    assertThat(sine.toString()).contains("Doubt: the drift has another shape");

    AdlerFit series = AdlerFit.of(record, 2);
    assertThat(series.doubts()).isEmpty();
    double[] deltas = sine.binnedDifferences();
    assertThat(deltas).hasSize(24).isSorted();
    for (int i = 0; i < deltas.length; i++) {
      double drift = 30 - 15 * shape.applyAsDouble(deltas[i]);
      assertThat(series.model().drift(deltas[i])).isCloseTo(drift, within(1.5));
      // The measured drift shows the truth, even under the fit of the wrong shape.
      assertThat(sine.binnedDrifts()[i]).isCloseTo(drift, within(4 * sine.binnedDriftErrors()[i]));
    }
  }

  @Test
  void doubtsARecordWithASpellAtAnotherFrequency() {
    AdlerFilm film = film(Truth.LOCKED, 20, 14);
    Arrays.setAll(
        film.right, i -> film.right[i] + 100 * Math.min(Math.max(film.times[i] - 8, 0), 1));
    PhaseRecord record = film.fromWrappedPhases(NOISE);
    assertThat(AdlerFit.of(record).describesRecord()).isFalse();
    assertAgrees(AdlerFit.of(record.window(0, 8)), Truth.LOCKED, 0.2);
  }

  @Test
  void doubtsASlipThatTheNoiseCannotHaveCaused() {
    AdlerFilm film = film(new Truth(314, 314, 20, 20, 0.3, 0.3), 60, 23);
    assertThat(AdlerFit.of(film.fromPhases(NOISE)).doubts()).isEmpty();
    Arrays.setAll(
        film.right,
        i -> film.right[i] + 2 * Math.PI * Math.min(Math.max(25 * (film.times[i] - 8), 0), 1));
    assertThat(AdlerFit.of(film.fromPhases(NOISE)).doubts())
        .anyMatch(doubt -> doubt.contains("too weak to cause the slips"));
  }

  @Test
  void doubtsPhasesWithDifferentZerosUntilTheyAreShifted() {
    AdlerFilm film = film(Truth.DRIFTING, 20, 15);
    double[] late = Arrays.stream(film.right).map(phase -> phase - 1).toArray();
    PhaseRecord record = PhaseRecord.of(film.times, film.left, late);
    assertThat(AdlerFit.of(record).doubts().get(0)).contains("shift the record");
    assertAgrees(AdlerFit.of(record.shiftedBy(1)), Truth.DRIFTING, 0.1);
  }

  @Test
  void aGlimpseOfAWeaklyCoupledPairIsCalledTooShort() {
    Truth weak = new Truth(314, 314.4, 0.3, 0.3, 0.1, 0.1);
    int[] told = new int[2];
    for (int seed = 0; seed < 40; seed++) {
      try {
        AdlerFit fit = AdlerFit.of(film(weak, 0.5, seed).fromPhases(0));
        told[0] += fit.toString().contains("too short") ? 1 : 0;
      } catch (IllegalArgumentException e) {
        told[1] += String.valueOf(e.getMessage()).contains("too short") ? 1 : 0;
      }
    }
    assertThat(told).as("doubted and refused").doesNotContain(0);
    assertThat(told[0] + told[1]).isGreaterThan(30);
  }

  @Test
  void saysWhenARecordIsTooShortTooCoarseOrTooQuiet() {
    assertRefused(film(Truth.LOCKED, 0.06, 16).fromPhases(NOISE), "too short");

    assertRefused(new AdlerFilm(Truth.LOCKED, 200, 4.3, LOST, 18).fromPhases(NOISE), "too coarse");
    assertRefused(new AdlerFilm(Truth.LOCKED, 20, 50, LOST, 19).fromPhases(NOISE), "keep step");
    AdlerFilm still = film(new Truth(318, 310, 10.5, 10.5, 0, 0), 10, 20);
    assertRefused(still.fromPhases(NOISE), "too quiet");
    assertRefused(still.fromPhases(0), "too quiet");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> AdlerFit.of(film(Truth.CIS_LEADS, 1, 21).fromPhases(NOISE), 3))
        .withMessageContaining("never goes round");
  }

  private static AdlerFit ofHeldAlga(double intensity, Sampling sampling) {
    Simulation simulation =
        Simulation.of(HELD)
            .withTolerance(1e-4)
            .withSampling(sampling)
            .withNoise(Noise.white(Fourier.constant(1), intensity, 0.25), 1);
    return AdlerFit.of(PhaseRecord.of(simulation.run(State.of(0, 0), 2500)));
  }

  @Test
  void aTightlyLockedAlgaShowsItsFloquetExponent() {
    AdlerFit fit = ofHeldAlga(0.001, Sampling.inPhase(16));
    assertThat(fit.model().restoringRate()).isCloseTo(0.092, withinPercentage(10));
  }

  @Test
  void aLooselyLockedAlgaShowsItsAveragedCoupling() {
    AdlerFit fit = ofHeldAlga(0.1, Sampling.inTime(0.5));
    assertThat(fit.model().diffusion()).isGreaterThan(2 * 0.0617);
    assertThat(fit.model().coupling()).isCloseTo(0.0617, within(3 * fit.couplingError()));
    assertThat(fit.couplingError()).isLessThan(0.0617 / 6);
  }

  /**
   * Returns two rotors of frequency 1 that push each other three times as hard within a turn as on
   * average. Their noise depends on the phase, and their raw phases vary in speed fourfold.
   */
  private static PhaseRecord rotors(Truth truth, int frames, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] film = new double[3][frames];
    double h = 0.1;
    double l = 0;
    double r = 0;
    for (int i = 0; i < frames; i++) {
      film[0][i] = 4 * h * i;
      film[1][i] = l + 0.3 * Math.sin(2 * l);
      film[2][i] = r + 0.3 * Math.sin(2 * r);
      for (int k = 0; k < 4; k++) {
        double pull = Math.sin(r - l);
        double ripple = 3 * Math.cos(l + r + h);
        double kickL =
            Math.sqrt(2 * truth.dl() * h * (1 + 0.8 * Math.cos(l))) * random.nextGaussian();
        double kickR =
            Math.sqrt(2 * truth.dr() * h * (1 + 0.8 * Math.cos(r))) * random.nextGaussian();
        l += h * (truth.wl() + truth.kl() * (pull + ripple * Math.cos(r - l))) + kickL;
        r += h * (truth.wr() - truth.kr() * (pull + ripple * Math.sin(r))) + kickR;
      }
    }
    return PhaseRecord.of(film[0], film[1], film[2]);
  }

  @Test
  void averagesACouplingThatDependsOnBothPhases() {
    Truth truth = new Truth(1, 1.004, 0.005, 0.005, 1e-6, 1e-6);
    assertAgrees(AdlerFit.of(rotors(truth, 100_000, 24)), truth, 0.1);
  }

  @Test
  void printsAsATable() {
    assertThat(AdlerFit.of(film(Truth.LOCKED, 5, 22).fromPhases(NOISE)).toString().lines())
        .hasSize(5)
        .anyMatch(line -> line.matches("coupling +\\S+ +\\S+ +\\S+ ± \\S+"))
        .endsWith("The equation describes the record");
  }
}
