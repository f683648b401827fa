package io.github.trisphere.analysis;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.hydrodynamics.Oseen;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BasinTest {
  private static final Swimmer CELL = Paper.swimmer(Fourier.cosine(1, 0.8));

  @Test
  void theUnstableOrbitDipsUnderTheLineOfStarts() {
    Basin basin = Basin.of(CELL);
    DoubleFunction<State> start = k -> State.of(2 * PI * k / 63, 0.1);
    List<Threshold<Boolean>> edges =
        Threshold.all(k -> basin.contains(start.apply(k)), Axis.integers("k", 0, 63), 1e-6);
    assertThat(edges).extracting(edge -> (int) edge.value()).containsExactly(30, 36);
    for (Threshold<Boolean> edge : edges) {
      assertThat(Fate.of(CELL, start.apply(edge.lower() - 1e-6)).kind() == Fate.Kind.SYNCHRONIZED)
          .isEqualTo(edge.below());
      assertThat(Fate.of(CELL, start.apply(edge.upper() + 1e-6)).kind() == Fate.Kind.SYNCHRONIZED)
          .isEqualTo(edge.above());
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 0.8", "7, -0.44", "1, -0.8"})
  void theGridMatchesTheExactShares(int n, double a) {
    Basin basin = Basin.of(Paper.swimmer(Fourier.cosine(n, a)));
    int rows = 4000;
    double mean =
        IntStream.range(0, rows)
            .mapToDouble(i -> basin.fractionAt(2 * PI * (i + 0.5) / rows))
            .average()
            .orElseThrow();
    assertThat(mean).isCloseTo(basin.fraction(), within(2e-4));
    Grid<Boolean> grid = basin.grid(63, 69);
    assertThat(grid.cells())
        .hasSize(63 * 69)
        .allSatisfy(
            cell ->
                assertThat(cell.value())
                    .isEqualTo(
                        basin.contains(
                            State.of(cell.point().get("phi"), cell.point().get("delta")))));
    assertThat(grid.atIndex(5, 0)).isTrue();
    assertThat(grid.atIndex(5, 68)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 1e-9, 1e-100, -1e-9})
  void aLensIsRightAtAnyDepth(double delta) {
    Swimmer cell = Paper.swimmer(Fourier.cosine(6, -0.04));
    Classifier classifier = Classifier.standard().withPhaseDifference(delta).withStarts(50);
    Classification result = classifier.classify(cell);
    assertThat(result).isEqualTo(classifier.classifyStartByStart(cell));
    assertThat(Basin.of(cell).fractionAt(delta))
        .isStrictlyBetween(0.0, 0.5)
        .isCloseTo(result.fraction(), within(0.04));
  }

  @Test
  void boundariesSeparateTheFates() {
    Basin basin = Basin.of(CELL);
    assertThat(basin.boundaries()).hasSize(2);
    for (int curve = 0; curve < 2; curve++) {
      State edge = basin.boundaries().get(curve).get(20);
      double inward = curve == 0 ? -1e-6 : 1e-6;
      assertThat(Fate.of(CELL, State.of(edge.meanPhase(), edge.phaseDifference() + inward)).kind())
          .isEqualTo(Fate.Kind.SYNCHRONIZED);
      assertThat(Fate.of(CELL, State.of(edge.meanPhase(), edge.phaseDifference() - inward)).kind())
          .isEqualTo(Fate.Kind.ANTIPHASE);
    }
  }

  @Test
  void whereEveryOrbitIsPeriodicNothingSynchronizes() {
    for (Mobility mobility : List.of(Models.FREE, Models.FREE.withBodyRotation(), Oseen.of(1))) {
      Swimmer level = Models.withOffset(0, mobility, p -> 1);
      assertThat(SingularPoint.all(level))
          .allMatch(point -> point.coefficient() == 0 && !point.captures());
      assertThat(Basin.of(level).isEmpty()).isTrue();
      assertThat(Classifier.standard().classifyStartByStart(level).type())
          .isEqualTo(StabilityType.V);
      for (double delta : new double[] {1e-30, 1e-3, 0.1, 3}) {
        Fate fate = Fate.of(level, State.of(1, delta));
        assertThat(fate.kind())
            .isEqualTo(delta < 1 ? Fate.Kind.NEAR_IN_PHASE : Fate.Kind.ANTIPHASE);
        PeriodicState state = fate.periodicState().orElseThrow();
        assertThat(state.start().phaseDifference()).isCloseTo(delta, withinPercentage(1e-3));
        assertThat(state.isStable()).isFalse();
      }
      assertThatIllegalArgumentException()
          .isThrownBy(() -> PeriodicState.all(level))
          .withMessageContaining("periodic");
    }
  }

  @Test
  void aPointWithKZeroCanCaptureAtTheNextOrder() {
    // With H = 0 the exponent at φ = 0 is F''/4F − 3/2, here 2.5.
    Swimmer level = Models.withOffset(0, Models.FREE, Fourier.cosine(4, -0.5));
    assertThat(SingularPoint.all(level).get(0)).isEqualTo(new SingularPoint(0, 0, true));
    Classifier classifier = Classifier.standard().withPhaseDifference(0.01);
    Classification result = classifier.classify(level);
    assertThat(result.count()).isPositive();
    assertThat(result).isEqualTo(classifier.classifyStartByStart(level));
    assertThat(Simulation.of(level).run(State.of(-0.05, 0.001), 1).finalState().phaseDifference())
        .isZero();
  }

  @ParameterizedTest
  @ValueSource(
      doubles = {0.567397, 0.567398, 0.5673985, 0.567399, -0.798384, -0.798385, 0.999, -0.999})
  void thresholdsAndExtremesHaveAnAnswer(double a) {
    Swimmer cell = Paper.swimmer(Fourier.cosine(1, a));
    assertThat(Classifier.standard().classify(cell))
        .isEqualTo(Classifier.standard().classifyStartByStart(cell));
  }

  @ParameterizedTest
  @CsvSource({"1, 0.5", "2, -0.8", "3, 0.2", "3, -0.5", "5, 0.8"})
  void evenProfilesWithoutOffsetAgreeWithIntegration(int n, double a) {
    Swimmer level = Models.withOffset(0, Models.FREE, Fourier.cosine(n, a));
    Classifier classifier = Classifier.standard().withStarts(15).withPhaseDifference(0.05);
    assertThat(classifier.classify(level)).isEqualTo(classifier.classifyStartByStart(level));
  }

  @Test
  void theLastBitsOfAThresholdHaveAnAnswer() {
    for (DoubleFunction<Swimmer> family :
        List.<DoubleFunction<Swimmer>>of(
            a -> Paper.swimmer(Fourier.cosine(1, a)), a -> Models.withDrag(Fourier.cosine(1, a)))) {
      Threshold<Boolean> threshold = Threshold.ofStability(family, 0.5, 0.7, 1e-300);
      for (double a : new double[] {threshold.lower(), threshold.upper()}) {
        Classifier classifier = Classifier.standard().withStarts(9);
        assertThat(classifier.classify(family.apply(a)))
            .isEqualTo(classifier.classifyStartByStart(family.apply(a)));
      }
    }
  }

  @Test
  void optionsChangeTheTest() {
    assertThat(Classifier.standard().withBands(0.5, 0.95).classify(CELL).type())
        .isEqualTo(StabilityType.III);
    assertThat(Classifier.standard().withStarts(10_000).classify(CELL).count())
        .isBetween(9058, 9060);
    assertThat(Classifier.standard().withPhaseDifference(1e-6).classify(CELL).type())
        .isEqualTo(StabilityType.I);
    assertThatThrownBy(() -> Classifier.standard().withBands(0.7, 0.6))
        .hasMessageContaining("lower = 0.7");
    assertThatThrownBy(() -> Classifier.standard().withPhaseDifference(0))
        .hasMessageContaining("phaseDifference = 0");
    assertThatThrownBy(() -> Classifier.standard().withStarts(0))
        .hasMessageContaining("starts = 0");
  }

  @Test
  void equalProfilesAreAcceptedAndDifferentOnesPointToFate() {
    Swimmer twice = Paper.swimmer(Fourier.cosine(1, 0.8), p -> 1 + 0.8 * Math.cos(p));
    assertThat(Classifier.standard().classify(twice))
        .isEqualTo(Classifier.standard().classify(CELL));
    Swimmer different = Paper.swimmer(Fourier.cosine(1, 0.8), Fourier.cosine(1, 0.7));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Classifier.standard().classify(different))
        .withMessageContaining("Fate.of");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Basin.of(different))
        .withMessageContaining("Fate.of");
  }

  @Test
  void aBasinSurvivesSerialization() throws Exception {
    Basin basin = Basin.of(Paper.swimmer(p -> 1 + 0.8 * Math.cos(p)));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(basin);
    }
    Basin copy =
        (Basin) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertThat(copy.fractionAt(0.3)).isEqualTo(basin.fractionAt(0.3));
    assertThat(Classifier.standard().classify(copy.swimmer()).count()).isEqualTo(57);
  }
}
