package io.github.trisphere.core.internal.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.github.trisphere.core.Bead;
import io.github.trisphere.core.Cells;
import io.github.trisphere.core.Fluid;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.MobilityMatrix;
import io.github.trisphere.core.RandomCell;
import io.github.trisphere.core.Rates;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.Snapshot;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.core.Vector3;
import java.util.Arrays;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

/** What holds for a free swimmer on the paper's orbits, in any proportions and any fluid. */
@PropertyDefaults(tries = 300, shrinking = ShrinkingMode.OFF)
class PlanarBalanceTest {
  @Provide
  Arbitrary<RandomCell> cells() {
    return RandomCell.planar();
  }

  private static double[] values(Rates r) {
    return new double[] {r.x(), r.y(), r.orientation(), r.leftPhase(), r.rightPhase()};
  }

  private static void assertClose(double[] found, double[] expected) {
    double scale = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
    assertThat(found).containsExactly(expected, within(1e-10 * scale));
  }

  @Property(seed = "1")
  void forcesBalanceAndMatchTheProfiles(@ForAll("cells") RandomCell cell) {
    State state = cell.state();
    Snapshot now = cell.swimmer().snapshot(state);
    Vector3 pivot = Vector3.of(3 * state.y(), state.leftPhase());
    Vector3 force = Vector3.ZERO;
    Vector3 torque = Vector3.ZERO;
    for (Bead bead : Bead.values()) {
      force = force.plus(now.force(bead));
      torque =
          torque
              .plus(now.position(bead).minus(pivot).cross(now.force(bead)))
              .plus(now.torque(bead));
    }
    assertThat(force.norm()).isLessThan(1e-11);
    assertThat(torque.norm()).isLessThan(1e-10);
    Vector3 left =
        Vector3.of(-Math.sin(state.leftPhase()), Math.cos(state.leftPhase()))
            .turnedBy(state.orientation());
    Vector3 right =
        Vector3.of(Math.sin(state.rightPhase()), Math.cos(state.rightPhase()))
            .turnedBy(state.orientation());
    assertThat(now.force(Bead.LEFT).dot(left))
        .isCloseTo(cell.left().at(state.leftPhase()), within(1e-11));
    assertThat(now.force(Bead.RIGHT).dot(right))
        .isCloseTo(cell.right().at(state.rightPhase()), within(1e-11));
  }

  @Property(seed = "2")
  void theForcesDriveTheVelocitiesAndDissipateThePower(@ForAll("cells") RandomCell cell) {
    Snapshot now = cell.swimmer().snapshot(cell.state());
    double[][] m = MobilityMatrix.of(cell.fluid(), cell.geometry(), cell.state()).toArray();
    double[] f = new double[7];
    double[] v = new double[7];
    int row = 0;
    for (Bead bead : Bead.values()) {
      f[row] = now.force(bead).x();
      v[row++] = now.velocity(bead).x();
      f[row] = now.force(bead).y();
      v[row++] = now.velocity(bead).y();
    }
    f[6] = now.torque(Bead.BODY).z();
    v[6] = -now.rates().orientation();
    double[] driven = new double[m.length];
    double dissipation = 0;
    for (int i = 0; i < m.length; i++) {
      for (int j = 0; j < m.length; j++) {
        driven[i] += m[i][j] * f[j];
      }
      dissipation += f[i] * driven[i];
    }
    assertClose(driven, Arrays.copyOf(v, m.length));
    assertThat(now.power()).isPositive().isCloseTo(dissipation, withinPercentage(1e-8));
  }

  @Property(seed = "4")
  void swappingLeftAndRightMirrorsTheMotion(@ForAll("cells") RandomCell cell) {
    State s = cell.state();
    Rates r = cell.swimmer().rates(s);
    Swimmer swapped = Swimmer.of(cell.geometry(), cell.fluid(), cell.right(), cell.left());
    assertClose(
        values(
            swapped.rates(
                State.ofPhases(s.rightPhase(), s.leftPhase()).withOrientation(-s.orientation()))),
        new double[] {-r.x(), r.y(), -r.orientation(), r.rightPhase(), r.leftPhase()});
  }

  @Property(seed = "5", tries = 60)
  void withoutInteractionTheCentreOfDragStaysPut(@ForAll("cells") RandomCell cell) {
    Geometry g = cell.geometry();
    Trajectory path =
        Simulation.of(Swimmer.of(g, Fluid.freeDraining(Cells.VISCOSITY), cell.left(), cell.right()))
            .run(cell.state(), 4);
    Vector3 moved = Vector3.ZERO;
    for (Bead bead : Bead.values()) {
      moved =
          moved.plus(
              g.position(bead, path.finalState())
                  .minus(g.position(bead, cell.state()))
                  .scaledBy(g.radius(bead)));
    }
    assertThat(moved.norm()).isLessThan(1e-8);
  }

  @Property(seed = "6", tries = 40)
  void siAndReducedUnitsAgree(@ForAll("cells") RandomCell cell) {
    double b = 5e-6;
    double force = 2e-12;
    double time = 1e-3 * b * b / force;
    Swimmer reduced = Swimmer.of(cell.geometry(), cell.fluid(), cell.left());
    RandomCell si = cell.in(b, 1e-3, force);
    Swimmer real = Swimmer.of(si.geometry(), si.fluid(), si.left());
    State start = cell.state().withPosition(0, 0);
    Trajectory expected = Simulation.of(reduced).run(start, 2);
    Trajectory found = Simulation.of(real).run(start, 2);
    assertThat(found.duration() / time).isCloseTo(expected.duration(), within(1e-6));
    assertThat(found.finalState().y() / b).isCloseTo(expected.finalState().y(), within(1e-6));
    assertThat(found.finalState().phaseDifference())
        .isCloseTo(expected.finalState().phaseDifference(), within(1e-6));
    assertThat(real.snapshot(start).power() * time / (force * b))
        .isCloseTo(reduced.snapshot(start).power(), withinPercentage(1e-8));
  }
}
