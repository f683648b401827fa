package io.github.trisphere.hydrodynamics;

import io.github.trisphere.core.Bead;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.MobilityMatrix;
import io.github.trisphere.core.Snapshot;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.Vector3;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.util.SplittableRandom;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * The test that every {@link Mobility} must pass. It needs no test framework: call it from yours,
 * or from JShell.
 *
 * <p>At 200 seeded states it checks that the matrix is symmetric and positive definite; that it
 * turns with the swimmer and does not depend on its position; and that the swimmer's motion, from
 * the closed form if there is one, needs forces that sum to no force and no torque, match the
 * driving forces, and dissipate the motors' power. With an orbit that is not flat, the states are
 * in space, and so is all of that.
 */
public final class MobilityContract {
  private static final int STATES = 200;
  private static final double TOLERANCE = 1e-8;
  private static final int SPIN = 9;
  private static final Vector3[] AXES = {
    Vector3.of(1, 0, 0), Vector3.of(0, 1, 0), Vector3.of(0, 0, 1)
  };

  private MobilityContract() {}

  /**
   * Checks a mobility.
   *
   * @param mobility the mobility
   * @param geometry a shape for which it should hold, in the mobility's units
   * @throws AssertionError naming the rule that is broken, and the state
   */
  public static void verify(Mobility mobility, Geometry geometry) {
    Checks.notNull("mobility", mobility);
    double b = Checks.notNull("geometry", geometry).orbitRadius();
    SplittableRandom random = new SplittableRandom(1304_2956);
    for (int i = 0; i < STATES; i++) {
      State state =
          State.ofPhases(random.nextDouble(0, 7), random.nextDouble(0, 7))
              .withOrientation(random.nextDouble(0, 7))
              .withPosition(b * random.nextDouble(-9, 9), b * random.nextDouble(-9, 9));
      if (!geometry.orbit().isFlat()) {
        Vector3 axis = Vector3.of(random.nextDouble(-1, 1), random.nextDouble(-1, 1), 0.5);
        state =
            state
                .rotatedBy(axis, random.nextDouble(0, 7))
                .withPosition(
                    state.position().plus(Vector3.of(0, 0, b * random.nextDouble(-9, 9))));
      }
      RealMatrix matrix = scaled(mobility, geometry, state);
      CholeskyDecomposition factors = requirePositiveDefinite(matrix, state);
      requireInvariant(matrix, mobility, geometry, state);
      double left = random.nextDouble(0.5, 2);
      double right = random.nextDouble(0.5, 2);
      Swimmer swimmer = Swimmer.of(geometry, mobility, phase -> left, phase -> right);
      requireBalance(factors, swimmer.snapshot(state), geometry, left, right);
    }
  }

  /** Returns the matrix with the spin taken times b, so that all entries have one unit. */
  private static RealMatrix scaled(Mobility mobility, Geometry geometry, State state) {
    RealMatrix matrix =
        MatrixUtils.createRealMatrix(MobilityMatrix.of(mobility, geometry, state).toArray());
    int size = matrix.getRowDimension();
    for (int spin = 0; spin < size; spin++) {
      for (int i = 0; rowInSpace(spin, size) >= SPIN && i < size; i++) {
        matrix.multiplyEntry(i, spin, geometry.orbitRadius());
        matrix.multiplyEntry(spin, i, geometry.orbitRadius());
      }
    }
    return matrix;
  }

  /** Returns three times a row's sphere, or SPIN, plus its axis. */
  private static int rowInSpace(int row, int size) {
    return size > 7 ? row : row == 6 ? SPIN + 2 : row / 2 * 3 + row % 2;
  }

  private static double component(Vector3 v, int axis) {
    return axis == 0 ? v.x() : axis == 1 ? v.y() : v.z();
  }

