package io.github.trisphere.analysis.internal.phase;

import io.github.trisphere.core.internal.support.Checks;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.stat.descriptive.rank.Median;

/** The values of one oscillator at rising times, without the frames that were lost. */
@SuppressWarnings("ArrayRecordComponent")
public record Samples(String name, double[] times, double[] values) {
  /** An interval of more than so many usual ones has lost a frame. */
  static final double LOST_FRAME = 1.5;

  private static final int FEWEST_FRAMES = 8;

  /** Checks a user's arrays, and leaves out each frame whose value is NaN. */
  public static Samples of(String name, double[] times, double[] values) {
    if (Checks.notNull(name, values).length != Checks.notNull("times", times).length) {
      throw Checks.invalid(name + ".length", values.length, "times.length = " + times.length);
    }
    for (int i = 0; i < times.length; i++) {
      if (!Double.isFinite(times[i]) || (i > 0 && times[i] <= times[i - 1])) {
        String rule = i == 0 ? "finite" : "finite, and later than the " + times[i - 1] + " before";
        throw Checks.invalid("times[" + i + "]", times[i], rule);
      }
      if (Double.isInfinite(values[i])) {
        throw Checks.invalid(name + "[" + i + "]", values[i], "finite, or NaN for a lost frame");
      }
    }
    int[] seen = IntStream.range(0, times.length).filter(i -> !Double.isNaN(values[i])).toArray();
    Checks.atLeast("the number of frames in " + name, seen.length, FEWEST_FRAMES);
    return new Samples(name, pick(times, seen), pick(values, seen));
  }

  /** Returns the elements at some indices. */
  public static double[] pick(double[] values, int[] indices) {
    return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
  }

  /** Returns each element less the one before, which are one fewer. */
  static double[] steps(double[] values) {
    return IntStream.range(1, values.length).mapToDouble(i -> values[i] - values[i - 1]).toArray();
  }

  /** Returns the indices of the intervals in which no frame was lost. */
  static int[] unbroken(double[] steps, double usual) {
    return IntStream.range(0, steps.length).filter(i -> steps[i] <= LOST_FRAME * usual).toArray();
  }

  static double sum(double[] values, int[] indices) {
    return Arrays.stream(indices).mapToDouble(i -> values[i]).sum();
  }

  static double median(double[] values) {
    return new Median().evaluate(values);
  }

  int size() {
    return times.length;
  }

  /** Returns the index of the first frame at or after a time. */
  public int indexFrom(double time) {
    int found = Arrays.binarySearch(times, time);
    return found >= 0 ? found : -found - 1;
  }

  /** Returns the usual time between frames. */
  double interval() {
    return median(steps(times));
  }
}
