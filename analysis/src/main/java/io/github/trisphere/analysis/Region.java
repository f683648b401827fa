package io.github.trisphere.analysis;

import io.github.trisphere.core.internal.flow.LogChart;
import io.github.trisphere.core.internal.support.Angles;
import java.io.Serializable;
import java.util.List;

/**
 * The starts that synchronize: all of them, or those under some curves and over the curves' mirror
 * images.
 */
record Region(boolean everything, List<Boundary> boundaries) implements Serializable {
  static final Region ALL = new Region(true, List.of());

  /** Returns the region's part of one line of constant δ. */
  Line line(double difference) {
    if (everything || Angles.centred(difference) == 0) {
      return new Line(Slice.FULL, Slice.FULL, 0);
    }
    double level = LogChart.level(difference);
    return new Line(
        Slice.of(boundaries, level),
        Slice.of(boundaries, -level),
        Math.PI * LogChart.strip(difference));
  }

  /** What is under the curves and what is over their mirror images; φ is less the shift. */
  record Line(Slice lower, Slice upper, double shift) {
    boolean contains(double phase) {
      return lower.contains(phase - shift) || upper.contains(phase - shift + Math.PI);
    }

    double fraction() {
      return Math.min(1, lower.fraction() + upper.fraction());
    }

    /** Returns the least distance from the region's edge to any of the phases 2πk/count. */
    double clearance(int count) {
      return Math.min(lower.clearance(-shift, count), upper.clearance(Math.PI - shift, count));
    }
  }

  double fraction() {
    return everything ? 1 : Math.min(1, 2 * boundaries.stream().mapToDouble(Boundary::share).sum());
  }
}
