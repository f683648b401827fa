package io.github.trisphere.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.hydrodynamics.RotnePrager;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FloquetTest {
  @Test
  void theFloquetMultiplierIsTheGrowthOfATinyDifference() {
    Swimmer cell =
        Swimmer.of(Geometry.paper(), RotnePrager.of(1).withBodyRotation(), Fourier.cosine(1, 0.6));
    double after = Simulation.of(cell).run(State.of(1, 1e-60), 1).finalState().phaseDifference();
    assertThat(Floquet.of(cell).logMultiplier()).isCloseTo(Math.log(after / 1e-60), within(1e-6));
  }

  @Test
  void anEvenProfileWithoutOffsetIsExactlyNeutral() {
    assertThat(Floquet.of(HardCase.of(313).swimmer()).logMultiplier()).isZero();
  }

  @Test
  void takesAnAccuracyAndAnyState() {
    Accuracy loose = Accuracy.standard().withTolerance(1e-5);
    double fine = Floquet.of(Alga.CELL).logMultiplier();
    assertThat(Floquet.of(Alga.CELL, loose).logMultiplier())
        .isNotEqualTo(fine)
        .isCloseTo(fine, within(1e-4));
    Swimmer unequal = Alga.of(0, 1.02).withFriction(1);
    for (PeriodicState state : PeriodicState.all(unequal)) {
      assertThat(Floquet.of(unequal, state).exponent())
          .isCloseTo(state.logMultiplier() / state.period(), within(1e-7));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {30, 1e4, 1e7, -1e7})
  void aConstantInTheEnergyChangesNothing(double constant) {
    Coupling energy = (l, r) -> 0.02 * Math.exp(-Math.cos(r - l)) * (1 + 0.3 * Math.sin(l + r));
    for (Coupling plain : List.of(Coupling.spring(0.05), energy)) {
      Swimmer raised = Alga.CELL.withCoupling((l, r) -> constant + plain.energy(l, r));
      assertThat(Floquet.of(raised).logMultiplier())
          .isCloseTo(Floquet.of(Alga.CELL.withCoupling(plain)).logMultiplier(), within(1e-6));
    }
  }

  @Test
  void aConstantThatDrownsTheSlopesIsRefusedButCanBeSimulated() {
    Swimmer drowned = Alga.CELL.withCoupling((l, r) -> 1e10 + 0.05 * (1 - Math.cos(r - l)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Floquet.of(drowned))
        .withMessageContaining("drop the constant");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PhaseModel.of(drowned))
        .withMessageContaining("drop the constant");
    State start = State.of(0, 1);
    assertThat(Simulation.of(drowned).run(start, 2).finalState().phaseDifference())
        .isCloseTo(
            Simulation.of(Alga.CELL).run(start, 2).finalState().phaseDifference(), within(1e-5));
  }

  @Test
  void aConstantHidesNoAsymmetry() {
    assertThat(Alga.CELL.withCoupling((l, r) -> 1e7 + 1e-7 * Math.cos(l)).isSymmetric()).isFalse();
  }
}
