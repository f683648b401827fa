package io.github.trisphere.colony.internal.balance;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The balance of some nodes, with no regard to the others, as the symmetric system
 *
 * <pre>
 * M d + J q' = w
 * Jᵀd − Z q' = −g
 * </pre>
 *
 * <p>for the drag d on the nodes and the rates q', with the friction Z, the flow w and the
 * generalized forces g. It is factored as L D Lᵀ, which needs no pivoting since M and JᵀM⁻¹J + Z
 * are positive definite. As in the multifrontal method, a cilium's front leaves the last
 * coordinates, those of its free body, to that body's front.
 */
final class Front {
  /** A pivot that is this small beside its diagonal entry is rounding error on zero. */
  private static final double SINGULAR = 1e-14;

  private final int[] nodes;
  private final int[] coordinates;
  private final int rows;
  private final int size;
  private final int pivots;

  /** For each node, the row of this matrix that each of its columns has; −1 if it is prescribed. */
  private final int[][] places;

  /** The lower triangle, row after row. L replaces it, and 1/D its diagonal. */
  private final double[] matrix;

  private final double[] work;

  /**
   * Makes a front.
   *
   * @param nodes rising
   * @param firstUnknown the rates of the coordinates before this one are prescribed
   * @param firstShared the coordinates from this one on are left to another front
   */
  Front(Spheres spheres, int[] nodes, int firstUnknown, int firstShared) {
    this.nodes = nodes;
    coordinates =
        IntStream.of(nodes)
            .flatMap(node -> IntStream.of(spheres.columns()[node]))
            .filter(c -> c >= firstUnknown)
            .distinct()
            .sorted()
            .toArray();
    rows = 3 * nodes.length;
    size = rows + coordinates.length;
    pivots = rows + (int) IntStream.of(coordinates).filter(c -> c < firstShared).count();
    places = new int[nodes.length][];
    for (int i = 0; i < nodes.length; i++) {
      places[i] =
          IntStream.of(spheres.columns()[nodes[i]])
              .map(c -> c < firstUnknown ? -1 : rows + Arrays.binarySearch(coordinates, c))
              .toArray();
    }
    matrix = new double[start(size)];
    work = new double[size];
  }

  private static int start(int row) {
    return row * (row + 1) / 2;
  }

  /** Writes the matrix for the spheres' present places. */
  void assemble(Blocks blocks, double[] friction) {
    Arrays.fill(matrix, start(rows), matrix.length, 0);
    for (int i = 0; i < nodes.length; i++) {
      for (int j = 0; j <= i; j++) {
        double[] block = blocks.between(nodes[j], nodes[i]);
        for (int k = 0; k < 3; k++) {
          int at = start(3 * i + k) + 3 * j;
          for (int l = 0; l <= (j < i ? 2 : k); l++) {
            matrix[at + l] = block[3 * l + k];
          }
        }
      }
      double[] slopes = blocks.spheres.slopes()[nodes[i]];
      for (int k = 0; k < places[i].length; k++) {
        if (places[i][k] >= 0) {
          int at = start(places[i][k]) + 3 * i;
          matrix[at] = slopes[3 * k];
          matrix[at + 1] = slopes[3 * k + 1];
          matrix[at + 2] = slopes[3 * k + 2];
        }
      }
    }
    for (int i = rows; i < pivots; i++) {
      matrix[start(i) + i] = -friction[coordinates[i - rows]];
    }
  }

  /** Adds what a factored front has left of its shared coordinates, which are this one's last. */
  void absorb(Front other) {
    for (int i = 1; i <= other.size - other.pivots; i++) {
      for (int j = i; j <= other.size - other.pivots; j++) {
        matrix[start(size - i) + size - j] += other.matrix[start(other.size - i) + other.size - j];
      }
    }
  }

  /** Factors the matrix, and tells whether its pivots have the signs that they must. */
  boolean factor() {
    double[] a = matrix;
    for (int i = 0, row = 0; i < size; i++, row += i) {
      // The row first becomes that of L D, which is kept in the workspace, and then that of L.
      int known = Math.min(i, pivots);
      for (int j = 0, other = 0; j < known; j++, other += j) {
        work[j] = a[row + j] - dot(other, j);
        a[row + j] = work[j] * a[other + j];
      }
      double diagonal = a[row + i];
      for (int j = known; j <= i; j++) {
        a[row + j] -= dot(start(j), known);
      }
      if (i < pivots) {
        double pivot = a[row + i];
        if (!(i < rows ? pivot > SINGULAR * Math.abs(diagonal) : pivot < 0)) {
          return false;
        }
        a[row + i] = 1 / pivot;
      }
    }
    return true;
  }

  /** Multiplies part of a row by the workspace. A rotor's rows are too short to pay for a loop. */
  private double dot(int from, int length) {
    int looped = length < 8 ? 0 : length & ~3;
    double sum = looped == 0 ? 0 : dotByFours(from, looped);
    double[] a = matrix;
    double[] b = work;
    int k = looped;
    if (length - k >= 4) {
      sum += (a[from] * b[0] + a[from + 1] * b[1]) + (a[from + 2] * b[2] + a[from + 3] * b[3]);
      k = 4;
    }
    if (length - k >= 2) {
      sum += a[from + k] * b[k] + a[from + k + 1] * b[k + 1];
      k += 2;
    }
    return k < length ? sum + a[from + k] * b[k] : sum;
  }

  /** Keeps four sums, which need not wait for each other. */
  private double dotByFours(int from, int length) {
    double[] a = matrix;
    double[] b = work;
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    for (int k = 0; k < length; k += 4) {
      first += a[from + k] * b[k];
      second += a[from + k + 1] * b[k + 1];
      third += a[from + k + 2] * b[k + 2];
      fourth += a[from + k + 3] * b[k + 3];
    }
    return (first + second) + (third + fourth);
  }

  /**
   * Takes the first half of a solution: reads the flow, and replaces −g by what is left of it for
   * the shared coordinates.
   */
  void forward(double[] flow, double[] loads) {
    for (int i = 0, row = 0; i < size; i++, row += i) {
      double given = i < rows ? flow[3 * nodes[i / 3] + i % 3] : loads[coordinates[i - rows]];
      work[i] = given - dot(row, Math.min(i, pivots));
      if (i >= pivots) {
        loads[coordinates[i - rows]] = work[i];
      }
    }
  }

  /** Completes the solution, given the rates of the shared coordinates. */
  void backward(double[] drag, double[] rates) {
    for (int i = 0; i < size; i++) {
      work[i] = i < pivots ? work[i] * matrix[start(i) + i] : rates[coordinates[i - rows]];
    }
    for (int i = size - 1; i >= 0; i--) {
      double value = work[i];
      for (int j = 0, row = start(i); j < Math.min(i, pivots); j++) {
        work[j] -= matrix[row + j] * value;
      }
      if (i < rows) {
        drag[3 * nodes[i / 3] + i % 3] = value;
      } else {
        rates[coordinates[i - rows]] = value;
      }
    }
  }
}
