package io.github.trisphere.core.internal.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.Cells;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Surroundings;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.VectorField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BreakpointsTest {
  private static final Swimmer CELL = Swimmer.of(Geometry.paper(), Cells.TURNING, Cells.sine(0.4));

  /** A uniform flow carries a free cell along and does nothing else. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void everyShortPulseOfFlowIsFeltInFull(boolean closed) {
    double quiet = Simulation.of(CELL).runFor(State.of(0, 1), 12).finalState().x();
    for (int k = 0; k < 32; k++) {
      double from = 3 + 0.2371 * k;
      double to = from + 0.015;
      VectorField pulse =
          (at, t) -> Vector3.of((closed ? t >= from && t <= to : t > from && t < to) ? 5 : 0, 0);
      Simulation run =
          Simulation.of(CELL)
              .withSurroundings(Surroundings.none().withFlow(pulse))
              .withBreakpoints(to, from, to);
      assertThat(run.runFor(State.of(0, 1), 12).finalState().x() - quiet)
          .isCloseTo(5 * 0.015, within(1e-7));
    }
  }

  /** The paper's swimmer runs in rescaled time, where a step cannot be aimed at a time. */
  @Test
  void aPulseOfSteeringOnlyMovesTheBeatAhead() {
    Swimmer singular = Cells.of(Cells.sine(0.4), Cells.sine(0.2));
    State expected = Simulation.of(singular).runFor(State.of(0, 1), 9 + 0.004 * 50).finalState();
    Simulation run =
        Simulation.of(singular)
            .withSteering((side, t, state) -> t >= 5 && t < 5.004 ? 51 : 1)
            .withBreakpoints(-1, 5, 5.004, 77);
    State whole = run.runFor(State.of(0, 1), 9).finalState();
    State pieces = run.runFor(run.runFor(State.of(0, 1), 5).finalSample(), 4).finalState();
    assertThat(whole.meanPhase()).isCloseTo(expected.meanPhase(), within(1e-7));
    assertThat(pieces.meanPhase()).isCloseTo(expected.meanPhase(), within(1e-7));
  }

  @Test
  void aTimeThatIsNotFiniteIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Simulation.of(CELL).withBreakpoints(1, Double.NaN))
        .withMessage("a breakpoint = NaN, but must be finite");
  }
}
