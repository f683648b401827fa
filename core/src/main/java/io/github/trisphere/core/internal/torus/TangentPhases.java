package io.github.trisphere.core.internal.torus;

import java.util.List;

/** The limit of the log chart for an infinitesimal δ: {@link #LAG} is ln δ, up to a constant. */
final class TangentPhases extends LogPhases {
  TangentPhases(
      TorusEquations equations, List<SaddleNode> points, double tolerance, int timeDirection) {
    super(equations, points, tolerance, timeDirection, 0);
    measuresStability = true;
    // Beads that are this close never part on a jump.
    sliding = null;
  }

  @Override
  public double evaluate(double phase, double logLag) {
    return growth(phase, 0);
  }

  @Override
  public double difference(double logLag) {
    return 0;
  }

  @Override
  double gap(double logLag) {
    return 0;
  }

  @Override
  double depth(double logLag) {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public boolean prepare(double[] state) {
    return false;
  }
}
