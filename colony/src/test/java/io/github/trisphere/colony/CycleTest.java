package io.github.trisphere.colony;

import static io.github.trisphere.colony.Cases.WALL;
import static io.github.trisphere.colony.Cases.X;
import static io.github.trisphere.colony.Cases.Y;
import static io.github.trisphere.colony.Cases.alga;
import static io.github.trisphere.colony.Cases.assertNear;
import static io.github.trisphere.colony.Cases.fluid;
import static io.github.trisphere.colony.Cases.oseen;
import static io.github.trisphere.colony.Cases.pair;
import static io.github.trisphere.colony.Cases.upright;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.analysis.Floquet;
import io.github.trisphere.analysis.FlowField;
import io.github.trisphere.analysis.Paper;
import io.github.trisphere.analysis.Stroke;
import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.Surroundings;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.forcing.Noise;
import io.github.trisphere.hydrodynamics.FreeDraining;
import java.util.List;
import org.junit.jupiter.api.Test;

class CycleTest {
  private static final Colony ALGA = Colony.of(fluid(0.4)).plus(Body.of(alga(-0.45)));

  @Test
  void aCellsCycleIsTheSwimmersStroke() {
    Cycle cycle = Cycle.of(ColonySimulation.of(ALGA), ALGA.start(1, 1.2));
    Stroke stroke = Stroke.of(alga(-0.45));
    assertThat(cycle.start().phases()).containsExactly(new double[] {1, 1}, within(1e-9));
    assertThat(cycle.period()).isCloseTo(stroke.period(), within(1e-9));
    assertThat(cycle.speed()).isCloseTo(stroke.speed(), within(1e-9));
    assertThat(cycle.power()).isCloseTo(stroke.power(), within(1e-9));
    assertThat(cycle.efficiency()).isCloseTo(stroke.efficiency(), within(1e-9));
    assertThat(cycle.logMultiplier())
        .isCloseTo(Floquet.of(alga(-0.45)).logMultiplier(), within(1e-7));
    Vector3 point = Vector3.of(6, 2, 1);
    assertNear(
        cycle.meanFlow().at(point, 0),
        FlowField.meanOverBeat(alga(-0.45)).velocity(point.minus(Y.scaledBy(3))),
        1e-9);
  }

  @Test
  void anUnstableCycleIsFoundFromNearby() {
    Colony pair = pair(oseen(0.1), Cilium.rotor(0.1, 1, p -> 1).withStiffness(5), 20);
    Cycle cycle = Cycle.of(ColonySimulation.of(pair), pair.start(0, 2.5));
    assertThat(cycle.start().phase(1)).isCloseTo(Math.PI, within(0.05));
    assertThat(cycle.logMultiplier()).isPositive();
    ColonyState end = cycle.trajectory(4).finalState();
    assertThat(end.phase(1) - cycle.start().phase(1)).isCloseTo(2 * Math.PI, within(1e-8));
    assertThat(end.amplitude(1)).isCloseTo(cycle.start().amplitude(1), within(1e-8));
  }

  /** A tiny body turns so easily that a lag grows and shrinks by many powers of ten in a beat. */
  @Test
  void aMultiplierFarFromOneIsTheSwimmers() {
    Mobility fluid = FreeDraining.of(Paper.VISCOSITY).withBodyRotation();
    for (Swimmer cell :
        List.of(
            Swimmer.of(Geometry.paper(), fluid, Fourier.cosine(1, 0.8)),
            Swimmer.of(Geometry.paper(), fluid, Fourier.sine(1, 0.4)),
            alga(0).withCoupling(Coupling.spring(2)),
            alga(0).withCoupling((left, right) -> 0.6 * Math.cos(right - left)))) {
      assertThat(inPhase(cell).logMultiplier() / Floquet.of(cell).logMultiplier())
          .isCloseTo(1, within(1e-5));
    }
  }

