package io.github.trisphere.analysis.internal.phase;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.core.internal.support.Checks;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;

/**
 * The uniform phases of two oscillators at the same times.
 *
 * @param uncounted the frames after which a gap hides the count of beats
 * @param smoothing the half width of the triangular window that has smoothed the phases, or 0
 * @param uniform false if the frames keep step with the beat, so that its shape is not known
 */
@SuppressWarnings("ArrayRecordComponent")
public record PhasePair(
    double[] times,
    double[] left,
    double[] right,
    BitSet uncounted,
    double smoothing,
    boolean uniform)
    implements Serializable {
  /** A slip is complete when Δ is this share of a turn from the level that it left. */
  private static final double REACH = 0.9;

  /** Times that differ by this share of an interval, as by rounding, are those of one frame. */
  private static final double SAME_TIME = 0.05;

  /** A whole turn that the right oscillator gained (+1) or lost (−1). */
  public record Slip(double time, int sign) {}

  /** Keeps the frames that both have, and starts Δ within half a turn of 0. */
  public static PhasePair of(PhaseSeries left, PhaseSeries right, double smoothing) {
    double tolerance = SAME_TIME * Samples.median(Samples.steps(left.times()));
    IntStream.Builder leftFrames = IntStream.builder();
    IntStream.Builder rightFrames = IntStream.builder();
    for (int i = 0, j = 0; i < left.times().length && j < right.times().length; ) {
      double lead = right.times()[j] - left.times()[i];
      if (lead > tolerance) {
        i++;
      } else if (lead < -tolerance) {
        j++;
      } else {
        leftFrames.add(i++);
        rightFrames.add(j++);
      }
    }
    int[] inLeft = leftFrames.build().toArray();
    int[] inRight = rightFrames.build().toArray();
    Checks.atLeast("the number of times at which both phases are known", inLeft.length, 2);
    double[] times = Samples.pick(left.times(), inLeft);
    double[] l = Samples.pick(left.phases(), inLeft);
    double[] r = Samples.pick(right.phases(), inRight);
    BitSet uncounted = gaps(left, inLeft);
    BitSet inBoth = gaps(right, inRight);
    inBoth.and(uncounted);
    uncounted.or(gaps(right, inRight));

    // Where neither was counted, the difference is foreseen better than each phase.
    double[] steps = Samples.steps(times);
    double[] gains = Samples.steps(MathArrays.ebeSubtract(r, l));
    int[] counted = IntStream.range(0, steps.length).filter(i -> !uncounted.get(i)).toArray();
    double drift =
        counted.length == 0 ? 0 : Samples.sum(gains, counted) / Samples.sum(steps, counted);
    double turns = Math.rint((l[0] - r[0]) / TURN);
    for (int i = 0; i < r.length; i++) {
      r[i] += TURN * turns;
      turns += inBoth.get(i) ? Math.rint((drift * steps[i] - gains[i]) / TURN) : 0;
    }
    return new PhasePair(times, l, r, uncounted, smoothing, left.uniform() && right.uniform());
  }

  /** Returns which intervals between the kept frames hold an uncounted gap. */
  private static BitSet gaps(PhaseSeries series, int[] kept) {
    BitSet gaps = new BitSet();
    series.uncounted().stream()
        .map(frame -> Arrays.binarySearch(kept, frame))
        .map(found -> found >= 0 ? found : -found - 2)
        .filter(i -> i >= 0 && i < kept.length - 1)
        .forEach(gaps::set);
    return gaps;
  }

  /** Returns the time from the first frame to the last. */
  public double duration() {
    return times[times.length - 1] - times[0];
  }

  /** Returns Δ at each frame. */
  public double[] differences() {
    return MathArrays.ebeSubtract(right, left);
  }

  /** Returns the circular mean of Δ. */
  public double meanLag() {
    double[] deltas = differences();
    return Math.atan2(
        Arrays.stream(deltas).map(Math::sin).sum(), Arrays.stream(deltas).map(Math::cos).sum());
  }

  /**
   * Returns the moves of Δ between the levels that lie whole turns from its circular mean. Each is
   * timed where Δ last passed half way, and the last counts if the record ends beyond that.
   */
  public List<Slip> slips() {
    double lag = meanLag();
    double[] turns = Arrays.stream(differences()).map(delta -> (delta - lag) / TURN).toArray();
    List<Slip> slips = new ArrayList<>();
    double level = Math.rint(turns[0]);
    for (int i = 1; i < turns.length; i++) {
      while (Math.abs(turns[i] - level) > (i == turns.length - 1 ? 0.5 : REACH)) {
        int sign = turns[i] > level ? 1 : -1;
        double half = level + sign / 2.0;
        int before = i - 1;
        while (sign * (turns[before] - half) > 0) {
          before--;
        }
        double share = (half - turns[before]) / (turns[before + 1] - turns[before]);
        slips.add(new Slip(times[before] + share * (times[before + 1] - times[before]), sign));
        level += sign;
      }
    }
    return slips;
  }
}
