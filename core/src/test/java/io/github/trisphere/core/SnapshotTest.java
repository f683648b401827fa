package io.github.trisphere.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Snapshots under a simulation's surroundings and steering. */
class SnapshotTest {
  private static final Swimmer CELL =
      Swimmer.of(Geometry.paper(), Cells.TURNING, Cells.sine(0.4), p -> 2).withFriction(0.3);
  private static final Sample SAMPLE =
      new Sample(
          3,
          State.of(0.4, 1.1)
              .rotatedBy(Vector3.of(1, 2, 3), 0.8)
              .withPosition(Vector3.of(1, -2, 5)));
  private static final VectorField FLOW =
      (at, time) -> Vector3.of(0.1 * at.z(), 0.2 * Math.sin(time), 0);
  private static final Vector3 OUTSIDE = Vector3.of(0.3, 0, -0.2);

  private static Simulation loaded(Swimmer cell) {
    return Simulation.of(cell)
        .withTolerance(1e-13)
        .withSurroundings(
            Surroundings.none()
                .withFlow(FLOW)
                .withForce((at, time) -> Vector3.of(0.3, 0))
                .withGravity(0.2, 0))
        .withSteering((side, time, state) -> side == Side.LEFT ? 1 + time / 10 : 1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void givesTheRunsOwnMotionAndTheForcesBehindIt(boolean held) {
    Swimmer cell = held ? CELL.held() : CELL;
    double step = 1e-4;
    Trajectory path = loaded(cell).withSampling(Sampling.inTime(step)).runFor(SAMPLE, 2 * step);
    Snapshot now = loaded(cell).snapshot(new Sample(path.time(1), path.state(1)));
    Vector3 sum = Vector3.ZERO;
    // The body turns in the shear, with a mobility of 1.
    double dissipation = now.torque(Bead.BODY).dot(now.torque(Bead.BODY));
    for (Bead bead : Bead.values()) {
      Vector3 moved =
          cell.geometry()
              .position(bead, path.state(2))
              .minus(cell.geometry().position(bead, path.state(0)));
      assertThat(now.velocity(bead).minus(moved.scaledBy(0.5 / step)).norm()).isLessThan(1e-7);
      // Each sphere has a drag of 1.
      Vector3 drag = now.velocity(bead).minus(FLOW.at(now.position(bead), path.time(1)));
      assertThat(now.force(bead).minus(drag).norm()).isLessThan(1e-12);
      sum = sum.plus(drag);
      dissipation += drag.dot(drag);
    }
    assertThat(sum.plus(now.pipetteForce()).minus(OUTSIDE).norm()).isLessThan(1e-12);
    assertThat(
            now.torque(Bead.BODY).minus(now.angularVelocity().minus(Vector3.of(0, 0.05, 0))).norm())
        .isLessThan(1e-10);
    assertThat(now.dissipation()).isCloseTo(dissipation, within(1e-10));
    double left = (1 + path.time(1) / 10) * Cells.sine(0.4).at(path.state(1).leftPhase());
    assertThat(now.power())
        .isCloseTo(left * now.rates().leftPhase() + 2 * now.rates().rightPhase(), within(1e-12));
  }

  @Test
  void isTheSwimmersOwnInAStillFluid() {
    assertThat(Simulation.of(CELL).snapshot(SAMPLE))
        .hasToString(CELL.snapshot(SAMPLE.state()).toString());
  }
}
