package io.github.trisphere.analysis;

import static io.github.trisphere.analysis.Poses.FORWARD;
import static io.github.trisphere.analysis.Poses.RIGHT;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Surroundings;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.forcing.Phototaxis;
import io.github.trisphere.hydrodynamics.RotnePrager;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The alga's figures in the manual. */
class AlgaTest {
  private static final State START = State.of(0, 0);

  @Test
  void oneBeatAdvancesAndRollsLeftHanded() {
    PeriodicState beat = Alga.beat(Alga.CELL);
    assertThat(beat.period()).isCloseTo(6.407, within(5e-4));
    assertThat(beat.helix().advancePerBeat()).isCloseTo(0.484, within(5e-4));
    assertThat(2 * PI / beat.helix().spinPerBeat()).isCloseTo(-32.4, within(0.05));
  }

  @Test
  void inSiAt50Hertz() {
    Swimmer cell =
        Swimmer.of(
                Alga.geometry(Alga.orbit(-0.45), 2e-6),
                RotnePrager.of(1e-3).withBodyRotation(),
                Fourier.constant(1))
            .withCoupling(Coupling.spring(0.05 * 2e-6));
    PeriodicState beat = Alga.beat(Calibration.toFrequency(cell, 50));
    assertThat(beat.speed()).isCloseTo(48e-6, within(0.5e-6));
    assertThat(beat.helix().spinPerBeat() / beat.period() / (2 * PI)).isCloseTo(-1.5, within(0.05));
  }

  @Test
  void aStrongerLeftForceMakesAHelixAndThenSlips() {
    assertThat(Alga.beat(Alga.of(-0.45, 1.02)).helix().radius()).isCloseTo(0.139, within(5e-4));
    assertThat(Fate.of(Alga.of(-0.45, 1.1), START).slipsPerBeat()).isNegative();
  }

  private static double[] facing(double gain) {
    return Simulation.of(Alga.CELL)
        .withTolerance(1e-8)
        .withSampling(Sampling.inTime(640))
        .withSteering(Phototaxis.of(RIGHT, gain, 5, 50).withLamp(RIGHT))
        .runFor(START, 1920)
        .values(state -> state.toLab(FORWARD).x());
  }

  @Test
  void itTurnsToTheLampOrAway() {
    assertThat(facing(0.1)).containsExactly(new double[] {0, 0.775, 0.966, 0.996}, within(5e-4));
    assertThat(facing(-0.1)[3]).isLessThan(-0.9);
  }

  @ParameterizedTest
  @CsvSource({"0.9, false", "0.95, true", "1, true", "1.05, true", "1.1, false"})
  void heldItLocksToAFlowNearItsOwnFrequency(double ratio, boolean locks) {
    double period = Stroke.of(Alga.CELL.held()).period() / ratio;
    Surroundings waves =
        Surroundings.none()
            .withFlow((r, t) -> FORWARD.scaledBy(0.3 * Math.cos(2 * PI * t / period)));
    double[] phases =
        Simulation.of(Alga.CELL.held())
            .withTolerance(1e-8)
            .withSurroundings(waves)
            .withSampling(Sampling.inTime(60 * period))
            .runFor(START, 120 * period)
            .values(State::meanPhase);
    double lost = Math.abs((phases[2] - phases[1]) / (2 * PI) - 60);
    assertThat(lost).isBetween(locks ? 0 : 1.0, locks ? 1e-3 : 10.0);
  }
}
