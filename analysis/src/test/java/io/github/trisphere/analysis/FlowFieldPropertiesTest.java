package io.github.trisphere.analysis;

import static io.github.trisphere.analysis.Poses.assertNear;
import static java.lang.Math.PI;

import io.github.trisphere.core.Coupling;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.Orbit;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.forcing.Fourier;
import io.github.trisphere.hydrodynamics.FreeDraining;
import io.github.trisphere.hydrodynamics.Oseen;
import io.github.trisphere.hydrodynamics.RotnePrager;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.hipparchus.linear.MatrixUtils;

/** The far field of a cell with any orbit, coupling, mobility and pose. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class FlowFieldPropertiesTest {
  private static final List<Orbit> ORBITS =
      List.of(
          Orbit.circle(),
          Alga.orbit(0),
          Alga.orbit(-0.45),
          Orbit.of(p -> Vector3.of(0.8 * Math.cos(p), Math.sin(p), 0.3 + 0.2 * Math.sin(2 * p))));

  /** A random cell, in reduced units. */
  record Cell(Orbit orbit, int medium, Fourier left, Fourier right, Coupling link, State state) {
    Swimmer reduced() {
      double viscosity = Alga.VISCOSITY;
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
      return Swimmer.of(Alga.geometry(orbit, 1), mobility, left, right).withCoupling(link);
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