  @Test
  void aCycleThatRoundingErrorsWouldLeaveIsRefused() {
    Swimmer cell = alga(0).withCoupling((left, right) -> 3 * Math.cos(right - left));
    assertThatThrownBy(() -> inPhase(cell)).hasMessageContaining("too unstable");
  }

  private static Cycle inPhase(Swimmer cell) {
    Colony colony = Colony.of(cell.mobility()).plus(Body.of(cell));
    return Cycle.of(ColonySimulation.of(colony), colony.start(0, 0));
  }

  @Test
  void rotorsThatDoNotInteractHaveTheMultipliersOfTheirSprings() {
    Cilium rotor = Cilium.rotor(0.1, 1, phase -> 1);
    Colony pair =
        Colony.of(FreeDraining.of(1 / (0.6 * Math.PI)))
            .plus(rotor.withStiffness(0.2))
            .plus(rotor.withStiffness(0.5).at(X.scaledBy(5)));
    Cycle cycle = Cycle.of(ColonySimulation.of(pair), pair.start(0, 1));
    assertThat(cycle.start().phase(1)).isCloseTo(1, within(1e-9));
    assertThat(cycle.logMultipliers())
        .containsExactly(new double[] {0, -0.4 * Math.PI, -Math.PI}, within(1e-7));
    assertThat(cycle.multiplierAngles()).containsOnly(0);
  }

  @Test
  void aWaveAlongARowIsACycleThatALongRunApproaches() {
    Colony row = Colony.of(fluid(0.2)).plusAll(upright(0.2, 0, 1, 2).chain(4, X.scaledBy(4)));
    ColonySimulation simulation = ColonySimulation.of(row).withSurroundings(WALL);
    ColonyState late = simulation.runFor(row.start(0, 0, 0, 0), 1000).finalState();
    Cycle cycle = Cycle.of(simulation, late);
    assertThat(cycle.logMultipliers()).hasSize(7);
    assertThat(cycle.logMultiplier()).isNegative();
    assertThat(cycle.start().phases()).containsExactly(late.phases(), within(1e-4));
  }

  @Test
  void oneRigidCiliumHasNoMultiplier() {
    Colony one = Colony.of(oseen(0.1)).plus(Cilium.rotor(0.1, 1, phase -> -2));
    Cycle cycle = Cycle.of(ColonySimulation.of(one), one.start(0));
    assertThat(cycle.period()).isCloseTo(Math.PI, within(1e-12));
    assertThat(cycle.power()).isCloseTo(4, within(1e-12));
    assertThat(cycle.logMultiplier()).isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @Test
  void aMotionThatCannotRepeatIsRefused() {
    Colony held = Colony.of(fluid(0.4)).plus(Body.of(alga(0)).held());
    ColonySimulation quiet = ColonySimulation.of(held);
    ColonyState start = held.start(0, 0);
    assertThatThrownBy(() -> Cycle.of(quiet.withNoise(Noise.white(p -> 1, 0.01, 0.1), 1), start))
        .hasMessageContaining("noise");
    Surroundings shaken =
        Surroundings.none().withFlow((at, time) -> Y.scaledBy(0.1 * Math.cos(time)));
    assertThatThrownBy(() -> Cycle.of(quiet.withSurroundings(shaken), start))
        .hasMessageContaining("steady");
    Surroundings gravity = Surroundings.none().withGravity(1, 0);
    assertThatThrownBy(() -> Cycle.of(ColonySimulation.of(ALGA).withSurroundings(gravity), start))
        .hasMessageContaining("body 0 is free");
  }

  @Test
  void ciliaThatDoNotLockHaveNoCycle() {
    Cilium rotor = Cilium.rotor(0.1, 1, phase -> 1).withStiffness(5);
    Colony pair =
        Colony.of(oseen(0.1)).plus(rotor).plus(rotor.withForce(phase -> 1.2).at(X.scaledBy(20)));
    assertThatThrownBy(() -> Cycle.of(ColonySimulation.of(pair), pair.start(0, 0)))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("may not lock");
  }
}
