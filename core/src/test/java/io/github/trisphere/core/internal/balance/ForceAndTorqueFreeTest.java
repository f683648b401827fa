package io.github.trisphere.core.internal.balance;

import static io.github.trisphere.core.Poses.FORWARD;
import static io.github.trisphere.core.Poses.RIGHT;
import static io.github.trisphere.core.Poses.UP;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.trisphere.core.Fluid;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Orbit;
import io.github.trisphere.core.RandomCell;
import io.github.trisphere.core.Sampling;
import io.github.trisphere.core.Simulation;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Surroundings;
import io.github.trisphere.core.Trajectory;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.VectorField;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * Recovers the forces on the fluid from the motion alone, as f = M⁻¹(v − w). A snapshot's forces
 * cancel by construction; these cancel only if the cell moves as it should. The velocities v are
 * differences of a run's samples, and the positions and M are built here from the model's formulas.
 */
@PropertyDefaults(tries = 40, shrinking = ShrinkingMode.OFF)
class ForceAndTorqueFreeTest {
  /** Between samples, in reduced time. The differences then lose some five digits to rounding. */
  private static final double INTERVAL = 1e-5;

  /** For forces and torques of about 1. */
  private static final double ALLOWED = 1e-7;

  /** The weights of the central difference of fourth order. */
  private static final double[] STENCIL = {1.0 / 12, -8.0 / 12, 0, 8.0 / 12, -1.0 / 12};

  private static final int MIDDLE = 2;

  /** The left bead is sphere 0, and the right one is sphere 1. */
  private static final int BODY = 2;

  private static final int SPIN = 3;

  @Provide
  Arbitrary<RandomCell> planar() {
    return RandomCell.planar();
  }

  @Provide
  Arbitrary<RandomCell> inSpace() {
    return RandomCell.inSpace().filter(cell -> !cell.geometry().orbit().equals(Orbit.circle()));
  }

  @Property(seed = "211")
  void inThePlane(@ForAll("planar") RandomCell cell) {
    assertBalanced(cell, 0, Surroundings.none());
  }

  @Property(seed = "212")
  void inThePlaneWithFriction(@ForAll("planar") RandomCell cell) {
    assertBalanced(cell, 2, Surroundings.none());
  }

  @Property(seed = "213", tries = 15)
  void inSpaceWithAndWithoutFriction(@ForAll("inSpace") RandomCell cell) {
    assertBalanced(cell, 0, Surroundings.none());
    assertBalanced(cell, 2, Surroundings.none());
  }

  @Property(seed = "214", tries = 10)
  void inAFlowTheFluidBearsOnlyTheOutsideForce(@ForAll("inSpace") RandomCell cell) {
    Surroundings pulled =
        Surroundings.none()
            .withFlow((r, t) -> Vector3.of(0.3, -0.1, 0.2))
            .withForce((r, t) -> Vector3.of(-0.5, 0.7, 0.4));
    assertBalanced(cell, 0.5, pulled);
  }

  /** The friction is given in units of a bead's drag, and the surroundings are uniform. */
  private static void assertBalanced(RandomCell cell, double friction, Surroundings surroundings) {
    Geometry g = cell.geometry();
    double drag = 6 * PI * cell.fluid().viscosity() * g.beadRadius();
    Trajectory path =
        Simulation.of(cell.swimmer().withFriction(friction * drag))
            .withSurroundings(surroundings)
            .withTolerance(1e-13)
            .withSampling(Sampling.inTime(INTERVAL * drag))
            .runFor(cell.state(), STENCIL.length * INTERVAL * drag);
    State now = path.state(MIDDLE);
    Vector3[] f = forcesOnFluid(cell, path, uniform(surroundings.flow()));

    Vector3 force = f[0].plus(f[1]).plus(f[BODY]).minus(uniform(surroundings.force()));
    Vector3 torque = f[SPIN];
    double unexplained = 0;
    Vector3 phaseRates = rate(path, s -> Vector3.of(s.leftPhase(), s.rightPhase()));
    for (int i = 0; i < BODY; i++) {
      torque = torque.plus(position(g, i, now).minus(position(g, BODY, now)).cross(f[i]));

      // Along its orbit, a bead passes on what friction and the coupling leave of its motor's
      // force.
      double phase = i == 0 ? now.leftPhase() : now.rightPhase();
      double h = 1e-5;
      Vector3 chord = onOrbit(g, i, phase + h).minus(onOrbit(g, i, phase - h));
      double speed = chord.norm() / (2 * h);
      double dl = i == 0 ? h : 0;
      double dr = h - dl;
      double stored =
          cell.link().energy(now.leftPhase() + dl, now.rightPhase() + dr)
              - cell.link().energy(now.leftPhase() - dl, now.rightPhase() - dr);
      double expected =
          (i == 0 ? cell.left() : cell.right()).at(phase)
              - friction * drag * speed * (i == 0 ? phaseRates.x() : phaseRates.y())
              - stored / chord.norm();
      double found = f[i].dot(now.toLab(chord)) / chord.norm();
      unexplained = Math.max(unexplained, Math.abs(found - expected));
    }
    assertThat(new double[] {force.norm(), torque.norm(), unexplained})
        .as("the net force, the net torque, and the error of a force along its orbit")
        .containsExactly(new double[3], within(ALLOWED));
  }

