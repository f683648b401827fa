package io.github.trisphere.core.internal.support;

/**
 * The sine and cosine of one angle together, within 3e-16. The JDK has no such pair, and four
 * separate calls were the largest cost of the equations. A workspace for one thread.
 */
public final class SineCosine {
  /** π/2 in two parts; the first ends in zero bits, so its multiples are exact. */
  private static final double QUARTER = 0x1.921fb544p0;

  private static final double QUARTER_REST = 0x1.0b4611a626331p-34;

  /** Adding and subtracting this rounds a double to a whole number. */
  private static final double ROUNDER = 0x1.8p52;

  public double sin;
  public double cos;

  /** Sets the two fields for an angle. */
  public void of(double angle) {
    if (!(Math.abs(angle) < 1e5)) {
      sin = Math.sin(angle);
      cos = Math.cos(angle);
      return;
    }
    double shifted = angle * (2 / Math.PI) + ROUNDER;
    int quadrant = (int) Double.doubleToRawLongBits(shifted);
    double quarters = shifted - ROUNDER;
    double x = angle - quarters * QUARTER - quarters * QUARTER_REST;

    // Taylor series on |x| ≤ π/4, grouped so that the terms need not wait for one another.
    double x2 = x * x;
    double x4 = x2 * x2;
    double x8 = x4 * x4;
    double odd =
        (-1.0 / 6 + x2 * (1.0 / 120))
            + x4 * (-1.0 / 5040 + x2 * (1.0 / 362880))
            + x8 * (-1.0 / 39916800 + x2 * (1.0 / 6227020800L) - x4 * (1.0 / 1307674368000L));
    double even =
        (1.0 / 24 - x2 * (1.0 / 720))
            + x4 * (1.0 / 40320 - x2 * (1.0 / 3628800))
            + x8 * (1.0 / 479001600 - x2 * (1.0 / 87178291200L) + x4 * (1.0 / 20922789888000L));
    double s = x + x * x2 * odd;
    double c = 1 + (x4 * even - x2 / 2);

    if ((quadrant & 1) != 0) {
      double turned = -s;
      s = c;
      c = turned;
    }
    double sign = 1 - (quadrant & 2);
    sin = sign * s;
    cos = sign * c;
  }
}
