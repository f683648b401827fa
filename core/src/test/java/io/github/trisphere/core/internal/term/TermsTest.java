package io.github.trisphere.core.internal.term;

import static io.github.trisphere.core.Poses.RIGHT;
import static io.github.trisphere.core.Poses.UP;
import static io.github.trisphere.core.Poses.assertNear;
import static io.github.trisphere.core.Poses.assertSamePlace;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.trisphere.core.Alga;
import io.github.trisphere.core.Bead;
import io.github.trisphere.core.Fluid;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.Orbit;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Surroundings;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Vector3;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Flow, gravity and an outside force, in cases whose outcome is known. */
class TermsTest {
  private static final Surroundings NONE = Surroundings.none();
  private static final Simulation ALGA = Simulation.of(Alga.CELL);
  private static final State START =
      State.of(0, 0.3).withPosition(Vector3.of(0, 0, 5)).rotatedBy(RIGHT, 0.3);

  @Test
  void aUniformFlowOnlyCarriesAFreeCellAlong() {
    Vector3 flow = Vector3.of(3, -1, 2);
    State still = ALGA.runFor(START, 20).finalState();
    assertSamePlace(
        ALGA.withSurroundings(NONE.withFlow((r, t) -> flow)).runFor(START, 20).finalState(),
        still.withPosition(still.position().plus(flow.scaledBy(20))),
        1e-8);
  }

  @Test
  void aRigidVortexOnlyTurnsItRound() {
    Vector3 spin = Vector3.of(0.036, 0.048, 0.08);
    State still = ALGA.runFor(START, 20).finalState();
    State expected =
        still
            .rotatedBy(spin, 2)
            .withPosition(State.of(0, 0).rotatedBy(spin, 2).toLab(still.position()));
    assertSamePlace(
        ALGA.withSurroundings(NONE.withFlow((r, t) -> spin.cross(r)))
            .runFor(START, 20)
            .finalState(),
        expected,
        1e-8);
  }

  @Test
  void anOutsideForceDragsThreeFreeDrainingSpheres() {
    Geometry geometry = Alga.geometry(Orbit.circle(), 1);
    Simulation plain =
        Simulation.of(
            Swimmer.of(geometry, Fluid.freeDraining(Alga.VISCOSITY).withBodyRotation(), p -> 1));
    State end =
        plain
            .withSurroundings(
                NONE.withGravity(0.7, 0.2).withForce((r, t) -> Vector3.of(0.14 * t, 0.35, 0)))
            .runFor(START, 10)
            .finalState();
    // The drags are 1, 1 and 5, and their centre moves by the impulse over their sum.
    Function<State, Vector3> centre =
        s ->
            geometry
                .position(Bead.LEFT, s)
                .plus(geometry.position(Bead.RIGHT, s))
                .plus(geometry.position(Bead.BODY, s).scaledBy(5))
                .scaledBy(1.0 / 7);
    assertNear(centre.apply(end).minus(centre.apply(START)), Vector3.of(1, 0.5, -1), 1e-8);
  }

  @Test
  void aTrapActsAtTheBodysCentre() {
    Vector3 focus = Vector3.of(1, 2, 3);
    State end =
        ALGA.withSteering((side, t, state) -> 0)
            .withTolerance(1e-8)
            .withSurroundings(NONE.withForce((r, t) -> focus.minus(r).scaledBy(5)))
            .runFor(State.of(0, 0), 400)
            .finalState();
    assertNear(Alga.CELL.geometry().position(Bead.BODY, end), focus, 1e-6);
  }

  @Test
  void whatCannotWorkIsRefusedWithTheCause() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> ALGA.withSurroundings(NONE.withWall()).runFor(State.of(0, 0).withPosition(UP), 1))
        .withMessageContaining("sphere BODY, of radius 2, at z = 1");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                ALGA.withSurroundings(NONE.withFlow((r, t) -> UP.scaledBy(Math.sqrt(1 - t))))
                    .runFor(START, 2))
        .withMessageContainingAll("the flow at (", "and time 1", "NaN", "finite");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                ALGA.withSurroundings(NONE.withForce((r, t) -> UP.scaledBy(1 / t)))
                    .runFor(START, 2))
        .withMessageContainingAll("the force at (", "finite");
    for (Mobility other :
        List.of(Fluid.oseen(1).withBodyRotation(), Fluid.freeDraining(1).withBodyRotation())) {
      assertThatIllegalArgumentException()
          .isThrownBy(
              () ->
                  Simulation.of(Swimmer.of(Geometry.paper(), other, p -> 1))
                      .withSurroundings(NONE.withWall()))
          .withMessageContaining("can have a wall: RotnePrager");
    }
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                Simulation.of(Swimmer.of(Geometry.paper(), Fluid.rotnePrager(1), p -> 1))
                    .withSurroundings(NONE.withWall()))
        .withMessageContaining("body rotation for any surroundings");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> NONE.withGravity(Double.NaN, 0))
        .withMessageStartingWith("weight = NaN");
  }
}
