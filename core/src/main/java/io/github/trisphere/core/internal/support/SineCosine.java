package io.github.trisphere.core.internal.support;

/**
 * The sine and cosine of one angle together, within 3e-16, and with all their digits near their
 * zeros. The JDK has no such pair, and four separate calls were the largest cost of the equations.
 * A workspace for one thread.
 */
public final class SineCosine {
  /** The table's steps in a turn. */
  private static final int STEPS = 128;

  /** One step in two parts; the first ends in zero bits, so its multiples are exact. */
  private static final double STEP = 0x1.921fb544p-5;

  private static final double STEP_REST = 0x1.0b4611a626331p-39;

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
    if (!(Math.abs(angle) < 1e4)) {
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

    // Taylor series for the rest, grouped so that the terms need not wait for one another.
    double x2 = x * x;
    double x4 = x2 * x2;
    double sine = x + x * x2 * (-1.0 / 6 + x2 * (1.0 / 120) - x4 * (1.0 / 5040));
    double versine = x2 * 0.5 - x4 * (1.0 / 24 - x2 * (1.0 / 720));
    sin = s + (c * sine - s * versine);
    cos = c - (s * sine + c * versine);
  }
}
