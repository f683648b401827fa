package io.github.trisphere.core.internal.balance;

import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Quaternions;
import io.github.trisphere.core.internal.support.Text;
import java.util.List;

/**
 * Checks a mobility over a grid of phases, and refuses one that cannot be a fluid's.
 *
 * <p>M must be positive definite, since every motion dissipates energy (Kim and Karrila,
 * <i>Microhydrodynamics</i>, 1991). It must also move and turn with the swimmer, since the balances
 * evaluate it in the cell frame. A user's mobility that breaks either rule would give wrong motion
 * without any sign of it.
 */
public final class MobilityCheck {
  /** In space, the row that each row becomes when left and right are swapped. */
  private static final int[] MIRROR_ROW = {3, 4, 5, 0, 1, 2, 6, 7, 8, 9, 10, 11};

  /** Distances, in orbit radii, over which the swimmer is moved. */
  private static final double[] SHIFTS = {3, -40, 1000};

  /** A pivot below this share of its diagonal entry is rounding error on zero. */
  private static final double LEAST_PIVOT = 1e-12;

  /** The relative error within which left and right count as alike: that of rounding. */
  private static final double MIRROR_ERROR = 1e-13;

  /** The same for a moved swimmer. It is wider, since a long shift costs the distances digits. */
  private static final double INVARIANCE_ERROR = 1e-9;

  private final MobilityEntries.Source mobility;
  private final Scaffold scaffold;
  private final MobilityEntries matrix;
  private final Runnable writer;
  private final double[] entries;
  private final int size;
  private final double[] phases;
  private final double[][] points;

  /** The indices, in phases, of the two beads at the last fill. */
  private int left;

  private int right;

  /** The reduced unit of mobility: the left bead's self mobility at phase zero. */
  public final double unit;

  /** The body's reduced rotational drag at phase zero. */
  public final double rotationalDrag;

  /** Whether the mobility treats left and right alike. */
  public final boolean symmetric;

  /** Refuses a mobility that is not finite and positive definite, or depends on the pose. */
  public MobilityCheck(MobilityEntries.Source mobility, Scaffold scaffold, boolean spatial) {
    this.mobility = mobility;
    this.scaffold = scaffold;
    matrix = new MobilityEntries(spatial);
    writer = mobility.writer(matrix);
    entries = matrix.entries;
    size = matrix.size;
    // Nearest to the other bead, nearest to the body, and three more round the orbit.
    double nearBody = -Math.atan(scaffold.bodyOffset() / scaffold.halfSpacing());
    phases = new double[] {0, nearBody, 1.6, 3.1, 4.7};
    points = new double[phases.length][];
    for (int i = 0; i < phases.length; i++) {
      points[i] = scaffold.orbit().at(phases[i]);
    }

    fill(0, 0);
    unit = entries[0];
    double spin = entries[entries.length - 1];
    rotationalDrag = spin == 0 ? 0 : unit / (spin * scaffold.length() * scaffold.length());

    boolean alike = true;
    double[] scratch = new double[entries.length];
    for (int i = 0; i < phases.length; i++) {
      for (int j = 0; j <= i; j++) {
        fill(i, j);
        requirePositiveDefinite(spin != 0, scratch);
        System.arraycopy(entries, 0, scratch, 0, scratch.length);
        fill(j, i);
        if (!isMirrorImage(scratch)) {
          alike = false;
          requirePositiveDefinite(spin != 0, scratch);
        }
      }
    }
    symmetric = alike;
    requireInvariant();
  }

  private void fill(int leftIndex, int rightIndex) {
    left = leftIndex;
    right = rightIndex;
    scaffold.place(points[left], points[right], matrix.positions, matrix.radii);
    matrix.refill(writer);
  }

  /**
   * A symmetric matrix is positive definite if and only if Gaussian elimination, without exchanges,
   * meets only positive pivots. It is done by hand in the scratch array a, since this runs for
   * every cell of a sweep.
   */
  private void requirePositiveDefinite(boolean spins, double[] a) {
    for (double entry : entries) {
      if (!Double.isFinite(entry)) {
        throw refusal("has the entry " + entry, "finite");
      }
    }
    for (int i = 0; i < 3; i++) {
      if (entries[matrix.row(3 * i) * (size + 1)] == 0) {
        String fault =
            "is not positive definite: bead "
                + List.of("LEFT", "RIGHT", "BODY").get(i)
                + " has no mobility";
        throw refusal(fault, "given one with setSelf");
      }
    }
    if (matrix.hasBodyRotation() != spins) {
      throw refusal("switches the body's spin", "set at all phases or at none");
    }
    System.arraycopy(entries, 0, a, 0, a.length);
    int rows = matrix.rows();
    for (int k = 0; k < rows; k++) {
      double pivot = a[k * size + k];
      if (!(pivot > LEAST_PIVOT * Math.abs(entries[k * size + k]))) {
        throw notPositiveDefinite(mobility, phases[left], phases[right]);
      }
      for (int i = k + 1; i < rows; i++) {
        double factor = a[k * size + i] / pivot;
        for (int j = i; factor != 0 && j < rows; j++) {
          a[i * size + j] -= factor * a[k * size + j];
        }
      }
    }
  }

