package io.github.trisphere.analysis.internal.returnmap;

import java.util.function.Function;

/** The error allowed in a step, the beats allowed to a search, and what to throw past them. */
public record Budget(double tolerance, int maxBeats, Function<String, RuntimeException> refusal) {
  public Budget withTolerance(double other) {
    return new Budget(other, maxBeats, refusal);
  }
}
