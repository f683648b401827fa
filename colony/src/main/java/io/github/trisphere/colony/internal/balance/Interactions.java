package io.github.trisphere.colony.internal.balance;

import io.github.trisphere.core.PairMobility;
import java.util.Arrays;

/**
 * The blocks of the mobility between different parts, and products with them. Each node keeps a row
 * of blocks with the nodes before its part: five coefficients for a sphere, and nine entries for a
 * spin.
 *
 * <p>The rows are dealt into chunks that do not depend on the number of threads. Each chunk has its
 * own sums, and these are added in order, so a product is the same to the last bit on any number.
 *
 * <p>JDK 17 vectorizes only short loops over at most seven arrays, with one index. That is why a
 * product is written as ten such loops.
 */
final class Interactions {
  private static final int MAX_CHUNKS = 32;
  private static final int ROWS_PER_CHUNK = 16;

  /**
   * Two spheres are tested for a positive definite matrix if their mutual response across the line
   * of centres exceeds this share of the geometric mean of their own. Oseen's fails at a half.
   */
  private static final double CLOSE = 0.3;

  private final Spheres spheres;
  private final double[][][] rows;
  private final Crew crew;
  private final Member[] members;
  private final double[][][] sums;
  private final double[][] forces;

  /** The spheres' x, y, z and radii. */
  private final double[][] columns;

  /** The root of each sphere's own mobility. */
  private final double[] own;

  private boolean backward;
  private volatile boolean definite;

  /** Makes the storage, for spheres that each belong to the part that begins at a given sphere. */
  Interactions(PairMobility mobility, Spheres spheres, int[] partStart, Crew crew) {
    this.spheres = spheres;
    int nodes = spheres.nodes();
    rows = new double[nodes][][];
    Arrays.setAll(rows, i -> i < spheres.count() ? new double[5][partStart[i]] : new double[9][i]);
    sums = new double[Math.max(1, Math.min(MAX_CHUNKS, nodes / ROWS_PER_CHUNK))][3][nodes];
    this.crew = crew;

    forces = new double[3][nodes];
    columns =
        new double[][] {new double[nodes], new double[nodes], new double[nodes], spheres.radii()};
    own = new double[nodes];
    members = new Member[crew.size];
    Arrays.setAll(members, i -> new Member(mobility));
  }

  /** Returns the first row of a chunk; all hold about as many pairs. */
  private int firstRow(int chunk) {
    return (int) Math.round(rows.length * Math.sqrt((double) chunk / sums.length));
  }

  /**
   * Computes the blocks, and multiplies by each row while it is still in the cache.
   *
   * @return whether each two spheres have a positive definite matrix
   */
  boolean fillAndMultiply(double[] given, double[] velocities) {
    for (int i = 0; i < spheres.count(); i++) {
      for (int axis = 0; axis < 3; axis++) {
        columns[axis][i] = spheres.positions()[3 * i + axis];
      }
      own[i] = Math.sqrt(members[0].blocks.between(i, i)[8]);
    }
    definite = true;
    sweep(true, given, velocities);
    return definite;
  }

  /** Writes the velocities that forces on the other parts give each node. */
  void multiply(double[] given, double[] velocities) {
    sweep(false, given, velocities);
  }

  private void sweep(boolean fill, double[] given, double[] velocities) {
    for (int i = 0; i < rows.length; i++) {
      forces[0][i] = given[3 * i];
      forces[1][i] = given[3 * i + 1];
      forces[2][i] = given[3 * i + 2];
    }
    // Each sweep starts where the last one ended, with the rows that the cache still holds.
    backward = !backward;
    crew.run(sums.length, backward, (chunk, member) -> members[member].sweep(chunk, fill));
    for (int axis = 0; axis < 3; axis++) {
      double[] total = sums[sums.length - 1][axis];
      for (int chunk = 0; chunk < sums.length - 1; chunk++) {
        addScaled(firstRow(chunk + 1), sums[chunk][axis], 1, total);
      }
      for (int i = 0; i < rows.length; i++) {
        velocities[3 * i + axis] = total[i];
      }
    }
  }

  /** One thread's workspace. */
  private final class Member {
    final Blocks blocks;
    private final double[][] work = new double[4][rows.length];
    private final double[] x = columns[0];
    private final double[] y = columns[1];

    Member(PairMobility mobility) {
      blocks = new Blocks(mobility, spheres);
    }

    void sweep(int chunk, boolean fill) {
      int end = firstRow(chunk + 1);
      for (double[] sum : sums[chunk]) {
        Arrays.fill(sum, 0, end, 0);
      }
      for (int i = firstRow(chunk); i < end; i++) {
        if (i >= spheres.count()) {
          sweepSpin(i, fill, sums[chunk]);
          continue;
        }
        if (fill) {
          fillSphere(i);
        }
        gather(i, sums[chunk]);
        scatter(i, sums[chunk]);
      }
    }

