package io.github.trisphere.analysis;

/**
 * An axis was read by a wrong name or as the wrong type. The mistake is in the program and not in
 * one cell, so it ends a sweep at once.
 */
final class AxisMisuseException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  AxisMisuseException(String message) {
    super(message);
  }
}
