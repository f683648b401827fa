package io.github.trisphere.analysis.internal.tumble;

import java.util.List;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * Sums over the steps of a path cut into equal lags, for its diffusion constant. Each step is taken
 * less the mean step, and along d directions. A step a that follows a step b gives q = a·a + 2 a·b,
 * whose mean is MSD(2 lag) − MSD(lag). Once the lag outlasts the path's memory, that is 2dD·lag,
 * and the q are uncorrelated.
 *
 * @param squares Σ a·a
 * @param total Σ q
 * @param totalOfSquares Σ q²
 */
public record StepSums(
    double lag, long count, int dimensions, double squares, double total, double totalOfSquares) {
  public static final int FEWEST_STEPS = 30;

  /** Exponential memory gives this at 2.7 correlation times; at twice that, D is 0.5% too low. */
  private static final double FORGOTTEN = 0.27;

  private static final int ENOUGH_FOR_SPREAD = 100;
  private static final int FEWEST_STEPS_TO_OBJECT = 8;

  /**
   * Tells whether the lag at an index above 0 gives the diffusion constant: at half of it one step
   * has little to do with the next, and all longer lags agree with it.
   */
  static boolean isDiffusive(List<StepSums> byLag, int k) {
    StepSums half = byLag.get(k - 1);
    return Math.abs(half.correlation()) <= FORGOTTEN
        && byLag.stream().limit(k).allMatch(half::reachesAsFarAs)
        && byLag.get(k).isRandomWalk()
        && byLag.stream().skip(k + 1L).allMatch(byLag.get(k)::agreesWith);
  }

  /** Returns D. Taking off the mean step costs a·a and each a·b one step's worth: hence n − 3. */
  public double constant() {
    return total / (double) (count - 3) / (2 * dimensions * lag);
  }

  /** Returns an end of the confidence interval: the one at a quantile of Student's t. */
  double bound(double quantile) {
    double t = new TDistribution((double) count - 1).inverseCumulativeProbability(quantile);
    return constant() * Math.exp(t * relativeError());
  }

  /** Returns the variance of a step along one direction. */
  double variance() {
    return squares / (double) (count - 1) / dimensions;
  }

  /**
   * Returns the standard error over the constant; few steps may not undercut that of a Gaussian.
   */
  double relativeError() {
    double least = count < ENOUGH_FOR_SPREAD ? gaussianVariance() : 0;
    return Math.sqrt(Math.max(relativeVariance(), least) / (double) count);
  }

  private double relativeVariance() {
    return (double) count * totalOfSquares / (total * total) - 1;
  }

  private double gaussianVariance() {
    return 6.0 / dimensions;
  }

  private double correlation() {
    return (total - squares) / (2 * squares);
  }

  /** On a circle the steps are all alike, and uncorrelated only at some lags, by chance. */
  private boolean isRandomWalk() {
    return count >= FEWEST_STEPS
        && Math.abs(correlation()) <= FORGOTTEN + 2 / Math.sqrt((double) count * dimensions)
        && total > 0
        && relativeError() < 0.5
        && relativeVariance() > gaussianVariance() / 5;
  }

  /** A lag of whole circles gives short steps, which wander though the swimmer gets nowhere. */
  private boolean reachesAsFarAs(StepSums shorter) {
    return variance() >= shorter.variance();
  }

  /** The q are skewed, so this allows four standard errors. */
  private boolean agreesWith(StepSums longer) {
    double spread = relativeError() * Math.sqrt((double) count / (double) (longer.count - 3));
    double ratio = longer.constant() / constant();
    return longer.count < FEWEST_STEPS_TO_OBJECT || Math.abs(ratio - 1) <= 4 * spread;
  }
}
