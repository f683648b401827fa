package io.github.trisphere.analysis;

import io.github.trisphere.core.Swimmer;
import io.github.trisphere.core.internal.support.Angles;
import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Listing;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * A bifurcation diagram: all the {@link PeriodicState}s at each value of one parameter, joined into
 * branches.
 *
 * <p>Two states at neighbouring values are joined if they are equally stable and each is the
 * other's nearest, by their ranges of δ up to whole turns. The axis may be in any order. A branch
 * ends where its stability changes or it splits into mirror images, and a finer axis gives surer
 * branches. {@link Threshold} locates such an end precisely.
 */
public final class Bifurcation implements Serializable {
  private static final long serialVersionUID = 1;

  /** States further apart than this, in radians summed over both ends of the range, never join. */
  private static final double FURTHEST = 1.5;

  /**
   * One state on a branch.
   *
   * @param parameter the parameter's value
   * @param state the state there, shifted by the whole turns of δ that keep the branch continuous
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
   * @param entries at least one, by rising parameter, or by falling if the whole axis falls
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
    List<Integer> rising =
        IntStream.range(0, states.size())
            .boxed()
            .sorted(Comparator.comparingDouble(axis()::value))
            .toList();
    List<List<Entry>> all = new ArrayList<>();
    List<List<Entry>> open = List.of();
    List<PeriodicState> before = List.of();
    for (int i : rising) {
      List<PeriodicState> here = states.cell(i).failed() ? List.of() : states.atIndex(i);
      List<List<Entry>> extended = new ArrayList<>();
      for (int j = 0; j < here.size(); j++) {
        PeriodicState state = here.get(j);
        int k = nearest(here, j, before);
        List<Entry> branch;
        if (k >= 0 && nearest(before, k, here) == j) {
          branch = open.get(k);
          state = state.slipped(turns(state, branch.get(branch.size() - 1).state));
        } else {
          branch = new ArrayList<>();
          all.add(branch);
        }
        branch.add(new Entry(axis().value(i), state));
        extended.add(branch);
      }
      open = extended;
      before = here;
    }
    if (IntStream.range(1, rising.size()).allMatch(n -> rising.get(n) < rising.get(n - 1))) {
      all.forEach(Collections::reverse);
      all.sort(Comparator.comparingDouble(branch -> -branch.get(0).parameter));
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

  /** Returns the index of the nearest other state that could be on the j-th's branch, or −1. */
  private static int nearest(List<PeriodicState> states, int j, List<PeriodicState> others) {
    PeriodicState state = states.get(j);
    boolean mirrored = isSymmetric(states) && isSymmetric(others);
    return IntStream.range(0, others.size())
        .boxed()
        .filter(k -> others.get(k).isStable() == state.isStable())
        .filter(k -> !mirrored || side(others, k) == side(states, j))
        .filter(k -> distance(state, others.get(k)) < FURTHEST)
        .min(Comparator.comparingDouble(k -> distance(state, others.get(k))))
        .orElse(-1);
  }

  private static boolean isSymmetric(List<PeriodicState> states) {
    return !states.isEmpty() && states.get(0).kind() == Fate.Kind.SYNCHRONIZED;
  }

  /**
   * Returns where a symmetric swimmer's j-th state lies, which cannot change along a branch: −1
   * under its mirror image, 1 over it, 0 on it, and 2 in synchrony.
   */
  private static int side(List<PeriodicState> states, int j) {
    return j == 0 ? 2 : Integer.signum(2 * j - states.size());
  }

  /** Returns the whole turns of δ that take one state nearest to another. */
  private static double turns(PeriodicState from, PeriodicState to) {
    double apart =
        (to.minPhaseDifference() - from.minPhaseDifference())
            + (to.maxPhaseDifference() - from.maxPhaseDifference());
    return Math.rint(apart / (2 * Angles.TURN));
  }

  private static double distance(PeriodicState a, PeriodicState b) {
    double shift = Angles.TURN * turns(a, b);
    return Math.abs(a.minPhaseDifference() + shift - b.minPhaseDifference())
        + Math.abs(a.maxPhaseDifference() + shift - b.maxPhaseDifference());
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
