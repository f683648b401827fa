package io.github.trisphere.analysis;

import static io.github.trisphere.analysis.Poses.FORWARD;
import static io.github.trisphere.analysis.Poses.UP;
import static io.github.trisphere.analysis.Poses.assertNear;
import static io.github.trisphere.analysis.Poses.assertSamePlace;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.Bead;
import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.MobilityMatrix;
import io.github.trisphere.core.Orbit;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.Snapshot;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Surroundings;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.hydrodynamics.FreeDraining;
import io.github.trisphere.hydrodynamics.Oseen;
import io.github.trisphere.hydrodynamics.RotnePrager;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.hipparchus.linear.MatrixUtils;

/** What holds for any orbit, coupling, mobility and pose, free or held. */
@PropertyDefaults(tries = 60, shrinking = ShrinkingMode.OFF)
class CellPropertiesTest {
  private static final List<Orbit> ORBITS =
      List.of(
          Orbit.circle(),
          Alga.orbit(0),
          Alga.orbit(-0.45),
          Orbit.of(p -> Vector3.of(0.8 * Math.cos(p), Math.sin(p), 0.3 + 0.2 * Math.sin(2 * p))));

  /** A random cell, which can be built in any units. */
  record Cell(Orbit orbit, int medium, Fourier left, Fourier right, Coupling link, State state) {
    Swimmer in(double length, double viscosity, double force) {
      // Only the paper's orbit can do without body rotation.
      Mobility mobility =
          switch (orbit.equals(Orbit.circle()) ? medium : medium % 3) {
            case 0 -> RotnePrager.of(viscosity).withBodyRotation();
            case 1 -> Oseen.of(viscosity).withBodyRotation();
            case 2 -> FreeDraining.of(viscosity).withBodyRotation();
            case 3 -> RotnePrager.of(viscosity);
            case 4 -> Oseen.of(viscosity);
            default -> FreeDraining.of(viscosity);
          };
      return Swimmer.of(
              Alga.geometry(orbit, length), mobility, left.scaledBy(force), right.scaledBy(force))
          .withCoupling(link.scaledBy(force * length));
    }

    Swimmer reduced() {
      return in(1, Alga.VISCOSITY, 1);
    }
  }

  @Provide
  Arbitrary<Cell> cells() {
    return Arbitraries.randomValue(
        random -> {
          double spring = random.nextDouble(-0.3, 0.3);
          double lopsided = random.nextDouble(-0.03, 0.03);
          return new Cell(
              ORBITS.get(random.nextInt(ORBITS.size())),
              random.nextInt(6),
              Fourier.cosine(1, random.nextDouble(-0.5, 0.5)),
              Fourier.sine(2, random.nextDouble(-0.5, 0.5)),
              (l, r) -> -spring * Math.cos(r - l) + lopsided * Math.sin(2 * l + r),
              State.ofPhases(random.nextDouble(-9, 9), random.nextDouble(-9, 9))
                  .withPosition(vector(random))
                  .rotatedBy(vector(random), random.nextDouble(7)));
        });
  }

  private static Vector3 vector(Random random) {
    return Vector3.of(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
  }

  @Property(seed = "141")
  void theFluidAndThePipetteBearAllForceAndTorque(@ForAll("cells") Cell cell) {
    Snapshot free = cell.reduced().snapshot(cell.state());
    Snapshot held = cell.reduced().held().snapshot(cell.state());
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
  void theForcesDriveTheVelocitiesAndThePowerIsDissipatedOrStored(@ForAll("cells") Cell cell) {
    for (Swimmer swimmer : List.of(cell.reduced(), cell.reduced().held())) {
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

  @Property(seed = "143", tries = 20)
  void theRatesAreThoseOfTheSimulation(@ForAll("cells") Cell cell) {
    Swimmer swimmer = cell.reduced();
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
  void turningTheStartTurnsThePath(@ForAll("cells") Cell cell) {
    State start = cell.state();
    Simulation simulation = Simulation.of(cell.reduced());
    State plain =
        simulation.run(State.of(start.meanPhase(), start.phaseDifference()), 2).finalState();
    State turned = simulation.run(start, 2).finalState();
    assertNear(turned.position(), start.position().plus(start.toLab(plain.position())), 1e-7);
    assertNear(turned.toLab(FORWARD), start.toLab(plain.toLab(FORWARD)), 1e-7);
    assertNear(turned.toLab(UP), start.toLab(plain.toLab(UP)), 1e-7);
    assertThat(turned.phaseDifference()).isCloseTo(plain.phaseDifference(), within(1e-7));
  }

  @Property(seed = "152", tries = 15)
  void theSpatialSolverEqualsThePlanarOneOnThePapersOrbit(@ForAll("cells") Cell cell) {
    Swimmer swimmer =
        new Cell(
                Orbit.circle(),
                cell.medium() % 3,
                cell.left(),
                cell.right(),
                cell.link(),
                cell.state())
            .reduced();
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
  void siAndReducedUnitsAgree(@ForAll("cells") Cell cell) {
    double b = 2e-6;
    double force = 3e-11;
    double time = 6 * PI * 1e-3 * 0.4 * b * b / force;
    Swimmer si = cell.in(b, 1e-3, force);
    Snapshot held = si.held().snapshot(cell.state().withPosition(Vector3.ZERO));
    Snapshot reduced = cell.reduced().held().snapshot(cell.state());
    assertNear(held.pipetteForce().scaledBy(1 / force), reduced.pipetteForce(), 1e-10);
    assertNear(held.pipetteTorque().scaledBy(1 / (force * b)), reduced.pipetteTorque(), 1e-10);
    assertThat(held.power() * time / (force * b)).isCloseTo(reduced.power(), within(1e-10));

    State found =
        Simulation.of(si)
            .runFor(cell.state().withPosition(cell.state().position().scaledBy(b)), 10 * time)
            .finalState();
    assertSamePlace(
        found.withPosition(found.position().scaledBy(1 / b)),
        Simulation.of(cell.reduced()).runFor(cell.state(), 10).finalState(),
        1e-7);
  }

  @Property(seed = "144", tries = 20)
  void aHeldCellsFlowIsThatOfItsForceOnThePipette(@ForAll("cells") Cell cell) {
    Swimmer held = cell.reduced().held();
    Vector3 force = held.snapshot(cell.state()).pipetteForce().scaledBy(-1);
    Vector3 n = Vector3.of(0.36, 0.48, 0.8);
    Vector3 stokeslet =
        force.plus(n.scaledBy(n.dot(force))).scaledBy(1 / (8 * PI * Alga.VISCOSITY));
    for (double r : new double[] {1e5, 1e7}) {
      assertNear(
          FlowField.of(held, cell.state()).velocity(n.scaledBy(r)).scaledBy(r), stokeslet, 20 / r);
    }
  }

  @Property(seed = "154", tries = 20)
  void aFreeCellsFlowIsThatOfItsStresslet(@ForAll("cells") Cell cell) {
    FlowField flow = FlowField.of(cell.reduced(), cell.state());
    double[] n = {0.36, 0.48, 0.8};
    double[] pulled = MatrixUtils.createRealMatrix(flow.stressletMatrix()).operate(n);
    Vector3 unit = Vector3.of(n[0], n[1], n[2]);
    double strength =
        3 * unit.dot(Vector3.of(pulled[0], pulled[1], pulled[2])) / (8 * PI * Alga.VISCOSITY);
    assertNear(flow.velocity(unit.scaledBy(1e6)).scaledBy(1e12), unit.scaledBy(strength), 1e-3);
  }
}
