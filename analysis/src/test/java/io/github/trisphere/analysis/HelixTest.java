package io.github.trisphere.analysis;

import static io.github.trisphere.analysis.Poses.FORWARD;
import static io.github.trisphere.analysis.Poses.RIGHT;
import static io.github.trisphere.analysis.Poses.UP;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Side;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.forcing.Fourier;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class HelixTest {
  static Stream<Swimmer> cells() {
    Coupling twoWells = (l, r) -> 0.04 * Math.cos(2 * (r - l));
    Geometry rolling = Alga.CELL.geometry();
    return Stream.of(
        Alga.of(-0.45, 1.02),
        Alga.of(0.3, 0.95),
        Alga.of(0, 1.02),
        Alga.CELL.withCoupling(twoWells),
        Alga.of(0, 1).withCoupling(twoWells),
        Swimmer.of(rolling, Alga.FLUID, Fourier.constant(-1)).withCoupling(twoWells),
        Swimmer.of(rolling, Alga.FLUID, Fourier.constant(-1.02), Fourier.constant(-1))
            .withCoupling(Coupling.spring(0.1)));
  }

  @ParameterizedTest
  @MethodSource("cells")
  void everyPeriodicStateHasTheHelixOfItsSimulation(Swimmer cell) {
    List<PeriodicState> states = PeriodicState.all(cell);
    assertThat(states).extracting(PeriodicState::isStable).contains(true, false);
    states.forEach(state -> assertSimulated(cell, state));
    for (double delta : new double[] {-7, -1.5, 7.5, 11}) {
      assertSimulated(cell, Fate.of(cell, State.of(0, delta)).periodicState().orElseThrow());
    }
  }

  private static void assertSimulated(Swimmer cell, PeriodicState state) {
    int count = 256;
    double period = state.period();
    Simulation simulation =
        Simulation.of(cell).withTolerance(1e-12).withSampling(Sampling.inTime(period / count));
    double turns =
        -Math.signum(cell.profile(Side.LEFT).at(0)) * state.start().meanPhase() / (2 * PI);
    double delta =
        simulation.run(state.start(), turns - Math.floor(turns)).finalState().phaseDifference();
    Trajectory beat = simulation.runFor(State.of(0, delta), period);
    State end = beat.finalState();
    assertThat(beat.beats()).isCloseTo(1, within(1e-6));
    assertThat(end.phaseDifference()).isCloseTo(delta, within(1e-6));

    // The antisymmetric part of a rotation is its axis times the sine of its angle.
    Vector3 sine =
        Stream.of(RIGHT, FORWARD, UP)
            .map(v -> v.cross(end.toLab(v)).scaledBy(0.5))
            .reduce(Vector3.ZERO, Vector3::plus);
    Helix helix = state.helix();
    if (sine.norm() < 1e-6) {
      assertThat(new double[] {helix.spinPerBeat(), helix.radius(), state.curvature()})
          .containsOnly(0);
      assertThat(helix.advancePerBeat()).isCloseTo(end.position().norm(), within(1e-6));
      return;
    }
    double way = beat.isPlanar() ? sine.z() : sine.dot(end.position());
    Vector3 axis = sine.scaledBy(Math.signum(way) / sine.norm());
    double spin = Math.signum(way) * Math.asin(sine.norm());
    double advance = end.position().dot(axis);
    Vector3 chord = end.position().minus(axis.scaledBy(advance));
    assertThat(helix.spinPerBeat()).isCloseTo(spin, within(1e-6));
    assertThat(helix.advancePerBeat()).isCloseTo(advance, within(1e-6));
    assertThat(2 * Math.abs(Math.sin(spin / 2)) * helix.radius())
        .isCloseTo(chord.norm(), within(1e-6));

    // The mean path is the helix through the mean position in the frame that screws along.
    Vector3 centre = chord.plus(axis.cross(chord).scaledBy(1 / Math.tan(spin / 2))).scaledBy(0.5);
    Vector3 mean = Vector3.ZERO;
    for (int i = 0; i < count; i++) {
      Vector3 arm = beat.state(i).position().minus(centre);
      mean =
          mean.plus(
              State.of(0, 0).rotatedBy(axis, -spin * i / count).toLab(arm).scaledBy(1.0 / count));
    }
    double round = mean.cross(axis).norm() * Math.abs(spin);
    double length = Math.hypot(advance, round);
    assertThat(state.speed()).isCloseTo(Math.copySign(length / period, end.y()), within(1e-6));
    assertThat(Math.abs(state.curvature()))
        .isCloseTo(round * Math.abs(spin) / (length * length), within(1e-5));
    if (Math.abs(state.curvature()) > 1e-5) {
      assertThat(state.curvature() * state.turningPerBeat()).isPositive();
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1.02})
  void reversingTheTiltReversesTheRoll(double leftForce) {
    Helix one = Alga.beat(Alga.of(-0.45, leftForce)).helix();
    Helix other = Alga.beat(Alga.of(0.45, leftForce)).helix();
    assertThat(other.spinPerBeat()).isPositive().isCloseTo(-one.spinPerBeat(), within(1e-9));
    assertThat(other.advancePerBeat()).isCloseTo(one.advancePerBeat(), within(1e-9));
    assertThat(other.radius()).isCloseTo(one.radius(), within(1e-9));
  }
}
