package io.github.trisphere.core.internal.term;

import static io.github.trisphere.core.Poses.RIGHT;
import static io.github.trisphere.core.Poses.UP;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.trisphere.core.Alga;
import io.github.trisphere.core.Bead;
import io.github.trisphere.core.Cells;
import io.github.trisphere.core.Fluid;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Jitter;
import io.github.trisphere.core.NoiseSource.Target;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Surroundings;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.core.Vector3;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WallRepulsionTest {
  private static final Surroundings WALL = Surroundings.none().withWall();
  private static final Simulation ALGA = Simulation.of(Alga.CELL);
  private static final State DIVING =
      State.of(0, 0.3).withPosition(UP.scaledBy(2.5)).rotatedBy(RIGHT, -PI / 2);

  @Test
  void theRepulsionEndsAtATenthOfARadius() {
    Simulation resting =
        Simulation.of(Alga.of(0, 1)).withSteering((side, t, state) -> 0).withSurroundings(WALL);
    Function<Double, Double> rise =
        z -> resting.runFor(State.of(0, 0).withPosition(UP.scaledBy(z)), 5).finalState().z() - z;
    assertThat(rise.apply(2.2001)).isZero();
    assertThat(rise.apply(2.19)).isPositive();
    assertThat(rise.apply(2 + 1e-12)).isBetween(0.05, 0.2);
  }

  static Stream<Simulation> pressing() {
    Swimmer small =
        Swimmer.of(Geometry.paper(), Fluid.rotnePrager(Cells.VISCOSITY).withBodyRotation(), p -> 1);
    Jitter noise = Jitter.white(p -> 1, 0.5, 0.1);
    return Stream.of(
        ALGA.withSurroundings(WALL),
        ALGA.withSurroundings(WALL.withGravity(30, 0)),
        ALGA.withSurroundings(
            WALL.withFlow((r, t) -> Vector3.of(0.05 * r.x(), 0.05 * r.y(), -0.1 * r.z()))),
        Simulation.of(small).withSurroundings(WALL.withGravity(1, 0)),
        ALGA.withNoise(noise, 1)
            .plusNoise(noise.withTarget(Target.PHASE_RATE))
            .withSurroundings(WALL.withGravity(1, -3)));
  }

  @ParameterizedTest
  @MethodSource("pressing")
  void aCellThatPressesOnTheWallStaysAboveItAndBeatsOn(Simulation simulation) {
    Trajectory path =
        simulation.withTolerance(1e-4).withSampling(Sampling.inTime(0.02)).runFor(DIVING, 40);
    assertThat(leastGap(simulation.swimmer().geometry(), path)).isStrictlyBetween(0.0, 0.1);
    assertThat(path.beats()).isGreaterThan(1);
  }

  private static double leastGap(Geometry geometry, Trajectory path) {
    return Arrays.stream(
            path.values(
                s ->
                    Stream.of(Bead.values())
                        .mapToDouble(
                            bead -> geometry.position(bead, s).z() / geometry.radius(bead, s) - 1)
                        .min()
                        .orElseThrow()))
        .min()
        .orElseThrow();
  }

  @Test
  void theWallStopsTheBeadsOfAHeldCell() {
    Trajectory path =
        Simulation.of(Alga.CELL.held())
            .withSurroundings(WALL)
            .withSampling(Sampling.inTime(0.1))
            .runFor(State.of(-1.5, 0).withPosition(UP.scaledBy(1.2)).rotatedBy(RIGHT, -PI / 2), 30);
    assertThat(leastGap(Alga.CELL.geometry(), path)).isStrictlyBetween(0.0, 0.1);
    assertThat(path.beats()).isLessThan(0.5);
  }
}
