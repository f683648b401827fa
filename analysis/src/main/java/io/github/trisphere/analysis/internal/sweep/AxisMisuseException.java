package io.github.trisphere.analysis.internal.sweep;

/**
 * An axis was read by a wrong name or as the wrong type. The mistake is in the program and not in
 * one cell, so it ends a sweep at once.
 */
public final class AxisMisuseException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public AxisMisuseException(String message) {
    super(message);
  }
}
