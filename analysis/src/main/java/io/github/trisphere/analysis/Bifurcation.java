package io.github.trisphere.analysis;

import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Listing;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * A bifurcation diagram: all the {@link PeriodicState}s at each value of one parameter, joined into
 * branches.
 *
 * <p>Two states at neighbouring values are joined if they are equally stable and each is the
 * other's nearest, by their ranges of δ. So a branch ends where its stability changes, and a finer
 * axis gives surer branches. {@link Threshold} locates such an end precisely.
 */
public final class Bifurcation implements Serializable {
  private static final long serialVersionUID = 1;

  /** States further apart than this, in radians summed over both ends of the range, never join. */
  private static final double FURTHEST = 1.5;

  /**
   * One state on a branch.
   *
   * @param parameter the parameter's value
   * @param state the state there
   */
  public record Entry(double parameter, PeriodicState state) implements Serializable {
    @Override
    public String toString() {
      return Text.number(parameter) + ": " + state;
    }
  }

  /**
   * One state, followed along the parameter.
   *
   * @param entries at least one, in the order of the axis
   */
  public record Branch(List<Entry> entries) implements Serializable {
    /**
     * Makes a branch.
     *
     * @param entries at least one
     */
    public Branch {
      Checks.atLeast("the number of entries", entries.size(), 1);
      entries = List.copyOf(entries);
    }

    /** {@return whether the branch's states are stable; they all are, or none is} */
    public boolean isStable() {
      return entries.get(0).state.isStable();
    }

    @Override
    public String toString() {
      Entry first = entries.get(0);
      Entry last = entries.get(entries.size() - 1);
      return Text.format(
          "%-8s from %s to %s: %s%s",
          isStable() ? "stable" : "unstable",
          Text.number(first.parameter),
          Text.number(last.parameter),
          first.state.kind(),
          last.state.kind() == first.state.kind() ? "" : " to " + last.state.kind());
    }
  }

  private final Grid<List<PeriodicState>> states;
  private final List<Branch> branches;

  private Bifurcation(Grid<List<PeriodicState>> states) {
    this.states = states;
    List<List<Entry>> all = new ArrayList<>();
    List<List<Entry>> open = List.of();
    for (int i = 0; i < states.size(); i++) {
      List<PeriodicState> before = open.stream().map(b -> b.get(b.size() - 1).state).toList();
      List<PeriodicState> here = states.cell(i).failed() ? List.of() : states.atIndex(i);
      List<List<Entry>> extended = new ArrayList<>();
      for (PeriodicState state : here) {
        int k = nearest(state, before);
        boolean joins = k >= 0 && here.get(nearest(before.get(k), here)).equals(state);
        List<Entry> branch = joins ? open.get(k) : new ArrayList<>();
        if (!joins) {
          all.add(branch);
        }
        branch.add(new Entry(axis().value(i), state));
        extended.add(branch);
      }
      open = extended;
    }
    branches = new Listing<>(all.stream().map(Branch::new).toList());
  }

  /**
   * Computes a diagram on all cores. A value at which the swimmer is invalid, or its states cannot
   * be listed, is a failed cell of {@link #states()}.
   *
   * @param axis the parameter's values
   * @param family the swimmer at a value; the two profiles may differ
   * @return the diagram
   */
  public static Bifurcation of(Axis axis, DoubleFunction<Swimmer> family) {
    Checks.notNull("family", family);
    String name = Checks.notNull("axis", axis).name();
    return of(Sweep.over(axis).map(point -> PeriodicState.all(family.apply(point.get(name)))));
  }

  /**
   * Joins the results of your own sweep, which may have its own threads, progress or accuracy.
   *
   * @param states {@link PeriodicState#all} along one axis
   * @return the diagram
   */
  public static Bifurcation of(Grid<List<PeriodicState>> states) {
    int axes = Checks.notNull("states", states).axes().size();
    if (axes != 1) {
      throw Checks.invalid("the number of axes", axes, "1; take a slice of the grid");
    }
    return new Bifurcation(states);
  }

  /** Returns the index of the nearest state that could be on the same branch, or −1. */
  private static int nearest(PeriodicState state, List<PeriodicState> others) {
    return IntStream.range(0, others.size())
        .boxed()
        .filter(k -> distance(state, others.get(k)) < FURTHEST)
        .min(Comparator.comparingDouble(k -> distance(state, others.get(k))))
        .orElse(-1);
  }

  private static double distance(PeriodicState a, PeriodicState b) {
    if (a.isStable() != b.isStable()
        || (a.kind() == Fate.Kind.SYNCHRONIZED) != (b.kind() == Fate.Kind.SYNCHRONIZED)) {
      return Double.POSITIVE_INFINITY;
    }
    return Math.abs(a.minPhaseDifference() - b.minPhaseDifference())
        + Math.abs(a.maxPhaseDifference() - b.maxPhaseDifference());
  }

  /** {@return the parameter and its values} */
  public Axis axis() {
    return states.axes().get(0);
  }

  /** {@return the states at each value} */
  public Grid<List<PeriodicState>> states() {
    return states;
  }

  /** {@return the branches, in the order in which they begin} */
  public List<Branch> branches() {
    return branches;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    text.append(
        Text.format(
            "Bifurcation along %s: %d branch%s",
            axis(), branches.size(), branches.size() == 1 ? "" : "es"));
    int failed = states.failures().size();
    if (failed > 0) {
      text.append(Text.format(", %d failed values", failed));
    }
    branches.stream().limit(12).forEach(branch -> text.append("\n  ").append(branch));
    return branches.size() > 12 ? text + "\n  ..." : text.toString();
  }
}
