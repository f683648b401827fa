package io.github.trisphere.analysis.internal.tumble;

import io.github.trisphere.core.Vector3;
import java.io.Serializable;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * Moments of the steps of a path cut into equal lags. They give the {@link StepSums} about the mean
 * step and along any directions, neither of which is known until the record has ended.
 *
 * <p>Let a step a follow a step b, and let P project on the directions. About the mean step μ, q =
 * tr PQ − Pμ·(4a + 2b) + 3 μ·Pμ, where Q = aaᵀ + abᵀ + baᵀ. That is linear in the ten terms f = (1,
 * 4a + 2b, the upper triangle of Q), so Σ ffᵀ gives both Σ q and Σ q².
 *
 * @param steps Σ eeᵀ, with e = (1, a)
 * @param terms Σ ffᵀ
 */
public record StepMoments(double lag, RealMatrix steps, RealMatrix terms) implements Serializable {
  private static final int TERMS = 10;

  /** Scatter below this share of the squared mean step is lost to rounding in Σ q². */
  private static final double LEAST_SCATTER = 1e-6;

  /** The moments of a record that is still being read. */
  static final class Accumulator {
    private final double[][] steps = new double[4][4];
    private final double[][] terms = new double[TERMS][TERMS];

    void add(Vector3 step, Vector3 before) {
      double[] a = {step.x(), step.y(), step.z()};
      double[] b = {before.x(), before.y(), before.z()};
      double[] f = new double[TERMS];
      f[0] = 1;
      for (int i = 0, next = 4; i < 3; i++) {
        f[1 + i] = 4 * a[i] + 2 * b[i];
        for (int j = i; j < 3; j++) {
          f[next++] = a[i] * a[j] + a[i] * b[j] + b[i] * a[j];
        }
      }
      addProducts(steps, 1, a[0], a[1], a[2]);
      addProducts(terms, f);
    }

    private static void addProducts(double[][] sums, double... values) {
      for (int i = 0; i < values.length; i++) {
        for (int j = 0; j < values.length; j++) {
          sums[i][j] += values[i] * values[j];
        }
      }
    }

    StepMoments at(double lag) {
      return new StepMoments(
          lag, MatrixUtils.createRealMatrix(steps), MatrixUtils.createRealMatrix(terms));
    }
  }

  StepMoments plus(StepMoments other) {
    return new StepMoments(lag, steps.add(other.steps), terms.add(other.terms));
  }

  long count() {
    return (long) steps.getEntry(0, 0);
  }

  private RealVector meanStep() {
    return steps.getRowVector(0).getSubVector(1, 3).mapDivide((double) count());
  }

  /** Returns the mean velocity. */
  Vector3 drift() {
    RealVector mean = meanStep();
    return Vector3.of(mean.getEntry(0), mean.getEntry(1), mean.getEntry(2)).scaledBy(1 / lag);
  }

  /** Returns the sums about the mean step, along the orthonormal columns of a matrix. */
  StepSums along(RealMatrix directions) {
    RealMatrix projector = directions.multiplyTransposed(directions);
    RealVector mean = projector.operate(meanStep());
    double meanSquared = mean.dotProduct(mean);
    RealVector weights = MatrixUtils.createRealVector(TERMS);
    weights.setEntry(0, 3 * meanSquared);
    weights.setSubVector(1, mean.mapMultiply(-1));
    for (int i = 0, next = 4; i < 3; i++) {
      for (int j = i; j < 3; j++) {
        weights.setEntry(next++, (i == j ? 1 : 2) * projector.getEntry(i, j));
      }
    }
    double n = (double) count();
    double squares =
        projector.multiply(steps.getSubMatrix(1, 3, 1, 3)).getTrace() - n * meanSquared;
    RealVector products = terms.operate(weights);
    return new StepSums(
        lag,
        count(),
        directions.getColumnDimension(),
        squares > LEAST_SCATTER * n * meanSquared ? squares : 0,
        products.getEntry(0),
        products.dotProduct(weights));
  }
}
