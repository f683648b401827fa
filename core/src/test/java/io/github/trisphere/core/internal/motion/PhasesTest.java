package io.github.trisphere.core.internal.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.Cells;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Orbit;
import io.github.trisphere.core.Side;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Surroundings;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Vector3;
import java.util.List;
import org.junit.jupiter.api.Test;

class PhasesTest {
  private static final Orbit TILTED = Orbit.ellipse(0.7, 0.9).tiltedBy(-0.45);

  @Test
  void whatFavoursNeitherSideLeavesSynchronyExact() {
    Swimmer cell =
        Swimmer.of(
            Geometry.paper().toBuilder().orbit(TILTED).build(),
            Cells.TURNING,
            Cells.cosine(1, 0.7));
    State start = State.of(0.3, 0).rotatedBy(Vector3.of(1, 2, 3), 1);
    Simulation quiet = Simulation.of(cell);
    for (Simulation run :
        List.of(
            quiet.withSteering((side, t, state) -> 1 + 0.1 * Math.sin(t)),
            quiet.withSurroundings(Surroundings.none().withFlow((at, t) -> Vector3.ZERO)),
            quiet.withSurroundings(Surroundings.none().withFlow((at, t) -> Vector3.of(0.3, 0.1))),
            Simulation.of(Cells.of(Cells.sine(0.4))).withSteering((side, t, state) -> 1))) {
      assertThat(run.run(start, 10).values(State::phaseDifference)).containsOnly(0);
    }
  }

  @Test
  void aFaintDifferenceStillPartsTheFlagella() {
    Simulation run =
        Simulation.of(Swimmer.of(Geometry.paper(), Cells.TURNING, p -> 1).held())
            .withSteering((side, t, state) -> side == Side.LEFT ? 1 : 1 + 1e-11);
    assertThat(run.runFor(State.of(0, 0), 100).finalState().phaseDifference())
        .isCloseTo(1e-9, within(1e-12));
  }
}
