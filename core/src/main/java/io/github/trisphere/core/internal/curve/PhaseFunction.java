package io.github.trisphere.core.internal.curve;

import java.io.Serializable;

/** A function of phase. */
public interface PhaseFunction extends Serializable {
  /** Returns the value at a phase. */
  double at(double phase);

  /** Returns the value at a phase whose cosine and sine are known. */
  default double at(double phase, double cos, double sin) {
    return at(phase);
  }
}
