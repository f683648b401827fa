package io.github.trisphere.analysis.internal.tumble;

import java.io.Serializable;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/**
 * How far paths stray from steady motion, in each direction: their gyration tensor about the line
 * that fits each best. Over a time T, free diffusion gives 2DT/15 on average. A direction that is
 * closed by walls gives far less, long before single steps show it.
 *
 * @param tensor the sum over the records of T times the tensor
 * @param squaredTimes Σ T²
 * @param fourthPowers Σ T⁴
 */
public record Gyration(RealMatrix tensor, double squaredTimes, double fourthPowers)
    implements Serializable {
  static final Gyration NONE = new Gyration(MatrixUtils.createRealMatrix(3, 3), 0, 0);

  /** Takes a record's duration, and the covariance of its t, x, y and z. */
  static Gyration of(double duration, RealMatrix covariance) {
    RealVector trend = covariance.getRowVector(0).getSubVector(1, 3);
    RealMatrix line = trend.outerProduct(trend).scalarMultiply(1 / covariance.getEntry(0, 0));
    return new Gyration(
        covariance.getSubMatrix(1, 3, 1, 3).subtract(line).scalarMultiply(duration),
        Math.pow(duration, 2),
        Math.pow(duration, 4));
  }

  Gyration plus(Gyration other) {
    return new Gyration(
        tensor.add(other.tensor),
        squaredTimes + other.squaredTimes,
        fourthPowers + other.fourthPowers);
  }

  /** Returns the number of records, with short ones counting for less. */
  double records() {
    return squaredTimes * squaredTimes / fourthPowers;
  }

  /** Returns the principal axes as columns, the widest first. The tensor must not be zero. */
  RealMatrix axes() {
    return new EigenDecompositionSymmetric(tensor.scalarMultiply(1 / tensor.getTrace())).getV();
  }

  /** Returns the D with which free diffusion would stray as far along a unit vector. */
  double constantAlong(RealVector direction) {
    return 7.5 * tensor.operate(direction).dotProduct(direction) / squaredTimes;
  }
}
