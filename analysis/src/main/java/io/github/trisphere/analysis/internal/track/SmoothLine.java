package io.github.trisphere.analysis.internal.track;

import io.github.trisphere.core.Vector3;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.CholeskyDecomposition;

/** An open curve in space: a Chebyshev series in a parameter that runs from 0 to 1. */
record SmoothLine(List<Vector3> terms) {
  static final int TERMS = 17;

  /** The degree of the term that evenly spread points let through at a third of its size. */
  private static final double CUTOFF = 12;

  /**
   * Returns the least-squares series. A penalty that rises steeply with the degree smooths many
   * points, and takes the plainest curve through few.
   */
  static SmoothLine through(double[] parameters, List<Vector3> points) {
    double[][] normal = new double[TERMS][TERMS];
    double[][] sums = new double[TERMS][3];
    for (int i = 0; i < parameters.length; i++) {
      double[] basis = basis(parameters[i]);
      Vector3 point = points.get(i);
      for (int k = 0; k < TERMS; k++) {
        sums[k][0] += basis[k] * point.x();
        sums[k][1] += basis[k] * point.y();
        sums[k][2] += basis[k] * point.z();
        for (int j = 0; j < TERMS; j++) {
          normal[k][j] += basis[k] * basis[j];
        }
      }
    }
    for (int k = 2; k < TERMS; k++) {
      normal[k][k] += parameters.length * Math.pow(k / CUTOFF, 12);
    }
    double[][] terms =
        new CholeskyDecomposition(new Array2DRowRealMatrix(normal, false), 0, 0)
            .getSolver()
            .solve(new Array2DRowRealMatrix(sums, false))
            .getData();
    return new SmoothLine(Arrays.stream(terms).map(t -> Vector3.of(t[0], t[1], t[2])).toList());
  }

  private static double[] basis(double parameter) {
    double[] basis = new double[TERMS];
    basis[0] = 1;
    basis[1] = 2 * parameter - 1;
    for (int k = 2; k < TERMS; k++) {
      basis[k] = 2 * basis[1] * basis[k - 1] - basis[k - 2];
    }
    return basis;
  }

  Vector3 at(double parameter) {
    double[] basis = basis(parameter);
    Vector3 sum = Vector3.ZERO;
    for (int k = 0; k < TERMS; k++) {
      sum = sum.plus(terms.get(k).scaledBy(basis[k]));
    }
    return sum;
  }
}
