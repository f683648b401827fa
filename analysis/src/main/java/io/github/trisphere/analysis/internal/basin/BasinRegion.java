package io.github.trisphere.analysis.internal.basin;

import io.github.trisphere.analysis.internal.returnmap.Polyline;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.torus.LogChart;
import java.util.List;

/**
 * The starts that synchronize: all of them, or those under some curves and over the curves' mirror
 * images.
 */
public record BasinRegion(boolean everything, List<BoundaryCurve> boundaries) implements Region {
  static final BasinRegion ALL = new BasinRegion(true, List.of());

  @Override
  public Line line(double difference) {
    if (everything || Angles.centred(difference) == 0) {
      return new Line(PhaseIntervals.FULL, PhaseIntervals.FULL, 0);
    }
    double coordinate = LogChart.coordinate(difference);
    return new Line(
        PhaseIntervals.of(boundaries, coordinate),
        PhaseIntervals.of(boundaries, -coordinate),
        Math.PI * LogChart.strip(difference));
  }

  /** What is under the curves and what is over their mirror images; φ is less the shift. */
  public record Line(PhaseIntervals lower, PhaseIntervals upper, double shift) implements Slice {
    @Override
    public boolean contains(double phase) {
      return lower.contains(phase - shift) || upper.contains(phase - shift + Math.PI);
    }

    @Override
    public double fraction() {
      return Math.min(1, lower.fraction() + upper.fraction());
    }

    /** Returns the least distance from the region's edge to any of the phases 2πk/count. */
    public double clearance(int count) {
      return Math.min(lower.clearance(-shift, count), upper.clearance(Math.PI - shift, count));
    }
  }

  @Override
  public double fraction() {
    double lower = boundaries.stream().mapToDouble(BoundaryCurve::share).sum();
    return everything ? 1 : Math.min(1, 2 * lower);
  }

  @Override
  public List<Polyline> upperEdges() {
    return boundaries.stream().map(BoundaryCurve::polyline).toList();
  }

  @Override
  public List<Polyline> lowerEdges() {
    return upperEdges().stream().map(Polyline::mirrored).toList();
  }
}
