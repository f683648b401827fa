package io.github.trisphere.forcing.internal.table;

import java.util.Locale;

/** The arithmetic of the API's {@code PhaseUnit}, whose constants have the same names. */
public enum AngleUnit {
  RADIANS,
  DEGREES,
  TURNS,
  MULTIPLES_OF_PI,
  PERCENT_OF_CYCLE;

  public double toRadians(double phase) {
    return switch (this) {
      case RADIANS -> phase;
      case DEGREES -> phase / 180 * Math.PI;
      case TURNS -> phase * 2 * Math.PI;
      case MULTIPLES_OF_PI -> phase * Math.PI;
      case PERCENT_OF_CYCLE -> phase / 50 * Math.PI;
    };
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
