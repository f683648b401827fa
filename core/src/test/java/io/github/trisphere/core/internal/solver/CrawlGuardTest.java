package io.github.trisphere.core.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.Cells;
import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Side;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Steering;
import io.github.trisphere.core.Surroundings;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.VectorField;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CrawlGuardTest {
  private static final Swimmer CELL =
      Swimmer.of(Geometry.paper(), Cells.TURNING, Cells.sine(0.4))
          .withCoupling(Coupling.spring(0.05));
  private static final State START = State.of(0, 0.5).withPosition(0, 10);

  private static Simulation in(VectorField flow) {
    return Simulation.of(CELL)
        .withSampling(Sampling.inTime(1))
        .withSurroundings(Surroundings.none().withFlow(flow));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-13, 1e-10})
  void aFlowInFloatsIsNamedWithAToleranceThatWorks(double tolerance) {
    Simulation run = in((at, t) -> Vector3.of((float) (0.2 * (1 - at.y() * at.y() / 900)), 0));
    String message =
        catchThrowable(() -> run.withTolerance(tolerance).runFor(START, 200)).getMessage();
    assertThat(message).contains("the flow is rough");
    double advised =
        Double.parseDouble(message.replaceAll(".*use a tolerance of (.*), which.*", "$1"));
    assertThat(run.withTolerance(advised).runFor(START, 30).duration()).isEqualTo(30);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 1e-7})
  void aSteeringThatChattersIsNamed(double tolerance) {
    Steering relay =
        (side, t, state) ->
            1 + (side == Side.LEFT ? 0.2 : -0.2) * Math.signum(state.phaseDifference());
    for (Swimmer cell : List.of(CELL, Cells.of(Cells.sine(0.4)))) {
      assertThatIllegalStateException()
          .isThrownBy(
              () ->
                  Simulation.of(cell)
                      .withSteering(relay)
                      .withTolerance(tolerance)
                      .runFor(START, 200))
          .withMessageContaining("the steering is rough");
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-10, 1e-5})
  void aFlowThatCarriesTheCellOutOfReachIsNamed(double tolerance) {
    Simulation run =
        in((at, t) -> Vector3.of(0.1 * at.x(), 0, -0.1 * at.z())).withTolerance(tolerance);
    assertThatIllegalStateException()
        .isThrownBy(() -> run.runFor(START.withPosition(1e6, 0), 400))
        .withMessageContainingAll("the flow", "rough", "tolerance");
  }

  @Test
  void aStiffRunIsNotBlamedOnASwitchThatItMeetsNowAndThen() {
    Steering switching = (side, t, state) -> side == Side.LEFT && Math.sin(30 * t) > 0 ? 1.1 : 1;
    Simulation stiff =
        Simulation.of(CELL.withCoupling(Coupling.spring(3e3))).withSteering(switching);
    assertThat(stiff.withSampling(Sampling.inTime(1)).runFor(START, 20).finalState().phaseLag())
        .isCloseTo(0, within(1e-3));
  }

  @Test
  void stiffEquationsAndFastForcingRunOn() {
    Simulation stiff =
        Simulation.of(CELL.withCoupling(Coupling.spring(1e4)))
            .withSteering((side, t, state) -> side == Side.LEFT ? 1.1 : 1);
    assertThat(stiff.withSampling(Sampling.inTime(1)).runFor(START, 2).finalState().phaseLag())
        .isCloseTo(0, within(1e-3));
    double quiet = in((at, t) -> Vector3.ZERO).runFor(START, 2).finalState().x();
    assertThat(
            in((at, t) -> Vector3.of(Math.sin(4000 * t), 0))
                    .withTolerance(1e-12)
                    .runFor(START, 2)
                    .finalState()
                    .x()
                - quiet)
        .isCloseTo((1 - Math.cos(8000)) / 4000, within(1e-7));
  }
}
