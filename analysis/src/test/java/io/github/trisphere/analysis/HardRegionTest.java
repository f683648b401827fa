package io.github.trisphere.analysis;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.hydrodynamics.FreeDraining;
import io.github.trisphere.hydrodynamics.Oseen;
import io.github.trisphere.hydrodynamics.RotnePrager;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** H = 0 and near it, and states beside a whole turn. */
class HardRegionTest {

  /** The first of the seeds, or as many as -Dhard.swimmers asks for, and some that are telling. */
  static LongStream seeds() {
    return LongStream.concat(
        LongStream.range(0, Integer.getInteger("hard.swimmers", 120)),
        LongStream.of(149, 177, 182, 247, 275, 424, 459, 785, 937, 950, 2722, 4372));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void basinClassifierFateAndSimulationAgree(long seed) {
    HardCase hard = HardCase.of(seed);
    try {
      assertThat(hard.disagreements()).isEmpty();
    } catch (UndecidedException undecided) {
      // Five of the first 5000 have an H so small that rounding hides the basin's edge.
      assertThat(undecided).hasMessageContaining("creep by less than their rounding");
      assertThat(Math.abs(hard.swimmer().geometry().bodyOffset())).isBetween(2e-9, 1e-6);
    }
  }

  @Test
  void aBasinThatRoundingHidesIsUndecided() {
    // With H = 1e-4 it is everything, and its log multiplier is in proportion to H: here −9e-9.
    assertThatThrownBy(() -> Basin.of(HardCase.of(2093).swimmer()))
        .isInstanceOf(UndecidedException.class);
    assertThat(Basin.of(HardCase.of(1226).swimmer()).isEmpty()).isTrue();
    assertThat(Basin.of(HardCase.of(950).swimmer()).fraction()).isGreaterThan(0.98);
  }

  private static Swimmer barelyCapturing(double offset) {
    return free(.11, .0787, 1.47, offset, Fourier.cosine(5, -.467));
  }

  private static Swimmer free(double a, double body, double l, double h, ForceProfile force) {
    return Swimmer.of(Models.geometry(a, body, l, h), FreeDraining.of(1), force);
  }

  @Test
  void aPointWithoutKCapturesAllUnderItsSeparatrix() {
    // An integration with 100 digits ends in the point at φ = 2π.
    Swimmer cell = barelyCapturing(0);
    State start = State.of(2 * PI * 19 / 63, 0.1);
    assertThat(Basin.of(cell).contains(start)).isTrue();
    assertThat(Fate.of(cell, start).kind()).isEqualTo(Fate.Kind.SYNCHRONIZED);
    assertThat(Simulation.of(cell).run(start, 0.69).finalState().phaseLag()).isPositive();
    assertThat(Simulation.of(cell).run(start, 0.71).finalState().phaseLag()).isZero();
  }

  @Test
  void anOrbitOverBothPointsIsPeriodic() {
    Swimmer cell = free(.0221, .0817, 2.96, 0, Fourier.cosine(3, -.0756).plusCosine(6, -.685));
    Fate fate = Fate.of(cell, State.of(0, 0.1));
    assertThat(fate.kind()).isEqualTo(Fate.Kind.NEAR_IN_PHASE);
    assertThat(fate.periodicState().orElseThrow().logMultiplier()).isZero();
    assertThat(Basin.of(cell).contains(State.of(0, 0.1))).isFalse();
  }

  @Test
  void theClassifierResolvesTheCreepOfATinyOffset() {
    String pattern = Classifier.standard().classify(barelyCapturing(1e-6)).pattern();
    assertThat(pattern.replace("0", "")).hasSize(41);
  }

  @Test
  void aSeparatrixThatJoinsItsOwnCopyBoundsTheBasin() {
    List<Double> shares =
        List.of(-0.5, -0.7, -0.9).stream()
            .map(a -> Models.withOffset(0, Models.FREE, Fourier.cosine(2, a)))
            .map(cell -> Basin.of(cell, Accuracy.standard().withMaxBeats(10)).fraction())
            .toList();
    assertThat(shares).isSorted();
    assertThat(shares.get(1)).isBetween(0.4, 0.5);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-300, -1e-12, 1e-9})
  void anOffsetBelowTheResolutionIsZero(double offset) {
    assertThat(Basin.of(barelyCapturing(offset)).fraction())
        .isEqualTo(Basin.of(barelyCapturing(0)).fraction());
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1e-7, -1e-8, -5e-9, -2.1e-9})
  void aCreepBelowTheWorstCaseOfRoundingIsStillFollowed(double offset) {
    Swimmer cell =
        Swimmer.of(
            Models.geometry(.04, .04, 2.74, offset),
            FreeDraining.of(1).withBodyRotation(),
            Fourier.cosine(1, -.736));
    assertThat(Basin.of(cell).fraction()).isGreaterThan(0.98);
    assertThat(Fate.of(cell, State.of(3, 0.5)).kind()).isEqualTo(Fate.Kind.SYNCHRONIZED);
  }

  @ParameterizedTest
  @CsvSource({"1, -0.5", "2, 0.4", "3, 0.67"})
  void theTypeOfAnEvenSquareWaveKeepsWithTheTolerance(int harmonic, double depth) {
    Swimmer cell = free(.06, .06, 2, 0, p -> Math.cos(harmonic * p) > 0 ? 1 + depth : 1 - depth);
    Classifier classifier = Classifier.standard().withResolution(1e-6);
    Classification byStarts = classifier.withStarts(9).classifyStartByStart(cell);
    for (double tolerance : new double[] {1e-5, 1e-9, 1e-13}) {
      Classifier other = classifier.withTolerance(tolerance);
      assertThat(other.classify(cell)).isEqualTo(classifier.classify(cell));
      assertThat(other.withStarts(9).classify(cell)).isEqualTo(byStarts);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-7, 1e-10, 1e-11, 1e-13})
  void aSmallTurningIsKeptAtEveryTolerance(double tolerance) {
    Swimmer cell = Paper.swimmer(p -> Math.sin(p - 0.3) > 0 ? 1.4 : 0.6);
    PeriodicState state =
        PeriodicState.all(cell, Accuracy.standard().withTolerance(tolerance)).get(1);
    State end = Simulation.of(cell).runFor(state.start(), 3 * state.period()).finalState();
    assertThat(state.turningPerBeat()).isCloseTo(-1.762e-4, within(1e-6));
    assertThat(end.orientation() / 3).isCloseTo(-1.762e-4, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-8, 1e-10, 1e-12})
  void aStateInsideARampIsListedOnce(double tolerance) {
    Swimmer cell =
        Swimmer.of(
            Models.geometry(.4, 2, 2.6, 3),
            RotnePrager.of(1).withBodyRotation(),
            p -> Math.sin(p - 0.3) > 0 ? 1.4 : 0.6);
    assertThat(PeriodicState.all(cell, Accuracy.standard().withTolerance(tolerance)))
        .extracting(PeriodicState::isStable)
        .containsExactly(false, true, false, true);
  }

  @Test
  void aRunInPiecesKeepsTheDigitsOfDeltaBesideAWholeTurn() {
    Simulation simulation =
        Simulation.of(
            Swimmer.of(
                Models.geometry(.342, .0473, 1.36, -2.55),
                Oseen.of(1).withBodyRotation(),
                Fourier.cosine(1, -.555).plusSine(2, -.317).scaledBy(-1)));
    State start = State.of(2.78, 6.14);
    State half = simulation.run(start, 10).finalState();
    State whole = simulation.run(start, 20).finalState();
    State pieces = simulation.run(half, 10).finalState();
    assertThat(half.phaseDifference()).isEqualTo(2 * PI);
    assertThat(half.phaseLag()).isNegative();
    assertThat(whole.orientation()).isCloseTo(-0.627, within(5e-4));
    assertThat(pieces.orientation()).isCloseTo(whole.orientation(), within(1e-7));
    assertThat(pieces.phaseLag() / whole.phaseLag()).isCloseTo(1, within(1e-5));
  }

  @Test
  void everyStableStateIsTheFateOfItsOwnStart() {
    Swimmer cell =
        Swimmer.of(
            Models.geometry(.211, .211, 1.7, .391),
            RotnePrager.of(1),
            Fourier.cosine(3, .414).scaledBy(-1));
    List<PeriodicState> stable =
        PeriodicState.all(cell).stream().filter(PeriodicState::isStable).toList();
    assertThat(stable).hasSize(3);
    Basin basin = Basin.of(cell);
    for (PeriodicState state : stable) {
      for (int slips : new int[] {0, 3, -1000}) {
        State start = state.start().slippedBy(slips);
        PeriodicState reached = Fate.of(cell, start).periodicState().orElseThrow();
        assertThat(reached.kind()).isEqualTo(state.kind());
        assertThat(reached.minPhaseDifference() - 2 * PI * slips)
            .isCloseTo(state.minPhaseDifference(), within(1e-6));
        assertThat(basin.contains(start)).isEqualTo(state.kind() == Fate.Kind.SYNCHRONIZED);
      }
    }
  }
}
