package io.github.trisphere.analysis;

import static io.github.trisphere.analysis.Poses.FORWARD;
import static io.github.trisphere.analysis.Poses.assertNear;
import static io.github.trisphere.analysis.Poses.assertSamePlace;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.Orbit;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Side;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.Snapshot;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Steering;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.forcing.Noise;
import io.github.trisphere.hydrodynamics.FreeDraining;
import io.github.trisphere.hydrodynamics.Medium;
import io.github.trisphere.hydrodynamics.Oseen;
import io.github.trisphere.hydrodynamics.RotnePrager;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The analyses of linked, held and spatial cells, against simulation. */
class CellAnalysesTest {
  private static final Fourier FORCE = Fourier.sine(1, 0.4);
  private static final Coupling RIPPLED =
      (l, r) -> 0.02 * Math.cos(r - l) - 0.03 * Math.cos(2 * (r - l)) + 0.05 * Math.sin(l + r);

  /** For each mobility: a linked cell, a held one, and one that rolls. None has singular points. */
  static Stream<Swimmer> cells() {
    double eta = Alga.VISCOSITY;
    Medium gel =
        Medium.of(
            a -> 1 / (6 * PI * eta * a),
            r -> Math.exp(-r / 9) / (4 * PI * eta * r),
            r -> Math.exp(-r / 5) / (8 * PI * eta * r));
    List<Mobility> plain = List.of(FreeDraining.of(eta), Oseen.of(eta), RotnePrager.of(eta), gel);
    List<Mobility> turning =
        List.of(
            FreeDraining.of(eta).withBodyRotation(),
            Oseen.of(eta).withBodyRotation(),
            Alga.FLUID,
            gel.withBodyRotation(a -> 1 / (8 * PI * eta * a * a * a), r -> 0));
    Geometry round = Alga.geometry(Orbit.circle(), 1);
    return IntStream.range(0, 4)
        .boxed()
        .flatMap(
            i ->
                Stream.of(
                    Swimmer.of(round, turning.get(i), FORCE).withCoupling(RIPPLED),
                    Swimmer.of(round, plain.get(i), FORCE).withCoupling(RIPPLED).held(),
                    Swimmer.of(Alga.CELL.geometry(), turning.get(i), FORCE).withCoupling(RIPPLED)));
  }

  static Stream<Swimmer> withPointBeads() {
    double eta = Paper.VISCOSITY;
    return Stream.concat(
        cells(),
        Stream.of(FreeDraining.of(eta), Oseen.of(eta), RotnePrager.of(eta))
            .map(
                fluid ->
                    Swimmer.of(Geometry.paper(), fluid, Fourier.cosine(1, 0.7))
                        .withCoupling(RIPPLED)));
  }

  @ParameterizedTest
  @MethodSource("withPointBeads")
  void theBasinAndTheClassifierAgreeWithEachStartsFate(Swimmer cell) {
    Classifier classifier = Classifier.standard().withStarts(7).withPhaseDifference(1.3);
    assertThat(classifier.classify(cell)).isEqualTo(classifier.classifyStartByStart(cell));
    Basin basin = Basin.of(cell);
    for (double delta = 0.4; delta < 6; delta += 1.1) {
      State start = State.of(2 * delta, delta);
      assertThat(basin.contains(start))
          .isEqualTo(Fate.of(cell, start).kind() == Fate.Kind.SYNCHRONIZED);
    }
  }

  @ParameterizedTest
  @MethodSource("cells")
  void theStrokeAndTheMultiplierAreThoseOfASimulatedBeat(Swimmer cell) {
    Simulation simulation = Simulation.of(cell).withTolerance(1e-12);
    Trajectory beat = simulation.run(State.of(0, 0), 1);
    Stroke stroke = Stroke.of(cell);
    assertThat(stroke.period()).isCloseTo(beat.duration(), within(1e-9));
    assertSamePlace(
        beat.finalState(),
        State.of(2 * PI, 0)
            .withPosition(0, stroke.displacement())
            .rotatedBy(FORWARD, stroke.helix().spinPerBeat()),
        1e-9);
    double energy = 0;
    for (int i = 0; i < 64; i++) {
      Snapshot now = cell.snapshot(beat.state(i));
      energy += now.dissipation() / now.rates().meanPhase() * 2 * PI / 64;
    }
    assertThat(stroke.power() * stroke.period()).isCloseTo(energy, within(1e-6));
    assertThat(Floquet.of(cell).logMultiplier())
        .isCloseTo(
            Math.log(simulation.run(State.of(0, 1e-4), 1).finalState().phaseDifference() / 1e-4),
            within(1e-6));
  }

  @ParameterizedTest
  @MethodSource("cells")
  void calibrationGivesThePhaseSpeedAndTheFrequency(Swimmer cell) {
    ForceProfile speed = Fourier.cosine(2, 0.3);
    Swimmer made =
        Swimmer.of(cell.geometry(), cell.mobility(), Calibration.profileFor(cell, speed))
            .withCoupling(cell.coupling());
    for (double phase : new double[] {0.3, 2, 5}) {
      assertThat((cell.isHeld() ? made.held() : made).rates(State.of(phase, 0)).meanPhase())
          .isCloseTo(speed.at(phase), within(1e-10));
    }
    Swimmer fast = Calibration.toFrequency(cell, 50);
    assertThat(Stroke.of(fast).period()).isCloseTo(0.02, within(1e-12));
    assertThat(Floquet.of(fast).logMultiplier())
        .isCloseTo(Floquet.of(cell).logMultiplier(), within(1e-7));
  }

