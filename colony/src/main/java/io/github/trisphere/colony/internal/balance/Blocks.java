package io.github.trisphere.colony.internal.balance;

import io.github.trisphere.core.PairMobility;
import io.github.trisphere.core.SpherePair;

/** The 3 × 3 blocks of the mobility between any two nodes. A workspace for one thread. */
public final class Blocks {
  final PairMobility mobility;
  final Spheres spheres;
  final SpherePair pair = new SpherePair();
  final double[] coefficients = new double[5];
  private final double[] block = new double[9];

  public Blocks(PairMobility mobility, Spheres spheres) {
    this.mobility = mobility;
    this.spheres = spheres;
  }

  /**
   * Returns a node's response to another, row after row, in an array that the next call overwrites.
   *
   * @param moved a node that is not after the one that pushes
   */
  double[] between(int moved, int pushing) {
    spheres.place(pair, spheres.sphere(moved), spheres.sphere(pushing));
    if (pushing < spheres.count()) {
      mobility.translation(pair, coefficients);
    } else if (moved < spheres.count()) {
      mobility.swirl(pair, block);
      return block;
    } else {
      mobility.spin(pair, coefficients);
    }
    expand(pair, coefficients, block);
    return block;
  }

  /** Writes the block that the five coefficients of a {@link PairMobility} stand for. */
  public static void expand(SpherePair pair, double[] coefficients, double[] block) {
    block[0] = coefficients[0] + coefficients[1] * pair.x * pair.x;
    block[1] = coefficients[1] * pair.x * pair.y;
    block[2] = coefficients[2] * pair.x;
    block[3] = block[1];
    block[4] = coefficients[0] + coefficients[1] * pair.y * pair.y;
    block[5] = coefficients[2] * pair.y;
    block[6] = coefficients[3] * pair.x;
    block[7] = coefficients[3] * pair.y;
    block[8] = coefficients[4];
  }

  /**
   * Returns the two spheres that are most to blame for a matrix that is not positive definite:
   * those whose response to each other is largest beside their own. It is one sphere twice if its
   * own response is at fault.
   */
  public int[] worstPair() {
    double[] own = new double[spheres.nodes()];
    int[] worst = {0, 0};
    double largest = -1;
    for (int i = 0; i < own.length; i++) {
      double[] self = between(i, i);
      own[i] = Math.min(self[0], self[8]);
      if (!(own[i] > 0 && Double.isFinite(own[i]))) {
        return new int[] {spheres.sphere(i), spheres.sphere(i)};
      }
      for (int j = 0; j < i; j++) {
        double squares = 0;
        for (double entry : between(j, i)) {
          squares += entry * entry / (own[i] * own[j]);
        }
        if (Double.compare(squares, largest) > 0) {
          largest = squares;
          worst = new int[] {spheres.sphere(j), spheres.sphere(i)};
        }
      }
    }
    return worst;
  }
}
