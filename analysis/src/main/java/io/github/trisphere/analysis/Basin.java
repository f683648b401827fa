package io.github.trisphere.analysis;

import io.github.trisphere.analysis.internal.basin.Annulus;
import io.github.trisphere.analysis.internal.basin.BasinRegion;
import io.github.trisphere.analysis.internal.basin.BoundaryCurve;
import io.github.trisphere.analysis.internal.basin.Region;
import io.github.trisphere.analysis.internal.basin.SeparatrixTracer;
import io.github.trisphere.analysis.internal.sweep.GridShape;
import io.github.trisphere.core.State;
import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.internal.Dynamics;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The starts (φ, δ) from which a swimmer synchronizes, or settles in another stable {@link
 * PeriodicState}, after any number of slips.
 *
 * <p>Orbits cannot cross, so a basin is what lies between a few boundary curves. One or two short
 * integrations find those, and then answer every start at once. A start on a line of synchrony is
 * always in the basin of synchrony. One within a few hundred tolerances of a curve may be put on
 * either side.
 */
public final class Basin implements Serializable {
  private static final long serialVersionUID = 4;

  private final Swimmer swimmer;
  private final Region region;

  /** None for the basin of synchrony, unless it was asked for by its state. */
  private final @Nullable PeriodicState state;

  private Basin(Swimmer swimmer, Region region, @Nullable PeriodicState state) {
    this.swimmer = swimmer;
    this.region = region;
    this.state = state;
  }

  /**
   * Finds the basin of synchrony with {@link Accuracy#standard()}.
   *
   * @param swimmer a symmetric swimmer
   * @return its basin
   * @throws IllegalArgumentException if the two profiles differ; use {@link #of(Swimmer,
   *     PeriodicState)} then
   */
  public static Basin of(Swimmer swimmer) {
    return of(swimmer, Accuracy.standard());
  }

  /**
   * Finds the basin of synchrony.
   *
   * @param swimmer a symmetric swimmer
   * @param accuracy the tolerance and the budget
   * @return its basin
   * @throws IllegalArgumentException if the two profiles differ; use {@link #of(Swimmer,
   *     PeriodicState, Accuracy)} then
   * @throws UndecidedException if the budget runs out
   */
  public static Basin of(Swimmer swimmer, Accuracy accuracy) {
    Dynamics dynamics = Symmetry.require(swimmer, "Basin");
    BasinRegion region =
        SeparatrixTracer.whole(dynamics, Checks.notNull("accuracy", accuracy).budget());
    region.boundaries().forEach(BoundaryCurve::complete);
    return new Basin(swimmer, region, null);
  }

  /**
   * Finds the basin of a stable state with {@link Accuracy#standard()}.
   *
   * @param swimmer the swimmer; the two profiles may differ
   * @param state one of its stable states, from {@link Fate} or {@link PeriodicState#all}
   * @return the state's basin
   * @throws IllegalArgumentException if the state is not stable, or not this swimmer's
   * @since 0.3.0
   */
  public static Basin of(Swimmer swimmer, PeriodicState state) {
    return of(swimmer, state, Accuracy.standard());
  }

  /**
   * Finds the basin of a stable state.
   *
   * @param swimmer the swimmer; the two profiles may differ
   * @param state one of its stable states, from {@link Fate} or {@link PeriodicState#all}
   * @param accuracy the tolerance and the budget
   * @return the state's basin
   * @throws IllegalArgumentException if the state is not stable, or not this swimmer's
   * @throws UndecidedException if the budget runs out
   * @since 0.3.0
   */
  public static Basin of(Swimmer swimmer, PeriodicState state, Accuracy accuracy) {
    Checks.notNull("state", state).requireStable("a Basin");
    Region region =
        state
            .retrace(swimmer, Checks.notNull("accuracy", accuracy).budget())
            .<Region>map(Annulus::around)
            .orElseGet(() -> of(swimmer, accuracy).region);
    return new Basin(swimmer, region, state);
  }

  /**
   * {@return the state whose basin this is; none if it was found by {@link #of(Swimmer)}}
   *
   * @since 0.3.0
   */
  public Optional<PeriodicState> state() {
    return Optional.ofNullable(state);
  }

