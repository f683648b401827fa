package io.github.trisphere.analysis;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.trisphere.core.Bead;
import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Side;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.Snapshot;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.forcing.Noise;
import io.github.trisphere.forcing.Tabulated;
import io.github.trisphere.hydrodynamics.Oseen;
import io.github.trisphere.hydrodynamics.RotnePrager;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SwimmingTest {
  private static final Geometry LARGE_BODY =
      Geometry.builder()
          .beadRadius(0.15)
          .bodyRadius(1.2)
          .orbitRadius(1)
          .halfSpacing(2.2)
          .bodyOffset(1.8)
          .build();
  private static final Swimmer CELL =
      Swimmer.of(
          LARGE_BODY, RotnePrager.of(0.7).withBodyRotation(), Fourier.sine(1, 0.5).scaledBy(3));

  @Test
  void aStrokeMatchesASimulatedBeat() {
    Stroke stroke = Stroke.of(CELL);
    Trajectory beat =
        Simulation.of(CELL)
            .withSampling(Sampling.inTime(stroke.period() / 400))
            .runFor(State.of(0, 0), stroke.period());
    assertThat(beat.beats()).isCloseTo(1, within(1e-8));
    assertThat(beat.finalState().y()).isCloseTo(stroke.displacement(), within(1e-8));
    assertThat(
            beat.stream()
                .skip(1)
                .mapToDouble(s -> CELL.snapshot(s.state()).power())
                .average()
                .orElseThrow())
        .isCloseTo(stroke.power(), withinPercentage(1e-5));
    assertThat(stroke.efficiency())
        .isCloseTo(
            6 * PI * 0.7 * 1.2 * stroke.speed() * stroke.speed() / stroke.power(),
            withinPercentage(1e-10));
    assertThat(
            Stroke.of(Swimmer.of(LARGE_BODY, CELL.mobility(), Fourier.sine(1, 0.5).scaledBy(-3)))
                .speed())
        .isCloseTo(-stroke.speed(), within(1e-14));
  }

  @Test
  void efficiencyDoesNotDependOnTheSizeOfTheForce() {
    Swimmer faint = Swimmer.of(LARGE_BODY, CELL.mobility(), Fourier.sine(1, 0.5).scaledBy(1e-300));
    assertThat(Stroke.of(faint).efficiency())
        .isCloseTo(Stroke.of(CELL).efficiency(), withinPercentage(1e-8));
  }

  @Test
  void noiseInTheWrongUnitsIsRefusedAtOnce() {
    Simulation piconewtons = Simulation.of(Paper.swimmer(p -> 2e-12));
    assertThatThrownBy(
            () -> piconewtons.withNoise(Noise.ornsteinUhlenbeck(Math::cos, 0.01, 1e12), 1))
        .hasMessageContaining("mean force, 2e-12");
    assertThat(
            piconewtons
                .withNoise(Noise.ornsteinUhlenbeck(Math::cos, 2e-14, 1e12), 1)
                .run(State.of(0, 1), 2)
                .beats())
        .isEqualTo(2);
  }

  @Test
  void noNearbyProfileBeatsTheFastest() {
    ForceProfile fastest = Stroke.fastestProfile(CELL);
    double best = Stroke.of(Swimmer.of(LARGE_BODY, CELL.mobility(), fastest)).period();
    for (int n = -3; n <= 3; n++) {
      int harmonic = n;
      ForceProfile changed =
          fastest.plus(
              p ->
                  harmonic == 0
                      ? 0.01 * Math.sin(p)
                      : 0.01 * Math.signum((double) harmonic) * Math.cos(harmonic * p));
      assertThat(Stroke.of(Swimmer.of(LARGE_BODY, CELL.mobility(), changed)).period())
          .isGreaterThan(best);
    }
  }

  @Test
  void calibrationRecoversTheForceFromTheMeasuredBeat() {
    double[] phases = IntStream.range(0, 200).mapToDouble(i -> PI * i / 100).toArray();
    double[] speeds =
        Arrays.stream(phases).map(p -> CELL.rates(State.of(p, 0)).meanPhase()).toArray();
    ForceProfile force = Calibration.profileFor(CELL, Tabulated.of(phases, speeds));
    for (double phase = 0.01; phase < 7; phase += 0.37) {
      assertThat(force.at(phase)).isCloseTo(CELL.profile(Side.LEFT).at(phase), within(1e-6));
    }
    Swimmer steady =
        Swimmer.of(LARGE_BODY, CELL.mobility(), Calibration.profileFor(CELL, p -> 100 * PI));
    assertThat(Stroke.of(steady).period()).isCloseTo(0.02, within(1e-13));
    assertThatThrownBy(() -> Calibration.profileFor(CELL, Math::cos))
        .hasMessageContaining("phaseSpeed reaches zero");
  }

  static Stream<FlowField> flows() {
    State state = State.ofPhases(0.4, 2).withOrientation(0.5);
    return Stream.of(
        FlowField.of(CELL, state),
        FlowField.meanOverBeat(CELL),
        FlowField.of(Swimmer.of(Geometry.paper(), Oseen.of(0.7), p -> 1), state));
  }

  @ParameterizedTest
  @MethodSource("flows")
  void theFlowHasNoDivergence(FlowField flow) {
    double h = 1e-4;
    for (Vector3 point :
        List.of(Vector3.of(0.3, 2.5), Vector3.of(-4, 1, 0.7), Vector3.of(0.2, 0.1, 2))) {
      double divergence = 0;
      for (Vector3 axis : List.of(Vector3.of(1, 0), Vector3.of(0, 1), Vector3.of(0, 0, 1))) {
        divergence +=
            flow.velocity(point.plus(axis.scaledBy(h)))
                    .minus(flow.velocity(point.minus(axis.scaledBy(h))))
                    .dot(axis)
                / (2 * h);
      }
      assertThat(Math.abs(divergence)).isLessThan(1e-6 * flow.velocity(point).norm());
    }
  }

  @ParameterizedTest
  @MethodSource("flows")
  void theFarFieldIsTheStressletAndFallsAsTheSquare(FlowField flow) {
    Vector3 far = Vector3.of(3e5, 8e5, 2e5);
    Vector3 velocity = flow.velocity(far);
    assertThat(velocity.norm() / flow.velocity(far.scaledBy(2)).norm()).isCloseTo(4, within(1e-3));
    assertThat(velocity.minus(flow.stresslet().velocity(far, 0.7)).norm())
        .isLessThan(1e-3 * velocity.norm());
  }

  @Test
  void theMeanFlowIsTheMeanOverTime() {
    double period = Stroke.of(CELL).period();
    Trajectory beat =
        Simulation.of(CELL)
            .withSampling(Sampling.inTime(period / 500))
            .runFor(State.of(0, 0), period);
    Vector3 mean =
        beat.stream()
            .skip(1)
            .map(s -> FlowField.of(CELL, s.state().withPosition(0, 0)).velocity(1, 2))
            .reduce(Vector3.ZERO, Vector3::plus)
            .scaledBy(1.0 / 500);
    assertThat(FlowField.meanOverBeat(CELL).velocity(1, 2).minus(mean).norm())
        .isLessThan(1e-6 * mean.norm());
  }

  @Test
  void insideABeadTheFluidMovesWithIt() {
    State state = State.ofPhases(0.4, 2);
    Snapshot now = CELL.snapshot(state);
    assertThat(FlowField.of(CELL, state).velocity(now.position(Bead.LEFT)))
        .isEqualTo(now.velocity(Bead.LEFT));
    Mobility noFlow = matrix -> Models.FREE.fill(matrix);
    assertThatThrownBy(() -> FlowField.of(Swimmer.of(LARGE_BODY, noFlow, p -> 1), state))
        .hasMessageContaining("beadFlow");
  }
}
