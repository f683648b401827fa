package io.github.trisphere.forcing;

/** The unit of the phases in a file. */
public enum PhaseUnit {
  /** A beat is 2π. */
  RADIANS,
  /** A beat is 360. */
  DEGREES,
  /** A beat is 1. */
  TURNS,
  /** A beat is 2. */
  MULTIPLES_OF_PI,
  /** A beat is 100. */
  PERCENT_OF_CYCLE
}
