package io.github.trisphere.core.internal.torus;

import static io.github.trisphere.core.internal.support.Angles.TURN;

import io.github.trisphere.core.internal.support.Angles;

/**
 * The coordinate w = ln(δ / (2π − δ)) on the strip between two lines of synchrony. It keeps the
 * relative precision of δ near both lines, where δ can dip to e⁻¹⁰⁰ and come back, and the mirror
 * image δ → 2π − δ is w → −w.
 */
public final class LogChart {
  private LogChart() {}

  /** Returns w for any phase difference that is not a whole number of turns. */
  public static double coordinate(double difference) {
    double gap = Angles.centred(difference);
    double size = Math.abs(gap);
    double w = Math.log(size) - Math.log(TURN - size);
    return gap > 0 ? w : -w;
  }

  /** Returns the |w| beyond which δ is within a gap of synchrony; infinity for a gap of 0. */
  public static double depth(double gap) {
    return gap > 0 ? -coordinate(gap) : Double.POSITIVE_INFINITY;
  }

  /** Returns the whole number m for which 2πm ≤ δ &lt; 2π(m + 1), even for δ = −1e-300. */
  public static double strip(double difference) {
    double turns = Math.rint(difference / TURN);
    return Angles.centred(difference) < 0 ? turns - 1 : turns;
  }

  /** Returns the distance from δ to the nearer line of synchrony. */
  public static double gap(double w) {
    double ratio = Math.exp(-Math.abs(w));
    return TURN * ratio / (1 + ratio);
  }

  /** Returns δ less the nearer line of synchrony, which no underflow takes to zero. */
  public static double lag(double w) {
    return Math.copySign(Math.max(Double.MIN_VALUE, gap(w)), 0 - w);
  }

  /** Returns δ in the given strip. */
  public static double difference(double w, double strip) {
    return w > 0 ? TURN * (strip + 1) - gap(w) : TURN * strip + gap(w);
  }
}
