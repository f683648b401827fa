package io.github.trisphere.core.internal.balance;

import static io.github.trisphere.core.internal.balance.MobilityEntries.SPATIAL;

import io.github.trisphere.core.internal.curve.OrbitCurve;
import io.github.trisphere.core.internal.term.Units;
import java.util.Arrays;

/**
 * The force balance for any orbit, for a held cell, and in surroundings: JᵀM⁻¹(J q' − w) = (0, 0,
 * Q<sub>l</sub>, Q<sub>r</sub>) + Jᵀf. Nothing in it is singular.
 *
 * <p>The unknowns are the forces g of the two flagellar beads on the fluid. The body's force and
 * torque follow from them: by balance if the cell is free, and by standing still if it is held. The
 * beads' velocities relative to the scaffold are then A g + c, for a symmetric 6 × 6 matrix A, and
 * must lie along the tangents t, with t·g given. Elimination is by hand, since Hipparchus's
 * decompositions allocate.
 */
public final class SpatialBalance extends ForceBalance {
  private static final int BODY = 6;
  private static final int SPIN = 9;

  /** The columns of the system: A, the two tangents, and c. */
  private static final int WIDTH = 9;

  /** Makes a balance for each thread: in the lab frame if there are surroundings. */
  public record Setup(
      MobilityEntries.Source mobility, Scaffold scaffold, Units units, boolean held, boolean inLab)
      implements ForceBalance.Factory {
    @Override
    public SpatialBalance create() {
      return new SpatialBalance(this);
    }
  }

  private final Setup cell;
  private final double unit;
  private final MobilityEntries matrix;
  private final Runnable writer;
  private final double[] m;
  private final double[] tangents = spheres.tangents;
  private final double[] outside = loads.forces;

  /** From the body's centre to each flagellar bead. */
  private final double[] arms = new double[6];

  /** The ambient flow, in the mobility's units; as the solution goes on, with the body's part. */
  private final double[] flow = new double[SPATIAL];

  /** For each row of the mobility, its response to each of g, with the body's part taken in. */
  private final double[] response = new double[SPATIAL * 6];

  private final double[] system = new double[6 * WIDTH];
  private final double[] pivots = new double[6];
  private final double[] motion = new double[6];

  /** The beads' reduced forces on the fluid: x, y and z of the left, and of the right. */
  private final double[] forces = new double[6];

  private SpatialBalance(Setup cell) {
    super(new ThreeSpheres(cell.scaffold, cell.units, cell.inLab));
    this.cell = cell;
    unit = cell.units.mobility();
    matrix = new MobilityEntries(cell.inLab || !cell.scaffold.orbit().isFlat());
    writer = cell.mobility.writer(matrix);
    m = matrix.spatial ? matrix.entries : new double[SPATIAL * SPATIAL];
  }

  @Override
  public void solve() {
    double length = cell.scaffold.length();
    if (cell.inLab) {
      for (int i = 0; i < SPATIAL; i++) {
        flow[i] = loads.flow[i] * (i < SPIN ? unit : unit / length);
      }
    } else {
      spheres.locate();
    }
    System.arraycopy(spheres.positions, 0, matrix.positions, 0, matrix.positions.length);
    System.arraycopy(spheres.radii, 0, matrix.radii, 0, matrix.radii.length);
    matrix.refill(writer);
    if (!matrix.spatial) {
      matrix.embed(m);
    }
    for (int i = 0; i < 6; i++) {
      arms[i] = matrix.positions[i] - matrix.positions[BODY + i % 3];
    }
    if (cell.held) {
      holdBody();
      driveBeads();
    } else {
      freeBody();
      driveBeads();
      moveBody(length);
    }
  }