  private static CholeskyDecomposition requirePositiveDefinite(RealMatrix matrix, State state) {
    require(Double.isFinite(matrix.getFrobeniusNorm()), "finite", state);
    require(MatrixUtils.isSymmetric(matrix, TOLERANCE), "symmetric", state);
    try {
      return new CholeskyDecomposition(matrix, TOLERANCE, 0);
    } catch (MathIllegalArgumentException e) {
      throw new AssertionError("The mobility is not positive definite at " + state, e);
    }
  }

  private static void requireInvariant(
      RealMatrix matrix, Mobility mobility, Geometry geometry, State state) {
    RealMatrix inCell =
        scaled(mobility, geometry, State.of(state.meanPhase(), state.phaseDifference()));
    int size = inCell.getRowDimension();
    require(size == matrix.getRowDimension(), "of one size at all states", state);
    RealMatrix turn = MatrixUtils.createRealMatrix(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        int row = rowInSpace(i, size);
        int column = rowInSpace(j, size);
        if (row / 3 == column / 3) {
          turn.setEntry(i, j, component(state.toLab(AXES[column % 3]), row % 3));
        }
      }
    }
    RealMatrix error = turn.multiply(inCell).multiplyTransposed(turn).subtract(matrix);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double scale = Math.sqrt(matrix.getEntry(i, i) * matrix.getEntry(j, j));
        require(
            Math.abs(error.getEntry(i, j)) <= TOLERANCE * scale,
            Text.format("invariant under rotation and translation (entry %d, %d)", i, j),
            state);
      }
    }
  }

  /** Gets the forces back from the velocities, which is independent of how they were solved for. */
  private static void requireBalance(
      CholeskyDecomposition factors, Snapshot now, Geometry geometry, double left, double right) {
    State state = now.state();
    double b = geometry.orbitRadius();
    Bead[] beads = Bead.values();
    int size = factors.getL().getRowDimension();
    RealVector velocities = MatrixUtils.createRealVector(size);
    for (int i = 0; i < size; i++) {
      int row = rowInSpace(i, size);
      Vector3 v = row < SPIN ? now.velocity(beads[row / 3]) : now.angularVelocity().scaledBy(b);
      velocities.setEntry(i, component(v, row % 3));
    }
    RealVector f = factors.getSolver().solve(velocities);
    Vector3[] loads = {Vector3.ZERO, Vector3.ZERO, Vector3.ZERO, Vector3.ZERO};
    for (int i = 0; i < size; i++) {
      int row = rowInSpace(i, size);
      loads[row / 3] = loads[row / 3].plus(AXES[row % 3].scaledBy(f.getEntry(i)));
    }
    Vector3 total = Vector3.ZERO;
    Vector3 torque = loads[3].scaledBy(b);
    double arm = b;
    for (int i = 0; i < beads.length; i++) {
      total = total.plus(loads[i]);
      torque = torque.plus(now.position(beads[i]).cross(loads[i]));
      arm = Math.max(arm, now.position(beads[i]).norm());
    }
    double allowed = TOLERANCE * f.getNorm();
    require(total.norm() <= allowed, "force-free in its motion", state);
    require(torque.norm() <= allowed * arm, "torque-free in its motion", state);

    Vector3 l = geometry.orbit().tangent(state.leftPhase());
    Vector3 r = geometry.orbit().tangent(state.rightPhase());
    double onLeft = loads[0].dot(state.toLab(l)) / l.norm();
    double onRight = loads[1].dot(state.toLab(Vector3.of(-r.x(), r.y(), -r.z()))) / r.norm();
    require(
        Math.abs(onLeft - left) <= allowed && Math.abs(onRight - right) <= allowed,
        "driven by the given tangential forces",
        state);
    require(
        Math.abs(f.dotProduct(velocities) - now.power()) <= allowed * velocities.getNorm(),
        "dissipating the motors' power",
        state);
  }

  private static void require(boolean holds, String rule, State state) {
    if (!holds) {
      throw new AssertionError("The mobility is not " + rule + " at " + state);
    }
  }
}
