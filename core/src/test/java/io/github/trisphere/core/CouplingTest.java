package io.github.trisphere.core;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CouplingTest {
  private static final Swimmer CELL = Cells.of(Cells.sine(0.3));

  /** The energy cos φ_l cos φ_r, with a multiple of its gradient. */
  private record Product(double slip) implements Coupling {
    @Override
    public double energy(double left, double right) {
      return Math.cos(left) * Math.cos(right);
    }

    @Override
    public Optional<Gradient> gradient() {
      return Optional.of(
          (left, right, slopes) -> {
            slopes[0] = -slip * Math.sin(left) * Math.cos(right);
            slopes[1] = -slip * Math.cos(left) * Math.sin(right);
          });
    }
  }

  private static void assertRefused(Coupling coupling, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CELL.withCoupling(coupling))
        .withMessageContainingAll("coupling", "phase", cause);
  }

  @Test
  void anEnergyThatIsNotFiniteContinuousAndPeriodicIsRefusedWithTheCause() {
    assertRefused((l, r) -> (r - l) * (r - l), "2π-periodic");
    assertRefused((l, r) -> Math.cos((r - l) / 2), "2π-periodic");
    assertRefused((l, r) -> Math.log(Math.cos(r - l)), "NaN");
    assertRefused((l, r) -> Math.signum(Math.sin(r - l)), "continuous");
    assertRefused((l, r) -> 0.01 / (1 - Math.cos(r - l - 1)), "finite");
    assertRefused((l, r) -> 0.01 * Math.tan(r - l), "finite");
    assertRefused(new Product(-1), "that of its energy");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Coupling.spring(Double.NaN))
        .withMessage("stiffness = NaN, but must be finite");
  }

  @Test
  void aScaledCouplingKeepsItsGradient() {
    Coupling scaled = new Product(1).scaledBy(0.1);
    assertThat(scaled.gradient()).isPresent();
    State state = State.ofPhases(0.4, 2);
    assertThat(CELL.withCoupling(scaled).rates(state).leftPhase())
        .isCloseTo(
            CELL.withCoupling((l, r) -> 0.1 * Math.cos(l) * Math.cos(r)).rates(state).leftPhase(),
            within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.311, 1.556, 4.148})
  void theForceBesideACornerIsExact(double corner) {
    Swimmer cell =
        Cells.of(p -> 1)
            .held()
            .withCoupling((l, r) -> 0.1 * Math.abs(Math.sin((r - l - corner) / 2)));
    assertThat(cell.rates(State.of(1, corner + 0.001)).phaseDifference())
        .isCloseTo(-0.1 * Math.cos(0.0005), within(1e-10));
  }

  @Test
  void aCouplingThatCanStallTheBeatIsSimulatedOnlyForADuration() {
    Simulation stalled =
        Simulation.of(Cells.of(p -> 1).held().withCoupling((l, r) -> 2 * Math.cos(l + r)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> stalled.run(State.of(0, 0), 1))
        .withMessageContaining("can stall the beat: at phases");
    // The beads stop where 1 + 2 sin 2φ = 0.
    assertThat(stalled.runFor(State.of(0, 0), 50).finalState().meanPhase())
        .isCloseTo(7 * PI / 12, within(1e-8));
  }

  @Test
  void aCouplingThatFavoursASideBreaksTheSymmetry() {
    assertThat(CELL.withCoupling((l, r) -> 0.1 * Math.cos(l + r)).isSymmetric()).isTrue();
    assertThat(CELL.withCoupling((l, r) -> 0.1 * Math.cos(r - l - 0.2)).isSymmetric()).isFalse();
  }

  @Test
  void aSpringOfZeroChangesNothing() {
    State start = State.of(0, 1.3);
    Trajectory plain = Simulation.of(CELL).run(start, 3);
    for (Coupling none :
        List.<Coupling>of(Coupling.spring(0), Coupling.spring(-0.0), (l, r) -> 7)) {
      assertThat(Simulation.of(CELL.withCoupling(none)).run(start, 3)).isEqualTo(plain);
    }
  }
}
