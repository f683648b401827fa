package io.github.trisphere.colony.internal.balance;

import io.github.trisphere.core.PairMobility;
import io.github.trisphere.core.SpherePair;
import java.util.Arrays;

/**
 * The blocks of the mobility between different parts, and products with them. Each node keeps a row
 * of blocks with the nodes before its part: five coefficients for a sphere, and nine entries for a
 * spin.
 *
 * <p>The rows are dealt into chunks that do not depend on the number of threads. Each chunk has its
 * own sums, and these are added in order, so a product is the same to the last bit on any number.
 *
 * <p>JDK 17 vectorizes only very short loops over separate arrays with one index, and no sum. That
 * is why a product is written as a dozen such loops.
 */
final class Interactions {
  private static final int MAX_CHUNKS = 32;
  private static final int ROWS_PER_CHUNK = 16;

  /**
   * Two spheres are tested for a positive definite matrix if the squares of their mutual response
   * exceed this share of the product of their own: within about four radii.
   */
  private static final double CLOSE = 0.25;

  private final Spheres spheres;
  private final double[][][] rows;
  private final Crew crew;
  private final Member[] members;
  private final double[][][] sums;
  private final double[][] forces;
  private final double[] x;
  private final double[] y;
  private final double[] own;
  private volatile boolean definite;

  /** Makes the storage, for spheres that each belong to the part that begins at a given sphere. */
  Interactions(PairMobility mobility, Spheres spheres, int[] partStart, int threads) {
    this.spheres = spheres;
    int nodes = spheres.nodes();
    rows = new double[nodes][][];
    Arrays.setAll(rows, i -> i < spheres.count() ? new double[5][partStart[i]] : new double[9][i]);
    sums = new double[Math.max(1, Math.min(MAX_CHUNKS, nodes / ROWS_PER_CHUNK))][3][nodes];
    crew = new Crew(threads, sums.length);
    members = new Member[crew.size];
    Arrays.setAll(members, i -> new Member(mobility));
    forces = new double[3][nodes];
    x = new double[nodes];
    y = new double[nodes];
    own = new double[nodes];
  }

  /** Returns the first row of a chunk; all hold about as many pairs. */
  private int firstRow(int chunk) {
    return (int) Math.round(rows.length * Math.sqrt((double) chunk / sums.length));
  }

  /** Computes the blocks, and tells whether each two spheres have a positive definite matrix. */
  boolean fill() {
    for (int i = 0; i < spheres.count(); i++) {
      x[i] = spheres.positions()[3 * i];
      y[i] = spheres.positions()[3 * i + 1];
      own[i] = members[0].blocks.between(i, i)[8];
    }
    definite = true;
    crew.run(
        (chunk, member) -> {
          for (int i = firstRow(chunk); i < firstRow(chunk + 1); i++) {
            if (i < spheres.count()) {
              members[member].fillSphere(i);
            } else {
              members[member].fillSpin(i);
            }
          }
        });
    return definite;
  }

