package io.github.trisphere.core.internal.support;

/**
 * The sine and cosine of one angle together, within 3e-16, and with all their digits near their
 * zeros. The JDK has no such pair, and four separate calls were the largest cost of the equations.
 * A workspace for one thread.
 */
public final class SineCosine {
  /** The table's steps in a turn. */
  private static final int STEPS = 1024;

  /** One step in two parts; the first ends in zero bits, so its multiples are exact. */
  private static final double STEP = 0x1.921fb544p-8;

  private static final double STEP_REST = 0x1.0b4611a626331p-42;

  /** The angle up to which those multiples are exact. */
  private static final double LARGEST = 4e3;

  /** Adding and subtracting this rounds a double to a whole number. */
  private static final double ROUNDER = 0x1.8p52;

  private static final double[] SINES = new double[STEPS];

  static {
    for (int k = 0; k <= STEPS / 4; k++) {
      double sine = StrictMath.sin(k * STEP) + k * STEP_REST * StrictMath.cos(k * STEP);
      SINES[k] = sine;
      SINES[STEPS / 2 - k] = sine;
      SINES[STEPS / 2 + k] = 0 - sine;
      SINES[(STEPS - k) % STEPS] = 0 - sine;
    }
  }

  public double sin;
  public double cos;

  /** Sets the two fields for an angle. */
  public void of(double angle) {
    if (!(Math.abs(angle) < LARGEST)) {
      sin = Math.sin(angle);
      cos = Math.cos(angle);
      return;
    }
    double shifted = angle * (STEPS / Angles.TURN) + ROUNDER;
    int nearest = (int) Double.doubleToRawLongBits(shifted);
    double steps = shifted - ROUNDER;
    double x = angle - steps * STEP - steps * STEP_REST;
    double s = SINES[nearest & (STEPS - 1)];
    double c = SINES[(nearest + STEPS / 4) & (STEPS - 1)];

    // Taylor series for the rest.
    double x2 = x * x;

    double sine = x + x * x2 * (-1.0 / 6 + x2 * (1.0 / 120));
    double versine = x2 * (0.5 - x2 * (1.0 / 24));
    sin = s + (c * sine - s * versine);
    cos = c - (s * sine + c * versine);
  }
}
