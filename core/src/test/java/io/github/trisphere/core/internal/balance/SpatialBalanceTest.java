package io.github.trisphere.core.internal.balance;

import static io.github.trisphere.core.Poses.assertNear;
import static io.github.trisphere.core.Poses.assertSamePlace;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.Alga;
import io.github.trisphere.core.Bead;
import io.github.trisphere.core.MobilityMatrix;
import io.github.trisphere.core.Orbit;
import io.github.trisphere.core.RandomCell;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.Snapshot;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Surroundings;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.core.Vector3;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.hipparchus.linear.MatrixUtils;

/** What holds for any orbit, coupling, mobility and pose, free or held. */
@PropertyDefaults(tries = 60, shrinking = ShrinkingMode.OFF)
class SpatialBalanceTest {
  @Provide
  Arbitrary<RandomCell> cells() {
    return RandomCell.inSpace();
  }

  @Property(seed = "141")
  void theFluidAndThePipetteBearAllForceAndTorque(@ForAll("cells") RandomCell cell) {
    Snapshot free = cell.swimmer().snapshot(cell.state());
    Snapshot held = cell.swimmer().held().snapshot(cell.state());
    for (Snapshot now : List.of(free, held)) {
      Vector3 force = now.pipetteForce();
      Vector3 torque = now.pipetteTorque().plus(now.position(Bead.BODY).cross(force));
      for (Bead bead : Bead.values()) {
        force = force.plus(now.force(bead));
        torque = torque.plus(now.position(bead).cross(now.force(bead))).plus(now.torque(bead));
      }
      assertNear(force, Vector3.ZERO, 1e-11);
      assertNear(torque, Vector3.ZERO, 1e-10);
    }
    assertThat(free.pipetteForce().norm() + free.pipetteTorque().norm()).isZero();
    assertThat(held.velocity(Bead.BODY).norm() + held.angularVelocity().norm()).isZero();
  }

  @Property(seed = "142")
  void theForcesDriveTheVelocitiesAndThePowerIsDissipatedOrStored(
      @ForAll("cells") RandomCell cell) {
    for (Swimmer swimmer : List.of(cell.swimmer(), cell.swimmer().held())) {
      Snapshot now = swimmer.snapshot(cell.state());
      double[][] m =
          MobilityMatrix.of(swimmer.mobility(), swimmer.geometry(), cell.state()).toArray();
      double[] f = column(m.length, now::force, now.torque(Bead.BODY));
      assertThat(MatrixUtils.createRealMatrix(m).operate(f))
          .containsExactly(column(m.length, now::velocity, now.angularVelocity()), within(1e-10));

      double l = cell.state().leftPhase();
      double r = cell.state().rightPhase();
      double dl = 1e-6 * now.rates().leftPhase();
      double dr = 1e-6 * now.rates().rightPhase();
      double stored =
          (cell.link().energy(l + dl, r + dr) - cell.link().energy(l - dl, r - dr)) / 2e-6;
      assertThat(now.power()).isCloseTo(now.dissipation() + stored, within(1e-8));
    }
  }

  private static double[] column(int rows, Function<Bead, Vector3> ofBead, Vector3 ofSpin) {
    return Stream.concat(Stream.of(Bead.values()).map(ofBead), Stream.of(ofSpin))
        .flatMapToDouble(v -> Arrays.stream(new double[] {v.x(), v.y(), v.z()}))
        .limit(rows)
        .toArray();
  }

  @Property(seed = "152", tries = 15)
  void theSpatialSolverEqualsThePlanarOneOnThePapersOrbit(@ForAll("cells") RandomCell cell) {
    Swimmer swimmer =
        Swimmer.of(
                Alga.geometry(Orbit.circle(), 1),
                cell.fluid().withBodyRotation(),
                cell.left(),
                cell.right())
            .withCoupling(cell.link());
    State start =
        State.of(cell.state().meanPhase(), cell.state().phaseDifference()).withOrientation(2);
    Simulation planar = Simulation.of(swimmer);
    Trajectory spatial =
        planar.withSurroundings(Surroundings.none().withFlow((r, t) -> Vector3.ZERO)).run(start, 2);
    State expected = planar.run(start, 2).finalState();
    assertSamePlace(spatial.finalState(), expected, 1e-8);
    assertThat(spatial.finalState().orientation()).isCloseTo(expected.orientation(), within(1e-8));
    assertThat(spatial.isPlanar()).isTrue();
  }

  @Property(seed = "153", tries = 10)
  void siAndReducedUnitsAgree(@ForAll("cells") RandomCell cell) {
    double b = 2e-6;
    double force = 3e-11;
    double time = 6 * PI * 1e-3 * 0.4 * b * b / force;
    Swimmer si = cell.in(b, 1e-3, force).swimmer();
    Snapshot held = si.held().snapshot(cell.state().withPosition(Vector3.ZERO));
    Snapshot reduced = cell.swimmer().held().snapshot(cell.state());
    assertNear(held.pipetteForce().scaledBy(1 / force), reduced.pipetteForce(), 1e-10);
    assertNear(held.pipetteTorque().scaledBy(1 / (force * b)), reduced.pipetteTorque(), 1e-10);
    assertThat(held.power() * time / (force * b)).isCloseTo(reduced.power(), within(1e-10));

    State found =
        Simulation.of(si)
            .runFor(cell.state().withPosition(cell.state().position().scaledBy(b)), 10 * time)
            .finalState();
    assertSamePlace(
        found.withPosition(found.position().scaledBy(1 / b)),
        Simulation.of(cell.swimmer()).runFor(cell.state(), 10).finalState(),
        1e-7);
  }
}
