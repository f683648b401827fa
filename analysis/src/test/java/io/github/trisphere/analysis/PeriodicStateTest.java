package io.github.trisphere.analysis;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.hydrodynamics.Oseen;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PeriodicStateTest {
  static Stream<Swimmer> cells() {
    return Stream.of(
        Paper.swimmer(Fourier.sine(1, 0.4)),
        Paper.swimmer(Fourier.cosine(1, -0.4), Fourier.cosine(1, 0.4)),
        Swimmer.of(
            Geometry.paper(),
            Oseen.of(1).withBodyRotation(),
            Fourier.cosine(1, 0.7).scaledBy(-1),
            Fourier.cosine(1, 0.8).scaledBy(-1.01)));
  }

  @ParameterizedTest
  @MethodSource("cells")
  void eachStateRepeatsInASimulation(Swimmer cell) {
    List<PeriodicState> states =
        PeriodicState.all(cell).stream().filter(s -> s.kind() != Fate.Kind.SYNCHRONIZED).toList();
    assertThat(states).isNotEmpty();
    for (PeriodicState state : states) {
      Trajectory path =
          Simulation.of(cell)
              .withSampling(Sampling.inTime(state.period() / 4000))
              .runFor(state.start(), state.period());
      assertThat(path.beats()).isCloseTo(1, within(1e-5));
      assertThat(path.finalState().phaseDifference())
          .isCloseTo(state.start().phaseDifference(), within(1e-5));
      assertThat(path.finalState().orientation()).isCloseTo(state.turningPerBeat(), within(1e-5));
      assertThat(path.stream().mapToDouble(s -> s.state().phaseDifference()).max().orElseThrow())
          .isCloseTo(state.maxPhaseDifference(), within(1e-3));
    }
  }

  @ParameterizedTest
  @MethodSource("cells")
  void multipliersAreTheReturnMapsSlopes(Swimmer cell) {
    for (PeriodicState state : PeriodicState.all(cell)) {
      if (state.kind() == Fate.Kind.SYNCHRONIZED) {
        continue;
      }
      // Move the section until it passes through the state's start.
      State start = state.start();
      double delta = start.phaseDifference();
      ReturnMap any = ReturnMap.of(cell).withTolerance(1e-13);
      ReturnMap map =
          any.withSection(
              Threshold.of(
                      phase ->
                          Math.sin(
                                  any.withSection(phase).state(delta).meanPhase()
                                      - start.meanPhase())
                              > 0,
                      start.meanPhase() - 1.4,
                      start.meanPhase() + 1.4,
                      1e-12)
                  .value());
      double h = 1e-4 * Math.min(1, Math.abs(Math.IEEEremainder(delta, 2 * PI)));
      assertThat(map.previous(map.next(delta + h))).isCloseTo(delta + h, within(1e-8));
      assertThat((map.next(delta + h) - map.next(delta - h)) / (2 * h))
          .isCloseTo(state.multiplier(), withinPercentage(0.05));
    }
  }

  @Test
  void speedAndCurvatureDescribeTheMeanPath() {
    Swimmer cell =
        Swimmer.of(
            Geometry.paper(),
            Oseen.of(Paper.VISCOSITY),
            Fourier.cosine(1, -0.7),
            Fourier.cosine(1, 0.8));
    PeriodicState state = Fate.of(cell, State.of(0, 0)).periodicState().orElseThrow();
    // Positions averaged over successive beats lie on the mean circle.
    int samples = 4000;
    Trajectory path =
        Simulation.of(cell)
            .withSampling(Sampling.inTime(state.period() / samples))
            .runFor(state.start(), 2 * state.period());
    Vector3 chord = Vector3.ZERO;
    for (int i = 0; i < samples; i++) {
      Vector3 step =
          Vector3.of(
              path.state(i + samples).x() - path.state(i).x(),
              path.state(i + samples).y() - path.state(i).y());
      chord =
          chord.plus(step.turnedBy(-state.turningPerBeat() * i / samples).scaledBy(1.0 / samples));
    }
    double radius = chord.norm() / (2 * Math.sin(state.turningPerBeat() / 2));
    assertThat(state.curvature()).isCloseTo(1 / radius, withinPercentage(0.1));
    assertThat(Math.abs(state.speed()))
        .isCloseTo(radius * state.turningPerBeat() / state.period(), withinPercentage(0.1));
  }

  @Test
  void findsOrbitsThatAreCloseTogetherOrDipVeryDeep() {
    assertThat(PeriodicState.all(Paper.swimmer(Fourier.cosine(4, 0.8))))
        .extracting(PeriodicState::isStable)
        .containsExactly(false, true, false, true, false, true);
    Geometry geometry =
        Geometry.builder()
            .beadRadius(0.117269)
            .orbitRadius(1)
            .halfSpacing(1.74385)
            .bodyOffset(0.164988)
            .build();
    List<PeriodicState> deep =
        PeriodicState.all(
            Swimmer.of(
                geometry,
                Models.FREE,
                Fourier.constant(-1).plusSine(1, 0.338702).plusCosine(5, 0.352156)));
    assertThat(deep).hasSize(8);
    assertThat(deep.get(1).minPhaseDifference()).isPositive().isLessThan(1e-25);
  }

  @ParameterizedTest
  @CsvSource({"0.63405, 4", "0.63406, 2", "0.6341, 2"})
  void anOrbitThatRunsIntoASingularPointLeavesNoGhost(double b, int states) {
    Swimmer cell = Paper.swimmer(Fourier.sine(1, b));
    assertThat(PeriodicState.all(cell)).hasSize(states);
    assertThat(Classifier.standard().withTolerance(1e-10).classifyStartByStart(cell))
        .isEqualTo(Classifier.standard().classify(cell));
  }

  @Test
  void anOrbitAboutToRunIntoASingularPointIsStillListed() {
    assertThat(PeriodicState.all(Paper.swimmer(Fourier.cosine(5, -0.14203509916111748))))
        .extracting(PeriodicState::isStable)
        .containsExactly(true, false, true, false);
  }

  @Test
  void aDriftingSwimmerHasNone() {
    assertThat(PeriodicState.all(Paper.swimmer(Fourier.cosine(1, 0.2), Fourier.cosine(1, -0.6))))
        .isEmpty();
  }

  @Test
  void aBandOfPeriodicOrbitsIsRefusedWithinAFewBeats() {
    Geometry level =
        Geometry.builder().beadRadius(0.144).orbitRadius(1).halfSpacing(5.61).bodyOffset(0).build();
    Swimmer cell =
        Swimmer.of(level, Models.FREE, Fourier.cosine(6, -0.12).plusCosine(1, 0.563).scaledBy(-1));
    assertThatThrownBy(() -> PeriodicState.all(cell, Accuracy.standard().withMaxBeats(20)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("whole band");
  }

  @Test
  void oneBudgetServesTheWholeList() {
    Swimmer cell = Paper.swimmer(Fourier.cosine(4, 0.8));
    assertThatThrownBy(() -> PeriodicState.all(cell, Accuracy.standard().withMaxBeats(40)))
        .isInstanceOf(UndecidedException.class)
        .hasMessageContaining("maxBeats = 40");
  }
}