  /** Writes the velocities that forces on the other parts give each node. */
  void multiply(double[] given, double[] velocities) {
    for (int i = 0; i < rows.length; i++) {
      forces[0][i] = given[3 * i];
      forces[1][i] = given[3 * i + 1];
      forces[2][i] = given[3 * i + 2];
    }
    crew.run(
        (chunk, member) -> {
          int end = firstRow(chunk + 1);
          for (double[] sum : sums[chunk]) {
            Arrays.fill(sum, 0, end, 0);
          }
          for (int i = firstRow(chunk); i < end; i++) {
            if (i < spheres.count()) {
              members[member].multiplySphere(i, sums[chunk]);
            } else {
              multiplySpin(i, sums[chunk]);
            }
          }
        });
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

  private void multiplySpin(int i, double[][] sum) {
    for (int k = 0; k < 9; k++) {
      double[] entries = rows[i][k];
      addScaled(i, entries, forces[k % 3][i], sum[k / 3]);
      sum[k % 3][i] += dot(i, entries, forces[k / 3]);
    }
  }

  /** One thread's workspace. */
  private final class Member {
    final Blocks blocks;
    private final double[] dx = new double[rows.length];
    private final double[] dy = new double[rows.length];
    private final double[] level = new double[rows.length];
    private final double[] outward = new double[rows.length];
    private final double[] vx = new double[rows.length];
    private final double[] vy = new double[rows.length];
    private final double[] vz = new double[rows.length];

    Member(PairMobility mobility) {
      blocks = new Blocks(mobility, spheres);
    }

    void fillSphere(int i) {
      double[][] row = rows[i];
      SpherePair pair = blocks.pair;
      double[] c = blocks.coefficients;
      double close = CLOSE * own[i];
      for (int j = 0; j < row[0].length; j++) {
        spheres.place(pair, i, j);
        blocks.mobility.translation(pair, c);
        row[0][j] = c[0];
        row[1][j] = c[1];
        row[2][j] = c[2];
        row[3][j] = c[3];
        row[4][j] = c[4];
        double along = c[0] + c[1] * (pair.x * pair.x + pair.y * pair.y);
        if (!(c[0] * c[0] + along * along + c[4] * c[4] < close * own[j])) {
          checkPair(j, i);
        }
      }
    }

    private void checkPair(int first, int second) {
      Front two = new Front(spheres, new int[] {first, second}, Integer.MAX_VALUE, 0);
      two.assemble(blocks, new double[0]);
      if (!two.factor()) {
        definite = false;
      }
    }

    void fillSpin(int i) {
      for (int j = 0; j < i; j++) {
        if (j != spheres.sphere(i)) {
          double[] block = blocks.between(j, i);
          for (int k = 0; k < 9; k++) {
            rows[i][k][j] = block[k];
          }
        }
      }
    }

    void multiplySphere(int i, double[][] sum) {
      double[] even = rows[i][0];
      double[] radial = rows[i][1];
      double[] sideways = rows[i][2];
      double[] upward = rows[i][3];
      double[] normal = rows[i][4];
      int n = even.length;
      offsets(n, x[i], x, y[i], y, dx, dy);

      // What the others' forces do to this sphere.
      products(n, dx, forces[0], dy, forces[1], level);
      products(n, radial, level, sideways, forces[2], outward);
      products(n, even, forces[0], outward, dx, vx);
      products(n, even, forces[1], outward, dy, vy);
      products(n, upward, level, normal, forces[2], vz);
      addTotals(n, i, sum);

      // What its force does to the others, through the transposed blocks.
      combine(n, dx, forces[0][i], dy, forces[1][i], level);
      mix(n, radial, level, upward, forces[2][i], outward);
      addMix(n, outward, dx, even, forces[0][i], sum[0]);
      addMix(n, outward, dy, even, forces[1][i], sum[1]);
      addMix(n, sideways, level, normal, forces[2][i], sum[2]);
    }

    private void addTotals(int n, int i, double[][] sum) {
      double alongX = 0;
      double alongY = 0;
      double alongZ = 0;
      // Two terms at a time, so that half of the additions need not wait for the sum.
      for (int j = n % 2; j < n; j += 2) {
        alongX += vx[j] + vx[j + 1];
        alongY += vy[j] + vy[j + 1];
        alongZ += vz[j] + vz[j + 1];
      }
      sum[0][i] += alongX + n % 2 * vx[0];
      sum[1][i] += alongY + n % 2 * vy[0];
      sum[2][i] += alongZ + n % 2 * vz[0];
    }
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

  private static void offsets(
      int n, double x, double[] xs, double y, double[] ys, double[] dx, double[] dy) {
    for (int j = 0; j < n; j++) {
      dx[j] = x - xs[j];
      dy[j] = y - ys[j];
    }
  }

  private static void products(int n, double[] a, double[] p, double[] b, double[] q, double[] to) {
    for (int j = 0; j < n; j++) {
      to[j] = a[j] * p[j] + b[j] * q[j];
    }
  }

  private static void combine(int n, double[] a, double p, double[] b, double q, double[] to) {
    for (int j = 0; j < n; j++) {
      to[j] = a[j] * p + b[j] * q;
    }
  }

  private static void mix(int n, double[] a, double[] p, double[] b, double q, double[] to) {
    for (int j = 0; j < n; j++) {
      to[j] = a[j] * p[j] + b[j] * q;
    }
  }

  private static void addMix(int n, double[] a, double[] p, double[] b, double q, double[] sum) {
    for (int j = 0; j < n; j++) {
      sum[j] += a[j] * p[j] + b[j] * q;
    }
  }
}
