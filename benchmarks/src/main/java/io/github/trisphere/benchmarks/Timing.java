package io.github.trisphere.benchmarks;

import io.github.trisphere.core.internal.support.Text;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/**
 * The time that some work took, and what it gave.
 *
 * @param seconds the wall time of one run, or the median of several
 * @param spread half the range of the middle half of the runs, over the median; NaN for one run
 * @param answer the result, as one line of text
 */
record Timing(double seconds, double spread, String answer) {
  /** Work that is shorter than this, in seconds, is repeated for as long and averaged. */
  static final double BATCH = 0.2;

  static final int ROUNDS = 7;

  /** The rounds of work that takes seconds. */
  static final int FEW_ROUNDS = 3;

  static Timing of(double seconds, String answer) {
    return new Timing(seconds, Double.NaN, answer);
  }

  /** Reads a line of seconds and a line with the answer. */
  static Timing parse(String output) {
    List<String> lines = output.lines().toList();
    return of(Double.parseDouble(lines.get(0)), lines.get(1));
  }

  /** Runs the sides in turn, round after round, and returns the median of each. */
  static List<Timing> interleaved(int rounds, List<Supplier<Timing>> sides) {
    Timing[][] runs = new Timing[sides.size()][rounds];
    for (int round = 0; round < rounds; round++) {
      for (int turn = 0; turn < sides.size(); turn++) {
        int side = (turn + round) % sides.size();
        runs[side][round] = sides.get(side).get();
      }
    }
    return Arrays.stream(runs).map(side -> median(List.of(side))).toList();
  }

  static Timing repeated(int rounds, Supplier<Timing> work) {
    return interleaved(rounds, List.of(work)).get(0);
  }

  /** Returns the median of runs, which must all have given the same answer. */
  static Timing median(List<Timing> runs) {
    if (runs.stream().map(Timing::answer).distinct().count() != 1) {
      throw new IllegalStateException("The same work gave different answers");
    }
    double[] times = runs.stream().mapToDouble(Timing::seconds).sorted().toArray();
    int last = times.length - 1;
    double median = (times[last / 2] + times[(last + 1) / 2]) / 2;
    double range = last == 0 ? Double.NaN : times[last - last / 4] - times[last / 4];
    return new Timing(median, range / 2 / median, runs.get(0).answer);
  }

  /** Returns how this time compares with another, such as "2.50x as fast" or "1.20x the time". */
  String comparedWith(Timing other) {
    return seconds < other.seconds
        ? Table.figure(other.seconds / seconds) + "x as fast"
        : Table.figure(seconds / other.seconds) + "x the time";
  }

  /** Returns the time with its unit and spread, such as "12.3 ms ±2%". */
  String time() {
    return (seconds < 1 ? Table.figure(1e3 * seconds) + " ms" : Table.figure(seconds) + " s")
        + (Double.isNaN(spread) ? "" : Text.format(" ±%.0f%%", 100 * spread));
  }
}
