package io.github.trisphere.plot.internal.layout;

import io.github.trisphere.plot.internal.marks.MarkStyle;
import java.io.Serializable;

/** What a style stands for in a panel. An entry with no label is not shown. */
public record LegendEntry(String label, MarkStyle style, Role role) implements Serializable {
  public enum Role {
    /** Its colour has a meaning of its own. */
    FIXED,
    /** Data that may take another colour, to be told from other data. */
    SERIES
  }

  public static final LegendEntry FAILED = new LegendEntry("invalid or failed", MarkStyle.FAILED);

  public LegendEntry(String label, MarkStyle style) {
    this(label, style, Role.FIXED);
  }

  public static LegendEntry series(String label, MarkStyle style) {
    return new LegendEntry(label, style, Role.SERIES);
  }

  /**
   * Tells whether it is a series of the figure that was laid on last, which a label or style is
   * for.
   */
  boolean isLatest() {
    return role == Role.SERIES && !style.covered();
  }

  LegendEntry withStyle(MarkStyle changed) {
    return new LegendEntry(label, changed, role);
  }

  LegendEntry withLabel(String text) {
    return new LegendEntry(text, style, role);
  }
}
