package io.github.trisphere.forcing.internal.curve;

import static io.github.trisphere.core.internal.support.Angles.TURN;
import static io.github.trisphere.core.internal.support.Angles.wrapped;

import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Finite pairs of phase, in radians, and force, with the place that each came from. */
public final class PhaseSamples {
  /** Phases this close are one phase, even after a trip through single precision. */
  private static final double SAME_PHASE = 1e-6;

  /** The most by which rounding moves a closing row, unless its force shows that it is one. */
  private static final double ROUNDED_TURN = 0.01;

  private static final int MAX_TURNS = 4;
  private static final double LEAST_SPAN_OF_DEGREES = 90;

  public final double[] phases;
  public final double[] forces;
  private final IntFunction<String> place;

  public PhaseSamples(double[] phases, double[] forces, IntFunction<String> place) {
    this.phases = phases;
    this.forces = forces;
    this.place = place;
  }

  public static PhaseSamples of(double[] phases, double[] forces) {
    double[] x = Checks.notNull("phases", phases).clone();
    double[] y = Checks.notNull("forces", forces).clone();
    if (x.length != y.length) {
      throw Checks.invalid("forces.length", y.length, "equal to phases.length = " + x.length);
    }
    checkCount(x.length);
    for (int i = 0; i < x.length; i++) {
      if (!Double.isFinite(x[i]) || !Double.isFinite(y[i])) {
        Checks.finite("phases[" + i + "]", x[i]);
        Checks.finite("forces[" + i + "]", y[i]);
      }
    }
    return new PhaseSamples(x, y, i -> "index " + i);
  }

  public static void checkCount(int count) {
    Checks.atLeast("number of samples at different phases", count, 3);
  }

  /** Refuses samples that leave half the beat or more to guesswork. */
  public void checkCoverage() {
    int[] order = sortedBy(i -> wrapped(phases[i]));
    for (int k = 0; k < order.length; k++) {
      int from = order[k];
      int to = order[(k + 1) % order.length];
      double gap = wrapped(phases[to]) - wrapped(phases[from]) + (k + 1 == order.length ? TURN : 0);
      if (gap > Math.PI - ROUNDED_TURN) {
        throw new IllegalArgumentException(
            Text.format(
                "%s and %s: there is no sample between the phases %s and %s rad, which is %s%% of"
                    + " the beat; check the unit of phase, and give samples all round the beat",
                place.apply(from),
                place.apply(to),
                Text.number(phases[from]),
                Text.number(phases[to]),
                Text.number(100 * gap / TURN, 3)));
      }
    }
  }

  /** Tells whether the values are whole numbers that leave none out, in any order. */
  public static boolean isCount(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return IntStream.range(0, sorted.length).allMatch(k -> sorted[k] == Math.rint(sorted[0]) + k);
  }

  /** Refuses phases such as 0 to 19 if the forces are far smoother as one beat than as several. */
  public void checkAreNotACount() {
    if (isCount(phases)
        && variation(sortedBy(i -> wrapped(phases[i])))
            > 1.5 * variation(sortedBy(i -> phases[i]))) {
      throw new IllegalArgumentException(
          Text.format(
              "the phases rise in steps of 1, and seem to count the %d samples of one beat."
                  + " Multiply them by 2 pi / %d, or read their file with withPeriod(%d); if they"
                  + " are radians, reduce them modulo 2 pi",
              phases.length, phases.length, phases.length));
    }
  }

  /** Returns the sum of the rises and falls of the force, once round in the given order. */
  private double variation(int[] order) {
    return IntStream.range(0, order.length)
        .mapToDouble(k -> Math.abs(forces[order[k]] - forces[order[(k + 1) % order.length]]))
        .sum();
  }

  /** Tells whether the phases spread so far that they might be degrees. */
  public boolean mayBeDegrees() {
    return span() > LEAST_SPAN_OF_DEGREES;
  }

  /** Refuses a wide spread of whole numbers, or of up to 360 with under two samples to each 2π. */
  public void checkAreNotDegrees() {
    boolean whole = Arrays.stream(phases).allMatch(x -> Math.abs(x - Math.rint(x)) < 1e-9);
    boolean sparse = span() <= 360 && span() / (phases.length - 1) > Math.PI;
    if (mayBeDegrees() && (whole || sparse)) {
      throw likeDegrees();
    }
  }

  public IllegalArgumentException likeDegrees() {
    int[] order = sortedBy(i -> phases[i]);
    int last = order[order.length - 1];
    return new IllegalArgumentException(
        Text.format(
            "%s: the phases run from %s to %s rad, which is %s beats, and look like degrees; check"
                + " the unit of phase. Math.toRadians converts degrees; if they are radians,"
                + " reduce them modulo 2 pi",
            place.apply(last),
            Text.number(phases[order[0]]),
            Text.number(phases[last]),
            Text.number(span() / TURN, 3)));
  }

  /** Returns the samples as they would be if the phases were degrees. */
  public PhaseSamples asDegrees() {
    return new PhaseSamples(Arrays.stream(phases).map(Math::toRadians).toArray(), forces, place);
  }

