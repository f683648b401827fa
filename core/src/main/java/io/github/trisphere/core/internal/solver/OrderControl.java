package io.github.trisphere.core.internal.solver;

/**
 * Foretells whether one step of the fifth order would pass where noise keeps the steps short, since
 * that costs half of one of the eighth.
 *
 * <p>On a smooth solution the two errors go as (h/ρ)⁵ and (h/ρ)⁸, for a time scale ρ. So after a
 * step of the eighth order, its error to the power 5/8 stands for the fifth's, up to a factor that
 * is learnt as the run goes.
 */
final class OrderControl {
  /** The share of the allowed error below which a step is expected to pass. */
  private static final double LIKELY = 0.6;

  /** The least error that says anything, and the greatest that is learnt from. */
  private static final double LEAST = 1e-12, GREATEST = 1e3;

  private double factor;
  private double error = Double.POSITIVE_INFINITY;
  private double length = 1;
  private boolean guessed;

  OrderControl(double tolerance) {
    factor = Math.pow(tolerance, -3.0 / 8);
  }

  private double expected(double next) {
    double ratio = next / length;
    return error * (ratio * ratio) * (ratio * ratio) * ratio;
  }

  boolean fifthMayPass(double next) {
    return expected(next) < LIKELY;
  }

  void afterFifth(double taken, double found) {
    double bounded = found < GREATEST ? found + LEAST : GREATEST;
    if (guessed) {
      // One comparison is rough, so the factor goes a quarter of the way.
      factor *= Math.sqrt(Math.sqrt(bounded / expected(taken)));
    }
    error = bounded;
    length = taken;
    guessed = false;
  }

  void afterEighth(double taken, double found) {
    double root = Math.sqrt(found + LEAST);
    error = factor * root * Math.sqrt(Math.sqrt(root));
    length = taken;
    guessed = true;
  }
}
