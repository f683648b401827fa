package io.github.trisphere.benchmarks;

import io.github.trisphere.core.internal.support.Text;
import java.util.List;

/**
 * A bound on the ratio of two measurements.
 *
 * @param speedUp true if the ratio is theirs over ours and must reach the bound; false if it is
 *     ours over theirs and must not pass it
 * @param bound the bound, or NaN if there is none
 */
record Target(boolean speedUp, double bound) {
  static final Target NONE = faster(Double.NaN);

  static Target faster(double times) {
    return new Target(true, times);
  }

  static Target within(double times) {
    return new Target(false, times);
  }

  /** Returns the cells for the ratio, the target and the verdict. A wrong answer is a miss. */
  List<String> judge(double ours, double theirs, boolean right) {
    double ratio = speedUp ? theirs / ours : ours / theirs;
    String measured = Table.figure(ratio) + (speedUp ? "x as fast" : "x as much");
    if (Double.isNaN(bound)) {
      return List.of(measured, "none", "");
    }
    boolean met = speedUp ? ratio >= bound : ratio <= bound;
    return List.of(
        measured,
        (speedUp ? "at least " : "at most ") + Text.number(bound),
        !right ? "missed: wrong answer" : met ? "met" : "missed");
  }
}