  /** Swapping left and right is half a turn about y, which changes the sign of x and z. */
  private boolean isMirrorImage(double[] other) {
    for (int i = 0; i < size; i++) {
      int row = matrix.inSpace(i);
      for (int j = 0; j <= i; j++) {
        int column = matrix.inSpace(j);
        double image = other[matrix.row(MIRROR_ROW[row]) * size + matrix.row(MIRROR_ROW[column])];
        if (!agrees(i, j, (row % 3 == 1) == (column % 3 == 1) ? image : -image, MIRROR_ERROR)) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Compares M<sub>ij</sub> with a value, on the scale √(M<sub>ii</sub> M<sub>jj</sub>) that bounds
   * it.
   */
  private boolean agrees(int i, int j, double value, double share) {
    double error = (entries[i * size + j] - value) / share;
    return error * error <= entries[i * size + i] * entries[j * size + j];
  }

  /**
   * At one pair of phases with no symmetry, a shift must leave M alone, and a turn R give R M Rᵀ.
   */
  private void requireInvariant() {
    double[] identity = {1, 0, 0, 0, 1, 0, 0, 0, 1};
    fill(2, 4);
    double[] still = entries.clone();
    for (double shift : SHIFTS) {
      requireAfterMove(
          still, identity, shift * scaffold.length(), "depends on where the swimmer is");
    }
    double[] turn = new double[9];
    Quaternions.toMatrix(
        matrix.spatial ? Quaternions.about(0.36, 0.48, 0.8, 1) : Quaternions.about(0, 0, 1, 1),
        0,
        turn);
    double[] turned = turnRows(turnRows(still, turn), turn);
    requireAfterMove(turned, turn, 0, "depends on which way the swimmer faces");
  }

  /** Returns the transpose of R M, where R turns each velocity and the spin. */
  private double[] turnRows(double[] m, double[] turn) {
    double[] product = new double[m.length];
    for (int i = 0; i < size; i++) {
      int axis = matrix.inSpace(i) % 3;
      for (int k = 0; k < 3; k++) {
        int row = matrix.row(matrix.inSpace(i) - axis + k);
        for (int j = 0; row >= 0 && j < size; j++) {
          product[j * size + i] += turn[3 * axis + k] * m[row * size + j];
        }
      }
    }
    return product;
  }

  /** Turns the swimmer, shifts it along a skew line, and refuses an M other than that expected. */
  private void requireAfterMove(double[] expected, double[] turn, double shift, String fault) {
    scaffold.place(points[left], points[right], matrix.positions, matrix.radii);
    matrix.move(turn, 0.7 * shift, shift, matrix.spatial ? 1.3 * shift : 0);
    matrix.refill(writer);
    for (int i = 0; i < matrix.rows(); i++) {
      for (int j = 0; j <= i; j++) {
        if (!agrees(i, j, expected[i * size + j], INVARIANCE_ERROR)) {
          throw refusal(
              fault,
              "set by the spheres' radii and relative positions alone, with all three coordinates"
                  + " for an orbit in space; a wall belongs in Surroundings.withWall()");
        }
      }
    }
  }

  static IllegalArgumentException notPositiveDefinite(
      MobilityEntries.Source mobility, double leftPhase, double rightPhase) {
    return refusal(
        mobility,
        leftPhase,
        rightPhase,
        "is not positive definite",
        "so wherever the beads go: every motion dissipates energy");
  }

  private IllegalArgumentException refusal(String fault, String rule) {
    return refusal(mobility, phases[left], phases[right], fault, rule);
  }

  private static IllegalArgumentException refusal(
      MobilityEntries.Source mobility, double left, double right, String fault, String rule) {
    return new IllegalArgumentException(
        Text.format(
            "mobility (%s) %s at phases %s and %s, but must be %s",
            mobility,
            fault,
            Text.number(Angles.wrapped(left)),
            Text.number(Angles.wrapped(right)),
            rule));
  }
}