  @ParameterizedTest
  @MethodSource("withPointBeads")
  void noiseOnTheForceActsAsTheSameSignalThroughASteering(Swimmer cell) {
    Noise noise =
        Noise.ornsteinUhlenbeck(cell.profile(Side.LEFT), 0.2, 3)
            .withStep(1.5)
            .withSideFactors(1, 0.5);
    Steering same =
        (side, time, state) ->
            1 + noise.signal(7, side).applyAsDouble((long) Math.max(0, time / 1.5));
    State start = State.of(0, 1);
    assertSamePlace(
        Simulation.of(cell).withNoise(noise, 7).runFor(start, 5).finalState(),
        Simulation.of(cell).withTolerance(1e-12).withSteering(same).runFor(start, 5).finalState(),
        1e-7);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.2, 0.001, 0.05, 3})
  void aHeldFreeDrainingCellHasTheSpringsMultiplier(double k) {
    Swimmer held = Paper.swimmer(Fourier.constant(1)).held();
    assertThat(Floquet.of(held.withCoupling(Coupling.spring(k))).logMultiplier())
        .isCloseTo(-4 * PI * k, within(1e-8));
  }

  @Test
  void thresholdsAndBranchesFollowASpring() {
    Swimmer held = Paper.swimmer(Fourier.constant(1)).held();
    // The two harmonics' stiffnesses cancel in synchrony at k = 0.04.
    DoubleFunction<Swimmer> family =
        k -> held.withCoupling((l, r) -> -k * Math.cos(r - l) + 0.01 * Math.cos(2 * (r - l)));
    assertThat(Threshold.ofStability(family, 0.01, 0.1, 1e-5).value())
        .isCloseTo(0.04, within(1e-5));
    Bifurcation diagram = Bifurcation.of(Axis.linear("k", 0.02, 0.06, 2), family);
    assertThat(diagram.states().atIndex(0))
        .extracting(s -> Math.round(s.minPhaseDifference() * 3e6 / PI))
        .containsExactly(0L, 1_000_000L, 3_000_000L, 5_000_000L);
    assertThat(diagram.states().atIndex(1))
        .extracting(PeriodicState::isStable)
        .containsExactly(true, false);
  }

  @Test
  void whatCountsBeatsRefusesACouplingThatCanStall() {
    Swimmer cell = Alga.CELL.withCoupling((l, r) -> 2 * Math.cos(l + r));
    List<Supplier<?>> analyses =
        List.of(
            () -> Fate.of(cell, State.of(0, 1)),
            () -> Basin.of(cell),
            () -> Classifier.standard().classify(cell),
            () -> Floquet.of(cell),
            () -> PeriodicState.all(cell),
            () -> Stroke.of(cell),
            () -> FlowField.meanOverBeat(cell),
            () -> Calibration.toFrequency(cell, 50),
            () -> ReturnMap.of(cell).next(1));
    for (Supplier<?> analysis : analyses) {
      assertThatIllegalArgumentException()
          .isThrownBy(analysis::get)
          .withMessageContaining("can stall the beat");
    }
  }

  @Test
  void aCellThatSlipsIsScaledToItsMeanFrequency() {
    assertThat(Fate.of(Calibration.toFrequency(Alga.of(-0.45, 1.3), 50), State.of(0, 0)).period())
        .isCloseTo(0.02, withinPercentage(1e-4));
  }

  @Test
  void theMeanFlowOfAHeldCellIsTheMeanOfItsInstants() {
    Swimmer held = Alga.CELL.held();
    Vector3 point = Vector3.of(1, 4, 2);
    double period = Stroke.of(held).period();
    Vector3 sum =
        Simulation.of(held)
            .withSampling(Sampling.inTime(period / 128))
            .streamFor(State.of(0, 0), period)
            .limit(128)
            .map(sample -> FlowField.of(held, sample.state()).velocity(point))
            .reduce(Vector3.ZERO, Vector3::plus);
    assertNear(FlowField.meanOverBeat(held).velocity(point), sum.scaledBy(1.0 / 128), 1e-8);
  }

  @Test
  void theSmallBeadSpeedOfOtherOrbitsJoinsThePapersAndNeedsAConstantSize() {
    Geometry nearly = Geometry.paper().toBuilder().orbit(Orbit.ellipse(1, 1 + 1e-11)).build();
    assertThat(Stroke.smallBeadSpeed(nearly))
        .isCloseTo(Stroke.smallBeadSpeed(Geometry.paper()), withinPercentage(1e-4));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Stroke.smallBeadSpeed(Alga.CELL.geometry()))
        .withMessageContaining("constant size");
  }

  @Test
  void aTinyBodyOnAnotherOrbitHasThePlanarMultiplier() {
    Geometry tiny = Geometry.paper().toBuilder().beadRadius(0.01).build();
    Geometry nearly = tiny.toBuilder().orbit(Orbit.ellipse(1, 1 + 1e-11)).build();
    assertThat(Floquet.of(Swimmer.of(nearly, Alga.FLUID, FORCE)).logMultiplier())
        .isCloseTo(
            Floquet.of(Swimmer.of(tiny, Alga.FLUID, FORCE)).logMultiplier(),
            withinPercentage(1e-3));
  }
}
