package io.github.trisphere.colony.internal.balance;

import io.github.trisphere.core.SpherePair;

/**
 * Where the spheres are, and the sparse Jacobian J that takes the coordinates' rates to their
 * velocities.
 *
 * <p>A <i>node</i> is three rows of the mobility: each sphere's translation, and then each body's
 * spin. The bodies are the last spheres.
 *
 * @param positions x, y and z of each sphere in turn
 * @param columns for each node, the coordinates that move it
 * @param slopes for each node, its three velocities per rate of each of those coordinates in turn
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared, and the arrays are shared.
public record Spheres(double[] positions, double[] radii, int[][] columns, double[][] slopes) {
  public int count() {
    return radii.length;
  }

  public int nodes() {
    return columns.length;
  }

  /** Returns the sphere that a node belongs to. */
  int sphere(int node) {
    return node < count() ? node : node - (nodes() - count());
  }

  /** Sets a pair to two spheres. */
  public void place(SpherePair pair, int first, int second) {
    pair.x = positions[3 * first] - positions[3 * second];
    pair.y = positions[3 * first + 1] - positions[3 * second + 1];
    pair.firstZ = positions[3 * first + 2];
    pair.secondZ = positions[3 * second + 2];
    pair.firstRadius = radii[first];
    pair.secondRadius = radii[second];
    pair.same = first == second;
  }

  /** Adds J q' to the rows, times a factor. */
  public void addMotion(double factor, double[] rates, double[] rows) {
    for (int node = 0; node < columns.length; node++) {
      double[] slope = slopes[node];
      for (int k = 0; k < columns[node].length; k++) {
        double rate = factor * rates[columns[node][k]];
        rows[3 * node] += rate * slope[3 * k];
        rows[3 * node + 1] += rate * slope[3 * k + 1];
        rows[3 * node + 2] += rate * slope[3 * k + 2];
      }
    }
  }

  /** Adds Jᵀ f to the generalized forces. */
  public void addGeneralized(double[] rows, double[] forces) {
    for (int node = 0; node < columns.length; node++) {
      double[] slope = slopes[node];
      for (int k = 0; k < columns[node].length; k++) {
        forces[columns[node][k]] +=
            slope[3 * k] * rows[3 * node]
                + slope[3 * k + 1] * rows[3 * node + 1]
                + slope[3 * k + 2] * rows[3 * node + 2];
      }
    }
  }
}
