package io.github.trisphere.analysis;

import io.github.trisphere.analysis.internal.basin.BasinRegion;
import io.github.trisphere.analysis.internal.basin.BoundaryCurve;
import io.github.trisphere.analysis.internal.basin.SeparatrixTracer;
import io.github.trisphere.analysis.internal.returnmap.Polyline;
import io.github.trisphere.analysis.internal.sweep.GridShape;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/**
 * The starts (φ, δ) from which a symmetric swimmer synchronizes.
 *
 * <p>Orbits cannot cross, so the basin is what lies between the lines of synchrony and a few
 * boundary curves. One or two short integrations find those, and then answer every start at once. A
 * start on a line of synchrony is always inside. One within a few hundred tolerances of a curve may
 * be put on either side.
 */
public final class Basin implements Serializable {
  private static final long serialVersionUID = 3;

  private final Swimmer swimmer;
  private final BasinRegion region;

  private Basin(Swimmer swimmer, BasinRegion region) {
    this.swimmer = swimmer;
    this.region = region;
  }

  /**
   * Finds a swimmer's basin with {@link Accuracy#standard()}.
   *
   * @param swimmer a symmetric swimmer
   * @return its basin
   * @throws IllegalArgumentException if the two profiles differ; use {@link Fate} then
   */
  public static Basin of(Swimmer swimmer) {
    return of(swimmer, Accuracy.standard());
  }

  /**
   * Finds a swimmer's basin.
   *
   * @param swimmer a symmetric swimmer
   * @param accuracy the tolerance and the budget
   * @return its basin
   * @throws IllegalArgumentException if the two profiles differ; use {@link Fate} then
   * @throws UndecidedException if the budget runs out
   */
  public static Basin of(Swimmer swimmer, Accuracy accuracy) {
    Dynamics dynamics = Symmetry.require(swimmer, "Basin");
    BasinRegion region =
        SeparatrixTracer.whole(dynamics, Checks.notNull("accuracy", accuracy).budget());
    region.boundaries().forEach(BoundaryCurve::complete);
    return new Basin(swimmer, region);
  }

  /** {@return the swimmer whose basin this is} */
  public Swimmer swimmer() {
    return swimmer;
  }

  /**
   * Tells whether a start synchronizes.
   *
   * @param start the start; any φ and δ
   * @return true if it is in the basin
   */
  public boolean contains(State start) {
    State reduced = StateCurve.withoutSlips(Checks.notNull("start", start));
    return region.line(reduced.phaseDifference()).contains(reduced.meanPhase());
  }

  /**
   * Returns the exact share of a line of constant δ that synchronizes.
   *
   * @param phaseDifference δ, in radians
   * @return the share of all φ, from 0 to 1
   */
  public double fractionAt(double phaseDifference) {
    return region.line(Checks.finite("phaseDifference", phaseDifference)).fraction();
  }

  /** {@return the exact share of all starts that synchronizes, from 0 to 1} */
  public double fraction() {
    return region.fraction();
  }

  /** {@return whether no start synchronizes but those already in synchrony} */
  public boolean isEmpty() {
    return !region.everything() && region.boundaries().isEmpty();
  }

  /**
   * Returns the boundary curves in the strip 0 &lt; δ &lt; 2π, finely enough to draw. Each is an
   * orbit in order of time, with φ not wrapped. The basin lies under those in the first half of the
   * list, and over their mirror images in the second.
   *
   * @return the curves; none if the basin is empty, or is everything
   */
  public List<List<State>> boundaries() {
    List<Polyline> lower = region.boundaries().stream().map(BoundaryCurve::polyline).toList();
    return Stream.concat(lower.stream(), lower.stream().map(Polyline::mirrored))
        .<List<State>>map(StateCurve::new)
        .toList();
  }

  /** {@return the singular points with their K; none if the body resists turning} */
  public List<SingularPoint> singularPoints() {
    return SingularPoint.all(swimmer);
  }

  /**
   * Tests an even grid of starts. The paper's has 63 × 69.
   *
   * @param phases the number of values of φ, 2πk/phases; at least 1
   * @param differences the number of values of δ, from 0 to 2π inclusive; at least 2
   * @return whether each start synchronizes, on the axes "phi" and "delta"
   */
  public Grid<Boolean> grid(int phases, int differences) {
    double[] values = new double[Checks.atLeast("phases", phases, 1)];
    for (int k = 0; k < phases; k++) {
      values[k] = Angles.TURN * k / phases;
    }
    double[] rows = new double[Checks.atLeast("differences", differences, 2)];
    for (int k = 0; k < differences; k++) {
      rows[k] = Angles.TURN * (k / (differences - 1.0));
    }
    return grid(Axis.of("phi", values), Axis.of("delta", rows));
  }

  /**
   * Tests any grid of starts.
   *
   * @param phases the values of φ
   * @param differences the values of δ
   * @return whether each start synchronizes
   */
  public Grid<Boolean> grid(Axis phases, Axis differences) {
    GridShape shape =
        new GridShape(
            List.of(
                Checks.notNull("phases", phases).values,
                Checks.notNull("differences", differences).values));
    Object[] inside = shape.newOutcomes();
    for (int row = 0; row < differences.size(); row++) {
      BasinRegion.Line line = region.line(differences.value(row));
      for (int k = 0; k < phases.size(); k++) {
        inside[k * differences.size() + row] = line.contains(phases.value(k));
      }
    }
    return new Grid<>(shape, inside);
  }

  @Override
  public String toString() {
    List<SingularPoint> points = singularPoints();
    return Text.format(
        "Basin: %s%% of all starts synchronize, and %s%% at delta = 0.1; %s",
        Text.number(100 * fraction(), 4),
        Text.number(100 * fractionAt(0.1), 4),
        points.isEmpty() ? "no singular points" : points.get(0) + ", " + points.get(1));
  }
}
