package io.github.trisphere.analysis;

/** An analysis has spent the budget of its {@link Accuracy} without reaching an answer. */
public final class UndecidedException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  UndecidedException(Accuracy accuracy) {
    super(
        "The analysis is undecided after maxBeats = "
            + accuracy.maxBeats()
            + "; allow more with Accuracy.withMaxBeats");
  }
}
