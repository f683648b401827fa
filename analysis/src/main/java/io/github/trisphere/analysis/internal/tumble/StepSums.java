package io.github.trisphere.analysis.internal.tumble;

import io.github.trisphere.core.Vector3;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Sums over the steps of a path cut into equal lags, for its diffusion constant. A step a that
 * follows a step b gives q = a·a + 2 a·b, whose mean is MSD(2 lag) − MSD(lag). Once the lag
 * outlasts the path's memory, that is 2dD·lag, and the q are uncorrelated.
 *
 * @param squares Σ a·a
 * @param vertical the part of that along z
 * @param total Σ q
 * @param totalOfSquares Σ q²
 */
public record StepSums(
    double lag, long count, double squares, double vertical, double total, double totalOfSquares)
    implements Serializable {
  public static final int FEWEST_STEPS = 30;

  /** Exponential memory gives this at 2.7 correlation times; at twice that, D is 0.5% too low. */
  private static final double FORGOTTEN = 0.27;

  private static final int ENOUGH_FOR_SPREAD = 100;
  private static final int FEWEST_STEPS_TO_OBJECT = 8;

  /**
   * Returns the sums at the lag that gives the diffusion constant, if one does: twice the shortest
   * at which one step has little to do with the next, and with which all longer lags agree.
   */
  public static Optional<StepSums> diffusive(List<StepSums> byLag) {
    return IntStream.range(1, byLag.size())
        .filter(k -> Math.abs(byLag.get(k - 1).correlation()) <= FORGOTTEN)
        .filter(k -> byLag.stream().limit(k).allMatch(byLag.get(k - 1)::reachesAsFarAs))
        .filter(k -> byLag.get(k).isRandomWalk())
        .filter(k -> byLag.stream().skip(k + 1L).allMatch(byLag.get(k)::agreesWith))
        .mapToObj(byLag::get)
        .findFirst();
  }

  StepSums plus(Vector3 step, Vector3 before) {
    double q = step.dot(step) + 2 * step.dot(before);
    return plus(new StepSums(lag, 1, step.dot(step), step.z() * step.z(), q, q * q));
  }

  StepSums plus(StepSums other) {
    return new StepSums(
        lag,
        count + other.count,
        squares + other.squares,
        vertical + other.vertical,
        total + other.total,
        totalOfSquares + other.totalOfSquares);
  }

  /** Returns d: 2 if the path keeps its z but for rounding, and otherwise 3. */
  public int dimensions() {
    return vertical > 1e-16 * squares ? 3 : 2;
  }

  public double constant() {
    return total / (double) count / (2 * dimensions() * lag);
  }

  /**
   * Returns the standard error over the constant; few steps may not undercut that of a Gaussian.
   */
  public double relativeError() {
    double least = count < ENOUGH_FOR_SPREAD ? gaussianVariance() : 0;
    return Math.sqrt(Math.max(relativeVariance(), least) / (double) count);
  }

  private double relativeVariance() {
    return (double) count * totalOfSquares / (total * total) - 1;
  }

  private double gaussianVariance() {
    return 6.0 / dimensions();
  }

  private double correlation() {
    return (total - squares) / (2 * squares);
  }

  /** On a circle the steps are all alike, and uncorrelated only at some lags, by chance. */
  private boolean isRandomWalk() {
    return count >= FEWEST_STEPS
        && Math.abs(correlation()) <= FORGOTTEN + 2 / Math.sqrt((double) count * dimensions())
        && total > 0
        && relativeError() < 0.5
        && relativeVariance() > gaussianVariance() / 5;
  }

  /** A lag of whole circles gives short steps, which wander though the swimmer gets nowhere. */
  private boolean reachesAsFarAs(StepSums shorter) {
    return squares / (double) count >= shorter.squares / (double) shorter.count;
  }

  /** The q are skewed, so this allows four standard errors. */
  private boolean agreesWith(StepSums longer) {
    double spread = relativeError() * Math.sqrt((double) count / (double) longer.count);
    double ratio =
        (longer.total / (double) longer.count / longer.lag) / (total / (double) count / lag);
    return longer.count < FEWEST_STEPS_TO_OBJECT || Math.abs(ratio - 1) <= 4 * spread;
  }
}
