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
 * @param cautious the sums along those that count beyond doubt. An axis is in doubt if it is rather
 *     narrow, or if leaving it out would clearly raise D
 * @param drift the mean velocity
 */
public record DiffusionFit(StepSums best, StepSums cautious, Vector3 drift) {
  /** Fewer than one free walk in 1000 is as narrow as this along its narrowest axis. */
  private static final double CONFINED = 0.08;

  /** A slab any wider than this lowers D by less than its standard error. */
  private static final double DOUBTFUL = 0.3;

  /** However many records are pooled, an axis that reaches this share counts. */
  private static final double FREE = 0.5;

  /** In standard errors; more than the usual two, since the axis is picked as the narrowest. */
  private static final double CLEAR = 2.5;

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
        StepSums fewer = steps.along(withoutLast(spreading));
        StepSums cautious =
            clearlyExceeds(fewer, best)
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
    RealMatrix others = withoutLast(axes);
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
  private static boolean clearlyExceeds(StepSums fewer, StepSums all) {
    double variance = Math.pow(fewer.relativeError(), 2) - Math.pow(all.relativeError(), 2);
    return fewer.constant() > all.constant() * (1 + CLEAR * Math.sqrt(Math.max(0, variance)));
  }

  private static RealMatrix withoutLast(RealMatrix axes) {
    return axes.getSubMatrix(0, 2, 0, Math.max(0, axes.getColumnDimension() - 2));
  }

  /** Returns the end of the confidence interval at a quantile, which covers both sets of sums. */
  public double bound(double quantile) {
    return quantile < 0.5
        ? Math.min(best.bound(quantile), cautious.bound(quantile))
        : Math.max(best.bound(quantile), cautious.bound(quantile));
  }
}