  /** {@return the swimmer whose basin this is} */
  public Swimmer swimmer() {
    return swimmer;
  }

  /**
   * Tells whether a start is in the basin.
   *
   * @param start the start; any φ and δ
   * @return true if it is in the basin
   */
  public boolean contains(State start) {
    State reduced = StateCurve.withoutSlips(Checks.notNull("start", start));
    return region.line(reduced.phaseDifference()).contains(reduced.meanPhase());
  }

  /**
   * Returns the exact share of a line of constant δ that is in the basin.
   *
   * @param phaseDifference δ, in radians
   * @return the share of all φ, from 0 to 1
   */
  public double fractionAt(double phaseDifference) {
    return region.line(Checks.finite("phaseDifference", phaseDifference)).fraction();
  }

  /** {@return the exact share of all starts that is in the basin, from 0 to 1} */
  public double fraction() {
    return region.fraction();
  }

  /** {@return whether this is a basin of synchrony that holds no start off synchrony} */
  public boolean isEmpty() {
    return region instanceof BasinRegion synchrony
        && !synchrony.everything()
        && synchrony.boundaries().isEmpty();
  }

  /**
   * Returns the {@link #upperBoundaries} and then the {@link #lowerBoundaries}, finely enough to
   * draw. Each is an orbit in order of time, with φ not wrapped. For synchrony they lie in the
   * strip 0 &lt; δ &lt; 2π, and the second half of the list mirrors the first.
   *
   * @return the curves; none if only lines of synchrony bound the basin
   */
  public List<List<State>> boundaries() {
    return Stream.concat(upperBoundaries().stream(), lowerBoundaries().stream()).toList();
  }

  /**
   * Returns the curves that the basin lies under. That of synchrony reaches from them down to δ =
   * 0, and any other to its state's orbit.
   *
   * @return an unstable orbit, or the lenses of singular points; none if a line of synchrony takes
   *     their place
   * @since 0.3.0
   */
  public List<List<State>> upperBoundaries() {
    return region.upperEdges().stream().<List<State>>map(StateCurve::new).toList();
  }

  /**
   * Returns the curves that the basin lies over. That of synchrony reaches from them up to δ = 2π,
   * and any other to its state's orbit.
   *
   * @return an unstable orbit, or the lenses of singular points; none if a line of synchrony takes
   *     their place
   * @since 0.3.0
   */
  public List<List<State>> lowerBoundaries() {
    return region.lowerEdges().stream().<List<State>>map(StateCurve::new).toList();
  }

  /**
   * {@return the singular points with their K; none if the body resists turning, or the swimmer is
   * not symmetric}
   */
  public List<SingularPoint> singularPoints() {
    return swimmer.isSymmetric() ? SingularPoint.all(swimmer) : List.of();
  }

  /**
   * Tests an even grid of starts. The paper's has 63 × 69.
   *
   * @param phases the number of values of φ, 2πk/phases; at least 1
   * @param differences the number of values of δ, from 0 to 2π inclusive; at least 2
   * @return whether each start is in the basin, on the axes "phi" and "delta"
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
   * @return whether each start is in the basin
   */
  public Grid<Boolean> grid(Axis phases, Axis differences) {
    GridShape shape =
        new GridShape(
            List.of(
                Checks.notNull("phases", phases).values,
                Checks.notNull("differences", differences).values));
    Object[] inside = shape.newOutcomes();
    for (int row = 0; row < differences.size(); row++) {
      Region.Slice line = region.line(differences.value(row));
      for (int k = 0; k < phases.size(); k++) {
        inside[k * differences.size() + row] = line.contains(phases.value(k));
      }
    }
    return new Grid<>(shape, inside);
  }

  @Override
  public String toString() {
    if (state != null && state.kind() != Fate.Kind.SYNCHRONIZED) {
      return Text.format(
          "Basin: %s%% of all starts end %s", Text.number(100 * fraction(), 4), state);
    }
    List<SingularPoint> points = singularPoints();
    return Text.format(
        "Basin: %s%% of all starts synchronize, and %s%% at delta = 0.1; %s",
        Text.number(100 * fraction(), 4),
        Text.number(100 * fractionAt(0.1), 4),
        points.isEmpty() ? "no singular points" : points.get(0) + ", " + points.get(1));
  }
}
