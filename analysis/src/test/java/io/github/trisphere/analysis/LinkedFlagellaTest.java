package io.github.trisphere.analysis;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.forcing.Fourier;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fates and branches with couplings, for held cells, and in space. */
class LinkedFlagellaTest {
  private static final State START = State.of(0, 0.1);

  /** Held and free-draining, this obeys Adler's equation δ' = −detuning − 2k sin δ. */
  private static Swimmer adler(double detuning, double k) {
    return Paper.swimmer(Fourier.constant(1 + detuning), Fourier.constant(1))
        .held()
        .withCoupling(Coupling.spring(k));
  }

  private static Swimmer rolling(double detuning) {
    return Alga.of(-0.45, 1 + detuning);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1000001, 0.1001, 0.11, -0.3, 1, 7})
  void theSlipRateIsAdlers(double detuning) {
    Fate fate = Fate.of(adler(detuning, 0.05), START);
    double rate = -Math.copySign(Math.sqrt(detuning * detuning - 0.01), detuning);
    assertThat(fate.slipsPerBeat()).isCloseTo(rate / (1 + detuning / 2), within(1e-6));
    assertThat(fate.period()).isCloseTo(2 * PI / (1 + detuning / 2), within(1e-5));
    assertThat(fate.turningPerBeat()).isZero();
    assertThat(fate.locking()).isEmpty();
  }

  @Test
  void flagellaThatDoNotFeelEachOtherAreNotLocked() {
    Fourier force = Fourier.cosine(1, 0.5);
    Fate fate = Fate.of(Paper.swimmer(force.scaledBy(2), force).held(), START);
    assertThat(fate.slipsPerBeat()).isCloseTo(-2.0 / 3, within(1e-6));
    assertThat(fate.locking()).isEmpty();
  }

  /** With ψ = φ_l + 2φ_r this is Adler's ψ' = 1.2 − 5k sin ψ, while 2φ_l − φ_r grows at 1.9. */
  @ParameterizedTest
  @CsvSource({"0.2, false, 1", "0.3, true, 1", "0.2, false, -1", "0.3, true, -1"})
  void aFlagellumMayBeDraggedBackward(double k, boolean locked, double sign) {
    Coupling gear = (left, right) -> -k * Math.cos(left + 2 * right);
    Swimmer cell = Paper.swimmer(p -> sign, p -> 0.1 * sign).held().withCoupling(gear);
    double rate = locked ? 0 : Math.sqrt(1.44 - 25 * k * k);
    double left = (rate + 3.8) / 5;
    double right = (2 * rate - 1.9) / 5;
    Fate fate = Fate.of(cell, START);
    assertThat(fate.slipsPerBeat())
        .isCloseTo(sign * 2 * (right - left) / (right + left), within(1e-6));
    assertThat(fate.locking().orElse(null)).isEqualTo(locked ? Locking.of(2, -1) : null);
  }

  @Test
  void theTongueOfASpringEndsAtTwiceItsStiffness() {
    Threshold<?> edge = Threshold.of(x -> Fate.of(adler(x, 0.05), START).locking(), 0, 0.3, 1e-4);
    assertThat(edge.value()).isCloseTo(0.1, within(1e-4));
    assertThat(Threshold.ofStability(k -> adler(0, k), -0.1, 0.13, 1e-7).value())
        .isCloseTo(0, within(1e-7));
  }

  @Test
  void bothBranchesOfASpringPassThroughEqualForces() {
    Bifurcation diagram =
        Bifurcation.of(
            Axis.of("detuning", -0.12, -0.08, -0.04, 0, 0.04, 0.08, 0.12), x -> adler(x, 0.05));
    assertThat(diagram.branches()).hasSize(2);
    for (Bifurcation.Branch branch : diagram.branches()) {
      assertThat(branch.entries()).hasSize(5);
      for (Bifurcation.Entry entry : branch.entries()) {
        double stable = Math.asin(-entry.parameter() / 0.1);
        double delta = branch.isStable() ? stable : PI - stable;
        assertThat(entry.state().minPhaseDifference()).isCloseTo(delta, within(1e-7));
        assertThat(entry.state().logMultiplier())
            .isCloseTo(-0.2 * PI * Math.cos(delta) / (1 + entry.parameter() / 2), within(1e-6));
      }
    }
  }

  @Test
  void pointBeadsWithASpringDriftAsASimulationDoes() {
    Fourier force = Fourier.sine(1, 0.5);
    assertDriftsAsSimulated(
        Paper.swimmer(force.scaledBy(1.6), force).withCoupling(Coupling.spring(0.03)));
  }

  @Test
  void aRollingCellLosesItsTwoStatesInAFoldAndThenDrifts() {
    Threshold<Integer> fold =
        Threshold.of(x -> PeriodicState.all(rolling(x)).size(), 0.02, 0.1, 2e-3);
    assertThat(List.of(fold.below(), fold.above())).containsExactly(2, 0);
    assertThat(Fate.of(rolling(fold.lower()), START).locking()).contains(Locking.of(1, 1));
    assertThat(Fate.of(rolling(fold.upper()), START).kind()).isEqualTo(Fate.Kind.DRIFTING);
    assertThat(
            Bifurcation.of(Axis.linear("x", -0.02, 0.02, 5), LinkedFlagellaTest::rolling)
                .branches())
        .hasSize(2);
    assertDriftsAsSimulated(rolling(0.4));
  }

  private static void assertDriftsAsSimulated(Swimmer cell) {
    Fate fate = Fate.of(cell, START);
    Trajectory path = Simulation.of(cell).withSampling(Sampling.oncePerBeat()).run(START, 500);
    assertThat(fate.kind()).isEqualTo(Fate.Kind.DRIFTING);
    assertThat(path.finalState().phaseDifference() / (2 * PI))
        .isCloseTo(500 * fate.slipsPerBeat(), within(1.0));
    assertThat(path.duration() / fate.period()).isCloseTo(500, within(1.0));
  }

  @Test
  void aCouplingThatCanStallTheBeatIsRefused() {
    Swimmer cell = Paper.swimmer(p -> 1).held().withCoupling((l, r) -> 3 * Math.cos(l + r));
    assertThatThrownBy(() -> Fate.of(cell, START)).hasMessageContaining("coupling");
    assertThatThrownBy(() -> PeriodicState.all(cell)).hasMessageContaining("coupling");
  }
}
