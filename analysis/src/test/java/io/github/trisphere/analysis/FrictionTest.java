package io.github.trisphere.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.ForceProfile;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.forcing.Fourier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The analyses of swimmers with internal friction. */
class FrictionTest {
  /** From an independent implementation. */
  @ParameterizedTest
  @CsvSource({
    "false, 0, 0.05, 1, 13.58379559, 0.5398718595, -0.7302170926",
    "false, -0.45, 0, 4, 33.53446195, 0.4841254608, 0.01281666468",
    "true, 0, 0.05, 2, 20.97991605, 0, -0.6269549585"
  })
  void theAlgaBeatsAsTheReferenceDoes(
      boolean held,
      double tilt,
      double spring,
      double friction,
      double period,
      double advance,
      double logMultiplier) {
    Swimmer free = Alga.of(tilt, 1).withCoupling(Coupling.spring(spring)).withFriction(friction);
    Swimmer cell = held ? free.held() : free;
    assertThat(Stroke.of(cell).period()).isCloseTo(period, within(2e-8));
    assertThat(Stroke.of(cell).displacement()).isCloseTo(advance, within(1e-9));
    assertThat(Floquet.of(cell).logMultiplier()).isCloseTo(logMultiplier, within(1e-7));
  }

  @Test
  void thePapersSwimmerLosesItsSingularPoints() {
    Swimmer bare = Paper.swimmer(Fourier.sine(1, 0.4));
    Swimmer cell = bare.withFriction(1);
    assertThat(SingularPoint.all(cell)).isEmpty();
    State end = Simulation.of(cell).run(State.of(1, 1e-7), 1).finalState();
    assertThat(Floquet.of(cell).logMultiplier())
        .isCloseTo(Math.log(end.phaseLag() / 1e-7), within(1e-7));
    State start = State.of(0, 1.3);
    assertThat(Simulation.of(bare.withFriction(1e-9)).run(start, 5).finalState().phaseDifference())
        .isCloseTo(Simulation.of(bare).run(start, 5).finalState().phaseDifference(), within(1e-6));
  }

  @Test
  void calibrationAllowsForItAndThePowerIsSplit() {
    Swimmer cell = Swimmer.of(Models.geometry(0.4, 2, 2.6, 3), Alga.FLUID, Fourier.constant(1));
    ForceProfile force = Calibration.profileFor(cell.withFriction(3), phase -> 2);
    Stroke loaded = Stroke.of(Swimmer.of(cell.geometry(), Alga.FLUID, force).withFriction(3));
    Stroke bare =
        Stroke.of(
            Swimmer.of(cell.geometry(), Alga.FLUID, Calibration.profileFor(cell, phase -> 2)));
    assertThat(loaded.period()).isCloseTo(Math.PI, within(1e-11));
    assertThat(loaded.internalDissipation()).isCloseTo(2 * 3 * 2 * 2, within(1e-10));
    assertThat(loaded.dissipation()).isCloseTo(bare.power(), within(1e-10));
    assertThat(loaded.efficiency() * loaded.power())
        .isCloseTo(bare.efficiency() * bare.power(), within(1e-12));
  }
}
