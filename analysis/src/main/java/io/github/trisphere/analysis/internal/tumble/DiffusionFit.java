package io.github.trisphere.analysis.internal.tumble;

import io.github.trisphere.core.Vector3;
import java.util.List;
import java.util.Optional;
import org.hipparchus.linear.RealMatrix;

/**
 * The lag and the directions that give a path's diffusion constant. The directions are the
 * principal axes of its {@link Gyration}, less those along which it does not spread.
 *
 * @param best the sums along the directions that count
 * @param cautious the sums along those that count beyond doubt. An axis is in doubt if it is
 *     narrow, or if it is somewhat narrow and leaving it out raises D
 * @param drift the mean velocity
 */
public record DiffusionFit(StepSums best, StepSums cautious, Vector3 drift) {
  /** An axis narrower than this share of a free walk has walls: free ones hardly ever are. */
  private static final double CONFINED = 0.08;

  /** An axis narrower than this share of a free walk may have walls that are far apart. */
  private static final double DOUBTFUL = 0.3;

  /** An axis narrower than this share is in doubt if leaving it out also raises D. */
  private static final double NARROWISH = 0.9;

  /** However many records are pooled, an axis that reaches this share counts. */
  private static final double FREE = 0.5;

  /** In standard errors. A false doubt only widens the interval. */
  private static final double SUSPICIOUS = 1.25;

  /** Returns the fit at the shortest lag that gives one, if any does. */
  public static Optional<DiffusionFit> of(List<StepMoments> byLag, Gyration gyration) {
    if (!(gyration.tensor().getTrace() > 0)) {
      return Optional.empty();
    }
    RealMatrix axes = gyration.axes();
    // The widths of many records scatter less, so a smaller shortfall tells.
    double power = 1 / Math.cbrt(gyration.records());
    double confined = Math.min(FREE, Math.pow(CONFINED, power));
    double doubtful = Math.pow(DOUBTFUL, power);
    for (int k = 1; k < byLag.size(); k++) {
      StepMoments steps = byLag.get(k);
      RealMatrix spreading = widerThan(confined, axes, steps, gyration);
      List<StepSums> sums = byLag.stream().map(each -> each.along(spreading)).toList();
      if (StepSums.isDiffusive(sums, k)) {
        StepSums best = sums.get(k);
        StepSums fewer = steps.along(widerThan(NARROWISH, spreading, steps, gyration));
        StepSums cautious =
            exceeds(fewer, best)
                ? fewer
                : steps.along(widerThan(doubtful, spreading, steps, gyration));
        if (cautious.constant() > 0) {
          return Optional.of(new DiffusionFit(best, cautious, steps.drift()));
        }
      }
    }
    return Optional.empty();
  }

  /** Drops the last axis while the path strays along it by less than a share of a free walk. */
  private static RealMatrix widerThan(
      double share, RealMatrix axes, StepMoments steps, Gyration gyration) {
    int last = axes.getColumnDimension() - 1;
    if (last == 0) {
      return axes;
    }
    RealMatrix others = axes.getSubMatrix(0, 2, 0, last - 1);
    // A record that is not long beside its memory falls short along every axis, even the widest.
    double free =
        Math.min(
            steps.along(others).variance() / (2 * steps.lag()),
            gyration.constantAlong(axes.getColumnVector(0)));
    return gyration.constantAlong(axes.getColumnVector(last)) < share * free
        ? widerThan(share, others, steps, gyration)
        : axes;
  }

  /** Hausman's test: the variance of the difference is the difference of the variances. */
  private static boolean exceeds(StepSums fewer, StepSums all) {
    double variance = Math.pow(fewer.relativeError(), 2) - Math.pow(all.relativeError(), 2);
    return fewer.constant() > all.constant() * (1 + SUSPICIOUS * Math.sqrt(Math.max(0, variance)));
  }

  /** Returns the end of the confidence interval at a quantile, which covers both sets of sums. */
  public double bound(double quantile) {
    return quantile < 0.5
        ? Math.min(best.bound(quantile), cautious.bound(quantile))
        : Math.max(best.bound(quantile), cautious.bound(quantile));
  }
}
