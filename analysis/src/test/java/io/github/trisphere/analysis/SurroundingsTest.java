package io.github.trisphere.analysis;

import static io.github.trisphere.analysis.Poses.RIGHT;
import static io.github.trisphere.analysis.Poses.UP;
import static io.github.trisphere.analysis.Poses.assertNear;
import static io.github.trisphere.analysis.Poses.assertSamePlace;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.Bead;
import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.Orbit;
import io.github.trisphere.core.Sample;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Surroundings;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.forcing.Noise;
import io.github.trisphere.forcing.Phototaxis;
import io.github.trisphere.hydrodynamics.FreeDraining;
import io.github.trisphere.hydrodynamics.Oseen;
import io.github.trisphere.hydrodynamics.RotnePrager;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SurroundingsTest {
  private static final Surroundings NONE = Surroundings.none();
  private static final Surroundings WALL = NONE.withWall();
  private static final Simulation ALGA = Simulation.of(Alga.CELL);
  private static final State START =
      State.of(0, 0.3).withPosition(Vector3.of(0, 0, 5)).rotatedBy(RIGHT, 0.3);
  private static final State DIVING =
      State.of(0, 0.3).withPosition(UP.scaledBy(2.5)).rotatedBy(RIGHT, -PI / 2);

  @Test
  void aUniformFlowOnlyCarriesAFreeCellAlong() {
    Vector3 flow = Vector3.of(3, -1, 2);
    State still = ALGA.runFor(START, 20).finalState();
    assertSamePlace(
        ALGA.withSurroundings(NONE.withFlow((r, t) -> flow)).runFor(START, 20).finalState(),
        still.withPosition(still.position().plus(flow.scaledBy(20))),
        1e-8);
  }

  @Test
  void aRigidVortexOnlyTurnsItRound() {
    Vector3 spin = Vector3.of(0.036, 0.048, 0.08);
    State still = ALGA.runFor(START, 20).finalState();
    State expected =
        still
            .rotatedBy(spin, 2)
            .withPosition(State.of(0, 0).rotatedBy(spin, 2).toLab(still.position()));
    assertSamePlace(
        ALGA.withSurroundings(NONE.withFlow((r, t) -> spin.cross(r)))
            .runFor(START, 20)
            .finalState(),
        expected,
        1e-8);
  }

  @Test
  void theHeadingCountsEveryTurnOfAFastSpin() {
    Trajectory path =
        Simulation.of(Alga.of(0, 1))
            .withTolerance(1e-4)
            .withSurroundings(NONE.withFlow((r, t) -> r.cross(UP).scaledBy(20)))
            .runFor(State.of(0, 0), 10);
    assertThat(path.finalState().orientation()).isCloseTo(200, within(0.01));
    assertThat(path.isPlanar()).isTrue();
  }

  @Test
  void anOutsideForceDragsThreeFreeDrainingSpheres() {
    Geometry geometry = Alga.geometry(Orbit.circle(), 1);
    Simulation plain =
        Simulation.of(
            Swimmer.of(geometry, FreeDraining.of(Alga.VISCOSITY).withBodyRotation(), p -> 1));
    State end =
        plain
            .withSurroundings(
                NONE.withGravity(0.7, 0.2).withForce((r, t) -> Vector3.of(0.14 * t, 0.35, 0)))
            .runFor(START, 10)
            .finalState();
    // The drags are 1, 1 and 5, and their centre moves by the impulse over their sum.
    Function<State, Vector3> centre =
        s ->
            geometry
                .position(Bead.LEFT, s)
                .plus(geometry.position(Bead.RIGHT, s))
                .plus(geometry.position(Bead.BODY, s).scaledBy(5))
                .scaledBy(1.0 / 7);
    assertNear(centre.apply(end).minus(centre.apply(START)), Vector3.of(1, 0.5, -1), 1e-8);
  }

  @Test
  void aTrapActsAtTheBodysCentre() {
    Vector3 focus = Vector3.of(1, 2, 3);
    State end =
        ALGA.withSteering((side, t, state) -> 0)
            .withTolerance(1e-8)
            .withSurroundings(NONE.withForce((r, t) -> focus.minus(r).scaledBy(5)))
            .runFor(State.of(0, 0), 400)
            .finalState();
    assertNear(Alga.CELL.geometry().position(Bead.BODY, end), focus, 1e-6);
  }

  @Test
  void farFromTheWallItsEffectVanishes() {
    State far = START.withPosition(UP.scaledBy(1e4));
    assertSamePlace(
        ALGA.withSurroundings(WALL).runFor(far, 20).finalState(),
        ALGA.runFor(far, 20).finalState(),
        1e-6);
  }

  @Test
  void theRepulsionEndsAtATenthOfARadius() {
    Simulation resting =
        Simulation.of(Alga.of(0, 1)).withSteering((side, t, state) -> 0).withSurroundings(WALL);
    Function<Double, Double> rise =
        z -> resting.runFor(State.of(0, 0).withPosition(UP.scaledBy(z)), 5).finalState().z() - z;
    assertThat(rise.apply(2.2001)).isZero();
    assertThat(rise.apply(2.19)).isPositive();
    assertThat(rise.apply(2 + 1e-12)).isBetween(0.05, 0.2);
  }

  static Stream<Simulation> pressing() {
    Swimmer small =
        Swimmer.of(Geometry.paper(), RotnePrager.of(Paper.VISCOSITY).withBodyRotation(), p -> 1);
    Noise noise = Noise.white(p -> 1, 0.5, 0.1);
    return Stream.of(
        ALGA.withSurroundings(WALL),
        ALGA.withSurroundings(WALL.withGravity(30, 0)),
        ALGA.withSurroundings(
            WALL.withFlow((r, t) -> Vector3.of(0.05 * r.x(), 0.05 * r.y(), -0.1 * r.z()))),
        Simulation.of(small).withSurroundings(WALL.withGravity(1, 0)),
        ALGA.withNoise(noise, 1)
            .plusNoise(noise.withTarget(Noise.Target.PHASE_RATE))
            .withSurroundings(WALL.withGravity(1, -3)));
  }

  @ParameterizedTest
  @MethodSource("pressing")
  void aCellThatPressesOnTheWallStaysAboveItAndBeatsOn(Simulation simulation) {
    Trajectory path =
        simulation.withTolerance(1e-4).withSampling(Sampling.inTime(0.02)).runFor(DIVING, 40);
    assertThat(leastGap(simulation.swimmer().geometry(), path)).isStrictlyBetween(0.0, 0.1);
    assertThat(path.beats()).isGreaterThan(1);
  }

  private static double leastGap(Geometry geometry, Trajectory path) {
    return Arrays.stream(
            path.values(
                s ->
                    Stream.of(Bead.values())
                        .mapToDouble(
                            bead -> geometry.position(bead, s).z() / geometry.radius(bead, s) - 1)
                        .min()
                        .orElseThrow()))
        .min()
        .orElseThrow();
  }

  @Test
  void theWallStopsTheBeadsOfAHeldCell() {
    Trajectory path =
        Simulation.of(Alga.CELL.held())
            .withSurroundings(WALL)
            .withSampling(Sampling.inTime(0.1))
            .runFor(State.of(-1.5, 0).withPosition(UP.scaledBy(1.2)).rotatedBy(RIGHT, -PI / 2), 30);
    assertThat(leastGap(Alga.CELL.geometry(), path)).isStrictlyBetween(0.0, 0.1);
    assertThat(path.beats()).isLessThan(0.5);
  }

  @Test
  void whatCannotWorkIsRefusedWithTheCause() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ALGA.withSurroundings(WALL).runFor(State.of(0, 0).withPosition(UP), 1))
        .withMessageContaining("sphere BODY, of radius 2, at z = 1");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                ALGA.withSurroundings(NONE.withFlow((r, t) -> UP.scaledBy(Math.sqrt(1 - t))))
                    .runFor(START, 2))
        .withMessageContainingAll("the flow at (", "and time 1", "NaN", "finite");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                ALGA.withSurroundings(NONE.withForce((r, t) -> UP.scaledBy(1 / t)))
                    .runFor(START, 2))
        .withMessageContainingAll("the force at (", "finite");
    for (Mobility other :
        List.of(Oseen.of(1).withBodyRotation(), FreeDraining.of(1).withBodyRotation())) {
      assertThatIllegalArgumentException()
          .isThrownBy(
              () ->
                  Simulation.of(Swimmer.of(Geometry.paper(), other, p -> 1)).withSurroundings(WALL))
          .withMessageContaining("can have a wall: RotnePrager");
    }
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                Simulation.of(Swimmer.of(Geometry.paper(), RotnePrager.of(1), p -> 1))
                    .withSurroundings(WALL))
        .withMessageContaining("body rotation for any surroundings");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> NONE.withGravity(Double.NaN, 0))
        .withMessageStartingWith("weight = NaN");
  }

  /** Everything at once, with the units of length, force and time that a viscosity gives. */
  static Simulation crowded(double b, double force, double time) {
    Mobility fluid = RotnePrager.of(Alga.VISCOSITY * force * time / (b * b)).withBodyRotation();
    Swimmer cell =
        Swimmer.of(Alga.geometry(Alga.orbit(-0.45), b), fluid, Fourier.constant(force))
            .withCoupling((l, r) -> -0.05 * force * b * Math.cos(r - l));
    return Simulation.of(cell)
        .withSurroundings(
            WALL.withGravity(3 * force, 0.2 * force * b)
                .withFlow((r, t) -> RIGHT.scaledBy(0.05 * r.z() / time * Math.cos(t / time)))
                .withForce((r, t) -> r.scaledBy(-0.02 * force / b)))
        .withSteering(
            Phototaxis.of(RIGHT, 0.1, 5 * time, 50 * time)
                .withLamp(RIGHT)
                .withLamp((r, t) -> r.scaledBy(Math.sin(t / time) / b)))
        .withNoise(Noise.ornsteinUhlenbeck(p -> 1, 0.1 * force, 3 * time), 5)
        .plusNoise(
            Noise.ornsteinUhlenbeck(Math::cos, 0.1 / time, 5 * time)
                .withTarget(Noise.Target.PHASE_RATE)
                .withSideFactors(0, 2));
  }

  @Test
  void siAndReducedUnitsAgree() {
    State reduced = crowded(1, 1, 1).runFor(DIVING, 12).finalState();
    State si =
        crowded(2e-6, 1e-11, 3e-3)
            .runFor(DIVING.withPosition(DIVING.position().scaledBy(2e-6)), 12 * 3e-3)
            .finalState();
    assertSamePlace(si.withPosition(si.position().scaledBy(1 / 2e-6)), reduced, 1e-7);
    assertThat(si.variables()).containsExactly(reduced.variables(), within(1e-7));
  }

  @Test
  void aRunInPiecesIsTheUnbrokenRun() {
    Simulation simulation = crowded(1, 1, 1);
    Sample sample = new Sample(0, DIVING);
    // One piece ends on a change of the noise, and the others between two.
    sample = simulation.runFor(sample, 3).finalSample();
    sample = simulation.run(sample, 0.7).finalSample();
    sample = simulation.streamFor(sample, 1.234).reduce((first, last) -> last).orElseThrow();
    sample = simulation.stream(sample, 0.5).reduce((first, last) -> last).orElseThrow();
    State whole = simulation.runFor(DIVING, sample.time()).finalState();
    assertSamePlace(sample.state(), whole, 1e-7);
    assertThat(sample.state().orientation()).isCloseTo(whole.orientation(), within(1e-6));
    assertThat(sample.state().variables())
        .hasSize(2)
        .containsExactly(whole.variables(), within(1e-7));
  }

  @Test
  void allOfItCanBeSentToACluster() throws Exception {
    Simulation simulation = crowded(1, 1, 1);
    Trajectory path = simulation.runFor(DIVING, 3);
    assertThat(copy(simulation).runFor(copy(DIVING), 3)).isEqualTo(path).isEqualTo(copy(path));
    assertThat(copy(path.finalSample())).isEqualTo(path.finalSample());
    assertThat(copy(Alga.CELL.geometry())).isEqualTo(Alga.CELL.geometry());

    Orbit rough =
        Orbit.of(
                p -> Vector3.of(Math.cos(p), Math.sin(p), 0.1 * Math.pow(Math.abs(Math.sin(p)), 3)))
            .tiltedBy(0.1)
            .withBeadSize(p -> 1 + 0.1 * Math.abs(Math.sin(p)));
    Swimmer held =
        Swimmer.of(Alga.geometry(rough, 1), Alga.FLUID, p -> 1)
            .withCoupling(Coupling.spring(0.1))
            .held();
    assertThat(copy(held).rates(START)).isEqualTo(held.rates(START));
    PeriodicState beat = Alga.beat(Alga.of(-0.45, 1.02));
    for (Object value :
        List.of(
            held.snapshot(START),
            beat,
            beat.helix(),
            Stroke.of(Alga.CELL),
            FlowField.of(held, START),
            Alga.FLUID.nearWall().orElseThrow(),
            simulation.swimmer().withForcesScaledBy(2),
            Calibration.profileFor(held, p -> 1))) {
      assertThat(copy(value)).hasToString(value.toString());
    }
  }

  @SuppressWarnings("unchecked")
  private static <T> T copy(T value) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }
}
