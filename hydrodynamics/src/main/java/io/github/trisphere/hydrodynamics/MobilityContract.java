package io.github.trisphere.hydrodynamics;

import io.github.trisphere.core.Bead;
import io.github.trisphere.core.Geometry;
import io.github.trisphere.core.Mobility;
import io.github.trisphere.core.MobilityMatrix;
import io.github.trisphere.core.Rates;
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
 * driving forces, and dissipate the motors' power.
 */
public final class MobilityContract {
  private static final int STATES = 200;
  private static final double TOLERANCE = 1e-8;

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
      RealMatrix matrix = scaled(mobility, geometry, state);
      CholeskyDecomposition factors = requirePositiveDefinite(matrix, state);
      requireInvariant(matrix, mobility, geometry, state);
      double left = random.nextDouble(0.5, 2);
      double right = random.nextDouble(0.5, 2);
      Swimmer swimmer = Swimmer.of(geometry, mobility, phase -> left, phase -> right);
      requireBalance(factors, swimmer.snapshot(state), b, left, right);
    }
  }

  /** Returns the matrix with the spin taken times b, so that all entries have one unit. */
  private static RealMatrix scaled(Mobility mobility, Geometry geometry, State state) {
    RealMatrix matrix =
        MatrixUtils.createRealMatrix(MobilityMatrix.of(mobility, geometry, state).toArray());
    for (int i = 0; matrix.getRowDimension() == 7 && i < 7; i++) {
      matrix.multiplyEntry(i, 6, geometry.orbitRadius());
      matrix.multiplyEntry(6, i, geometry.orbitRadius());
    }
    return matrix;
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
    RealMatrix inCell = scaled(mobility, geometry, state.withPosition(0, 0).withOrientation(0));
    int size = inCell.getRowDimension();
    require(size == matrix.getRowDimension(), "of one size at all states", state);
    double cos = Math.cos(state.orientation());
    double sin = Math.sin(state.orientation());
    RealMatrix turn = MatrixUtils.createRealIdentityMatrix(size);
    for (int row = 0; row < 6; row += 2) {
      turn.setSubMatrix(new double[][] {{cos, sin}, {-sin, cos}}, row, row);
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
      CholeskyDecomposition factors, Snapshot now, double b, double left, double right) {
    State state = now.state();
    Rates rates = now.rates();
    Bead[] beads = Bead.values();
    RealVector velocities = MatrixUtils.createRealVector(factors.getL().getRowDimension());
    for (int i = 0; i < beads.length; i++) {
      velocities.setEntry(2 * i, now.velocity(beads[i]).x());
      velocities.setEntry(2 * i + 1, now.velocity(beads[i]).y());
    }
    boolean spins = velocities.getDimension() == 7;
    if (spins) {
      velocities.setEntry(6, -rates.orientation() * b);
    }
    RealVector f = factors.getSolver().solve(velocities);
    Vector3[] forces = new Vector3[beads.length];
    Vector3 total = Vector3.ZERO;
    double torque = spins ? f.getEntry(6) * b : 0;
    double arm = b;
    for (int i = 0; i < beads.length; i++) {
      forces[i] = Vector3.of(f.getEntry(2 * i), f.getEntry(2 * i + 1));
      total = total.plus(forces[i]);
      torque += now.position(beads[i]).cross(forces[i]).z();
      arm = Math.max(arm, now.position(beads[i]).norm());
    }
    double allowed = TOLERANCE * f.getNorm();
    require(total.norm() <= allowed, "force-free in its motion", state);
    require(Math.abs(torque) <= allowed * arm, "torque-free in its motion", state);

    Vector3 alongLeft = Vector3.of(-Math.sin(state.leftPhase()), Math.cos(state.leftPhase()));
    Vector3 alongRight = Vector3.of(Math.sin(state.rightPhase()), Math.cos(state.rightPhase()));
    double onLeft = forces[0].dot(alongLeft.turnedBy(state.orientation()));
    double onRight = forces[1].dot(alongRight.turnedBy(state.orientation()));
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