  private static Vector3 uniform(Optional<VectorField> field) {
    return field.map(f -> f.at(Vector3.ZERO, 0)).orElse(Vector3.ZERO);
  }

  /** Returns the three spheres' forces, and the body's torque. */
  private static Vector3[] forcesOnFluid(RandomCell cell, Trajectory path, Vector3 flow) {
    State now = path.state(MIDDLE);
    Vector3 spin = Vector3.ZERO;
    for (Vector3 axis : List.of(RIGHT, FORWARD, UP)) {
      // Each axis e turns at Ω × e, and the sum of e × (Ω × e) is 2Ω.
      spin = spin.plus(now.toLab(axis).cross(rate(path, s -> s.toLab(axis))).scaledBy(0.5));
    }
    Stream<Vector3> velocities =
        Stream.of(0, 1, BODY)
            .map(i -> rate(path, s -> position(cell.geometry(), i, s)).minus(flow));
    double[] v =
        Stream.concat(velocities, Stream.of(spin))
            .flatMapToDouble(u -> DoubleStream.of(u.x(), u.y(), u.z()))
            .toArray();
    int rows = cell.fluid().bodyRotation() ? 12 : 9;
    RealMatrix m = mobility(cell, now).getSubMatrix(0, rows - 1, 0, rows - 1);
    double[] solved =
        new LUDecomposition(m).getSolver().getInverse().operate(Arrays.copyOf(v, rows));
    double[] f = Arrays.copyOf(solved, v.length);
    return IntStream.rangeClosed(0, SPIN)
        .mapToObj(i -> Vector3.of(f[3 * i], f[3 * i + 1], f[3 * i + 2]))
        .toArray(Vector3[]::new);
  }

  private static Vector3 rate(Trajectory path, Function<State, Vector3> quantity) {
    Vector3 sum = Vector3.ZERO;
    for (int k = 0; k < STENCIL.length; k++) {
      sum = sum.plus(quantity.apply(path.state(k)).scaledBy(STENCIL[k]));
    }
    return sum.scaledBy(1 / (path.time(1) - path.time(0)));
  }

  private static Vector3 onOrbit(Geometry g, int bead, double phase) {
    Vector3 u = g.orbit().position(phase);
    double mirror = bead == 0 ? 1 : -1;
    return Vector3.of(mirror * (u.x() - g.halfSpacing()), u.y(), mirror * u.z());
  }

  private static Vector3 position(Geometry g, int sphere, State state) {
    Vector3 inCell =
        sphere == BODY
            ? Vector3.of(0, -g.bodyOffset())
            : onOrbit(g, sphere, sphere == 0 ? state.leftPhase() : state.rightPhase());
    return state.position().plus(state.toLab(inCell));
  }

  /** Returns M in the lab frame, in 3 × 3 blocks: Stokes's law, the pair tensor and the rotlet. */
  private static RealMatrix mobility(RandomCell cell, State state) {
    Geometry g = cell.geometry();
    Fluid.Interaction interaction = cell.fluid().interaction();
    double[] a = {
      g.beadRadius() * g.orbit().beadSize(state.leftPhase()),
      g.beadRadius() * g.orbit().beadSize(state.rightPhase()),
      g.bodyRadius()
    };
    RealMatrix one = MatrixUtils.createRealIdentityMatrix(3);
    RealMatrix m = MatrixUtils.createRealMatrix(12, 12);
    put(m, SPIN, SPIN, one.scalarMultiply(1 / Math.pow(a[BODY], 3)));
    for (int i = 0; i <= BODY; i++) {
      put(m, i, i, one.scalarMultiply(4 / (3 * a[i])));
      for (int j = i + 1; j <= BODY && interaction != Fluid.Interaction.NONE; j++) {
        Vector3 d = position(g, i, state).minus(position(g, j, state));
        double r = d.norm();
        RealMatrix column = MatrixUtils.createColumnRealMatrix(new double[] {d.x(), d.y(), d.z()});
        RealMatrix radial = column.multiplyTransposed(column).scalarMultiply(1 / (r * r));
        double sizes = interaction == Fluid.Interaction.OSEEN ? 0 : a[i] * a[i] + a[j] * a[j];
        RealMatrix dipole = one.scalarMultiply(1.0 / 3).subtract(radial);
        put(
            m,
            i,
            j,
            one.add(radial).add(dipole.scalarMultiply(sizes / (r * r))).scalarMultiply(1 / r));
        if (j == BODY) {
          double[][] crossD = {{0, d.z(), -d.y()}, {-d.z(), 0, d.x()}, {d.y(), -d.x(), 0}};
          put(m, i, SPIN, MatrixUtils.createRealMatrix(crossD).scalarMultiply(1 / (r * r * r)));
        }
      }
    }
    return m.scalarMultiply(1 / (8 * PI * cell.fluid().viscosity()));
  }

  private static void put(RealMatrix m, int i, int j, RealMatrix block) {
    m.setSubMatrix(block.getData(), 3 * i, 3 * j);
    m.setSubMatrix(block.transpose().getData(), 3 * j, 3 * i);
  }
}
