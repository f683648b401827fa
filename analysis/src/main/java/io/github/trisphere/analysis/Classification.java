package io.github.trisphere.analysis;

import io.github.trisphere.core.internal.support.Checks;
import io.github.trisphere.core.internal.support.Text;
import java.io.Serializable;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A swimmer's stability type, and which of the starts φ<sub>0</sub> = 2πk/n synchronize. */
public final class Classification implements Serializable {
  private static final long serialVersionUID = 1;

  private final BitSet synchronizing;
  private final int starts;
  private final StabilityType type;

  Classification(BitSet synchronizing, int starts, StabilityType type) {
    this.synchronizing = synchronizing;
    this.starts = starts;
    this.type = type;
  }

  /**
   * Rebuilds a classification that was stored.
   *
   * @param pattern its {@link #pattern()}
   * @param type its {@link #type()}
   * @return the classification
   */
  static Classification of(String pattern, StabilityType type) {
    BitSet bits = new BitSet();
    int starts = Checks.notNull("pattern", pattern).length();
    for (int k = 0; k < starts; k++) {
      bits.set(k, pattern.charAt(k) == '1');
    }
    Classification result = new Classification(bits, starts, Checks.notNull("type", type));
    if (starts == 0 || !result.pattern().equals(pattern)) {
      throw Checks.invalid("pattern", '"' + pattern + '"', "one or more of the digits 0 and 1");
    }
    if ((type == StabilityType.I) != (bits.cardinality() == starts)
        || (type == StabilityType.V) != bits.isEmpty()) {
      throw Checks.invalid("type", type, "a type that fits the pattern " + pattern);
    }
    return result;
  }

  /** {@return the stability type} */
  public StabilityType type() {
    return type;
  }

  /** {@return n, the number of starts} */
  public int starts() {
    return starts;
  }

  /**
   * Tells whether one start synchronizes.
   *
   * @param k the start at φ<sub>0</sub> = 2πk/n, from 0 to n − 1
   * @return true if it does
   */
  public boolean synchronizes(int k) {
    if (k < 0 || k >= starts) {
      throw new IndexOutOfBoundsException("k = " + k + ", but must be from 0 to " + (starts - 1));
    }
    return synchronizing.get(k);
  }

  /** {@return the number of starts that synchronize} */
  public int count() {
    return synchronizing.cardinality();
  }

  /** {@return the share of the starts that synchronize, from 0 to 1} */
  public double fraction() {
    return (double) count() / starts;
  }

  /** {@return a digit for each start in turn: 1 if it synchronizes, and otherwise 0} */
  public String pattern() {
    StringBuilder digits = new StringBuilder(starts);
    for (int k = 0; k < starts; k++) {
      digits.append(synchronizing.get(k) ? '1' : '0');
    }
    return digits.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Classification that
        && starts == that.starts
        && type == that.type
        && synchronizing.equals(that.synchronizing);
  }

  @Override
  public int hashCode() {
    return Objects.hash(synchronizing, starts, type.name());
  }

  @Override
  public String toString() {
    return Text.format("type %s: %d of %d starts synchronize", type.label(), count(), starts);
  }
}
