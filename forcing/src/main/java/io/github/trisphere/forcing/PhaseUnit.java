package io.github.trisphere.forcing;

import java.util.Locale;

/** The unit of the phases in a file. */
public enum PhaseUnit {
  /** A beat is 2π. */
  RADIANS,
  /** A beat is 360. */
  DEGREES,
  /** A beat is 1. */
  TURNS;

  double toRadians(double phase) {
    return switch (this) {
      case RADIANS -> phase;
      case DEGREES -> phase / 180 * Math.PI;
      case TURNS -> phase * 2 * Math.PI;
    };
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
