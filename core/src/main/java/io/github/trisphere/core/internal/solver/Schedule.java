package io.github.trisphere.core.internal.solver;

/** The times at which the equations change abruptly, so that no step may cross one. */
public interface Schedule {
  /** Returns the reduced time since the start of the next change, or infinity. */
  double next();

  /** Makes that change. */
  void advance();
}