  private double span() {
    DoubleSummaryStatistics range = Arrays.stream(phases).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  /** Returns the samples without a last one that only repeats the first, one turn later. */
  public PhaseSamples withoutClosingRepeat() {
    int[] order = sortedBy(i -> phases[i]);
    int first = order[0];
    int last = order[order.length - 1];
    double offset = Math.abs(phases[last] - phases[first] - TURN);
    if (forces[first] != forces[last]
        || !(offset <= SAME_PHASE || isRounding(first, last, offset, usualGap(order)))) {
      return this;
    }
    int[] kept = IntStream.range(0, phases.length).filter(i -> i != last).toArray();
    return select(kept, i -> phases[i]);
  }

  /**
   * Returns the samples in order of phase within [0, 2π), each phase once.
   *
   * <p>A closing row at 6.283 is the phase 0 again. Left as a sample of its own, it would force the
   * slope of the curve to zero there.
   */
  public PhaseSamples distinct() {
    int[] along = sortedBy(i -> phases[i]);
    checkSpan(along[0], along[along.length - 1]);
    double usualGap = usualGap(along);
    double largest = Arrays.stream(forces).map(Math::abs).max().orElseThrow();
    Scales scales = new Scales(usualGap, steepest(along, usualGap), 1e-9 * largest);
    Deque<Integer> kept = new ArrayDeque<>();
    for (int next : sortedBy(i -> wrapped(phases[i]))) {
      if (kept.isEmpty() || !repeats(kept.getLast(), next, scales)) {
        kept.addLast(next);
      } else if (phases[next] < phases[kept.getLast()]) {
        // Of two samples at one phase, that of the earlier turn stays.
        kept.removeLast();
        kept.addLast(next);
      }
    }
    if (kept.size() > 1 && repeats(kept.getLast(), kept.getFirst(), scales)) {
      kept.remove(
          phases[kept.getLast()] < phases[kept.getFirst()] ? kept.getFirst() : kept.getLast());
    }
    checkCount(kept.size());
    return select(kept.stream().mapToInt(i -> i).toArray(), i -> wrapped(phases[i]));
  }

  /** The usual gap between phases, the steepest slope, and a negligible difference in force. */
  private record Scales(double gap, double slope, double roundoff) {}

  /** Tells whether two neighbours are one sample, and refuses them if only their phases agree. */
  private boolean repeats(int previous, int next, Scales scales) {
    double gap = Math.abs(Math.IEEEremainder(phases[next] - phases[previous], TURN));
    double jump = Math.abs(forces[next] - forces[previous]);
    boolean samePhase =
        gap <= SAME_PHASE
            || ((jump <= scales.roundoff() || gap <= ROUNDED_TURN)
                && isRounding(previous, next, gap, scales.gap()));
    if (samePhase && jump > scales.roundoff() + 2 * scales.slope() * gap) {
      throw twoForces(Math.min(previous, next), Math.max(previous, next));
    }
    return samePhase;
  }

  private void checkSpan(int first, int last) {
    double turns = (phases[last] - phases[first]) / TURN;
    if (turns > MAX_TURNS + ROUNDED_TURN) {
      throw new IllegalArgumentException(
          Text.format(
              "%s: the phases run from %s to %s rad, which is %s beats; check the unit of phase,"
                  + " or use FourierFit for a record of more than %d beats",
              place.apply(last),
              Text.number(phases[first]),
              Text.number(phases[last]),
              Text.number(turns, 3),
              MAX_TURNS));
    }
  }

  private IllegalArgumentException twoForces(int one, int other) {
    return new IllegalArgumentException(
        Text.format(
            "%s and %s: two forces, %s and %s, for one phase of the beat (%s and %s rad); remove"
                + " one, or use FourierFit, which averages repeated measurements",
            place.apply(one),
            place.apply(other),
            forces[one],
            forces[other],
            Text.number(phases[one]),
            Text.number(phases[other])));
  }

  /** Tells whether two phases, whole turns apart but for a gap, miss by their last digits only. */
  private boolean isRounding(int one, int other, double gap, double usualGap) {
    return Math.abs(phases[one] - phases[other]) > Math.PI
        && gap <= usualGap / 2
        && gap <= lastDigit(phases[one]) + lastDigit(phases[other]);
  }

  private static double lastDigit(double phase) {
    return phase == 0 ? 0 : BigDecimal.valueOf(phase).ulp().doubleValue();
  }

  private double usualGap(int[] order) {
    double[] gaps =
        IntStream.range(1, order.length)
            .mapToDouble(k -> phases[order[k]] - phases[order[k - 1]])
            .filter(gap -> gap > SAME_PHASE)
            .sorted()
            .toArray();
    return gaps.length == 0 ? 0 : gaps[gaps.length / 2];
  }

  private double steepest(int[] order, double usualGap) {
    double steepest = 0;
    for (int k = 1; k < order.length; k++) {
      double gap = phases[order[k]] - phases[order[k - 1]];
      if (gap > usualGap / 2 && gap > SAME_PHASE) {
        steepest = Math.max(steepest, Math.abs(forces[order[k]] - forces[order[k - 1]]) / gap);
      }
    }
    return steepest;
  }

  private int[] sortedBy(IntToDoubleFunction key) {
    double[] keys = IntStream.range(0, phases.length).mapToDouble(key).toArray();
    return IntStream.range(0, phases.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> keys[i]))
        .mapToInt(i -> i)
        .toArray();
  }

  private PhaseSamples select(int[] indices, IntToDoubleFunction phase) {
    return new PhaseSamples(
        Arrays.stream(indices).mapToDouble(phase).toArray(),
        Arrays.stream(indices).mapToDouble(i -> forces[i] + 0.0).toArray(),
        k -> place.apply(indices[k]));
  }
}
