package io.github.trisphere.analysis;

import io.github.trisphere.analysis.internal.returnmap.CircleMap;
import io.github.trisphere.core.internal.support.Checks;
import java.io.Serializable;
import org.hipparchus.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;

/**
 * A frequency locking: the motion repeats after a whole number of beats of each flagellum. The
 * region of parameters in which one locking holds is its Arnold tongue, and {@link Threshold} finds
 * the edges:
 *
 * <pre>{@code
 * Threshold.all(x -> Fate.of(family.apply(x), start).locking(), axis, 1e-4);
 * }</pre>
 *
 * <p>A flagellum that makes no headway has 0 beats, and one that the other drags against its own
 * force has a negative number.
 */
public final class Locking implements Serializable {
  private static final long serialVersionUID = 1;

  /** The most beats of either flagellum in a locking that {@link Fate#locking()} reports. */
  public static final int MAX_ORDER = CircleMap.MAX_ORDER;

  private final int leftBeats;
  private final int rightBeats;

  private Locking(int leftBeats, int rightBeats) {
    this.leftBeats = leftBeats;
    this.rightBeats = rightBeats;
  }

  /**
   * Returns a ratio of beats, reduced to lowest terms.
   *
   * @param leftBeats the beats of the left flagellum
   * @param rightBeats the beats of the right one in the same time; the sum must be positive
   * @return the locking
   */
  public static Locking of(int leftBeats, int rightBeats) {
    if ((long) leftBeats + rightBeats <= 0) {
      throw Checks.invalid("leftBeats + rightBeats", leftBeats + " + " + rightBeats, "positive");
    }
    int common = ArithmeticUtils.gcd(leftBeats, rightBeats);
    return new Locking(leftBeats / common, rightBeats / common);
  }

  /** {@return the beats of the left flagellum in one cycle, in lowest terms} */
  public int leftBeats() {
    return leftBeats;
  }

  /** {@return the beats of the right flagellum in one cycle, in lowest terms} */
  public int rightBeats() {
    return rightBeats;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Locking that
        && leftBeats == that.leftBeats
        && rightBeats == that.rightBeats;
  }

  @Override
  public int hashCode() {
    return 127 * leftBeats + rightBeats;
  }

  /** {@return left to right, as in "2:1"} */
  @Override
  public String toString() {
    return leftBeats + ":" + rightBeats;
  }
}
