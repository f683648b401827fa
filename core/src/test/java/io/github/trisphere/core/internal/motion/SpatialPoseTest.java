package io.github.trisphere.core.internal.motion;

import static io.github.trisphere.core.Poses.FORWARD;
import static io.github.trisphere.core.Poses.UP;
import static io.github.trisphere.core.Poses.assertNear;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.Alga;
import io.github.trisphere.core.Bead;
import io.github.trisphere.core.RandomCell;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.Snapshot;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Surroundings;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.core.Vector3;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class SpatialPoseTest {
  @Provide
  Arbitrary<RandomCell> cells() {
    return RandomCell.inSpace();
  }

  @Property(seed = "143", tries = 20)
  void theRatesAreThoseOfTheSimulation(@ForAll("cells") RandomCell cell) {
    Swimmer swimmer = cell.swimmer();
    Trajectory path =
        Simulation.of(swimmer)
            .withTolerance(1e-13)
            .withSampling(Sampling.inTime(1e-7))
            .runFor(cell.state(), 2e-7);
    Snapshot now = swimmer.snapshot(path.state(1));
    for (Bead bead : Bead.values()) {
      Vector3 moved =
          swimmer
              .geometry()
              .position(bead, path.state(2))
              .minus(swimmer.geometry().position(bead, path.state(0)));
      assertNear(moved.scaledBy(1 / 2e-7), now.velocity(bead), 1e-6);
    }
    assertThat((path.state(2).orientation() - path.state(0).orientation()) / 2e-7)
        .isCloseTo(now.rates().orientation(), within(1e-6));
  }

  @Property(seed = "151", tries = 15)
  void turningTheStartTurnsThePath(@ForAll("cells") RandomCell cell) {
    State start = cell.state();
    Simulation simulation = Simulation.of(cell.swimmer());
    State plain =
        simulation.run(State.of(start.meanPhase(), start.phaseDifference()), 2).finalState();
    State turned = simulation.run(start, 2).finalState();
    assertNear(turned.position(), start.position().plus(start.toLab(plain.position())), 1e-7);
    assertNear(turned.toLab(FORWARD), start.toLab(plain.toLab(FORWARD)), 1e-7);
    assertNear(turned.toLab(UP), start.toLab(plain.toLab(UP)), 1e-7);
    assertThat(turned.phaseDifference()).isCloseTo(plain.phaseDifference(), within(1e-7));
  }

  @Example
  void theHeadingCountsEveryTurnOfAFastSpin() {
    Trajectory path =
        Simulation.of(Alga.of(0, 1))
            .withTolerance(1e-4)
            .withSurroundings(Surroundings.none().withFlow((r, t) -> r.cross(UP).scaledBy(20)))
            .runFor(State.of(0, 0), 10);
    assertThat(path.finalState().orientation()).isCloseTo(200, within(0.01));
    assertThat(path.isPlanar()).isTrue();
  }
}
