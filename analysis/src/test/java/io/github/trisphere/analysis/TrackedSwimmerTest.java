package io.github.trisphere.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.trisphere.core.Bead;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.Orbit;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Side;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.hydrodynamics.RotnePrager;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** From a simulation to a track, and back to a swimmer. */
class TrackedSwimmerTest {
  private static final Mobility WATER = RotnePrager.of(1e-3).withBodyRotation();

  private static Swimmer cell(Orbit orbit, double length, double force) {
    Geometry geometry =
        Geometry.builder()
            .beadRadius(0.4 * length)
            .bodyRadius(2 * length)
            .orbitRadius(length)
            .halfSpacing(2.6 * length)
            .bodyOffset(3 * length)
            .orbit(orbit)
            .build();
    return Swimmer.of(geometry, WATER, Fourier.cosine(1, 0.5).plusSine(2, 0.2).scaledBy(force));
  }

  /** Returns a bead's place in the cell frame, from the body's centre. */
  private static Vector3 seen(Swimmer cell, Bead bead, State state) {
    State unmoved = State.of(state.meanPhase(), state.phaseDifference());
    return cell.geometry()
        .position(bead, unmoved)
        .minus(cell.geometry().position(Bead.BODY, unmoved));
  }

  /** Films six beats at 19.3 frames each, with noise in units of b, and loses a tenth of them. */
  private static TrackedBeat filmed(Swimmer cell, Bead bead, double noise) {
    return filmed(cell, bead, noise, 19.3);
  }

  private static TrackedBeat filmed(Swimmer cell, Bead bead, double noise, double rate) {
    Trajectory path =
        Simulation.of(cell)
            .withSampling(Sampling.inTime(Stroke.of(cell).period() / rate))
            .run(State.of(2, 0), 6);
    Random random = new Random(1);
    int[] kept = IntStream.range(0, path.size()).filter(i -> random.nextInt(10) > 0).toArray();
    double[] times = Arrays.stream(kept).mapToDouble(path::time).toArray();
    double size = noise * cell.geometry().orbitRadius();
    return TrackedBeatTest.fit(
        times,
        time -> {
          Vector3 point = seen(cell, bead, path.state(kept[Arrays.binarySearch(times, time)]));
          double z = point.z() == 0 ? 0 : size * random.nextGaussian();
          return point.plus(TrackedBeatTest.noise(random, size)).plus(Vector3.of(0, 0, z));
        });
  }

  private static Swimmer rebuilt(Swimmer cell, TrackedBeat beat) {
    return beat.swimmer(WATER, cell.geometry().bodyRadius(), cell.geometry().beadRadius());
  }

  @ParameterizedTest
  @CsvSource({
    "0,     LEFT,  1,    1",
    "0,     RIGHT, 2e-6, -2e-11",
    "-0.45, LEFT,  2e-6, 2e-11",
    "-0.45, RIGHT, 2e-6, 2e-11",
    "0.3,   RIGHT, 40,   -3"
  })
  void aNoisyTrackGivesBackItsPeriodAndItsSpeed(
      double tilt, Bead bead, double length, double force) {
    Swimmer cell = cell(Orbit.ellipse(0.7, 1.4).tiltedBy(tilt), length, force);
    Stroke truth = Stroke.of(cell);
    Stroke found = Stroke.of(rebuilt(cell, filmed(cell, bead, 0.01)));
    assertThat(found.period()).isCloseTo(truth.period(), withinPercentage(0.1));
    assertThat(found.speed()).isCloseTo(truth.speed(), withinPercentage(5));
  }

