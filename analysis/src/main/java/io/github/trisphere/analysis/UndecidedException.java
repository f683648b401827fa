package io.github.trisphere.analysis;

/**
 * An analysis has no answer: it has spent the budget of its {@link Accuracy}, or rounding error
 * would decide the answer.
 */
public final class UndecidedException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  UndecidedException(String reason) {
    super("The analysis is undecided " + reason);
  }
}
