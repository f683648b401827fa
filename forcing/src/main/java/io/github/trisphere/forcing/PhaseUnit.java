package io.github.trisphere.forcing;

import java.util.Locale;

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
  PERCENT_OF_CYCLE;

  double toRadians(double phase) {
    return switch (this) {
      case RADIANS -> phase;
      case DEGREES -> phase / 180 * Math.PI;
      case TURNS -> phase * 2 * Math.PI;
      case MULTIPLES_OF_PI -> phase * Math.PI;
      case PERCENT_OF_CYCLE -> phase / 50 * Math.PI;
    };
  }

  String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