    private void fillSphere(int i) {
      blocks.mobility.translations(columns, i, rows[i], work);
      double[] even = rows[i][0];
      double close = CLOSE * own[i];
      for (int j = 0; j < even.length; j++) {
        if (!(Math.abs(even[j]) < close * own[j])) {
          Front two = new Front(spheres, new int[] {j, i}, Integer.MAX_VALUE, 0);
          two.assemble(blocks, new double[0]);
          if (!two.factor()) {
            definite = false;
          }
        }
      }
    }

    private void sweepSpin(int i, boolean fill, double[][] sum) {
      for (int j = 0; fill && j < i; j++) {
        if (j != spheres.sphere(i)) {
          double[] block = blocks.between(j, i);
          for (int k = 0; k < 9; k++) {
            rows[i][k][j] = block[k];
          }
        }
      }
      for (int k = 0; k < 9; k++) {
        addScaled(i, rows[i][k], forces[k % 3][i], sum[k / 3]);
        sum[k % 3][i] += dot(i, rows[i][k], forces[k / 3]);
      }
    }

    /** Adds what the others' forces do to a sphere. A row is (e, r, s, u, n) of PairMobility. */
    private void gather(int i, double[][] sum) {
      double[][] row = rows[i];
      int n = row[0].length;
      double[] level = work[0];
      double[] outward = work[1];
      project(n, x[i], x, forces[0], y[i], y, forces[1], level);
      products(n, row[1], level, row[2], forces[2], outward);
      products(n, row[3], level, row[4], forces[2], level);
      levelPart(n, row[0], forces[0], outward, x[i], x, work[2]);
      levelPart(n, row[0], forces[1], outward, y[i], y, work[3]);
      addTotals(n, work[2], work[3], level, sum, i);
    }

    /** Adds what a sphere's force does to the others, through the transposed blocks. */
    private void scatter(int i, double[][] sum) {
      double[][] row = rows[i];
      int n = row[0].length;
      double[] outward = work[0];
      Arrays.fill(outward, 0, n, 0);
      addResponse(n, i, row[1], row[3], outward);
      addResponse(n, i, row[2], row[4], sum[2]);
      addLevelPart(n, row[0], forces[0][i], outward, x[i], x, sum[0]);
      addLevelPart(n, row[0], forces[1][i], outward, y[i], y, sum[1]);
    }

    /** Adds the response to a sphere's force along the level offsets, and to its upright force. */
    private void addResponse(int n, int i, double[] level, double[] upright, double[] sum) {
      double ownX = x[i];
      double ownY = y[i];
      double fx = forces[0][i];
      double fy = forces[1][i];
      double fz = forces[2][i];
      for (int j = 0; j < n; j++) {
        sum[j] += level[j] * ((ownX - x[j]) * fx + (ownY - y[j]) * fy) + upright[j] * fz;
      }
    }
  }

  private static void project(
      int n, double x, double[] xs, double[] fx, double y, double[] ys, double[] fy, double[] to) {
    for (int j = 0; j < n; j++) {
      to[j] = (x - xs[j]) * fx[j] + (y - ys[j]) * fy[j];
    }
  }

  private static void products(int n, double[] a, double[] p, double[] b, double[] q, double[] to) {
    for (int j = 0; j < n; j++) {
      to[j] = a[j] * p[j] + b[j] * q[j];
    }
  }

  private static void levelPart(
      int n, double[] even, double[] f, double[] outward, double x, double[] xs, double[] to) {
    for (int j = 0; j < n; j++) {
      to[j] = even[j] * f[j] + outward[j] * (x - xs[j]);
    }
  }

  private static void addLevelPart(
      int n, double[] even, double f, double[] outward, double x, double[] xs, double[] sum) {
    for (int j = 0; j < n; j++) {
      sum[j] += even[j] * f + outward[j] * (x - xs[j]);
    }
  }

  private static void addTotals(int n, double[] x, double[] y, double[] z, double[][] sum, int i) {
    double alongX = 0;
    double alongY = 0;
    double alongZ = 0;
    // Two terms at a time, so that half of the additions need not wait for the sum.
    for (int j = n % 2; j < n; j += 2) {
      alongX += x[j] + x[j + 1];
      alongY += y[j] + y[j + 1];
      alongZ += z[j] + z[j + 1];
    }
    sum[0][i] += n % 2 == 0 ? alongX : alongX + x[0];
    sum[1][i] += n % 2 == 0 ? alongY : alongY + y[0];
    sum[2][i] += n % 2 == 0 ? alongZ : alongZ + z[0];
  }

  static double dot(int n, double[] a, double[] b) {
    double sum = 0;
    for (int j = 0; j < n; j++) {
      sum += a[j] * b[j];
    }
    return sum;
  }

  static void addScaled(int n, double[] a, double factor, double[] sum) {
    for (int j = 0; j < n; j++) {
      sum[j] += a[j] * factor;
    }
  }
}
