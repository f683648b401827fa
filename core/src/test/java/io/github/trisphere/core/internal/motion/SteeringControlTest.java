package io.github.trisphere.core.internal.motion;

import static io.github.trisphere.core.Poses.assertSamePlace;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.Alga;
import io.github.trisphere.core.Cells;
import io.github.trisphere.core.Eye;
import io.github.trisphere.core.Side;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Steering;
import io.github.trisphere.core.Swimmer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SteeringControlTest {
  private static final State START = State.of(0, 0.3);

  /** Each of its phases grows at the rate of its own force. */
  private static final Simulation CLOCKS = Simulation.of(Cells.of(p -> 1).held());

  @Test
  void aGainOfZeroChangesNothing() {
    for (Swimmer cell :
        List.of(Alga.CELL, Alga.CELL.held(), Cells.withDrag(Cells.cosine(1, 0.7)))) {
      Simulation plain = Simulation.of(cell).withTolerance(1e-12);
      State blind = plain.withSteering(new Eye(0, 5)).runFor(START, 30).finalState();
      assertSamePlace(blind, plain.runFor(START, 30).finalState(), 1e-7);
      assertThat(blind.variable(1)).isPositive();
    }
  }

  @Test
  void aSteadyFactorIsAStrongerForce() {
    assertSamePlace(
        Simulation.of(Alga.CELL)
            .withSteering((side, t, state) -> side == Side.LEFT ? 1.2 : 1)
            .runFor(START, 20)
            .finalState(),
        Simulation.of(Alga.of(-0.45, 1.2)).runFor(START, 20).finalState(),
        1e-8);
  }

  @ParameterizedTest
  @ValueSource(doubles = {3.1, 17.77, 50, 88.3})
  void aPulseOfATenthOfABeatIsNotPassedOver(double onset) {
    Steering pulse =
        (side, t, state) -> side == Side.LEFT && t > onset && t < onset + 0.6 ? 1.5 : 1;
    assertThat(CLOCKS.withSteering(pulse).runFor(START, 100).finalState().phaseDifference())
        .isCloseTo(0, within(1e-7));
  }

  /** Its variable is the time, and so is the factor on both forces. */
  private record Stopwatch(double rate) implements Steering {
    @Override
    public double factor(Side side, double time, State state) {
      return state.variable(0);
    }

    @Override
    public double[] initialVariables() {
      return new double[1];
    }

    @Override
    public void variableRates(double time, State state, double[] rates) {
      rates[0] = rate;
    }
  }

  @Test
  void variablesRunInPlainTimeAndCanBeSetInTheStart() {
    State end =
        CLOCKS.withSteering(new Stopwatch(1)).runFor(START.withVariables(2), 4).finalState();
    assertThat(end.meanPhase()).isCloseTo(16, within(1e-9));
    Simulation singular =
        Simulation.of(Cells.of(Cells.cosine(1, 0.7))).withSteering(new Stopwatch(1));
    assertThat(singular.runFor(START, 4).finalState().variable(0)).isCloseTo(4, within(1e-9));
    assertThat(CLOCKS.runFor(end, 1).finalState().variables()).isEmpty();
  }

  @Test
  void aFaultySteeringIsRefusedWithTheCause() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> CLOCKS.withSteering((side, t, state) -> Math.sqrt(1 - t)).runFor(START, 2))
        .withMessageContainingAll("the steering's factors at time 1", "NaN");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CLOCKS.withSteering(new Stopwatch(Double.NaN)).runFor(START, 2))
        .withMessageContaining("the rates of the steering's variables at time 0 = [NaN]");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> CLOCKS.withSteering(new Stopwatch(1)).runFor(START.withVariables(1, 2), 2))
        .withMessageContaining("the number of the start's variables = 2");
    assertThatIllegalStateException()
        .isThrownBy(() -> CLOCKS.withSteering((side, t, state) -> 0).run(START, 1))
        .withMessageContaining("stopped the beat");
  }
}