  /** The body bears the outside forces, and the opposite of each bead's force and its moment. */
  private void freeBody() {
    for (int row = 0; row < SPATIAL; row++) {
      relative(m, row * SPATIAL, 1, response, row * 6, 1);
    }
    for (int column = 0; column < 6; column++) {
      relative(response, column, 6, system, column, WIDTH);
    }
    if (cell.inLab) {
      for (int k = 0; k < 3; k++) {
        double force = outside[BODY + k] + onBody(outside, BODY + k);
        double moment = outside[SPIN + k] * cell.scaffold.length() + onBody(outside, SPIN + k);
        for (int row = 0; row < SPATIAL; row++) {
          flow[row] += m[row * SPATIAL + BODY + k] * force + m[row * SPATIAL + SPIN + k] * moment;
        }
      }
    }
    relative(flow, 0, 1, system, WIDTH - 1, WIDTH);
  }

  /** Writes the beads' six velocities relative to the scaffold, from all twelve in the fluid. */
  private void relative(double[] v, int from, int step, double[] out, int to, int outStep) {
    double vx = v[from + BODY * step];
    double vy = v[from + (BODY + 1) * step];
    double vz = v[from + (BODY + 2) * step];
    double wx = v[from + SPIN * step];
    double wy = v[from + (SPIN + 1) * step];
    double wz = v[from + (SPIN + 2) * step];
    double[] r = arms;
    out[to] = v[from] - vx - (wy * r[2] - wz * r[1]);
    out[to + outStep] = v[from + step] - vy - (wz * r[0] - wx * r[2]);
    out[to + 2 * outStep] = v[from + 2 * step] - vz - (wx * r[1] - wy * r[0]);
    out[to + 3 * outStep] = v[from + 3 * step] - vx - (wy * r[5] - wz * r[4]);
    out[to + 4 * outStep] = v[from + 4 * step] - vy - (wz * r[3] - wx * r[5]);
    out[to + 5 * outStep] = v[from + 5 * step] - vz - (wx * r[4] - wy * r[3]);
  }

  /** Eliminates the body's rows, last first, which leaves the Schur complement as A. */
  private void holdBody() {
    for (int k = SPATIAL - 1; k >= BODY; k--) {
      double pivot = m[k * (SPATIAL + 1)];
      if (pivot == 0 && k >= SPIN) {
        continue; // The mobility has no body rotation, which a held cell in a uniform flow can
        // spare.
      }
      requirePositive(pivot);
      for (int i = 0; i < k; i++) {
        double factor = m[k * SPATIAL + i] / pivot;
        if (factor != 0) {
          for (int j = 0; j < k; j++) {
            m[i * SPATIAL + j] -= factor * m[k * SPATIAL + j];
          }
          flow[i] -= factor * flow[k];
        }
      }
    }
    for (int i = 0; i < 6; i++) {
      System.arraycopy(m, i * SPATIAL, system, i * WIDTH, 6);
      system[i * WIDTH + WIDTH - 1] = flow[i];
    }
  }

