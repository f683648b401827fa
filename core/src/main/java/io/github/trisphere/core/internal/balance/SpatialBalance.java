package io.github.trisphere.core.internal.balance;

import static io.github.trisphere.core.internal.balance.MobilityEntries.SPATIAL;

import io.github.trisphere.core.internal.curve.OrbitCurve;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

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

  /** Makes balances; the unit is that of mobility. */
  public record Factory(
      MobilityEntries.Source mobility,
      Scaffold scaffold,
      double unit,
      boolean held,
      boolean spatialMatrix)
      implements ForceBalance.Factory {
    @Override
    public SpatialBalance create() {
      return new SpatialBalance(this);
    }
  }

  /** What acts on the spheres from outside. With it, the balance is solved in the lab frame. */
  public interface Load {
    /** Returns the matrix that turns the cell frame into the lab frame. */
    double[] attitude();

    /** Returns the lab z of the scaffold's origin, in the user's units. */
    double height();

    /**
     * Adds the ambient flow and the outside forces, in reduced units and the lab frame, each with
     * the rows of the mobility; and then the outside force on the radius of each flagellar bead.
     *
     * @param spheres with x and y measured from the scaffold's origin
     * @return false if the spheres cannot be there, as in a step that is too long
     */
    boolean addTo(MobilityEntries spheres, double[] flow, double[] forces);
  }

  private final Factory cell;
  private final MobilityEntries matrix;
  private final Runnable writer;
  private final double[] m;
  private final double[] leftPoint = new double[OrbitCurve.VALUES];
  private final double[] rightPoint = new double[OrbitCurve.VALUES];
  private final double[] tangents = new double[6];
  private final double[] arms = new double[6];
  private final double[] flow = new double[SPATIAL];
  private final double[] outside = new double[SPATIAL + 2];

  /** For each row of the mobility, its response to each of g, with the body's part taken in. */
  private final double[] response = new double[SPATIAL * 6];

  private final double[] system = new double[6 * WIDTH];
  private final double[] pivots = new double[6];
  private final double[] motion = new double[6];
  private @Nullable Load load;
  private double leftPhase;
  private double rightPhase;

  /** The beads' reduced forces on the fluid: x, y and z of the left, and of the right. */
  private final double[] forces = new double[6];

  private SpatialBalance(Factory cell) {
    this.cell = cell;
    matrix = new MobilityEntries(cell.spatialMatrix);
    writer = cell.mobility.writer(matrix);
    m = matrix.spatial ? matrix.entries : new double[SPATIAL * SPATIAL];
    resistance = 1;
  }

  /** Puts the cell into surroundings, from now on. */
  public SpatialBalance under(Load surroundings) {
    load = surroundings;
    return this;
  }

  @Override
  public void place(double leftPhase, double rightPhase) {
    super.place(leftPhase, rightPhase);
    this.leftPhase = leftPhase;
    this.rightPhase = rightPhase;
    OrbitCurve orbit = cell.scaffold.orbit();
    orbit.evaluate(leftPhase, cosLeft, sinLeft, leftPoint);
    orbit.evaluate(rightPhase, cosRight, sinRight, rightPoint);
    speedLeft = OrbitCurve.speed(leftPoint);
    speedRight = OrbitCurve.speed(rightPoint);
  }

  @Override
  public void solve() {
    double length = cell.scaffold.length();
    cell.scaffold.place(matrix, leftPoint, rightPoint);
    for (int k = 0; k < 3; k++) {
      tangents[k] = leftPoint[2 * k + 1];
      tangents[3 + k] = k == 1 ? rightPoint[2 * k + 1] : -rightPoint[2 * k + 1];
    }
    if (load != null && !enter(load)) {
      left = Double.NaN;
      right = Double.NaN;
      return;
    }
    matrix.refill(writer);
    if (!matrix.spatial) {
      matrix.embed(m);
    }
    for (int i = 0; i < 6; i++) {
      arms[i] = matrix.positions[i] - matrix.positions[BODY + i % 3];
    }
    if (cell.held) {
      holdBody();
    } else {
      freeBody();
    }
    driveBeads();
    if (!cell.held) {
      moveBody(length);
    }
  }

  /** Moves into the lab frame, and leaves the flow in the mobility's units. */
  private boolean enter(Load surroundings) {
    double[] turn = surroundings.attitude();
    matrix.move(turn, 0, 0, surroundings.height());
    MobilityEntries.rotate(turn, tangents, 0);
    MobilityEntries.rotate(turn, tangents, 3);
    Arrays.fill(flow, 0);
    Arrays.fill(outside, 0);
    boolean possible = surroundings.addTo(matrix, flow, outside);
    for (int i = 0; i < SPATIAL; i++) {
      flow[i] *= i < SPIN ? cell.unit : cell.unit / cell.scaffold.length();
    }
    return possible;
  }

  /** The body bears the outside forces, and the opposite of each bead's force and its moment. */
  private void freeBody() {
    for (int row = 0; row < SPATIAL; row++) {
      relative(m, row * SPATIAL, 1, response, row * 6, 1);
    }
    for (int column = 0; column < 6; column++) {
      relative(response, column, 6, system, column, WIDTH);
    }
    if (load != null) {
      for (int k = 0; k < 3; k++) {
        int p = (k + 1) % 3;
        int q = (k + 2) % 3;
        double force = outside[k] + outside[3 + k] + outside[BODY + k];
        double moment = outside[SPIN + k] * cell.scaffold.length();
        for (int bead = 0; bead < 6; bead += 3) {
          moment += arms[bead + p] * outside[bead + q] - arms[bead + q] * outside[bead + p];
        }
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

  private void driveBeads() {
    double[] a = system;
    double driveLeft = forceLeft + outside[SPATIAL] * leftPoint[OrbitCurve.SIZE + 1];
    double driveRight = forceRight + outside[SPATIAL + 1] * rightPoint[OrbitCurve.SIZE + 1];
    for (int i = 0; i < 3; i++) {
      a[i * WIDTH + 6] = tangents[i];
      a[i * WIDTH + 7] = 0;
      a[(i + 3) * WIDTH + 6] = 0;
      a[(i + 3) * WIDTH + 7] = tangents[i + 3];
      driveLeft += tangents[i] * outside[i];
      driveRight += tangents[i + 3] * outside[i + 3];
    }
    // The friction between the two phases, tᵀA⁻¹t, builds up as the elimination goes.
    double ll = 0;
    double lr = 0;
    double rr = 0;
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
    left = leftRate / cell.unit;
    right = rightRate / cell.unit;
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
      throw MobilityCheck.notPositiveDefinite(cell.mobility, leftPhase, rightPhase);
    }
  }

  private void moveBody(double length) {
    double perUnit = 1 / cell.unit;
    for (int i = 0; i < 6; i++) {
      double sum = flow[BODY + i];
      for (int j = 0; j < 6; j++) {
        sum += response[(BODY + i) * 6 + j] * forces[j];
      }
      motion[i] = sum * (i < 3 ? perUnit : perUnit * length);
    }
    if (load != null) {
      double[] turn = load.attitude();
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
    torque = -motion[5];
  }

  @Override
  public double[] loads(double turning) {
    double[] f = Arrays.copyOf(forces, SPATIAL);
    for (int k = BODY; k < SPATIAL; k++) {
      int p = (k + 1) % 3;
      int q = (k + 2) % 3;
      if (cell.held) {
        // Each eliminated row still says that its velocity is zero.
        for (int j = 0; j < k; j++) {
          f[k] -= m[k * SPATIAL + j] * f[j] / m[k * (SPATIAL + 1)];
        }
      } else {
        for (int bead = 0; bead < 6; bead += 3) {
          f[k] -=
              k < SPIN
                  ? f[bead + k % 3]
                  : arms[bead + p] * f[bead + q] - arms[bead + q] * f[bead + p];
        }
      }
    }
    for (int k = SPIN; k < SPATIAL; k++) {
      f[k] /= cell.scaffold.length();
    }
    return f;
  }
}