  @ParameterizedTest
  @CsvSource({"LEFT, 1", "RIGHT, 1", "RIGHT, -1"})
  void theSwimmerRetracesTheTrackAndSwimsAsTheCellDid(Bead bead, double force) {
    Orbit raised =
        Orbit.of(
            p -> Vector3.of(0.7 * Math.cos(p), 1.3 * Math.sin(p), 0.5 + 0.3 * Math.sin(p + 1)));
    Swimmer cell = cell(raised, 1, force);
    TrackedBeat beat = filmed(cell, bead, 0);
    Swimmer swimmer = rebuilt(cell, beat);
    Sampling even = Sampling.inTime(beat.period() / 7.7);
    double duration = 3 * beat.period();
    Trajectory truth = Simulation.of(cell).withSampling(even).runFor(State.of(2, 0), duration);
    Trajectory again =
        Simulation.of(swimmer).withSampling(even).runFor(State.of(beat.phaseAt(0), 0), duration);
    for (int i = 0; i < truth.size(); i++) {
      for (Bead each : Bead.values()) {
        Vector3 expected = seen(cell, each, truth.state(i));
        assertThat(seen(swimmer, each, again.state(i)).minus(expected).norm()).isLessThan(1e-4);
      }
      assertThat(again.state(i).position().minus(truth.state(i).position()).norm())
          .isLessThan(1e-4);
    }
    assertThat(Floquet.of(swimmer).logMultiplier())
        .isCloseTo(Floquet.of(cell).logMultiplier(), within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(doubles = {19.3, 40, 30, 20, 12.5, 10})
  void aBentOrbitFilmedInStepHasItsOwnStabilityOrIsRefused(double rate) {
    Orbit bent =
        Orbit.of(
            p ->
                Vector3.of(
                    0.7 * Math.cos(p) + 0.15 * Math.sin(2 * p),
                    1.3 * Math.sin(p) + 0.2 * Math.cos(2 * p)));
    Swimmer cell = cell(bent, 1, 1);
    Swimmer found;
    try {
      found = rebuilt(cell, filmed(cell, Bead.LEFT, 0, rate));
    } catch (IllegalArgumentException refusal) {
      assertThat(refusal).hasMessageContaining("too few phases");
      assertThat(rate).isNotIn(19.3, 40.0);
      return;
    }
    assertThat(Floquet.of(found).logMultiplier())
        .isCloseTo(Floquet.of(cell).logMultiplier(), withinPercentage(5));
  }

  @ParameterizedTest
  @ValueSource(doubles = {20, 16})
  void aCircleFilmedInStepGivesBackItsStability(double rate) {
    Swimmer cell = cell(Orbit.circle(), 1, 1);
    assertThat(Floquet.of(rebuilt(cell, filmed(cell, Bead.LEFT, 0, rate))).logMultiplier())
        .isCloseTo(Floquet.of(cell).logMultiplier(), withinPercentage(1));
  }

  @Test
  void aHeldCellGivesBackItsFrequencyAndForce() {
    Swimmer cell = cell(Orbit.ellipse(0.7, 1.4), 1, 1).held();
    TrackedBeat beat = filmed(cell, Bead.LEFT, 0);
    Swimmer held = beat.heldSwimmer(WATER, 2, 0.4);
    assertThat(held.isHeld()).isTrue();
    assertThat(Stroke.of(held).period()).isCloseTo(beat.period(), withinPercentage(1e-3));
    assertThat(held.profile(Side.LEFT).at(1))
        .isCloseTo(cell.profile(Side.LEFT).at(1), withinPercentage(0.1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1e-3, 1e3, 1e6})
  void radiiInAnotherUnitAreRefused(double unit) {
    TrackedBeat beat = filmed(cell(Orbit.circle(), 1, 1), Bead.LEFT, 0.01);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> beat.swimmer(WATER, 2 * unit, 0.4 * unit))
        .withMessageContainingAll("units", "scaledBy");
  }

  @Test
  void anOrbitInAnotherUnitThanItsRadiusIsRefusedOrWarnedOf() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> cell(Orbit.ellipse(1.4e-6, 2.8e-6), 1, 1))
        .withMessageContaining("units of orbitRadius");
    assertThat(Logs.of(() -> cell(Orbit.ellipse(1.4e-3, 2.8e-3), 1, 1)))
        .contains("units of orbitRadius");
  }

  @Test
  void aCircleGivesBackItsLengths() {
    Geometry geometry = filmed(cell(Orbit.circle(), 3, 1), Bead.RIGHT, 0).geometry(6, 1.2);
    assertThat(geometry.orbitRadius()).isCloseTo(3, within(1e-4));
    assertThat(geometry.halfSpacing()).isCloseTo(7.8, within(1e-4));
    assertThat(geometry.bodyOffset()).isCloseTo(9, within(1e-4));
    assertThat(geometry.orbit().isFlat()).isTrue();
  }

  @Test
  void aNoisyTrackOfThePapersSwimmerGivesBackItsForce() {
    Fourier force = Fourier.cosine(1, 0.7);
    Swimmer cell = Swimmer.of(Geometry.paper(), WATER, force);
    Swimmer swimmer = rebuilt(cell, filmed(cell, Bead.LEFT, 0.01));
    assertThat(Stroke.of(swimmer).speed()).isCloseTo(Stroke.of(cell).speed(), withinPercentage(5));
    for (double phase = 0; phase < 6.3; phase += 0.5) {
      assertThat(swimmer.profile(Side.LEFT).at(phase))
          .isCloseTo(force.at(phase), withinPercentage(10));
    }
  }

  @Test
  void theBeatAndItsSwimmerSurviveSerialization() {
    Swimmer cell = cell(Orbit.ellipse(0.7, 1.4).tiltedBy(0.2), 1, 1);
    TrackedBeat beat = filmed(cell, Bead.LEFT, 0.01);
    assertThat(EnsembleTest.copy(beat)).isEqualTo(beat);
    Swimmer swimmer = rebuilt(cell, beat);
    assertThat(EnsembleTest.copy(swimmer).rates(State.of(1, 0.4)))
        .isEqualTo(swimmer.rates(State.of(1, 0.4)));
  }

  @Test
  void refusesSpheresThatTouchAndABodyThatDoesNotResistTurning() {
    TrackedBeat beat = filmed(cell(Orbit.circle(), 1, 1), Bead.LEFT, 0.01);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> beat.swimmer(WATER, 3, 0.4))
        .withMessageContaining("phase");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> beat.swimmer(RotnePrager.of(1), 2, 0.4))
        .withMessageContaining("withBodyRotation");
  }
}
