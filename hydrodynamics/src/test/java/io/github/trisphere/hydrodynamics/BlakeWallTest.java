package io.github.trisphere.hydrodynamics;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.Bead;
import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.Orbit;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Surroundings;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.core.Vector3;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The wall's mobility under a swimming cell. */
class BlakeWallTest {
  private static final Surroundings WALL = Surroundings.none().withWall();
  private static final Vector3 RIGHT = Vector3.of(1, 0, 0);
  private static final Vector3 UP = Vector3.of(0, 0, 1);
  private static final Swimmer ALGA =
      inReducedUnits(
              Geometry.builder()
                  .beadRadius(0.4)
                  .bodyRadius(2)
                  .orbitRadius(1)
                  .halfSpacing(2.6)
                  .bodyOffset(3)
                  .orbit(
                      Orbit.ellipse(0.7, 1.4)
                          .tiltedBy(-0.45)
                          .withBeadSize(p -> 1 - 0.6 * Math.cos(p)))
                  .build())
          .withCoupling(Coupling.spring(0.05));

  private static Swimmer inReducedUnits(Geometry geometry) {
    double viscosity = 1 / (6 * PI * geometry.beadRadius());
    return Swimmer.of(geometry, RotnePrager.of(viscosity).withBodyRotation(), p -> 1);
  }

  @Test
  void farFromTheWallItsEffectVanishes() {
    State far = State.of(0, 0.3).withPosition(UP.scaledBy(1e4)).rotatedBy(RIGHT, 0.3);
    State found = Simulation.of(ALGA).withSurroundings(WALL).runFor(far, 20).finalState();
    State free = Simulation.of(ALGA).runFor(far, 20).finalState();
    assertThat(found.leftPhase()).isCloseTo(free.leftPhase(), within(1e-6));
    assertThat(found.rightPhase()).isCloseTo(free.rightPhase(), within(1e-6));
    assertThat(found.position().minus(free.position()).norm()).isLessThan(1e-6);
    for (Vector3 axis : List.of(UP.cross(RIGHT), UP)) {
      assertThat(found.toLab(axis).minus(free.toLab(axis)).norm()).isLessThan(1e-6);
    }
  }

  /** A run fails where its mobility is not positive definite. */
  @ParameterizedTest
  @CsvSource({"true, 30", "false, 1"})
  void itHoldsForACellThatPressesOnTheWall(boolean large, double weight) {
    Swimmer cell = large ? ALGA : inReducedUnits(Geometry.paper());
    State diving = State.of(0, 0.3).withPosition(UP.scaledBy(2.5)).rotatedBy(RIGHT, -PI / 2);
    Trajectory path =
        Simulation.of(cell)
            .withSurroundings(WALL.withGravity(weight, 0))
            .withTolerance(1e-4)
            .withSampling(Sampling.inTime(0.02))
            .runFor(diving, 40);
    Geometry g = cell.geometry();
    DoubleStream gaps =
        Stream.of(Bead.values())
            .flatMapToDouble(
                bead ->
                    Arrays.stream(
                        path.values(s -> g.position(bead, s).z() / g.radius(bead, s) - 1)));
    assertThat(gaps.min().orElseThrow()).isStrictlyBetween(0.0, 0.1);
    assertThat(path.beats()).isGreaterThan(1);
  }

  @Test
  void onlyRotnePragerHasOne() {
    for (Mobility other :
        List.of(Oseen.of(1).withBodyRotation(), FreeDraining.of(1).withBodyRotation())) {
      assertThatIllegalArgumentException()
          .isThrownBy(
              () ->
                  Simulation.of(Swimmer.of(Geometry.paper(), other, p -> 1)).withSurroundings(WALL))
          .withMessageContaining("can have a wall: RotnePrager");
    }
  }
}
