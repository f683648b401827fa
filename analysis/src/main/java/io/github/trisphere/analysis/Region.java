package io.github.trisphere.analysis;

import io.github.trisphere.core.internal.Angles;
import io.github.trisphere.core.internal.LogChart;
import java.io.Serializable;
import java.util.List;
import java.util.function.DoublePredicate;

/**
 * The starts that synchronize: all of them, or those under some curves and over the curves' mirror
 * images.
 */
record Region(boolean everything, List<Boundary> boundaries) implements Serializable {
  static final Region ALL = new Region(true, List.of());
  static final Region NONE = new Region(false, List.of());

  /** Returns the test for a mean phase on one line of constant δ. */
  DoublePredicate line(double difference) {
    if (everything || Angles.centred(difference) == 0) {
      return phase -> true;
    }
    double level = LogChart.level(difference);
    double shift = Math.PI * LogChart.strip(difference);
    Slice lower = new Slice(boundaries, level);
    Slice upper = new Slice(boundaries, -level);
    return phase -> lower.contains(phase - shift) || upper.contains(phase - shift + Math.PI);
  }

  double fractionAt(double difference) {
    if (everything || Angles.centred(difference) == 0) {
      return 1;
    }
    double level = LogChart.level(difference);
    return Math.min(
        1, new Slice(boundaries, level).fraction() + new Slice(boundaries, -level).fraction());
  }

  double fraction() {
    return everything ? 1 : Math.min(1, 2 * boundaries.stream().mapToDouble(Boundary::share).sum());
  }
}