  /** Solves A g + c = t φ' and t·g = Q for the rates and the forces, by Gaussian elimination. */
  private void driveBeads() {
    double[] a = system;
    double radius = cell.scaffold.beadRadius() / cell.scaffold.length();
    double driveLeft =
        forceLeft + loads.swelling[0] * radius * spheres.points[0][OrbitCurve.SIZE + 1];
    double driveRight =
        forceRight + loads.swelling[1] * radius * spheres.points[1][OrbitCurve.SIZE + 1];
    for (int i = 0; i < 3; i++) {
      a[i * WIDTH + 6] = tangents[i];
      a[i * WIDTH + 7] = 0;
      a[(i + 3) * WIDTH + 6] = 0;
      a[(i + 3) * WIDTH + 7] = tangents[i + 3];
      driveLeft += tangents[i] * outside[i];
      driveRight += tangents[i + 3] * outside[i + 3];
    }
    // The friction between the two phases, tᵀA⁻¹t, builds up as the elimination goes.
    double ll = loads.friction[0] / unit;
    double lr = 0;
    double rr = loads.friction[1] / unit;
    for (int k = 0; k < 6; k++) {
      int row = k * WIDTH;
      requirePositive(a[row + k]);
      double inverse = 1 / a[row + k];
      pivots[k] = inverse;
      for (int i = k + 1; i < 6; i++) {
        double factor = a[row + i] * inverse;
        for (int j = i; j < WIDTH; j++) {
          a[i * WIDTH + j] -= factor * a[row + j];
        }
      }
      double l = a[row + 6] * inverse;
      double r = a[row + 7] * inverse;
      ll += l * a[row + 6];
      lr += l * a[row + 7];
      rr += r * a[row + 7];
      driveLeft += l * a[row + 8];
      driveRight += r * a[row + 8];
    }
    double inverse = 1 / (ll * rr - lr * lr);
    double leftRate = (rr * driveLeft - lr * driveRight) * inverse;
    double rightRate = (ll * driveRight - lr * driveLeft) * inverse;
    left = leftRate / unit;
    right = rightRate / unit;
    for (int k = 5; k >= 0; k--) {
      int row = k * WIDTH;
      double sum = a[row + 6] * leftRate + a[row + 7] * rightRate - a[row + 8];
      for (int j = k + 1; j < 6; j++) {
        sum -= a[row + j] * forces[j];
      }
      forces[k] = sum * pivots[k];
    }
  }

  private void requirePositive(double pivot) {
    if (!(pivot > 0)) {
      throw MobilityCheck.notPositiveDefinite(cell.mobility, spheres.phases[0], spheres.phases[1]);
    }
  }

  /** Finds the body's motion from the forces, and from it that of the scaffold's origin. */
  private void moveBody(double length) {
    double perUnit = 1 / unit;
    for (int i = 0; i < 6; i++) {
      double sum = flow[BODY + i];
      for (int j = 0; j < 6; j++) {
        sum += response[(BODY + i) * 6 + j] * forces[j];
      }
      motion[i] = sum * (i < 3 ? perUnit : perUnit * length);
    }
    if (cell.inLab) {
      double[] turn = spheres.attitude;
      for (int i = 0; i < 6; i += 3) {
        double u = motion[i];
        double v = motion[i + 1];
        double w = motion[i + 2];
        for (int k = 0; k < 3; k++) {
          motion[i + k] = turn[k] * u + turn[3 + k] * v + turn[6 + k] * w;
        }
      }
    }
    double offset = cell.scaffold.bodyOffset();
    x = motion[0] - motion[5] * offset;
    y = motion[1];
    z = motion[2] + motion[3] * offset;
    pitch = motion[3];
    roll = motion[4];
    turning = -motion[5];
  }

  @Override
  public double[] forcesOnFluid(double turningRate) {
    double[] f = Arrays.copyOf(forces, SPATIAL);
    for (int k = BODY; k < SPATIAL; k++) {
      if (cell.held) {
        // Each eliminated row still says that its velocity is zero.
        double velocity = flow[k];
        for (int j = 0; j < k; j++) {
          velocity += m[k * SPATIAL + j] * f[j];
        }
        f[k] = -velocity / m[k * (SPATIAL + 1)];
      } else {
        f[k] =
            outside[k] * (k < SPIN ? 1 : cell.scaffold.length())
                + onBody(outside, k)
                - onBody(forces, k);
      }
    }
    for (int k = SPIN; k < SPATIAL; k++) {
      f[k] /= cell.scaffold.length();
    }
    return f;
  }

  /**
   * Returns what forces on the two beads come to in one of the body's rows: their sum, or their
   * moment.
   */
  private double onBody(double[] f, int row) {
    int p = (row + 1) % 3;
    int q = (row + 2) % 3;
    return row < SPIN
        ? f[row % 3] + f[3 + row % 3]
        : arms[p] * f[q] - arms[q] * f[p] + arms[3 + p] * f[3 + q] - arms[3 + q] * f[3 + p];
  }
}
